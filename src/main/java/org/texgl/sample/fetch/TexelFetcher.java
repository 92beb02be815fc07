package org.texgl.sample.fetch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;

/** Fetches some words for each lane of a block. One thread uses it: {@link #begin}, {@link #add} each word, and then fetch. */
public final class TexelFetcher {
    private static final int MOST_WORDS = 16;

    /** A shorter run of lanes that read one image is not worth a kernel's call. */
    private static final int LEAST_RUN = 8;

    /** For each lane, the bits of its texel's index. */
    float[] indices = new float[0];

    int words;
    final float[][] outs = new float[MOST_WORDS + 1][];

    /** In the present image: how many bytes each word is from the texel's start. */
    final long[] distances = new long[MOST_WORDS + 1];

    MemorySegment texels = MemorySegment.NULL;
    int texelBytes;

    /** For {@link VectorFetchKernels}: by a vector's first lane, how many of its lanes could not be fetched with it. */
    final int[] strays = new int[3 * Block.ROOM];

    private final int[] columns = new int[MOST_WORDS + 1];
    private final int[] rows = new int[MOST_WORDS + 1];

    public void begin(float[] newIndices) {
        indices = newIndices;
        words = 0;
    }

    /** The word is so many on from the texel, in its row or, for 1, the next. Words come in rising order. */
    public void add(int column, int row, float[] out) {
        columns[words] = Integer.BYTES * column;
        rows[words] = row;
        outs[words++] = out;
        // Kernels take words two at a time, so the last may come twice.
        columns[words] = Integer.BYTES * column;
        rows[words] = row;
        outs[words] = out;
    }

    public void fetch(Policy policy, Image image, int count) {
        select(image);
        fetch(policy, 0, count);
    }

    /** Each lane has the bits of its image's number in the chain. */
    @NotInlined
    public void fetch(Policy policy, MipChain chain, float[] images, int count) {

        // A run's last vector spills into the next run, which is why runs go in rising order.
        for (int from = 0; from < count; ) {
            int number = Float.floatToRawIntBits(images[from]);
            Image image = chain.image(number);
            if (from + LEAST_RUN <= count && Float.floatToRawIntBits(images[from + LEAST_RUN - 1]) == number) {
                int change = Arrays.mismatch(images, from, count - 1, images, from + 1, count);
                int end = change < 0 ? count : from + change + 1;
                select(image);
                fetch(policy, from, end);
                from = end;
            } else {
                fetchOne(image, from++);
            }
        }
    }

    private void fetch(Policy policy, int from, int end) {
        (texelBytes % Integer.BYTES == 0 ? FetchGate.WORDS : FetchGate.BYTES)
                .kernels(policy)
                .fetch(this, from, end);
    }

    private void fetchOne(Image image, int lane) {
        MemorySegment memory = image.texels;
        long at = (long) image.layout.bytes * Float.floatToRawIntBits(indices[lane]);
        long pitch = (long) image.layout.bytes * image.rowPitch;
        for (int word = 0; word < words; word++) {
            outs[word][lane] = memory.get(JAVA_FLOAT_UNALIGNED, at + (pitch & -rows[word]) + columns[word]);
        }
    }

    /** How far the last texel of a vector is likely to be after its first: the middle one of three samples. */
    long likelySpan(int lanes, int from, int end) {
        int step = (end - from) / 3 & -lanes;
        long a = span(from, lanes);
        long b = span(from + step, lanes);
        long c = span(from + 2 * step, lanes);
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    private long span(int first, int lanes) {
        return (long) Float.floatToRawIntBits(indices[first + lanes - 1]) - Float.floatToRawIntBits(indices[first]);
    }

    void select(Image image) {
        texels = image.texels;
        texelBytes = image.layout.bytes;
        for (int word = 0; word <= words; word++) {
            distances[word] = (long) rows[word] * image.rowPitch * texelBytes + columns[word];
        }
    }
}
