package org.texgl.state.pipeline;

/** What the pipeline asks of the texture state, which lies above it. */
public interface TextureSource {
    /** Pins and configures the textures for a draw. Returns whether anything changed. */
    boolean prepare();

    /** The pipeline has let go of them, so the next draw must set them up again. */
    void invalidate();

    /** A primitive has ended that was given coordinates for these units. */
    void reviewCoordinates(int units);

    void flushed();

    /** Whether another context, or the dump page, can see the textures. */
    boolean hasOtherReaders();

    /** A bit for each plane of the draw framebuffer whose texture the next draw samples. */
    int planesSampled();
}
