package org.texgl.sample;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.INTS;

import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.texgl.simd.Lanes;

/**
 * Fetches texels of four bytes with plain vector loads and shuffles, where a vector's samples read neighbouring texels of
 * one row. Each returns whether they did; if not, what it wrote means nothing.
 */
final class NeighbourKernels {
    private static final long LOW_HALF = 0xFFFFFFFFL;
    private static final IntVector RIGHT_HAND = IntVector.zero(INTS).addIndex(1).and(1);

    private NeighbourKernels() {}

    /** Writes what {@link Taps} would. */
    static boolean pairs(MemorySegment texels, MemorySegment above, int[] indices, int count, long[] pairs) {
        IntVector strays = IntVector.zero(INTS);
        for (int i = 0; i < count; i += Lanes.stride) {
            LongVector both = IntVector.fromArray(INTS, indices, i).reinterpretAsLongs();
            IntVector even = both.and(LOW_HALF)
                    .or(both.lanewise(LSHL, 32))
                    .reinterpretAsInts()
                    .add(RIGHT_HAND)
                    .sub(indices[i]);
            IntVector odd = both.and(~LOW_HALF)
                    .or(both.lanewise(LSHR, 32))
                    .reinterpretAsInts()
                    .add(RIGHT_HAND)
                    .sub(indices[i + 1]);
            strays = strays.or(even).or(odd);
            even = even.and(COUNT - 1);
            odd = odd.and(COUNT - 1);
            long evenAt = 4L * indices[i];
            long oddAt = 4L * indices[i + 1];
            even.selectFrom(IntVector.fromMemorySegment(INTS, texels, evenAt, ByteOrder.LITTLE_ENDIAN))
                    .reinterpretAsLongs()
                    .intoArray(pairs, Taps.LOW_EVEN + (i >> 1));
            even.selectFrom(IntVector.fromMemorySegment(INTS, above, evenAt, ByteOrder.LITTLE_ENDIAN))
                    .reinterpretAsLongs()
                    .intoArray(pairs, Taps.HIGH_EVEN + (i >> 1));
            odd.selectFrom(IntVector.fromMemorySegment(INTS, texels, oddAt, ByteOrder.LITTLE_ENDIAN))
                    .reinterpretAsLongs()
                    .intoArray(pairs, Taps.LOW_ODD + (i >> 1));
            odd.selectFrom(IntVector.fromMemorySegment(INTS, above, oddAt, ByteOrder.LITTLE_ENDIAN))
                    .reinterpretAsLongs()
                    .intoArray(pairs, Taps.HIGH_ODD + (i >> 1));
        }
        return (strays.reduceLanes(OR) & -COUNT) == 0;
    }

    static boolean singles(MemorySegment texels, int[] indices, int count, int[] out, int at) {
        IntVector strays = IntVector.zero(INTS);
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector lanes = IntVector.fromArray(INTS, indices, i).sub(indices[i]);
            strays = strays.or(lanes);
            lanes.and(COUNT - 1)
                    .selectFrom(IntVector.fromMemorySegment(INTS, texels, 4L * indices[i], ByteOrder.LITTLE_ENDIAN))
                    .intoArray(out, at + i);
        }
        return (strays.reduceLanes(OR) & -COUNT) == 0;
    }
}
