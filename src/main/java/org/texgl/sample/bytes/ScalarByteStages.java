package org.texgl.sample.bytes;

import static org.texgl.simd.Fixed.EVEN;
import static org.texgl.simd.Fixed.HALVES;
import static org.texgl.simd.Fixed.join;

import org.texgl.color.Comparison;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Axis;
import org.texgl.sample.input.Filter;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** The definition of each stage of 8-bit filtering, in fixed point with 8-bit weights. */
final class ScalarByteStages implements ByteStages {

    private static final long LOW_HALF = 0xFFFFFFFFL;
    private static final int BOTH_HALVES = 0x10001;

    @Override
    public void findReferences(ByteSampler run, float[] coordinates, boolean asFloats, int count) {
        for (int i = 0; i < count; i++) {
            float clamped = Rgba.clamp(coordinates[i]);
            float steps = clamped * Fixed.DEPTH_STEPS - clamped;
            run.references[i] = asFloats
                    ? (coordinates[i] < 0 ? -1 : Float.floatToRawIntBits(coordinates[i] > 0 ? coordinates[i] : 0))
                    : (int) (steps < Fixed.WHOLE ? (steps + Fixed.WHOLE) - Fixed.WHOLE : steps);
        }
    }

    @Override
    @NotInlined
    public void locateByMask(ByteSampler run, Filter filter, Image image, float[] s, float[] t) {
        int width = image.extent.width();
        int height = image.extent.height();
        int pitch = image.rowPitch;
        int first = run.from;
        boolean linear = filter.linear;
        for (int i = 0, count = run.length; i < count; i++) {
            int u = Axis.positionByMask(s[first + i], width, linear);
            int v = Axis.positionByMask(t[first + i], height, linear);
            run.indices[i] = (u >> 8) + (v >> 8) * pitch;
            run.weightsU[i] = (u & 0xFF) * BOTH_HALVES;
            run.weightsV[i] = (v & 0xFF) * BOTH_HALVES;
        }
    }

    @Override
    @NotInlined
    public void locate(
            ByteSampler run, Axis axis, float[] coordinates, int size, int pitch, int[] soFar, int[] weights) {
        for (int i = 0, count = run.length; i < count; i++) {
            int position = axis.position(coordinates[run.from + i], size);
            run.indices[i] = soFar[i] + (position >> 8) * pitch;
            weights[i] = (position & 0xFF) * BOTH_HALVES;
        }
    }

    @Override
    public boolean locateClamped(ByteSampler run, Filter filter, Image image, float[] s, float[] t) {
        return false;
    }

    @Override
    public void stepSlice(ByteSampler run, int pitch) {
        for (int i = 0, count = run.length; i < count; i++) {
            run.indices[i] += run.weightsW[i] == 0 ? 0 : pitch;
        }
    }

    @Override
    public void fetchNearest(ByteSampler run, Image image, int[] out) {
        Taps.fetchNearest(image, run.indices, run.length, out, run.from);
    }

    @Override
    public void fetchTaps(ByteSampler run, Image image) {
        run.taps.aim(run.indices, image.layout.bytes, run.length);
        run.taps.fetch(image, run.length);
    }

    @Override
    public void compareTaps(ByteSampler run, Comparison shadow) {
        long[] pairs = run.taps.pairs;
        for (int i = 0, count = run.length; i < count; i++) {
            int reference = run.references[run.from + i];
            for (int at = Taps.lowPairOf(i); at < pairs.length; at += Taps.HIGH_EVEN) {
                pairs[at] = (shadow.passes(reference, (int) pairs[at]) ? LOW_HALF : 0)
                        | (shadow.passes(reference, (int) (pairs[at] >> 32)) ? ~LOW_HALF : 0);
            }
        }
    }

    @Override
    @NotInlined
    public void blendTaps(ByteSampler run, int[] across, int[] up, int[] out) {
        long[] pairs = run.taps.pairs;
        int first = run.from;
        for (int i = 0, count = run.length; i < count; i++) {
            long low = pairs[Taps.lowPairOf(i)];
            long high = pairs[Taps.lowPairOf(i) + Taps.HIGH_EVEN];
            long even = blend(low & EVEN, high & EVEN, up[i]);
            long odd = blend(low >>> 8 & EVEN, high >>> 8 & EVEN, up[i]);
            out[first + i] = join(blend((even & LOW_HALF) | odd << 32, even >>> 32 | (odd & ~LOW_HALF), across[i]));
        }
    }

    @Override
    @NotInlined
    public void mix(ByteSampler run, int[] colors, int[] others, int[] weights, int weightsFrom) {
        int first = run.from;
        for (int i = 0, count = run.length; i < count; i++) {
            colors[first + i] =
                    join(blend(spread(colors[first + i]), spread(others[first + i]), weights[weightsFrom + i]));
        }
    }

    @Override
    public void offset(ByteSampler run, float[] centres, float[] steps, float offset, float[] out) {
        for (int i = run.from; i < run.from + run.length; i++) {
            out[i] = steps[i] * offset + centres[i];
        }
    }

    @Override
    public void accumulate(ByteSampler run, int[] colors, int keep) {
        for (int i = 0, count = run.length; i < count; i++) {
            run.evenSums[i] = (run.evenSums[i] & keep) + (colors[run.from + i] & (int) EVEN);
            run.oddSums[i] = (run.oddSums[i] & keep) + (colors[run.from + i] >> 8 & (int) EVEN);
        }
    }

    @Override
    public void average(ByteSampler run, int reciprocal, int[] out) {
        for (int i = 0, count = run.length; i < count; i++) {
            out[run.from + i] = Rgba.pack(
                    mean(run.evenSums[i] & 0xFFFF, reciprocal),
                    mean(run.oddSums[i] & 0xFFFF, reciprocal),
                    mean(run.evenSums[i] >>> 16, reciprocal),
                    mean(run.oddSums[i] >>> 16, reciprocal));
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

    @Override
    public void filterSlice(ByteSampler run, Image image, int[] out) {
        run.fetchAndBlend(image, out);
    }
}
