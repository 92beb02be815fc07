package org.texgl.sample;

import java.util.Arrays;
import org.texgl.simd.Policy;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;

/**
 * {@link ScalarSampler}'s results, in stages over a block.
 *
 * <p>The block is cut into runs of samples that read the same image in the same way. For each run, a vector loop makes
 * texel indices and weights, a scalar loop fetches the texels with bounds checks, and a vector loop blends them.
 */
public final class VectorSampler implements Sampler {
    private static final int[] ZEROS = new int[Coordinates.ROOM];

    private final VectorLevels levels = new VectorLevels();
    private final VectorFetcher fetcher = new VectorFetcher();
    private final Taps taps = fetcher.taps;
    private final int[] indices = ints();
    private final int[] weightsU = ints();
    private final int[] weightsV = ints();
    private final int[] weightsW = ints();
    private final int[] references = ints();
    private final int[] nextSlice = ints();
    private final int[] nextLevel = ints();
    private final int[] evenSums = ints();
    private final int[] oddSums = ints();
    private final float[] probeAtS = new float[Coordinates.ROOM];
    private final float[] probeAtT = new float[Coordinates.ROOM];
    private final float[] mirrored = new float[Coordinates.ROOM];

    private Sampling sampling = new Sampling();
    private float[] r = mirrored;
    private Policy policy = Policy.SCALAR;
    /** The current run. */
    private int from;

    private int length;

    private static int[] ints() {
        return new int[Coordinates.ROOM];
    }

    @Override
    public void sample(Policy newPolicy, Sampling newSampling, Coordinates in, int count, int[] out) {
        policy = newPolicy;
        sampling = newSampling;
        r = in.r;
        if (sampling.shadow != null && sampling.chain().layout.type.isFloat()) {
            DepthKernels.floatReferences(r, references, count);
        } else if (sampling.shadow != null) {
            DepthKernels.references(r, references, count);
        }
        int[] keys = levels.select(sampling, in, count);
        // A run's last vector spills into the next run, which is why runs go in rising order.
        for (from = 0; from < count; from += length) {
            length = Levels.runLength(keys, from, count);
            int key = keys == null ? 0 : keys[from];
            int probes = Levels.probes(key);
            if (probes > 1) {
                averageProbes(key, probes, out);
            } else {
                filter(key, levels.s, levels.t, out);
            }
        }
    }

    private void averageProbes(int key, int probes, int[] out) {
        for (int k = 0; k < probes; k++) {
            float offset = k - (probes - 1) * 0.5f;
            ProbeKernels.offset(levels.s, levels.stepS, offset, probeAtS, from, length);
            ProbeKernels.offset(levels.t, levels.stepT, offset, probeAtT, from, length);
            filter(key, probeAtS, probeAtT, out);
            ProbeKernels.accumulate(out, from, k == 0 ? 0 : -1, evenSums, oddSums, length);
        }
        ProbeKernels.average(evenSums, oddSums, Fixed.reciprocal(probes), out, from, length);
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
            FilterKernels.mix(out, nextLevel, from, levels.fractions, from, length);
        }
    }

    private void filterLevel(Image image, Filter filter, float[] s, float[] t, int[] out) {
        Extent extent = image.extent;
        boolean linear = filter.linear;
        if (filter.s.wrapsByMask && !linear) {
            AddressKernels.locateNearestByMask(
                    s, t, from, extent.width(), extent.height(), image.rowPitch, indices, length);
        } else if (filter.s.wrapsByMask) {
            AddressKernels.locateByMask(
                    s, t, from, extent.width(), extent.height(), image.rowPitch, indices, weightsU, weightsV, length);

        } else {
            locate(filter.s, s, extent.width(), 1, ZEROS, weightsU);
            locate(filter.t, t, extent.height(), image.rowPitch, indices, weightsV);
        }
        if (image.slicePitch != 0) {
            locate(filter.r, r, extent.depth(), image.slicePitch, indices, weightsW);
        }
        if (sampling.shadow != null) {
            fetcher.fetch(policy, image, indices, length);
            compareDepths(sampling.shadow);
            FilterKernels.bilinear(taps, linear ? weightsU : ZEROS, linear ? weightsV : ZEROS, out, from, length);
        } else if (!linear || (image.slicePitch == 0 && isZero(weightsU) && isZero(weightsV))) {
            VectorFetcher.fetchNearest(policy, image, indices, out, from, length);
        } else {
            fetcher.fetch(policy, image, indices, length);
            FilterKernels.bilinear(taps, weightsU, weightsV, out, from, length);
            if (image.slicePitch != 0) {
                AddressKernels.nextSlice(indices, weightsW, image.slicePitch, length);
                fetcher.fetch(policy, image, indices, length);
                FilterKernels.bilinear(taps, weightsU, weightsV, nextSlice, from, length);
                FilterKernels.mix(out, nextSlice, from, weightsW, 0, length);
            }
        }
    }

    /** As they are where texels and pixels coincide, in sprites and video. */
    private boolean isZero(int[] weights) {
        return weights[0] == 0 && Arrays.equals(weights, 0, length, ZEROS, 0, length);
    }

    private void locate(Axis axis, float[] coordinates, int size, int pitch, int[] indicesSoFar, int[] weights) {
        if (axis.mirrors) {
            AddressKernels.mirror(coordinates, axis.mirrorPeriod, mirrored, from, length);
        }
        float[] given = axis.mirrors ? mirrored : coordinates;
        if (!axis.linear) {
            AddressKernels.locateNearest(given, from, axis, size, pitch, indicesSoFar, indices, length);
            return;
        }
        AddressKernels.locate(
                given,
                from,
                axis.repeat,
                size,
                axis.scale(size),
                axis.lowest(size),
                axis.highest(size),
                pitch,
                indicesSoFar,
                indices,
                weights,
                length);
    }

    private void compareDepths(Comparison shadow) {
        for (int row = 0; row < Taps.ROWS; row++) {
            DepthKernels.compare(
                    taps.pairs,
                    row * Taps.ROW,
                    references,
                    from,
                    row % 2,
                    shadow.mask(-1),
                    shadow.mask(0),
                    shadow.mask(1),
                    length);
        }
    }
}
