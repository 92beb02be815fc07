package org.texgl.shader.library;

import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.shader.code.Op;
import org.texgl.simd.Fixed;

/** The circular functions and their inverses. */
public final class Trigonometry {
    /** Parts of half a turn, which have so few bits that their multiples are exact up to {@link #NEAR}, and what they leave. */
    private static final double[] PARTS = {
        0x1.92p1, 0x1.fcp-11, -0x1.58p-20, Math.PI - 0x1.92p1 - 0x1.fcp-11 + 0x1.58p-20
    };

    /** The usual hash of a pixel's position takes the sine of up to 100,000. */
    private static final double NEAR = 0x1p17;

    private Trigonometry() {}

    public static F32 sine(F32 angle) {
        return sine(angle, 0);
    }

    public static F32 cosine(F32 angle) {
        return sine(angle, 0.5);
    }

    /** The sine of an angle that is so many half turns further on. */
    private static F32 sine(F32 angle, double phase) {
        F32 halves = angle.multiply(1 / Math.PI);
        F32 rounded = (phase == 0 ? halves : halves.add(phase)).add(Fixed.ROUNDER);
        F32 taken = rounded.subtract(Fixed.ROUNDER).subtract(phase);
        F32 rest = angle;
        for (double part : PARTS) {
            rest = rest.subtract(taken.multiply(part));
        }
        F32 near = rest.flip(rounded.bits().shiftLeft(Integer.SIZE - 1));
        F32 x = angle.constant(NEAR)
                .isLess(angle.abs())
                .selectLazily(() -> new I32[] {reduceFar(angle, phase).bits()}, near.bits())[0]
                .asFloat();
        F32 sine = x.add(x.multiply(x.square())
                .multiply(x.square().polynomial(-0.1666665955, 0.008333066246, -0.0001980960292, 2.6057807e-6)));
        // In this order they keep a NaN.
        return x.constant(1).min(x.constant(-1).max(sine));
    }

    /** An angle within a right angle of 0 that has the same sine. */
    private static F32 reduceFar(F32 angle, double phase) {
        I32 turns = new I32(angle.builder(), angle.builder().apply(Op.TURNS, angle.id())).add((int) (phase * 0x1p31));
        F32 rest = turns.shiftLeft(1).toFloat().multiply(Math.PI / 0x1p32);
        // The difference makes a NaN of an infinity.
        return rest.flip(turns.add(1 << 30).and(Integer.MIN_VALUE)).add(angle.subtract(angle));
    }

    /** The angle of the point (x, y), which is 0 at the origin. */
    public static F32 arctangent(F32 y, F32 x) {
        Mask isSteep = x.abs().isLess(y.abs());
        F32 less = isSteep.select(x.abs(), y.abs());
        F32 more = isSteep.select(y.abs(), x.abs());
        F32 ratio = less.isEqual(more).select(less.isEqual(0).select(less, x.constant(1)), less.divide(more));
        // Halving the angle brings it where the series is quick.
        F32 half = ratio.divide(ratio.square().add(1).squareRoot().add(1));
        F32 angle = half.multiply(
                half.square().polynomial(2, -2.0 / 3, 2.0 / 5, -2.0 / 7, 2.0 / 9, -2.0 / 11, 2.0 / 13, -2.0 / 17));
        F32 inQuadrant = isSteep.select(angle.subtractFrom(Math.PI / 2), angle);
        return x.isLess(0).select(inQuadrant.subtractFrom(Math.PI), inQuadrant).flip(y.signBit());
    }

    /** These two take what is beyond 1 for 1, as rounding often leaves a dot product there. */
    public static F32 arcsine(F32 x) {
        return arctangent(x, otherSide(x));
    }

    public static F32 arccosine(F32 x) {
        return arctangent(otherSide(x), x);
    }

    private static F32 otherSide(F32 x) {
        return x.subtractFrom(1).multiply(x.add(1)).max(0).squareRoot();
    }
}
