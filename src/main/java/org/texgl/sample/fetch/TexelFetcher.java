package org.texgl.sample.fetch;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.Image;

/** Fetches some words for each lane of a block. One thread uses it: {@link #begin}, {@link #add} each word, and then fetch. */
public final class TexelFetcher {
    /** The most words that are read from one row. A word's number is its column, plus this in the upper row. */
    static final int COLUMNS = 8;

    /** Runs of lanes that read one image begin and end at multiples of this, so that none splits a vector. */
    private static final int GRAIN = 16;

    /** A block's lanes, with their neighbours. */
    private static final int ROOM = 2 * Block.SIZE + Block.ROOM;

    Policy policy = Policy.SCALAR;
    Image[] images = new Image[0];
    int texelBytes;

    /** For each lane, the bits of its texel's index, and of its image's number. */
    float[] indices = new float[0];

    float[] imageNumbers = indices;

    /** A bit for the number of each word that is wanted, and how many those are. */
    int wanted;

    int words;

    /** For each of them in turn: its row, its number, and how many bytes it is from the texel's start in the present image. */
    final float[][] outs = new float[2 * COLUMNS + 1][];

    final int[] numbers = new int[outs.length];
    final long[] distances = new long[outs.length];

    /** The present image's. */
    MemorySegment texels = MemorySegment.NULL;

    long rowBytes;

    /** For {@link VectorFetchKernels}: by a vector's first lane, how many of its lanes could not be fetched with it. */
    final int[] strays = new int[ROOM];

    final double[] quads = new double[QuadKernels.ROOM];
    private final float[] unwanted = new float[ROOM];

    public void begin(Policy newPolicy, Image[] newImages, float[] newIndices) {
        policy = newPolicy;
        images = newImages;
        texelBytes = newImages[0].layout.bytes;
        indices = newIndices;
        wanted = 0;
        words = 0;
    }

    /** The word is so many on from the texel, in its row or, for 1, the next. Words come in rising order. */
    public void add(int column, int row, float[] out) {
        numbers[words] = COLUMNS * row + column;
        wanted |= 1 << numbers[words];
        outs[words++] = out;
        // Kernels take words two at a time, so the last may come twice.
        outs[words] = out;
        numbers[words] = numbers[words - 1];
    }

    /** All lanes read the image that has this number. */
    public void fetch(int image, int count) {
        fetch(image, 0, count);
    }

    /** Each lane has the bits of its image's number. */
    @NotInlined
    public void fetch(float[] newImageNumbers, int count) {
        imageNumbers = newImageNumbers;
        int done = 0;
        for (int from = 0; from < count; ) {
            int end = endOfRun(from, count);
            if (end > from) {
                fetchScattered(done, from, true);
                fetch(imageNumberOf(from), from, end);
                done = end;
            }
            from = Math.max(end, from + GRAIN);
        }
        fetchScattered(done, count, true);
    }

    /** A look at three more lanes spares most mixed vectors the search. */
    private int endOfRun(int from, int count) {
        int first = imageNumberOf(from);
        int step = (Math.min(GRAIN, count - from) - 1) / 3;
        if (((first ^ imageNumberOf(from + step))
                        | (first ^ imageNumberOf(from + 2 * step))
                        | (first ^ imageNumberOf(from + 3 * step)))
                != 0) {
            return from;
        }
        int change = Arrays.mismatch(imageNumbers, from, count - 1, imageNumbers, from + 1, count);
        return change < 0 ? count : (from + change + 1) & -GRAIN;
    }

    private void fetch(int image, int from, int end) {
        select(images[image]);
        (texelBytes % Integer.BYTES == 0 ? FetchGate.WORDS : FetchGate.BYTES)
                .kernels(policy)
                .fetch(this, from, end);
    }

    /** Quads repay their sorting for more than two words, if at least half of each is wanted. */
    void fetchScattered(int from, int end, boolean areMixed) {
        if (from < end) {
            boolean takesQuads = words > 2 && words >= 2 * QuadKernels.quadsIn(wanted);
            (areMixed ? FetchGate.MIXED : FetchGate.SCATTERED)
                    .kernels(takesQuads ? policy : Policy.SCALAR)
                    .fetchScattered(this, from, end, areMixed);
        }
    }

    private int imageNumberOf(int lane) {
        return Float.floatToRawIntBits(imageNumbers[lane]);
    }

    Image imageOf(int lane) {
        return images[imageNumberOf(lane)];
    }

    /** Where the word that has this number goes, even if it is not wanted. */
    float[] outOf(int number) {
        return (wanted >> number & 1) == 0 ? unwanted : outs[Integer.bitCount(wanted & ((1 << number) - 1))];
    }

    /** In bytes from the texel's start. */
    static long distanceOf(int number, long rowBytes) {
        return (rowBytes & -(number / COLUMNS)) + (long) Integer.BYTES * (number % COLUMNS);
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
        rowBytes = image.rowBytes;
        for (int word = 0; word <= words; word++) {
            distances[word] = distanceOf(numbers[word], rowBytes);
        }
    }
}
