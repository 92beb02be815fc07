package org.texgl.state.pipeline;

import org.texgl.assembly.Layers;
import org.texgl.framebuffer.Framebuffer;

/** Decides which framebuffers a context draws in and reads: the window system's, or framebuffer objects. */
public interface TargetSource extends Layers {
    /** Gives the scene its target. An incomplete framebuffer becomes one with no buffers. */
    void update();

    /** Refuses the call if there is nothing to draw in. */
    void requireDrawable();

    /** Refuses the call if there is nothing to read. */
    Framebuffer readable();

    /** The scene has been drawn. */
    void flushed();

    /** Whether the window system's framebuffer is bound, to draw in or to read. */
    boolean usesWindow();

    /** Those of the attachment that has most. A clear reaches them all (OpenGL 3.3, section 4.4.7). */
    int mostLayers();
}
