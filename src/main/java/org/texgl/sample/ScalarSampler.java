package org.texgl.sample;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import org.texgl.pixel.Rgba;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.Wrap;

/** The definition of texgl's filtering, one sample at a time (OpenGL 1.5, sections 3.8.6 to 3.8.9 and 3.8.14). */
public final class ScalarSampler implements Sampler {
    private static final int EVEN = 0x00FF00FF;

    private final CubeFace cube = new CubeFace();
    private float s;
    private float t;
    private float r;
    private int face;
    private int probes;
    private float stepS;
    private float stepT;

    @Override
    public void sample(Sampling sampling, Coordinates in, int count, int[] out) {
        MipChain chain = sampling.chain();
        boolean needsLod = sampling.needsLod();
        for (int i = 0; i < count; i++) {
            s = in.s[i];
            t = in.t[i];
            r = in.r[i];
            face = 0;
            probes = 1;
            if (chain.shape == Shape.CUBE) {
                face = cube.select(s, t, r);
                s = cube.s();
                t = cube.t();
            }
            int lod = !needsLod ? 0 : in.hasSlopes ? lodFromSlopes(sampling, in, i) : Fixed.lod(in.lod[i]);
            lod = Math.min(Math.max(lod + sampling.lodBias, sampling.minLod), sampling.maxLod);
            out[i] = probes == 1 ? filter(sampling, chain, lod, s, t) : averageProbes(sampling, chain, lod);
        }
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
        float width = sampling.scale(0);
        float height = sampling.scale(1);
        float alongX = square(dsdx * width) + square(dtdx * height);
        float alongY = square(dsdy * width) + square(dtdy * height);
        if (sampling.chain().shape == Shape.VOLUME) {
            alongX += square(in.drdx[i] * sampling.scale(2));
            alongY += square(in.drdy[i] * sampling.scale(2));
        }
        boolean longerInX = alongX > alongY;
        float major = longerInX ? alongX : alongY;
        if (sampling.isAnisotropic()) {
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

    private static float square(float value) { return value * value; }

    /** The level of detail for a squared footprint; NaN counts as infinite. */
    private static int halfLog2(float squared) {
        int bits = Math.min(Float.floatToRawIntBits(squared) & Integer.MAX_VALUE, Fixed.INFINITY_BITS);
        float m = Float.intBitsToFloat((bits & Fixed.MANTISSA) | Fixed.ONE_BITS) - 1;
        return ((bits >> 23) - 127) * Fixed.HALF + Fixed.roundToInt(((m * Fixed.LOG_3 + Fixed.LOG_2) * m + Fixed.LOG_1) * m);
    }

    private int averageProbes(Sampling sampling, MipChain chain, int lod) {
        long sums = 0;
        for (int k = 0; k < probes; k++) {
            float offset = k - (probes - 1) * 0.5f;
            int color = filter(sampling, chain, lod, stepS * offset + s, stepT * offset + t);
            for (int c = 0; c < 4; c++) {
                sums += (long) Rgba.channel(color, c) << (16 * c);
            }
        }
        int average = 0;
        for (int c = 0; c < 4; c++) {
            average |= (((int) (sums >> (16 * c)) & 0xFFFF) * Fixed.reciprocal(probes) + 0x8000) >> 16 << (8 * c);
        }
        return average;
    }

    private int filter(Sampling sampling, MipChain chain, int lod, float atS, float atT) {
        if (lod <= sampling.switchOver()) {
            return filterLevel(sampling, chain.image(face, 0), sampling.magnifyLinear, atS, atT);
        }
        int limited = Math.min(lod, sampling.lastLevel() * Fixed.ONE);
        int level = (limited + sampling.levelRounding()) >> 8;
        int color = filterLevel(sampling, chain.image(face, level), sampling.minifyLinear, atS, atT);
        if (sampling.mipmap != Sampling.Mipmap.LINEAR || level == sampling.lastLevel()) {
            return color;
        }
        return mix(color, filterLevel(sampling, chain.image(face, level + 1), sampling.minifyLinear, atS, atT), limited);
    }

    private int filterLevel(Sampling sampling, Image image, boolean linear, float atS, float atT) {
        Extent extent = image.extent;
        int u = position(atS, extent.width(), sampling.wrap(0), linear);
        int v = position(atT, extent.height(), sampling.wrap(1), linear);
        int w = image.slicePitch == 0 ? 0 : position(r, extent.depth(), sampling.wrap(2), linear);
        int index = (u >> 8) + (v >> 8) * image.rowPitch + (w >> 8) * image.slicePitch;
        if (!linear) {
            return texel(sampling, image, index);
        }
        int color = bilinear(sampling, image, index, u, v);
        return (w & 0xFF) == 0 ? color : mix(color, bilinear(sampling, image, index + image.slicePitch, u, v), w);
    }

    private int bilinear(Sampling sampling, Image image, int index, int u, int v) {
        int above = index + image.rowPitch;
        return mix(mix(texel(sampling, image, index), texel(sampling, image, above), v),
                mix(texel(sampling, image, index + 1), texel(sampling, image, above + 1), v), u);
    }

    /** Where a coordinate falls, in 1/256 texel from the apron. NaN counts as 0, as does infinity where it repeats. */
    private static int position(float coordinate, int size, Wrap wrap, boolean linear) {
        float reduced = coordinate;
        if (wrap == Wrap.REPEAT) {
            reduced = coordinate - Fixed.round(coordinate);
        } else if (wrap == Wrap.MIRRORED_REPEAT) {
            reduced = Math.abs(coordinate - Fixed.round(coordinate * 0.5f) * 2);
        }
        float scaled = (Float.isNaN(reduced) ? 0 : reduced) * (size * Fixed.ONE);
        // The bits of positive floats rise with their values, so this also limits what the rounder cannot hold.
        int bits = Float.floatToRawIntBits(scaled + Fixed.POSITION_ROUNDER);
        bits = Math.max(bits, Fixed.POSITION_ROUNDER_BITS + Limits.lowest(wrap, linear, size));
        int position = Math.min(bits - Fixed.POSITION_ROUNDER_BITS, Limits.highest(wrap, linear, size));
        return position + (wrap == Wrap.REPEAT ? (position >> 31) & (size * Fixed.ONE) : 0) + Limits.apronOffset(linear);
    }

    private int texel(Sampling sampling, Image image, int index) {
        int texel = image.texels.getAtIndex(JAVA_INT, index);
        if (image.format.base() != BaseFormat.DEPTH) {
            return texel;
        }
        texel &= Rgba.MAX_DEPTH;
        Comparison shadow = sampling.shadow;
        if (shadow == null) {
            return ((texel - (texel >> 8) + 0x8000) >> 16) * 0x01010101;
        }
        float clamped = Rgba.clamp(r);
        float steps = clamped * Fixed.DEPTH_STEPS - clamped;
        return shadow.passes((int) (steps < Fixed.WHOLE ? (steps + Fixed.WHOLE) - Fixed.WHOLE : steps), texel) ? -1 : 0;
    }

    /** Blends by the fraction of {@code position}, two channels per multiply. */
    private static int mix(int from, int to, int position) {
        int weight = position & 0xFF;
        int rest = Fixed.ONE - weight;
        int even = (from & EVEN) * rest + (to & EVEN) * weight + 0x800080;
        int odd = (from >>> 8 & EVEN) * rest + (to >>> 8 & EVEN) * weight + 0x800080;
        return (even >>> 8 & EVEN) | (odd & ~EVEN);
    }
}
