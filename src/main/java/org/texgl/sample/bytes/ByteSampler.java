package org.texgl.sample.bytes;

import java.util.Arrays;
import org.texgl.color.Swizzle;
import org.texgl.sample.input.CallerCoordinates;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Filter;
import org.texgl.sample.input.Sampling;
import org.texgl.sample.input.UndrawnTexels;
import org.texgl.sample.lod.LevelWalk;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.Image;

/**
 * Filters 8-bit texels, and compares depths (OpenGL 1.5, sections 3.8.8 and 3.8.14). For each run, one loop makes texel
 * indices and weights, one fetches the texels with bounds checks, and one blends them.
 */
public final class ByteSampler extends LevelWalk {
    public static final ByteStages SCALAR = new ScalarByteStages();

    final Taps taps = new Taps();

    /** These begin at the run's first sample. A weight is in both halves of its int. */
    final int[] indices = ints();

    final int[] weightsU = ints();
    final int[] weightsV = ints();
    final int[] weightsW = ints();

    /** Of an anisotropic filter's probes: red and blue, and green and alpha. */
    final int[] evenSums = ints();

    final int[] oddSums = ints();

    /** The r coordinates as a depth texture would store them. */
    final int[] references = ints();

    final float[] mirrored = new float[Block.ROOM];

    /** For kernels that have gates of their own. */
    Policy policy = Policy.SCALAR;

    ByteStages kernels = SCALAR;
    CallerCoordinates inCaller = new CallerCoordinates();
    private final int[] nextSlice = ints();
    private int[] given = new int[0];

    private static int[] ints() {
        return new int[Block.ROOM];
    }

    public void sample(ByteStages newKernels, Policy newPolicy, Sampling how, Coordinates in, int count, int[] out) {
        kernels = newKernels;
        policy = newPolicy;
        inCaller = in.inCaller;
        boolean inVectors = !kernels.equals(SCALAR);
        if (!inVectors && inCaller.holdsBlock()) {
            inCaller.copyTo(in, count);
        }
        if (how.shadow != null) {
            kernels.findReferences(this, in.references, how.chain().layout.type.isFloat(), count);
        }
        walk(inVectors, how, in, count, out);
    }

    /** Whether {@link #repeat} can take the next block in the caller's memory, as nothing that was decided for the last depends on it. */
    public boolean canRepeat() {
        return !kernels.equals(SCALAR)
                && inCaller.holdsBlock()
                && !sampling.needsLod()
                && sampling.swizzle == Swizzle.NONE;
    }

    public void repeat(int[] out) {
        from = 0;
        filterLevel(sampling.chain().image(0, 0), sampling.magnifier, r, r, out);
    }

    @Override
    protected void blendLevels(int[] colors, int[] next, int[] fractions) {
        kernels.mix(this, colors, next, fractions, from);
    }

    @Override
    protected void offset(float[] centres, float[] steps, float offset, float[] out) {
        kernels.offset(this, centres, steps, offset, out);
    }

    @Override
    protected void addProbe(int[] colors, int probe, int probes, int[] out) {
        kernels.accumulate(this, colors, probe == 0 ? 0 : -1);
        if (probe == probes - 1) {
            kernels.average(this, Fixed.reciprocal(probes), out);
        }
    }

    @Override
    @NotInlined
    protected void filterLevel(Image image, Filter filter, float[] s, float[] t, int[] out) {
        boolean linear = filter.linear;
        boolean blendsSlices = image.slicePitch != 0 && filter.r.linear;
        if (filter.s.wrapsByMask) {
            kernels.locateByMask(this, filter, image, s, t);
        } else if (!filter.clampsBoth || !kernels.locateClamped(this, filter, image, s, t)) {
            kernels.locate(this, filter.s, s, image.extent.width(), 1, ZEROS, weightsU);
            kernels.locate(this, filter.t, t, image.extent.height(), image.rowPitch, indices, weightsV);
        }
        if (image.slicePitch != 0) {
            kernels.locate(this, filter.r, r, image.extent.depth(), image.slicePitch, indices, weightsW);
        }
        if (sampling.shadow != null) {
            if (sampling.undrawn != null) {
                fetchUndrawn(sampling.undrawn, image, linear);
            } else {
                kernels.fetchTaps(this, image);
            }
            kernels.compareTaps(this, sampling.shadow);
            kernels.blendTaps(this, linear ? weightsU : ZEROS, linear ? weightsV : ZEROS, out);
        } else if (!linear || (!blendsSlices && isZero(weightsU) && isZero(weightsV))) {
            kernels.fetchNearest(this, image, out);
        } else {
            kernels.filterSlice(this, image, out);
            if (blendsSlices) {
                kernels.stepSlice(this, image.slicePitch);
                kernels.filterSlice(this, image, nextSlice);
                kernels.mix(this, out, nextSlice, weightsW, 0);
            }
        }
    }

    @NotInlined
    private void fetchUndrawn(UndrawnTexels undrawn, Image image, boolean isLinear) {
        given = given.length == 0 ? new int[UndrawnTexels.INTS * Block.SIZE] : given;
        int end = undrawn.supply(indices, length, image.rowPitch, isLinear, given);
        for (int at = 0; at < end; at += UndrawnTexels.INTS) {
            // A fetch that is not needed should not wait for memory.
            indices[given[at]] = given[at + 1] == (isLinear ? 0xF : 1) ? 0 : indices[given[at]];
        }
        kernels.fetchTaps(this, image);
        for (int at = 0; at < end; at += UndrawnTexels.INTS) {
            taps.replace(given[at], given[at + 1], given, at + 2);
        }
    }

    /** The general way of a bilinear filter. */
    void fetchAndBlend(Image image, int[] out) {
        kernels.fetchTaps(this, image);
        kernels.blendTaps(this, weightsU, weightsV, out);
    }

    /** As they are where texels and pixels coincide, in sprites and video. */
    private boolean isZero(int[] weights) {
        return weights[0] == 0 && Arrays.equals(weights, 0, length, ZEROS, 0, length);
    }
}
