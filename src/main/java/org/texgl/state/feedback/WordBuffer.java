package org.texgl.state.feedback;

import org.texgl.client.Pointer;
import org.texgl.state.schema.GlError;

/** The program's array that selection or feedback fills. Words that do not fit are dropped. */
public final class WordBuffer {
    private final Pointer memory = new Pointer();
    private int capacity = -1;
    private int written;
    private boolean overflowed;

    void set(int size, Pointer given) {
        GlError.requireNotNegative("size", size);
        memory.set(given.requireWritable(4L * size));
        capacity = size;
    }

    boolean isGiven() {
        return capacity >= 0;
    }

    public long address() {
        return memory.address();
    }

    void add(int word) {
        if (written < capacity) {
            memory.putInt(4L * written++, word);
        } else {
            overflowed = true;
        }
    }

    int written() {
        return written;
    }

    /** Starts again, and returns {@code result}, or -1 if words were dropped. */
    int finish(int result) {
        boolean dropped = overflowed;
        written = 0;
        overflowed = false;
        return dropped ? -1 : result;
    }
}
