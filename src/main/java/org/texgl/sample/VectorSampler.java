package org.texgl.sample;

import org.texgl.texture.Extent;
import org.texgl.texture.Image;

/** {@link ScalarSampler}'s results, from vector kernels. */
public final class VectorSampler extends Sampler {
    private final float[] mirrored = Levels.floats();

    public VectorSampler() {
        super(new VectorLevels());
    }

    @Override
    void findReferences(float[] coordinates, boolean asFloats, int count) {
        if (asFloats) {
            DepthKernels.floatReferences(coordinates, references, count);
        } else {
            DepthKernels.references(coordinates, references, count);
        }
    }

    @Override
    void locateByMask(Filter filter, Image image, float[] s, float[] t) {
        Extent extent = image.extent;
        if (inCaller.holdsBlock() && filter.linear) {
            CallerKernels.locateByMask(
                    inCaller,
                    from,
                    extent.width(),
                    extent.height(),
                    image.rowPitch,
                    indices,
                    weightsU,
                    weightsV,
                    length);
        } else if (inCaller.holdsBlock()) {
            CallerKernels.locateNearestByMask(
                    inCaller, from, extent.width(), extent.height(), image.rowPitch, indices, length);
        } else if (filter.linear) {
            AddressKernels.locateByMask(
                    s, t, from, extent.width(), extent.height(), image.rowPitch, indices, weightsU, weightsV, length);
        } else {
            AddressKernels.locateNearestByMask(
                    s, t, from, extent.width(), extent.height(), image.rowPitch, indices, length);
        }
    }

    @Override
    void locate(Axis axis, float[] coordinates, int size, int pitch, int[] soFar, int[] weights) {
        if (axis.mirrors) {
            AddressKernels.mirror(coordinates, axis.mirrorPeriod, mirrored, from, length);
        }
        float[] given = axis.mirrors ? mirrored : coordinates;
        if (!axis.linear) {
            AddressKernels.locateNearest(given, from, axis, size, pitch, soFar, indices, length);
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
                soFar,
                indices,
                weights,
                length);
    }

    @Override
    void stepSlice(int pitch) {
        AddressKernels.nextSlice(indices, weightsW, pitch, length);
    }

    @Override
    void fetchNearest(Image image, int[] out) {
        if (!Neighbours.copy(policy, image, indices, out, from, length)) {
            Taps.fetchNearest(image, indices, length, out, from);
        }
    }

    @Override
    void fetchTaps(Image image) {
        AddressKernels.aim(indices, Integer.numberOfTrailingZeros(image.layout.bytes), taps.pairs, length);
        taps.fetch(image, length);
    }

    @Override
    boolean blendNeighbours(Image image, int[] out) {
        return Neighbours.blend(policy, image, indices, weightsU, weightsV, out, from, length);
    }

    @Override
    void compareTaps(Comparison shadow) {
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

    @Override
    void blendTaps(int[] across, int[] up, int[] out) {
        FilterKernels.bilinear(taps, across, up, out, from, length);
    }

    @Override
    void mix(int[] colors, int[] others, int[] weights, int weightsFrom) {
        FilterKernels.mix(colors, others, from, weights, weightsFrom, length);
    }

    @Override
    void offset(float[] centres, float[] steps, float offset, float[] out) {
        ProbeKernels.offset(centres, steps, offset, out, from, length);
    }

    @Override
    void accumulate(int[] colors, int keep) {
        ProbeKernels.accumulate(colors, from, keep, evenSums, oddSums, length);
    }

    @Override
    void average(int reciprocal, int[] out) {
        ProbeKernels.average(evenSums, oddSums, reciprocal, out, from, length);
    }
}
