package org.texgl.sample;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.texture.Image;

/**
 * The four texels around each sample of a run, fetched as two 64-bit pairs of neighbours.
 *
 * <p>Even and odd samples go to separate rows, so that a shift and a blend sort them into lanes, with no shuffle.
 */
public final class Taps {
    public static final int ROWS = 4;
    public static final int ROW = Coordinates.ROOM / 2;
    public static final int LOW_EVEN = 0;
    public static final int LOW_ODD = ROW;
    public static final int HIGH_EVEN = 2 * ROW;
    public static final int HIGH_ODD = 3 * ROW;

    public final long[] pairs = new long[ROWS * ROW];

    /** An odd count fetches one sample more, whose index is valid as it comes from the same vector as the last. */
    public void fetch(Image image, int[] indices, int count) {
        MemorySegment texels = image.texels;
        MemorySegment above = image.texelsAbove;
        long[] out = pairs;
        int halfCount = (count + 1) >> 1;
        for (int i = 0; i < halfCount; i++) {
            long even = 4L * indices[2 * i];
            long odd = 4L * indices[2 * i + 1];
            out[LOW_EVEN + i] = texels.get(JAVA_LONG_UNALIGNED, even);
            out[HIGH_EVEN + i] = above.get(JAVA_LONG_UNALIGNED, even);
            out[LOW_ODD + i] = texels.get(JAVA_LONG_UNALIGNED, odd);
            out[HIGH_ODD + i] = above.get(JAVA_LONG_UNALIGNED, odd);
        }
    }

    public static void fetchNearest(MemorySegment texels, int[] indices, int[] out, int from, int count) {
        for (int i = 0; i < count; i++) {
            out[from + i] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i]);
        }
    }
}
