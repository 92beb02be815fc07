package org.texgl.shader.library;

import java.util.HashMap;
import java.util.Map;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.shader.code.Op;
import org.texgl.simd.Fixed;

/** The circular functions and their inverses. One serves one builder. */
public final class Trigonometry {
    /** Parts of a right angle, of which the first two have so few bits that their multiples are exact up to {@link #NEAR}. */
    private static final double HEAD = 1.5703125;

    private static final double MIDDLE = 0x1.fb4p-12;
    private static final double TAIL = Math.PI / 2 - HEAD - MIDDLE;
    private static final double NEAR = 8192;
    private static final int QUADRANT_SHIFT = Integer.SIZE - 2;

    /** An angle as a number of right angles, of which the last two bits count, and a rest within half of one. */
    private record Reduced(I32 quadrant, F32 rest) {}

    /** By angle, as its sine and its cosine are often both needed. */
    private final Map<Integer, Reduced> reduced = new HashMap<>();

    public F32 sine(F32 angle) {
        return sine(reduce(angle), 0);
    }

    public F32 cosine(F32 angle) {
        return sine(reduce(angle), 1);
    }

    private static F32 sine(Reduced angle, int quadrantsOn) {
        F32 square = angle.rest.square();
        F32 sine = angle.rest.multiply(square.polynomial(1, -0.16666654, 0.0083321298, -0.00019511024));
        F32 cosine = square.polynomial(1, -0.5, 0.041666645, -0.0013887274, 2.4428297e-5);
        I32 quadrant = angle.quadrant.add(quadrantsOn);
        return quadrant.and(1)
                .isEqual(0)
                .select(sine, cosine)
                .flip(quadrant.shiftLeft(QUADRANT_SHIFT).and(Integer.MIN_VALUE));
    }

    private Reduced reduce(F32 angle) {
        Reduced known = reduced.get(angle.id());
        if (known != null && angle.builder().isAvailable(known.rest.id())) {
            return known;
        }
        F32 rounded = angle.multiply(2 / Math.PI).add(Fixed.ROUNDER);
        F32 whole = rounded.subtract(Fixed.ROUNDER);
        F32 rest = angle.subtract(whole.multiply(HEAD))
                .subtract(whole.multiply(MIDDLE))
                .subtract(whole.multiply(TAIL));
        I32[] parts = angle.constant(NEAR)
                .isLess(angle.abs())
                .selectLazily(() -> reduceFar(angle), rounded.bits(), rest.bits());
        Reduced result = new Reduced(parts[0], parts[1].asFloat());
        reduced.put(angle.id(), result);
        return result;
    }

    private static I32[] reduceFar(F32 angle) {
        I32 turns = new I32(angle.builder(), angle.builder().apply(Op.TURNS, angle.id()));
        F32 rest = turns.shiftLeft(2).toFloat().multiply(Math.PI / 2 / 0x1p32);
        // The difference makes a NaN of an infinity.
        return new I32[] {
            turns.add(1 << (QUADRANT_SHIFT - 1)).shiftRight(QUADRANT_SHIFT),
            rest.add(angle.subtract(angle)).bits()
        };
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
