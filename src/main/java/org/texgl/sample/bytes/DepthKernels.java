package org.texgl.sample.bytes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;
import static org.texgl.simd.Lanes.LONGS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** Compares the fetched depths in one row of {@link Taps}, and leaves black or white texels, which then filter like any others. */
@NotInlined
final class DepthKernels {
    private static final long LOW_HALF = 0xFFFFFFFFL;

    private DepthKernels() {}

    /** The r coordinates as 24-bit depths. */
    static void references(float[] r, int[] out, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        int wholeBits = Float.floatToRawIntBits(Fixed.WHOLE);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector value = FloatVector.fromArray(FLOATS, r, i);
            value = zero.blend(value, zero.lt(value));
            value = one.blend(value, value.lt(one));
            FloatVector steps = value.mul(Fixed.DEPTH_STEPS).sub(value);
            IntVector small = steps.add(Fixed.WHOLE).reinterpretAsInts().sub(wholeBits);
            IntVector large = steps.reinterpretAsInts().sub(wholeBits - (1 << 23));
            large.blend(small, steps.lt(Fixed.WHOLE).cast(INTS)).intoArray(out, i);
        }
    }

    /** The same as the bits of floats, which are not clamped. -1 stands for all that are negative. */
    static void floatReferences(float[] r, int[] out, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector value = FloatVector.fromArray(FLOATS, r, i);
            zero.blend(value, zero.lt(value))
                    .reinterpretAsInts()
                    .blend(-1, value.lt(zero).cast(INTS))
                    .intoArray(out, i);
        }
    }

    /** Compares with the references of the even ({@code parity} 0) or odd samples. */
    static void compare(
            long[] pairs,
            int row,
            int[] references,
            int from,
            int parity,
            int less,
            int equal,
            int greater,
            int count) {
        for (int i = 0, pair = row; i < count; i += Lanes.stride, pair += COUNT / 2) {
            LongVector own = IntVector.fromArray(INTS, references, from + parity + i)
                    .reinterpretAsLongs()
                    .and(LOW_HALF);
            IntVector reference = own.or(own.lanewise(LSHL, 32)).reinterpretAsInts();
            IntVector depth = LongVector.fromArray(LONGS, pairs, pair).reinterpretAsInts();
            IntVector.broadcast(INTS, greater)
                    .blend(equal, reference.eq(depth))
                    .blend(less, reference.lt(depth))
                    .reinterpretAsLongs()
                    .intoArray(pairs, pair);
        }
    }
}
