package org.texgl.state.buffer;

import org.jspecify.annotations.Nullable;

/** A place that holds a buffer object, and keeps it alive. */
public class BufferBinding {
    public @Nullable Buffer buffer;

    public final void bind(@Nullable Buffer next) {
        if (next != null) {
            next.retain();
        }
        if (buffer != null) {
            buffer.release();
        }
        buffer = next;
    }

    /** The buffer is going away. */
    public void dropBuffer() {
        bind(null);
    }

    public final int name() {
        return buffer == null ? 0 : buffer.name;
    }
}
