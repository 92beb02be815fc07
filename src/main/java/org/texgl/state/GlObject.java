package org.texgl.state;

import java.util.concurrent.atomic.AtomicInteger;

/** A named object. It lives while its name is in use or a context has it bound. */
abstract class GlObject {
    final int name;
    String label = "";
    /** False while the name is only reserved. */
    boolean exists;

    volatile boolean deleted;
    private final AtomicInteger references = new AtomicInteger(1);

    GlObject(int name) {
        this.name = name;
    }

    final void retain() {
        references.incrementAndGet();
    }

    final void release() {
        if (references.decrementAndGet() == 0) {
            free();
        }
    }

    void free() {}

    final String describe(String kind) {
        return (name == 0 ? "the default " + kind : kind + " " + Integer.toUnsignedString(name))
                + (label.isEmpty() ? "" : " \"" + label + "\"");
    }
}
