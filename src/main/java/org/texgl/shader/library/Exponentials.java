package org.texgl.shader.library;

import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.simd.Fixed;

/** Powers and logarithms, and the hyperbolic functions. A result below the least normal float is 0, and so is such an argument. */
public final class Exponentials {
    private static final int FRACTION_BITS = 23;
    private static final int EXPONENT_BIAS = 127;
    private static final double LN_2 = Math.log(2);
    private static final int MOST_MULTIPLIED = 256;

    /** The polynomial that is nearest to 2 to the power of x between 0 and 1, and exact at both. */
    private static final double[] EXP2 = {1, 0.6931517f, 0.24015927f, 0.055818677f, 0.008990995f, 0.0018793186f};

    /** Beyond this, 1 is lost beside a square. */
    private static final double LARGE = 0x1p13;

    private Exponentials() {}

    public static F32 exp2(F32 x) {
        // In this order they keep a NaN.
        F32 limited = x.constant(EXPONENT_BIAS + 1)
                .min(x.constant(0.25 - EXPONENT_BIAS).max(x));
        // Adding this rounds, and leaves the biased exponent in the lowest bits.
        F32 rounded = limited.subtract(0.5).add(Fixed.ROUNDER + EXPONENT_BIAS);
        F32 fraction = limited.subtract(rounded.subtract(Fixed.ROUNDER + EXPONENT_BIAS));
        return rounded.bits().shiftLeft(FRACTION_BITS).asFloat().multiply(fraction.polynomial(EXP2));
    }

    public static F32 exp(F32 x) {
        return exp2(x.multiply(1 / LN_2));
    }

    /** Of a size that is not 0. */
    private static F32 log2OfSize(F32 size) {
        I32 exponent = size.bits()
                .subtract(Float.floatToRawIntBits((float) Math.sqrt(0.5)))
                .shiftRight(FRACTION_BITS);
        F32 near = size.bits().subtract(exponent.shiftLeft(FRACTION_BITS)).asFloat();
        F32 t = near.subtract(1).divide(near.add(1));
        F32 series = t.multiply(t.square().polynomial(2 / LN_2, 2 / LN_2 / 3, 2 / LN_2 / 5, 2 / LN_2 / 6.85));
        return size.isLess(Double.POSITIVE_INFINITY).select(exponent.toFloat().add(series), size);
    }

    public static F32 log2(F32 x) {
        F32 ofSize = x.abs().isLess(Float.MIN_NORMAL).select(x.constant(Double.NEGATIVE_INFINITY), log2OfSize(x.abs()));
        return x.isLess(0).select(x.constant(Double.NaN), ofSize);
    }

    public static F32 log(F32 x) {
        return log2(x).multiply(LN_2);
    }

    /** A negative base gives NaN unless the exponent is whole. As in Mesa, a base of 0 gives 0 for any exponent that is not a constant. */
    public static F32 power(F32 x, F32 y) {
        Builder builder = x.builder();
        float exponent = builder.isConstant(y.id()) ? Float.intBitsToFloat(builder.bitsOf(y.id())) : Float.NaN;
        if (exponent >= 0 && exponent <= MOST_MULTIPLIED && exponent == Math.rint(exponent)) {
            F32 result = x.constant(1);
            F32 square = x;
            for (int rest = (int) exponent; rest > 0; rest >>= 1, square = square.square()) {
                result = (rest & 1) == 0 ? result : result.multiply(square);
            }
            return result;
        }
        F32 ofSize = x.abs()
                .isLess(Float.MIN_NORMAL)
                .select(x.constant(0), exp2(log2OfSize(x.abs()).multiply(y)));
        F32 half = y.multiply(0.5);
        I32 sign = half.floor().isLess(half).bits().and(Integer.MIN_VALUE);
        F32 ifNegative = y.floor().isEqual(y).select(ofSize.flip(sign), x.constant(Double.NaN));
        return x.isLess(0).select(ifNegative, ofSize);
    }

    /** Half of e to the power of x, which is finite a little further than the power is. */
    private static F32 halfOfExp(F32 x) {
        return exp2(x.multiply(1 / LN_2).subtract(1));
    }

    public static F32 sinh(F32 x) {
        return halfOfExp(x).subtract(halfOfExp(x.negate()));
    }

    public static F32 cosh(F32 x) {
        return halfOfExp(x).add(halfOfExp(x.negate()));
    }

    public static F32 tanh(F32 x) {
        F32 small = exp(x.abs().multiply(-2));
        return small.subtractFrom(1).divide(small.add(1)).flip(x.signBit());
    }

    /** The logarithm of x and the root of its square with 1 added or taken away. */
    private static F32 area(F32 x, F32 underRoot) {
        return x.isLess(LARGE).select(log(x.add(underRoot.squareRoot())), log(x).add(LN_2));
    }

    public static F32 asinh(F32 x) {
        return area(x.abs(), x.square().add(1)).flip(x.signBit());
    }

    public static F32 acosh(F32 x) {
        return x.isLess(1).select(x.constant(Double.NaN), area(x, x.subtract(1).multiply(x.add(1))));
    }

    public static F32 atanh(F32 x) {
        return x.constant(1)
                .isLess(x.abs())
                .select(
                        x.constant(Double.NaN),
                        log(x.add(1).divide(x.subtractFrom(1))).multiply(0.5));
    }
}
