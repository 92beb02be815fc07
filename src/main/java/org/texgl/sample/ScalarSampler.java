package org.texgl.sample;

import org.texgl.pixel.Rgba;
import org.texgl.simd.Policy;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;

/** The definition of texgl's 8-bit filtering, one sample at a time (OpenGL 1.5, sections 3.8.6 to 3.8.9 and 3.8.14). */
final class ScalarSampler implements Sampler {
    private static final long EVEN = 0x00FF00FF00FF00FFL;
    private static final long HALVES = 0x0080008000800080L;

    private final Footprint footprint = new Footprint();
    private float r;

    @Override
    public void sample(Policy policy, Sampling sampling, Coordinates in, int count, int[] out) {
        MipChain chain = sampling.chain();
        Footprint f = footprint;
        for (int i = 0; i < count; i++) {
            f.find(sampling, in, i);
            r = in.r[i];
            out[i] = f.probes == 1 ? filter(sampling, chain, f.lod, f.s, f.t) : averageProbes(sampling, chain, f.lod);
        }
    }

    private int averageProbes(Sampling sampling, MipChain chain, int lod) {
        Footprint f = footprint;
        int probes = f.probes;
        long sums = 0;
        for (int k = 0; k < probes; k++) {
            float offset = k - (probes - 1) * 0.5f;
            int color = filter(sampling, chain, lod, f.stepS * offset + f.s, f.stepT * offset + f.t);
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
        int face = footprint.face;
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
        long texels = Taps.pair(image.layout, image.texels, index);
        Comparison shadow = sampling.shadow;
        if (shadow == null) {
            return texels;
        }
        int reference = reference(image);
        return (shadow.passes(reference, (int) texels) ? 0xFFFFFFFFL : 0)
                | (shadow.passes(reference, (int) (texels >> 32)) ? -1L << 32 : 0);
    }

    /** The r coordinate as the image would store it. */
    private int reference(Image image) {
        float clamped = Rgba.clamp(r);
        if (image.layout.type.isFloat()) {
            return Float.floatToRawIntBits(clamped);
        }
        float steps = clamped * Fixed.DEPTH_STEPS - clamped;
        return (int) (steps < Fixed.WHOLE ? (steps + Fixed.WHOLE) - Fixed.WHOLE : steps);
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
