package org.texgl.sample.bytes;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.INTS;
import static org.texgl.simd.Lanes.LONGS;
import static org.texgl.simd.Lanes.SHORTS;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/**
 * Blends texels in 16-bit lanes, red and blue apart from green and alpha. A blend is (a (256 - w) + b w + 128) / 256.
 * Constants become vectors before the loop, as the JIT takes twice as long over an operation with a scalar.
 */
@NotInlined
final class FilterKernels {
    static final short LOW_BYTE = 0xFF;
    static final short HIGH_BYTE = (short) 0xFF00;
    static final short HALF = Fixed.HALF;
    private static final long LOW_HALF = 0xFFFFFFFFL;

    private FilterKernels() {}

    static void bilinear(Taps taps, int[] weightsU, int[] weightsV, int[] out, int at, int count) {
        long[] pairs = taps.pairs;
        LongVector lowHalf = LongVector.broadcast(LONGS, LOW_HALF);
        LongVector highHalf = LongVector.broadcast(LONGS, ~LOW_HALF);
        ShortVector lowByte = ShortVector.broadcast(SHORTS, LOW_BYTE);
        ShortVector half = ShortVector.broadcast(SHORTS, HALF);
        ShortVector one = half.add(half);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            LongVector lowEven = LongVector.fromArray(LONGS, pairs, Taps.LOW_EVEN + (i >> 1));
            LongVector lowOdd = LongVector.fromArray(LONGS, pairs, Taps.LOW_ODD + (i >> 1));
            LongVector highEven = LongVector.fromArray(LONGS, pairs, Taps.HIGH_EVEN + (i >> 1));
            LongVector highOdd = LongVector.fromArray(LONGS, pairs, Taps.HIGH_ODD + (i >> 1));
            ShortVector v = IntVector.fromArray(INTS, weightsV, i).reinterpretAsShorts();
            ShortVector restV = one.sub(v);

            ShortVector low = lowEven.and(lowHalf).or(lowOdd.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector high =
                    highEven.and(lowHalf).or(highOdd.lanewise(LSHL, 32)).reinterpretAsShorts();
            ShortVector leftRb = low.and(lowByte)
                    .mul(restV)
                    .add(high.and(lowByte).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);
            ShortVector leftGa = low.lanewise(LSHR, 8)
                    .mul(restV)
                    .add(high.lanewise(LSHR, 8).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);

            low = lowEven.lanewise(LSHR, 32).or(lowOdd.and(highHalf)).reinterpretAsShorts();
            high = highEven.lanewise(LSHR, 32).or(highOdd.and(highHalf)).reinterpretAsShorts();
            ShortVector rightRb = low.and(lowByte)
                    .mul(restV)
                    .add(high.and(lowByte).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);
            ShortVector rightGa = low.lanewise(LSHR, 8)
                    .mul(restV)
                    .add(high.lanewise(LSHR, 8).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);

            ShortVector u = IntVector.fromArray(INTS, weightsU, i).reinterpretAsShorts();
            ShortVector restU = one.sub(u);
            ShortVector rb = leftRb.mul(restU).add(rightRb.mul(u)).add(half);
            ShortVector ga = leftGa.mul(restU).add(rightGa.mul(u)).add(half);
            rb.lanewise(LSHR, 8).or(ga.and(HIGH_BYTE)).reinterpretAsInts().intoArray(out, at + i);
        }
    }

    /** Blends {@code colors} towards {@code others}, in place. */
    static void mix(int[] colors, int[] others, int from, int[] weights, int weightsFrom, int count) {
        ShortVector lowByte = ShortVector.broadcast(SHORTS, LOW_BYTE);
        ShortVector half = ShortVector.broadcast(SHORTS, HALF);
        ShortVector one = half.add(half);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            ShortVector a = IntVector.fromArray(INTS, colors, from + i).reinterpretAsShorts();
            ShortVector b = IntVector.fromArray(INTS, others, from + i).reinterpretAsShorts();
            ShortVector w = IntVector.fromArray(INTS, weights, weightsFrom + i).reinterpretAsShorts();
            ShortVector rest = one.sub(w);
            ShortVector rb = a.and(lowByte).mul(rest).add(b.and(lowByte).mul(w)).add(half);
            ShortVector ga = a.lanewise(LSHR, 8)
                    .mul(rest)
                    .add(b.lanewise(LSHR, 8).mul(w))
                    .add(half);
            rb.lanewise(LSHR, 8).or(ga.and(HIGH_BYTE)).reinterpretAsInts().intoArray(colors, from + i);
        }
    }
}
