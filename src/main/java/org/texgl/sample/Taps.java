package org.texgl.sample;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.texture.Image;
import org.texgl.texture.TexelLayout;

/**
 * The four texels around each sample of a run, fetched as two 64-bit pairs of neighbours.
 *
 * <p>Even and odd samples go to separate rows, so that a shift and a blend sort them into lanes, with no shuffle.
 */
final class Taps {
    static final int ROWS = 4;
    static final int ROW = Coordinates.ROOM / 2;
    static final int LOW_EVEN = 0;
    static final int LOW_ODD = ROW;
    static final int HIGH_EVEN = 2 * ROW;
    static final int HIGH_ODD = 3 * ROW;

    final long[] pairs = new long[ROWS * ROW];

    /** Starts at an even sample. An odd end fetches one more, whose index must be valid too. */
    void fetch(Image image, int[] indices, int from, int end) {
        // The JIT must not take the loops for short ones.
        if (from == end) {
            return;
        }
        if (image.layout.bytes == Integer.BYTES) {
            fetchWhole(image, indices, from >> 1, (end + 1) >> 1);
        } else {
            fetchNarrow(image, indices, from >> 1, (end + 1) >> 1);
        }
    }

    static int lowPairOf(int sample) {
        return (sample & 1) * LOW_ODD + (sample >> 1);
    }

    /** A texel as a colour, with its right-hand neighbour in the high half. */
    private static long narrowPair(TexelLayout layout, MemorySegment texels, int index) {
        int bytes = texels.get(JAVA_INT_UNALIGNED, (long) layout.bytes * index);
        return layout.bytes == 1 ? layout.pairOfSingles(bytes) : layout.pairOfDoubles(bytes);
    }

    private void fetchNarrow(Image image, int[] indices, int firstPair, int endPair) {
        TexelLayout layout = image.layout;
        MemorySegment texels = image.texels;
        MemorySegment above = image.texelsAbove;
        long[] out = pairs;
        for (int i = firstPair; i < endPair; i++) {
            out[LOW_EVEN + i] = narrowPair(layout, texels, indices[2 * i]);
            out[HIGH_EVEN + i] = narrowPair(layout, above, indices[2 * i]);
            out[LOW_ODD + i] = narrowPair(layout, texels, indices[2 * i + 1]);
            out[HIGH_ODD + i] = narrowPair(layout, above, indices[2 * i + 1]);
        }
    }

    private void fetchWhole(Image image, int[] indices, int firstPair, int endPair) {
        MemorySegment texels = image.texels;
        MemorySegment above = image.texelsAbove;
        long[] out = pairs;
        for (int i = firstPair; i < endPair; i++) {
            long even = 4L * indices[2 * i];
            long odd = 4L * indices[2 * i + 1];
            out[LOW_EVEN + i] = texels.get(JAVA_LONG_UNALIGNED, even);
            out[HIGH_EVEN + i] = above.get(JAVA_LONG_UNALIGNED, even);
            out[LOW_ODD + i] = texels.get(JAVA_LONG_UNALIGNED, odd);
            out[HIGH_ODD + i] = above.get(JAVA_LONG_UNALIGNED, odd);
        }
    }

    static void fetchNearest(Image image, int[] indices, int from, int end, int[] out, int at) {
        MemorySegment texels = image.texels;
        if (image.layout.bytes < Integer.BYTES) {
            for (int i = from; i < end; i++) {
                out[at + i] = (int) narrowPair(image.layout, texels, indices[i]);
            }
            return;
        }
        for (int i = from; i < end; i++) {
            out[at + i] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i]);
        }
    }
}
