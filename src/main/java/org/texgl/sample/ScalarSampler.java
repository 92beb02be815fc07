package org.texgl.sample;

import static org.texgl.sample.Fixed.EVEN;
import static org.texgl.sample.Fixed.HALVES;
import static org.texgl.sample.Fixed.join;

import org.texgl.pixel.Rgba;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** The definition of each stage of 8-bit filtering, in fixed point with 8-bit weights. */
final class ScalarSampler extends Sampler {

    private static final long LOW_HALF = 0xFFFFFFFFL;
    private static final int BOTH_HALVES = 0x10001;

    ScalarSampler() {
        super(new ScalarLevels());
    }

    @Override
    void findReferences(float[] coordinates, boolean asFloats, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            float clamped = Rgba.clamp(coordinates[i]);
            float steps = clamped * Fixed.DEPTH_STEPS - clamped;
            references[i] = asFloats
                    ? Float.floatToRawIntBits(clamped)
                    : (int) (steps < Fixed.WHOLE ? (steps + Fixed.WHOLE) - Fixed.WHOLE : steps);
        }
    }

    @Override
    @NotInlined
    void locateByMask(Filter filter, Image image, float[] s, float[] t) {
        int width = image.extent.width();
        int height = image.extent.height();
        int pitch = image.rowPitch;
        int first = from;
        boolean linear = filter.linear;
        for (int i = 0, count = length; i < count; i += Loops.one) {
            int u = Axis.positionByMask(s[first + i], width, linear);
            int v = Axis.positionByMask(t[first + i], height, linear);
            indices[i] = (u >> 8) + (v >> 8) * pitch;
            weightsU[i] = (u & 0xFF) * BOTH_HALVES;
            weightsV[i] = (v & 0xFF) * BOTH_HALVES;
        }
    }

    @Override
    @NotInlined
    void locate(Axis axis, float[] coordinates, int size, int pitch, int[] soFar, int[] weights) {
        for (int i = 0, count = length; i < count; i += Loops.one) {
            int position = axis.position(coordinates[from + i], size);
            indices[i] = soFar[i] + (position >> 8) * pitch;
            weights[i] = (position & 0xFF) * BOTH_HALVES;
        }
    }

    @Override
    void stepSlice(int pitch) {
        for (int i = 0, count = length; i < count; i += Loops.one) {
            indices[i] += weightsW[i] == 0 ? 0 : pitch;
        }
    }

    @Override
    void fetchNearest(Image image, int[] out) {
        Taps.fetchNearest(image, indices, length, out, from);
    }

    @Override
    void fetchTaps(Image image) {
        taps.aim(indices, image.layout.bytes, length);
        taps.fetch(image, length);
    }

    @Override
    void compareTaps(Comparison shadow) {
        long[] pairs = taps.pairs;
        for (int i = 0, count = length; i < count; i += Loops.one) {
            int reference = references[from + i];
            for (int at = Taps.lowPairOf(i); at < pairs.length; at += Taps.HIGH_EVEN) {
                pairs[at] = (shadow.passes(reference, (int) pairs[at]) ? LOW_HALF : 0)
                        | (shadow.passes(reference, (int) (pairs[at] >> 32)) ? ~LOW_HALF : 0);
            }
        }
    }

    @Override
    @NotInlined
    void blendTaps(int[] across, int[] up, int[] out) {
        long[] pairs = taps.pairs;
        int first = from;
        for (int i = 0, count = length; i < count; i += Loops.one) {
            long low = pairs[Taps.lowPairOf(i)];
            long high = pairs[Taps.lowPairOf(i) + Taps.HIGH_EVEN];
            long even = blend(low & EVEN, high & EVEN, up[i]);
            long odd = blend(low >>> 8 & EVEN, high >>> 8 & EVEN, up[i]);
            out[first + i] = join(blend((even & LOW_HALF) | odd << 32, even >>> 32 | (odd & ~LOW_HALF), across[i]));
        }
    }

    @Override
    @NotInlined
    void mix(int[] colors, int[] others, int[] weights, int weightsFrom) {
        int first = from;
        for (int i = 0, count = length; i < count; i += Loops.one) {
            colors[first + i] =
                    join(blend(spread(colors[first + i]), spread(others[first + i]), weights[weightsFrom + i]));
        }
    }

    @Override
    void offset(float[] centres, float[] steps, float offset, float[] out) {
        for (int i = from; i < from + length; i += Loops.one) {
            out[i] = steps[i] * offset + centres[i];
        }
    }

    @Override
    void accumulate(int[] colors, int keep) {
        for (int i = 0, count = length; i < count; i += Loops.one) {
            evenSums[i] = (evenSums[i] & keep) + (colors[from + i] & (int) EVEN);
            oddSums[i] = (oddSums[i] & keep) + (colors[from + i] >> 8 & (int) EVEN);
        }
    }

    @Override
    void average(int reciprocal, int[] out) {
        for (int i = 0, count = length; i < count; i += Loops.one) {
            out[from + i] = Rgba.pack(
                    mean(evenSums[i] & 0xFFFF, reciprocal),
                    mean(oddSums[i] & 0xFFFF, reciprocal),
                    mean(evenSums[i] >>> 16, reciprocal),
                    mean(oddSums[i] >>> 16, reciprocal));
        }
    }

    private static int mean(int sum, int reciprocal) {
        return (sum * reciprocal + 0x8000) >> 16;
    }

    /** Gives each channel a quarter of a long: red, blue, green, alpha. */
    private static long spread(int color) {
        return (color & (int) EVEN) | (long) (color >> 8 & (int) EVEN) << 32;
    }

    /** Blends four channels with one multiplication. What a quarter borrows on the way, it has given back by the end. */
    private static long blend(long first, long second, int weight) {
        return ((first << 8) + (second - first) * (weight & 0xFF) + HALVES) >>> 8 & EVEN;
    }
}
