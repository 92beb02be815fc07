package org.texgl.sample.fetch;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static jdk.incubator.vector.DoubleVector.SPECIES_128;
import static org.texgl.sample.fetch.TexelFetcher.COLUMNS;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.INTS;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** Fetches scattered texels by quads, which are four words in a row: a quad costs no more to load than a word. Vectors then sort the words into rows. */
@NotInlined
final class QuadKernels {
    private static final int QUAD = 4;

    /** Words travel in pairs, as the bits of doubles, which no other kernel uses. C2 boxes vectors where its profiles have seen two sizes of one type. */
    private static final VectorSpecies<Double> PAIRS = INTS.withLanes(double.class);

    /** The lanes that are copied at once, few enough for their quads to stay in the first-level cache. */
    private static final int STRETCH = 128;

    /** In {@link TexelFetcher#quads}: where each lane's second quad goes, unless it shares the first's place. */
    private static final int SECOND = 2 * STRETCH;

    static final int ROOM = 2 * SECOND;

    /** The first two words of both rows, which is what a bilinear filter reads of 32-bit texels. */
    private static final int SQUARE = 3 | 3 << COLUMNS;

    private static final IntVector TURN_1 = turn(1);
    private static final IntVector TURN_2 = turn(2);
    private static final IntVector TURN_3 = turn(3);
    private static final IntVector ORDER_0 = order(0);
    private static final IntVector ORDER_1 = order(1);
    private static final IntVector ORDER_2 = order(2);
    private static final IntVector ORDER_3 = order(3);
    private static final IntVector PLACE = IntVector.zero(INTS).addIndex(1);

    private QuadKernels() {}

    /** Moves each word so many places on in its quad. */
    private static IntVector turn(int places) {
        int[] sources = new int[COUNT];
        for (int i = 0; i < COUNT; i++) {
            sources[i] = (i & -QUAD) + ((i - places) & (QUAD - 1));
        }
        return IntVector.fromArray(INTS, sources, 0);
    }

    /** Puts one word's lanes in order, once the nth vector's have been turned by n. */
    private static IntVector order(int word) {
        int[] sources = new int[COUNT];
        for (int i = 0; i < COUNT; i++) {
            sources[i] = QUAD * i % COUNT + (word + QUAD * i / COUNT) % QUAD;
        }
        return IntVector.fromArray(INTS, sources, 0);
    }

    /** How many quads have some of these words. */
    static int quadsIn(int words) {
        int pairs = words | words >> 1;
        return Integer.bitCount((pairs | pairs >> 2) & 0x1111);
    }

    /** Each pass copies two quads for each lane. */
    static void fetch(TexelFetcher job, int from, int end, boolean areMixed) {
        boolean isSquare = (job.wanted & ~SQUARE) == 0;
        for (int rest = job.wanted; rest != 0; ) {
            int first = Integer.numberOfTrailingZeros(rest) & -QUAD;
            rest &= -1 << (first + QUAD);
            int second = rest == 0 ? first : Integer.numberOfTrailingZeros(rest) & -QUAD;
            rest &= -1 << (second + QUAD);
            for (int at = from; at < end; at += STRETCH) {
                int count = Math.min(STRETCH, end - at);
                if (areMixed) {
                    copyFromAnyImage(job, first, second, isSquare ? 1 : SECOND, at, count);
                } else {
                    copy(job, first, second, isSquare ? 1 : SECOND, at, count);
                }
                sort(job, 0, first, isSquare && second != first ? second : first + 2, at, count);
                if (!isSquare && second != first) {
                    sort(job, SECOND, second, second + 2, at, count);
                }
            }
        }
    }

    /** With a gap of 1, the second quad's first half takes the place of the first's second. */
    private static void copy(TexelFetcher job, int first, int second, int gap, int from, int count) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        double[] quads = job.quads;
        long bytes = job.texelBytes;
        long toFirst = TexelFetcher.distanceOf(first, job.rowBytes);
        long toSecond = TexelFetcher.distanceOf(second, job.rowBytes);
        for (int i = 0; i < count && texels.isNative(); i++) {
            long at = bytes * Float.floatToRawIntBits(indices[from + i]);
            DoubleVector.fromMemorySegment(SPECIES_128, texels, at + toFirst, LITTLE_ENDIAN)
                    .intoArray(quads, 2 * i);
            DoubleVector.fromMemorySegment(SPECIES_128, texels, at + toSecond, LITTLE_ENDIAN)
                    .intoArray(quads, 2 * i + gap);
        }
    }

    private static void copyFromAnyImage(TexelFetcher job, int first, int second, int gap, int from, int count) {
        float[] indices = job.indices;
        double[] quads = job.quads;
        long bytes = job.texelBytes;
        for (int i = 0; i < count; i++) {
            Image image = job.imageOf(from + i);
            MemorySegment texels = image.texels;
            long at = bytes * Float.floatToRawIntBits(indices[from + i]);
            // It always is, but only the test tells C2 so.
            if (texels.isNative()) {
                DoubleVector.fromMemorySegment(
                                SPECIES_128, texels, at + TexelFetcher.distanceOf(first, image.rowBytes), LITTLE_ENDIAN)
                        .intoArray(quads, 2 * i);
                DoubleVector.fromMemorySegment(
                                SPECIES_128,
                                texels,
                                at + TexelFetcher.distanceOf(second, image.rowBytes),
                                LITTLE_ENDIAN)
                        .intoArray(quads, 2 * i + gap);
            }
        }
    }

    /** Gives the halves of the quads to two pairs of words. Turned, four vectors have each word at four different places, so blends can collect it. */
    private static void sort(TexelFetcher job, int start, int lowPair, int highPair, int from, int count) {
        double[] quads = job.quads;
        float[] out0 = job.outOf(lowPair);
        float[] out1 = job.outOf(lowPair + 1);
        float[] out2 = job.outOf(highPair);
        float[] out3 = job.outOf(highPair + 1);
        for (int i = 0; i < count; i += Lanes.stride) {
            int at = start + 2 * i;
            VectorMask<Integer> isEven = PLACE.and(1).eq(0);
            VectorMask<Integer> isLow = PLACE.and(2).eq(0);
            IntVector a = DoubleVector.fromArray(PAIRS, quads, at).reinterpretAsInts();
            IntVector b = TURN_1.selectFrom(
                    DoubleVector.fromArray(PAIRS, quads, at + COUNT / 2).reinterpretAsInts());
            IntVector c = TURN_2.selectFrom(
                    DoubleVector.fromArray(PAIRS, quads, at + COUNT).reinterpretAsInts());
            IntVector d = TURN_3.selectFrom(
                    DoubleVector.fromArray(PAIRS, quads, at + 3 * COUNT / 2).reinterpretAsInts());
            IntVector ab = b.blend(a, isEven);
            IntVector bc = c.blend(b, isEven);
            IntVector cd = d.blend(c, isEven);
            IntVector da = a.blend(d, isEven);
            ORDER_0.selectFrom(cd.blend(ab, isLow)).reinterpretAsFloats().intoArray(out0, from + i);
            ORDER_1.selectFrom(bc.blend(da, isLow)).reinterpretAsFloats().intoArray(out1, from + i);
            ORDER_2.selectFrom(ab.blend(cd, isLow)).reinterpretAsFloats().intoArray(out2, from + i);
            ORDER_3.selectFrom(da.blend(bc, isLow)).reinterpretAsFloats().intoArray(out3, from + i);
        }
    }
}
