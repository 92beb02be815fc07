package org.texgl.sample;

import java.util.Arrays;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;

/**
 * Filters 8-bit texels, in stages over a block (OpenGL 1.5, sections 3.8.6 to 3.8.9 and 3.8.14). One thread uses it.
 *
 * <p>The block is cut into runs of samples that read the same image in the same way. For each run, one loop makes texel
 * indices and weights, one fetches the texels with bounds checks, and one blends them.
 */
abstract class Sampler {
    static final int[] ZEROS = new int[Coordinates.ROOM];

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

    /** For kernels that have gates of their own. */
    Policy policy = Policy.SCALAR;

    CallerCoordinates inCaller = new CallerCoordinates();

    /** The current run. */
    int from;

    int length;

    private final Levels levels;
    private final int[] nextSlice = ints();
    private final int[] nextLevel = ints();
    private final float[] probeAtS = Levels.floats();
    private final float[] probeAtT = Levels.floats();
    private Sampling sampling = new Sampling();
    private float[] r = probeAtS;

    Sampler(Levels levels) {
        this.levels = levels;
    }

    private static int[] ints() {
        return new int[Coordinates.ROOM];
    }

    abstract void findReferences(float[] coordinates, boolean asFloats, int count);

    /** Sets the indices, and a linear filter's weights, where both axes {@link Axis#wrapsByMask wrap by a mask}. */
    abstract void locateByMask(Filter filter, Image image, float[] s, float[] t);

    /** Adds one axis to {@code soFar}, into the indices. */
    abstract void locate(Axis axis, float[] coordinates, int size, int pitch, int[] soFar, int[] weights);

    /** Steps the indices to the next slice, unless that has no weight: then it may lie outside the image. */
    abstract void stepSlice(int pitch);

    abstract void fetchNearest(Image image, int[] out);

    abstract void fetchTaps(Image image);

    /** Fetches and blends at once, if the run's texels lie so that this is quicker. Returns whether it did. */
    boolean blendNeighbours(Image image, int[] out) {
        return false;
    }

    /** Sets all bits of each tap that passes, and clears the others. */
    abstract void compareTaps(Comparison shadow);

    abstract void blendTaps(int[] across, int[] up, int[] out);

    /** Blends {@code colors} towards {@code others}, in place. */
    abstract void mix(int[] colors, int[] others, int[] weights, int weightsFrom);

    abstract void offset(float[] centres, float[] steps, float offset, float[] out);

    /** Adds colours to the sums, of which only the bits in {@code keep} count. */
    abstract void accumulate(int[] colors, int keep);

    abstract void average(int reciprocal, int[] out);

    @NotInlined
    final void sample(Policy newPolicy, Sampling newSampling, Coordinates in, int count, int[] out) {
        policy = newPolicy;
        sampling = newSampling;
        r = in.r;
        inCaller = in.inCaller;
        if (sampling.shadow != null) {
            findReferences(r, sampling.chain().layout.type.isFloat(), count);
        }
        int[] keys = levels.select(sampling, in, count);
        // A run's last vector spills into the next run, which is why runs go in rising order.
        from = 0;
        do {
            length = Levels.runLength(keys, from, count);
            int key = keys == null ? 0 : keys[from];
            int probes = Levels.probes(key);
            if (probes > 1) {
                averageProbes(key, probes, out);
            } else {
                filter(key, levels.s, levels.t, out);
            }
            from += length;
        } while (from < count);
    }

    private void averageProbes(int key, int probes, int[] out) {
        for (int k = 0; k < probes; k++) {
            float offset = k - (probes - 1) * 0.5f;
            offset(levels.s, levels.stepS, offset, probeAtS);
            offset(levels.t, levels.stepT, offset, probeAtT);
            filter(key, probeAtS, probeAtT, out);
            accumulate(out, k == 0 ? 0 : -1);
        }
        average(Fixed.reciprocal(probes), out);
    }

    private void filter(int key, float[] s, float[] t, int[] out) {
        MipChain chain = sampling.chain();
        int face = Levels.face(key);
        int level = Levels.level(key);
        if (level == Levels.MAGNIFIED) {
            filterLevel(chain.image(face, 0), sampling.magnifier, s, t, out);
            return;
        }
        filterLevel(chain.image(face, level), sampling.minifier, s, t, out);
        if (sampling.mipmap == Sampling.Mipmap.LINEAR && level < sampling.lastLevel) {
            filterLevel(chain.image(face, level + 1), sampling.minifier, s, t, nextLevel);
            mix(out, nextLevel, levels.fractions, from);
        }
    }

    @NotInlined
    private void filterLevel(Image image, Filter filter, float[] s, float[] t, int[] out) {
        boolean linear = filter.linear;
        if (filter.s.wrapsByMask) {
            locateByMask(filter, image, s, t);
        } else {
            locate(filter.s, s, image.extent.width(), 1, ZEROS, weightsU);
            locate(filter.t, t, image.extent.height(), image.rowPitch, indices, weightsV);
        }
        if (image.slicePitch != 0) {
            locate(filter.r, r, image.extent.depth(), image.slicePitch, indices, weightsW);
        }
        if (sampling.shadow != null) {
            fetchTaps(image);
            compareTaps(sampling.shadow);
            blendTaps(linear ? weightsU : ZEROS, linear ? weightsV : ZEROS, out);
        } else if (!linear || (image.slicePitch == 0 && isZero(weightsU) && isZero(weightsV))) {
            fetchNearest(image, out);
        } else {
            filterSlice(image, out);
            if (image.slicePitch != 0) {
                stepSlice(image.slicePitch);
                filterSlice(image, nextSlice);
                mix(out, nextSlice, weightsW, 0);
            }
        }
    }

    private void filterSlice(Image image, int[] out) {
        if (!blendNeighbours(image, out)) {
            fetchTaps(image);
            blendTaps(weightsU, weightsV, out);
        }
    }

    /** As they are where texels and pixels coincide, in sprites and video. */
    private boolean isZero(int[] weights) {
        return weights[0] == 0 && Arrays.equals(weights, 0, length, ZEROS, 0, length);
    }
}
