package org.texgl.sample;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.INTS;
import static org.texgl.simd.Lanes.LONGS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import org.texgl.simd.Lanes;

/**
 * Blends texels in 16-bit lanes, red and blue apart from green and alpha. A blend is 256 a + (b - a) w + 128, whose
 * true value fits 16 bits, so wrapping on the way does no harm.
 */
final class FilterKernels {
    private static final long LOW_HALF = 0xFFFFFFFFL;
    private static final short LOW = 0xFF;
    private static final short HIGH = (short) 0xFF00;
    private static final short HALF = Fixed.HALF;

    private FilterKernels() {}

    static void bilinear(Taps taps, int[] weightsU, int[] weightsV, int[] out, int from, int count) {
        long[] pairs = taps.pairs;
        for (int i = 0, pair = 0; i < count; i += Lanes.stride, pair += COUNT / 2) {
            LongVector lowEven = LongVector.fromArray(LONGS, pairs, Taps.LOW_EVEN + pair);
            LongVector lowOdd = LongVector.fromArray(LONGS, pairs, Taps.LOW_ODD + pair);
            LongVector highEven = LongVector.fromArray(LONGS, pairs, Taps.HIGH_EVEN + pair);
            LongVector highOdd = LongVector.fromArray(LONGS, pairs, Taps.HIGH_ODD + pair);
            ShortVector v = IntVector.fromArray(INTS, weightsV, i).reinterpretAsShorts();

            ShortVector low =
                    lowEven.and(LOW_HALF).or(lowOdd.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector high =
                    highEven.and(LOW_HALF).or(highOdd.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector leftRb = high.and(LOW)
                    .sub(low.and(LOW))
                    .mul(v)
                    .add(low.lanewise(LSHL, 8))
                    .add(HALF);
            ShortVector leftGa = high.lanewise(LSHR, 8)
                    .sub(low.lanewise(LSHR, 8))
                    .mul(v)
                    .add(low.and(HIGH))
                    .add(HALF);

            low = lowEven.lanewise(LSHR, 32).or(lowOdd.and(~LOW_HALF)).reinterpretAsShorts();
            high = highEven.lanewise(LSHR, 32).or(highOdd.and(~LOW_HALF)).reinterpretAsShorts();
            ShortVector rightRb = high.and(LOW)
                    .sub(low.and(LOW))
                    .mul(v)
                    .add(low.lanewise(LSHL, 8))
                    .add(HALF);
            ShortVector rightGa = high.lanewise(LSHR, 8)
                    .sub(low.lanewise(LSHR, 8))
                    .mul(v)
                    .add(low.and(HIGH))
                    .add(HALF);

            ShortVector u = IntVector.fromArray(INTS, weightsU, i).reinterpretAsShorts();
            ShortVector rb = rightRb.lanewise(LSHR, 8)
                    .sub(leftRb.lanewise(LSHR, 8))
                    .mul(u)
                    .add(leftRb.and(HIGH))
                    .add(HALF);
            ShortVector ga = rightGa.lanewise(LSHR, 8)
                    .sub(leftGa.lanewise(LSHR, 8))
                    .mul(u)
                    .add(leftGa.and(HIGH))
                    .add(HALF);
            rb.lanewise(LSHR, 8).or(ga.and(HIGH)).reinterpretAsInts().intoArray(out, from + i);
        }
    }

    /** Blends {@code colors} towards {@code others}, in place. */
    static void mix(int[] colors, int[] others, int from, int[] weights, int weightsFrom, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            ShortVector a = IntVector.fromArray(INTS, colors, from + i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, others, from + i).reinterpretAsShorts();
            ShortVector w = IntVector.fromArray(INTS, weights, weightsFrom + i).reinterpretAsShorts();
            ShortVector rb =
                    b.and(LOW).sub(a.and(LOW)).mul(w).add(a.lanewise(LSHL, 8)).add(HALF);
            ShortVector ga = b.lanewise(LSHR, 8)
                    .sub(a.lanewise(LSHR, 8))
                    .mul(w)
                    .add(a.and(HIGH))
                    .add(HALF);
            rb.lanewise(LSHR, 8).or(ga.and(HIGH)).reinterpretAsInts().intoArray(colors, from + i);
        }
    }
}
