package org.texgl.pixel;

import java.lang.foreign.MemorySegment;

/** Rows of pixels after pixel transfer: from client memory or from the framebuffer. */
public interface PixelSource {
    /** Reads {@link Rgba} colours. */
    void readColors(int x, int y, int z, int count, int[] out);

    /** Reads four floats a pixel, which may lie outside [0, 1]. */
    void readFloats(int x, int y, int z, int count, float[] out);

    /** Reads depths from 0 to 1. */
    void readDepths(int x, int y, int z, int count, double[] out);

    void readStencils(int x, int y, int z, int count, int[] out);

    /** Whether the pixels have both a depth and a stencil value. */
    default boolean isPacked() {
        return false;
    }

    /** Copies a row that already has this format and type; false if it needs conversion. */
    default boolean copyRow(
            int y, int z, int count, PixelFormat format, PixelType type, MemorySegment to, long offset) {
        return false;
    }
}
