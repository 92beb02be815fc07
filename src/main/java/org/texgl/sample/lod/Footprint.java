package org.texgl.sample.lod;

import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Fixed;
import org.texgl.texture.Shape;

/** Where one sample falls in its texture, and how large it is there (OpenGL 1.5, sections 3.8.6 and 3.8.8). Reused. */
final class Footprint {
    float s;
    float t;
    int face;

    /** In the fixed point of {@link Fixed#lod}, before the bias and the limits. */
    int lod;

    /** How many probes an anisotropic filter takes, and how far apart. */
    int probes;

    float stepS;
    float stepT;
    private final CubeFace cube = new CubeFace();

    void find(Sampling sampling, Coordinates in, int i) {
        s = in.s[i];
        t = in.t[i];
        face = 0;
        probes = 1;
        if (sampling.chain().shape == Shape.CUBE) {
            face = cube.select(s, t, in.r[i]);
            s = cube.s();
            t = cube.t();
        }
        lod = !sampling.needsLod() ? 0 : in.hasSlopes ? lodFromSlopes(sampling, in, i) : Fixed.lod(in.lod[i]);
    }

    private int lodFromSlopes(Sampling sampling, Coordinates in, int i) {
        float dsdx = in.dsdx[i];
        float dtdx = in.dtdx[i];
        float dsdy = in.dsdy[i];
        float dtdy = in.dtdy[i];
        if (sampling.chain().shape == Shape.CUBE) {
            cube.differentiate(dsdx, dtdx, in.drdx[i]);
            dsdx = cube.ds;
            dtdx = cube.dt;
            cube.differentiate(dsdy, dtdy, in.drdy[i]);
            dsdy = cube.ds;
            dtdy = cube.dt;
        }
        float alongX = squared(sampling, dsdx, dtdx);
        float alongY = squared(sampling, dsdy, dtdy);
        if (sampling.chain().shape == Shape.VOLUME) {
            alongX += square(in.drdx[i] * sampling.depth);
            alongY += square(in.drdy[i] * sampling.depth);
        }
        boolean longerInX = alongX > alongY;
        float major = longerInX ? alongX : alongY;
        if (sampling.isAnisotropic) {
            float minor = longerInX ? alongY : alongX;
            float ratio = major / (minor > 1 ? minor : 1);
            float most = square(sampling.anisotropy);
            float n = Fixed.round((float) Math.sqrt(ratio < most ? ratio : most) + Fixed.NEARLY_HALF);
            n = n > 1 ? n : 1;
            probes = (int) n;
            stepS = (longerInX ? dsdx : dsdy) / n;
            stepT = (longerInX ? dtdx : dtdy) / n;
            major /= n * n;
        }
        return halfLog2(major);
    }

    /** The square of a step's length in texels. */
    static float squared(Sampling sampling, float ds, float dt) {
        return square(ds * sampling.width) + square(dt * sampling.height);
    }

    private static float square(float value) {
        return value * value;
    }

    /** The level of detail for a squared footprint; NaN counts as infinite. */
    static int halfLog2(float squared) {
        int bits = Math.min(Float.floatToRawIntBits(squared) & Integer.MAX_VALUE, Fixed.INFINITY_BITS);
        float m = Float.intBitsToFloat((bits & Fixed.MANTISSA) | Fixed.ONE_BITS) - 1;
        return ((bits >> 23) - 127) * Fixed.HALF
                + Fixed.roundToInt(((m * Fixed.LOG_3 + Fixed.LOG_2) * m + Fixed.LOG_1) * m);
    }
}
