package org.texgl.pixel;

import java.lang.foreign.MemorySegment;

/** Rows of pixels after pixel transfer: from client memory or from the framebuffer. */
public interface PixelSource {
    /** Reads {@link Rgba} colours. */
    void readColors(int x, int y, int z, int count, int[] out);

    /** Reads depths from 0 to {@link Rgba#MAX_DEPTH}. */
    void readDepths(int x, int y, int z, int count, int[] out);

    void readStencils(int x, int y, int count, int[] out);

    /** Whether the pixels have both a depth and a stencil value. */
    default boolean isPacked() {
        return false;
    }

    /** Copies a row that already is {@link Rgba} colours; false if it needs conversion. */
    default boolean copyColors(int y, int z, int count, MemorySegment to, long offset) {
        return false;
    }
}
