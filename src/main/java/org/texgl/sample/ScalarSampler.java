package org.texgl.sample;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import org.texgl.pixel.Rgba;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;

/** The definition of texgl's filtering, one sample at a time (OpenGL 1.5, sections 3.8.6 to 3.8.9 and 3.8.14). */
public final class ScalarSampler implements Sampler {
    private static final long EVEN = 0x00FF00FF00FF00FFL;
    private static final long HALVES = 0x0080008000800080L;

    private final CubeFace cube = new CubeFace();
    private boolean isDepth;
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
        isDepth = chain.format == BaseFormat.DEPTH;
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
        float width = sampling.width;
        float height = sampling.height;
        float alongX = square(dsdx * width) + square(dtdx * height);
        float alongY = square(dsdy * width) + square(dtdy * height);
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

    private static float square(float value) {
        return value * value;
    }

    /** The level of detail for a squared footprint; NaN counts as infinite. */
    private static int halfLog2(float squared) {
        int bits = Math.min(Float.floatToRawIntBits(squared) & Integer.MAX_VALUE, Fixed.INFINITY_BITS);
        float m = Float.intBitsToFloat((bits & Fixed.MANTISSA) | Fixed.ONE_BITS) - 1;
        return ((bits >> 23) - 127) * Fixed.HALF
                + Fixed.roundToInt(((m * Fixed.LOG_3 + Fixed.LOG_2) * m + Fixed.LOG_1) * m);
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
        if (lod <= sampling.switchOver) {
            return filterLevel(sampling, chain.image(face, 0), sampling.magnifier, atS, atT);
        }
        int limited = Math.min(lod, sampling.lastLevel * Fixed.ONE);
        int level = (limited + sampling.levelRounding) >> 8;
        int color = filterLevel(sampling, chain.image(face, level), sampling.minifier, atS, atT);
        if (sampling.mipmap != Sampling.Mipmap.LINEAR || level == sampling.lastLevel) {
            return color;
        }
        return mix(color, filterLevel(sampling, chain.image(face, level + 1), sampling.minifier, atS, atT), limited);
    }

    private int filterLevel(Sampling sampling, Image image, Filter filter, float atS, float atT) {
        Extent extent = image.extent;
        int u = filter.s.position(atS, extent.width());
        int v = filter.t.position(atT, extent.height());
        int w = image.slicePitch == 0 ? 0 : filter.r.position(r, extent.depth());
        int index = (u >> 8) + (v >> 8) * image.rowPitch + (w >> 8) * image.slicePitch;
        if (!filter.linear) {
            return (int) pair(sampling, image, index);
        }
        int color = bilinear(sampling, image, index, u, v);
        return (w & 0xFF) == 0 ? color : mix(color, bilinear(sampling, image, index + image.slicePitch, u, v), w);
    }

    private int bilinear(Sampling sampling, Image image, int index, int u, int v) {
        long column = mix(pair(sampling, image, index), pair(sampling, image, index + image.rowPitch), v);
        return mix((int) column, (int) (column >> 32), u);
    }

    /** A texel, with its right-hand neighbour in the high half. */
    private long pair(Sampling sampling, Image image, int index) {
        long texels = image.texels.get(JAVA_LONG_UNALIGNED, 4L * index);
        return isDepth
                ? Integer.toUnsignedLong(grey(sampling, (int) texels))
                        | (long) grey(sampling, (int) (texels >> 32)) << 32
                : texels;
    }

    private int grey(Sampling sampling, int texel) {
        int depth = texel & Rgba.MAX_DEPTH;
        Comparison shadow = sampling.shadow;
        if (shadow == null) {
            return ((depth - (depth >> 8) + 0x8000) >> 16) * 0x01010101;
        }
        float clamped = Rgba.clamp(r);
        float steps = clamped * Fixed.DEPTH_STEPS - clamped;
        return shadow.passes((int) (steps < Fixed.WHOLE ? (steps + Fixed.WHOLE) - Fixed.WHOLE : steps), depth) ? -1 : 0;
    }

    private static int mix(int from, int to, int position) {
        return (int) mix((long) from, (long) to, position);
    }

    /** Blends by the fraction of {@code position}, four channels per multiply. */
    private static long mix(long from, long to, int position) {
        int weight = position & 0xFF;
        int rest = Fixed.ONE - weight;
        long even = (from & EVEN) * rest + (to & EVEN) * weight + HALVES;
        long odd = (from >>> 8 & EVEN) * rest + (to >>> 8 & EVEN) * weight + HALVES;
        return (even >>> 8 & EVEN) | (odd & ~EVEN);
    }
}
