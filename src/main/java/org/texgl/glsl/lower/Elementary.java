package org.texgl.glsl.lower;

import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;
import org.texgl.simd.Fixed;

/** The elementary functions as polynomials, which give the same bits on every machine. */
final class Elementary {
    private static final int FRACTION_BITS = 23;
    private static final int EXPONENT_BIAS = 127;
    private static final double LN_2 = Math.log(2);

    /** The polynomial that is nearest to 2 to the power of x, within a half of 0, and exact there. */
    private static final double[] EXP2 = {1, 0.693146856, 0.24022238, 0.0555089295, 0.00967169794, 0.00132186725};

    private final Builder b;

    Elementary(Builder builder) {
        b = builder;
    }

    int with(Op op, int x, double constant) {
        return b.apply(op, x, b.number(constant));
    }

    int abs(int x) {
        return b.apply(Op.AND, x, b.bits(Integer.MAX_VALUE));
    }

    private int signBit(int x) {
        return b.apply(Op.AND, x, b.bits(Integer.MIN_VALUE));
    }

    int withSignOf(int x, int size) {
        return b.apply(Op.OR, size, signBit(x));
    }

    int roundToEven(int x) {
        return b.apply(
                Op.SELECT,
                with(Op.LESS, abs(x), Fixed.WHOLE),
                withSignOf(x, with(Op.SUBTRACT, with(Op.ADD, abs(x), Fixed.WHOLE), Fixed.WHOLE)),
                x);
    }

    private int times(int x, int y) {
        return b.apply(Op.MULTIPLY, x, y);
    }

    private int from(double constant, int x) {
        return b.apply(Op.SUBTRACT, b.number(constant), x);
    }

    /** The coefficients start with the constant one. */
    private int polynomial(int x, double... coefficients) {
        int sum = b.number(coefficients[coefficients.length - 1]);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = with(Op.ADD, times(sum, x), coefficients[i]);
        }
        return sum;
    }

    /** With a phase of a quarter turn, this is the cosine. */
    int sine(int x, boolean isCosine) {
        int inHalfTurns = with(Op.MULTIPLY, x, 1 / Math.PI);
        int rounded = with(Op.ADD, isCosine ? with(Op.SUBTRACT, inHalfTurns, 0.5) : inHalfTurns, Fixed.ROUNDER);
        int whole = with(Op.SUBTRACT, rounded, Fixed.ROUNDER);
        int centre = isCosine ? with(Op.ADD, whole, 0.5) : whole;
        // The first part of pi has so few bits that its multiples are exact.
        double head = 3.140625;
        int rest = b.apply(
                Op.SUBTRACT,
                b.apply(Op.SUBTRACT, x, with(Op.MULTIPLY, centre, head)),
                with(Op.MULTIPLY, centre, Math.PI - head));
        int near = with(Op.MAX, with(Op.MIN, rest, Math.PI / 2), -Math.PI / 2);
        int sine = times(
                near,
                polynomial(times(near, near), 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 40350000));
        int odd = b.apply(Op.SHIFT_LEFT, rounded, b.bits(Integer.SIZE - 1));
        return b.apply(Op.XOR, sine, isCosine ? b.apply(Op.XOR, odd, b.bits(Integer.MIN_VALUE)) : odd);
    }

    int arctangent(int y, int x) {
        int isSteep = b.apply(Op.LESS, abs(x), abs(y));
        int ratio =
                with(Op.MAX, b.apply(Op.DIVIDE, b.apply(Op.MIN, abs(x), abs(y)), b.apply(Op.MAX, abs(x), abs(y))), 0);
        // Halving the angle brings it where the series is quick.
        int half = b.apply(
                Op.DIVIDE, ratio, with(Op.ADD, b.apply(Op.SQUARE_ROOT, with(Op.ADD, times(ratio, ratio), 1)), 1));
        int angle = times(
                half,
                polynomial(times(half, half), 2, -2.0 / 3, 2.0 / 5, -2.0 / 7, 2.0 / 9, -2.0 / 11, 2.0 / 13, -2.0 / 17));
        int inQuadrant = b.apply(Op.SELECT, isSteep, from(Math.PI / 2, angle), angle);
        return b.apply(
                Op.XOR, b.apply(Op.SELECT, with(Op.LESS, x, 0), from(Math.PI, inQuadrant), inQuadrant), signBit(y));
    }

    /** The other side of a right triangle whose hypotenuse is 1. */
    int otherSide(int x) {
        return b.apply(Op.SQUARE_ROOT, with(Op.MAX, times(from(1, x), with(Op.ADD, x, 1)), 0));
    }

    int exp2(int x) {
        int limited = with(Op.MIN, with(Op.MAX, x, -EXPONENT_BIAS), EXPONENT_BIAS + 1);
        // Adding this rounds, and leaves the biased exponent in the lowest bits.
        int rounded = with(Op.ADD, limited, Fixed.ROUNDER + EXPONENT_BIAS);
        int whole = with(Op.SUBTRACT, rounded, Fixed.ROUNDER + EXPONENT_BIAS);
        int power = b.apply(Op.SHIFT_LEFT, rounded, b.bits(FRACTION_BITS));
        return times(power, polynomial(b.apply(Op.SUBTRACT, limited, whole), EXP2));
    }

    int log2(int x) {
        int rootHalf = Float.floatToRawIntBits((float) Math.sqrt(0.5));
        int exponent =
                b.apply(Op.SHIFT_RIGHT, b.apply(Op.INT_SUBTRACT, abs(x), b.bits(rootHalf)), b.bits(FRACTION_BITS));
        int near = b.apply(Op.INT_SUBTRACT, abs(x), b.apply(Op.SHIFT_LEFT, exponent, b.bits(FRACTION_BITS)));
        int t = b.apply(Op.DIVIDE, with(Op.SUBTRACT, near, 1), with(Op.ADD, near, 1));
        int series = times(t, polynomial(times(t, t), 2 / LN_2, 2 / LN_2 / 3, 2 / LN_2 / 5, 2 / LN_2 / 6.85));
        return b.apply(
                Op.SELECT,
                with(Op.EQUAL, x, 0),
                b.number(Double.NEGATIVE_INFINITY),
                b.apply(Op.ADD, b.apply(Op.TO_FLOAT, exponent), series));
    }

    int power(int x, int y) {
        float exponent = b.isConstant(y) ? Float.intBitsToFloat(b.bitsOf(y)) : Float.NaN;
        if (exponent >= 1 && exponent <= 256 && exponent == Math.rint(exponent)) {
            int result = b.number(1);
            for (int rest = (int) exponent, square = x; rest > 0; rest >>= 1, square = times(square, square)) {
                result = (rest & 1) == 0 ? result : times(result, square);
            }
            return result;
        }
        return exp2(times(log2(x), y));
    }
}
