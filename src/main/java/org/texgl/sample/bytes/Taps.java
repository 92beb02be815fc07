package org.texgl.sample.bytes;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;
import org.texgl.texture.TexelLayout;

/**
 * The four texels around each sample of a run, fetched as two 64-bit pairs of neighbours.
 *
 * <p>Even and odd samples go to separate rows, so that a shift and a blend sort them into lanes, with no shuffle.
 */
final class Taps {
    static final int ROWS = 4;
    static final int ROW = Block.ROOM / 2;
    static final int LOW_EVEN = 0;
    static final int LOW_ODD = ROW;
    static final int HIGH_EVEN = 2 * ROW;
    static final int HIGH_ODD = 3 * ROW;

    /** Before a fetch, the low rows hold their pairs' offsets in bytes. With one array, the loop keeps to registers. */
    final long[] pairs = new long[ROWS * ROW];

    /** Sets the offsets; {@link AddressKernels#aim} is the vector form. */
    @NotInlined
    void aim(int[] indices, int texelBytes, int count) {
        long[] rows = pairs;
        for (int i = 0; 2 * i < count; i++) {
            rows[LOW_EVEN + i] = (long) texelBytes * indices[2 * i];
            rows[LOW_ODD + i] = (long) texelBytes * indices[2 * i + 1];
        }
        rows[lowPairOf(count)] = 0;
    }

    /** An odd count fetches one more, whose offset must be valid too. */
    @NotInlined
    void fetch(Image image, int count) {
        // The warm-up's empty calls must not make the JIT take the loops for short ones.
        if (count == 0) {
            return;
        }
        if (image.layout.bytes == Integer.BYTES) {
            fetchWhole(image, (count + 1) >> 1);
        } else {
            fetchNarrow(image, (count + 1) >> 1);
        }
    }

    /** Replaces those of a sample's four texels that have a bit in {@code mask}. */
    void replace(int sample, int mask, int[] texels, int at) {
        for (int row = 0; row < 2; row++) {
            long bits = Integer.toUnsignedLong(-(mask >> (2 * row) & 1))
                    | (long) -(mask >> (2 * row + 1) & 1) << Integer.SIZE;
            long pair = Integer.toUnsignedLong(texels[at + 2 * row]) | (long) texels[at + 2 * row + 1] << Integer.SIZE;
            int place = lowPairOf(sample) + row * HIGH_EVEN;
            pairs[place] ^= (pairs[place] ^ pair) & bits;
        }
    }

    static int lowPairOf(int sample) {
        return (sample & 1) * LOW_ODD + (sample >> 1);
    }

    /** A texel as a colour, with its right-hand neighbour in the high half. */
    private static long narrowPair(TexelLayout layout, MemorySegment texels, long offset) {
        int bytes = texels.get(JAVA_INT_UNALIGNED, offset);
        return layout.bytes == 1 ? layout.pairOfSingles(bytes) : layout.pairOfDoubles(bytes);
    }

    @NotInlined
    private void fetchNarrow(Image image, int length) {
        TexelLayout layout = image.layout;
        MemorySegment texels = image.texels;
        MemorySegment above = image.texelsAbove;
        long[] rows = pairs;
        for (int i = 0; i < length; i++) {
            long even = rows[LOW_EVEN + i];
            long odd = rows[LOW_ODD + i];
            rows[LOW_EVEN + i] = narrowPair(layout, texels, even);
            rows[HIGH_EVEN + i] = narrowPair(layout, above, even);
            rows[LOW_ODD + i] = narrowPair(layout, texels, odd);
            rows[HIGH_ODD + i] = narrowPair(layout, above, odd);
        }
    }

    @NotInlined
    private void fetchWhole(Image image, int length) {
        MemorySegment texels = image.texels;
        MemorySegment above = image.texelsAbove;
        long[] rows = pairs;
        for (int i = 0; i < length; i++) {
            long even = rows[LOW_EVEN + i];
            long odd = rows[LOW_ODD + i];
            rows[LOW_EVEN + i] = texels.get(JAVA_LONG_UNALIGNED, even);
            rows[HIGH_EVEN + i] = above.get(JAVA_LONG_UNALIGNED, even);
            rows[LOW_ODD + i] = texels.get(JAVA_LONG_UNALIGNED, odd);
            rows[HIGH_ODD + i] = above.get(JAVA_LONG_UNALIGNED, odd);
        }
    }

    /** Fetches one texel for each sample, to {@code out} from {@code at} on. It may overwrite the indices. */
    @NotInlined
    static void fetchNearest(Image image, int[] indices, int count, int[] out, int at) {
        // The loops are a third quicker when one counter serves both arrays.
        int[] colors = at == 0 ? out : indices;
        if (image.layout.bytes == Integer.BYTES) {
            fetchWholeSingles(image.texels, indices, colors, count);
        } else {
            fetchNarrowSingles(image.layout, image.texels, indices, colors, count);
        }
        if (at != 0) {
            System.arraycopy(colors, 0, out, at, count);
        }
    }

    @NotInlined
    private static void fetchNarrowSingles(
            TexelLayout layout, MemorySegment texels, int[] indices, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (int) narrowPair(layout, texels, (long) layout.bytes * indices[i]);
        }
    }

    @NotInlined
    private static void fetchWholeSingles(MemorySegment texels, int[] indices, int[] out, int count) {
        int i = 0;
        // The JIT finds a checked load too large to unroll, and one at a time is a quarter slower.
        for (; i < count - 3; i += 4) {
            out[i] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i]);
            out[i + 1] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i + 1]);
            out[i + 2] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i + 2]);
            out[i + 3] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i + 3]);
        }
        for (; i < count; i++) {
            out[i] = texels.get(JAVA_INT_UNALIGNED, 4L * indices[i]);
        }
    }
}
