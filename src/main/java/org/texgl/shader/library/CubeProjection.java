package org.texgl.shader.library;

import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;

/** Projects a direction, and its slopes, onto a face of a cube map (OpenGL 3.3, table 3.21). */
final class CubeProjection {
    final I32 face;
    private final Mask isAlongX;
    private final Mask isAlongY;
    private final I32 sign;
    private final F32 inverse;
    private final F32 across;
    private final F32 up;

    CubeProjection(F32[] direction) {
        F32 x = direction[0].abs();
        F32 y = direction[1].abs();
        F32 z = direction[2].abs();
        isAlongX = y.isAtMost(x).and(z.isAtMost(x));
        isAlongY = isAlongX.not().and(z.isAtMost(y));
        I32 isNegative = alongAxis(direction).isLess(0).bits();
        sign = isNegative.and(Integer.MIN_VALUE);
        face = isAlongX.select(sign.constant(0), isAlongY.select(sign.constant(2), sign.constant(4)))
                .subtract(isNegative);
        inverse = major(direction).reciprocal();
        across = across(direction).multiply(inverse);
        up = up(direction).multiply(inverse);
    }

    private F32 alongAxis(F32[] v) {
        return isAlongX.select(v[0], isAlongY.select(v[1], v[2]));
    }

    private F32 major(F32[] v) {
        return alongAxis(v).flip(sign);
    }

    private F32 across(F32[] v) {
        return isAlongY.select(v[0], isAlongX.select(v[2].negate(), v[0]).flip(sign));
    }

    private F32 up(F32[] v) {
        return isAlongY.select(v[2].flip(sign), v[1].negate());
    }

    F32[] coordinates() {
        return new F32[] {across.multiply(0.5).add(0.5), up.multiply(0.5).add(0.5)};
    }

    F32[] slopes(F32[] given) {
        F32 scale = inverse.multiply(0.5);
        return new F32[] {
            across(given).subtract(across.multiply(major(given))).multiply(scale),
            up(given).subtract(up.multiply(major(given))).multiply(scale)
        };
    }
}
