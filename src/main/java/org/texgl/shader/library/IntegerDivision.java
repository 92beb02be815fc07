package org.texgl.shader.library;

import java.util.function.Function;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;

/** Exact quotients of integers, rounded towards 0. No processor divides vectors of them, so floats do. */
public final class IntegerDivision {
    /** Less than 1 by more than an estimate's roundings can add, so that none is too large. */
    private static final double NEARLY_ONE = 1 - 0x1p-21;

    private IntegerDivision() {}

    /** A divisor of 0 gives 0. */
    public static I32 signed(I32 x, I32 y) {
        Builder b = x.builder();
        if (b.isConstant(x.id()) && b.isConstant(y.id())) {
            // Folding each step would leave twenty constants, which count towards a shader's size.
            return x.constant(b.is(y.id(), 0) ? 0 : b.bitsOf(x.id()) / b.bitsOf(y.id()));
        }
        int places = placesOf(y);
        if (places >= 0 && places < Integer.SIZE - 1) {
            return x.add(signOf(x).and(y.subtract(1))).shiftRight(places);
        }
        I32 sign = signOf(x.xor(y));
        return y.isEqual(0)
                .select(
                        x.constant(0),
                        negate(
                                quotient(
                                        sizeOf(x),
                                        sizeOf(y),
                                        size -> size.toFloat().abs()),
                                sign));
    }

    /** A divisor of 0 gives the greatest number. */
    public static I32 unsigned(I32 x, I32 y) {
        Builder b = x.builder();
        if (b.isConstant(x.id()) && b.isConstant(y.id())) {
            return x.constant(b.is(y.id(), 0) ? -1 : Integer.divideUnsigned(b.bitsOf(x.id()), b.bitsOf(y.id())));
        }
        int places = placesOf(y);
        return places >= 0
                ? x.shiftRightUnsigned(places)
                : quotient(x, y, I32::unsignedToFloat).or(y.isEqual(0).bits());
    }

    /** The logarithm of a constant that is a power of two, and else -1. */
    private static int placesOf(I32 divisor) {
        Builder b = divisor.builder();
        int bits = b.isConstant(divisor.id()) ? b.bitsOf(divisor.id()) : 0;
        return Integer.bitCount(bits) == 1 ? Integer.numberOfTrailingZeros(bits) : -1;
    }

    private static I32 signOf(I32 x) {
        return x.shiftRight(Integer.SIZE - 1);
    }

    private static I32 negate(I32 x, I32 where) {
        return x.xor(where).subtract(where);
    }

    private static I32 sizeOf(I32 x) {
        return negate(x, signOf(x));
    }

    /** The first estimate has 20 bits right, and is halved to fit an int. The second, of what that leaves, is short by at most 1. */
    private static I32 quotient(I32 x, I32 y, Function<I32, F32> toFloat) {
        F32 divisor = toFloat.apply(y);
        F32 inverse = divisor.constant(NEARLY_ONE).divide(divisor);
        I32 first = toFloat.apply(x).multiply(inverse.multiply(0.5)).toInt().shiftLeft(1);
        I32 rest = x.subtract(first.multiply(y));
        I32 second = toFloat.apply(rest).multiply(inverse).toInt();
        I32 last = rest.subtract(second.multiply(y));
        return first.add(second)
                .add(1)
                .add(last.xor(Integer.MIN_VALUE)
                        .isLess(y.xor(Integer.MIN_VALUE))
                        .bits());
    }
}
