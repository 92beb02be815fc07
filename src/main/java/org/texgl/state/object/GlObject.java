package org.texgl.state.object;

import java.util.concurrent.atomic.AtomicInteger;

/** A named object. It lives while its name is in use or a context has it bound. */
public abstract class GlObject {
    public final int name;
    public String label = "";
    /** False while the name is only reserved. */
    public boolean exists;

    public volatile boolean deleted;

    /** Whether the dump page shows it as it is. */
    public boolean isDumped;

    private final AtomicInteger references = new AtomicInteger(1);

    public GlObject(int name) {
        this.name = name;
    }

    public final void retain() {
        references.incrementAndGet();
    }

    public final void release() {
        if (references.decrementAndGet() == 0) {
            free();
        }
    }

    public void free() {}

    public final String describe(String kind) {
        return (name == 0 ? "the default " + kind : kind + " " + Integer.toUnsignedString(name))
                + (label.isEmpty() ? "" : " \"" + label + "\"");
    }
}
