package org.texgl.gdx;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.GLContext;

/** What libGDX's calls are passed on to, and in what form. */
final class Bindings {
    private Bindings() {}

    /** libGDX keeps its GL in a static field, so each call goes to the context of its own thread. */
    static GLContext gl() {
        return GLContext.current()
                .orElseThrow(() -> new IllegalStateException(
                        "libGDX is bound to texgl, but no GLContext is current on this thread"));
    }

    /** From the buffer's position on. As with libGDX's other back ends, its limit does not count. */
    static @Nullable MemorySegment segment(java.nio.@Nullable Buffer buffer) {
        return buffer == null ? null : MemorySegment.ofBuffer(buffer.duplicate().limit(buffer.capacity()));
    }
}
