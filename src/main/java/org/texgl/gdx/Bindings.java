package org.texgl.gdx;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.GLContext;
import org.texgl.state.Ownership;

/** What libGDX's calls are passed on to, and in what form. */
final class Bindings {
    private Bindings() {}

    /** libGDX keeps its GL in a static field, so each call goes to the context of its own thread. */
    static GLContext gl() {
        Ownership current = Ownership.current();
        if (current == null || !(current.front instanceof GLContext gl)) {
            throw new IllegalStateException("libGDX is bound to texgl, but no GLContext is current on this thread");
        }
        if (current.betweenFrames == null) {
            adopt(current, gl);
        }
        PostedRunnables.ALL.follow(current);
        return gl;
    }

    /** The desktop back end filters across the faces of cube maps. */
    private static void adopt(Ownership ownership, GLContext gl) {
        ownership.betweenFrames = PostedRunnables.ALL;
        if (ownership.context().version.isModern()
                && !ownership.context().version.isEs()) {
            gl.glEnable(org.texgl.GL.GL_TEXTURE_CUBE_MAP_SEAMLESS);
        }
    }

    /** From the buffer's position on. As with libGDX's other back ends, its limit does not count. */
    static @Nullable MemorySegment segment(java.nio.@Nullable Buffer buffer) {
        return buffer == null ? null : MemorySegment.ofBuffer(buffer.duplicate().limit(buffer.capacity()));
    }
}
