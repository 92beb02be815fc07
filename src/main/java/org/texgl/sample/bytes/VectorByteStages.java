package org.texgl.sample.bytes;

import org.texgl.color.Comparison;
import org.texgl.sample.input.Axis;
import org.texgl.sample.input.Filter;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;

/** {@link ScalarByteStages}'s results, from vector kernels. */
public final class VectorByteStages implements ByteStages {

    @Override
    public void findReferences(ByteSampler run, float[] coordinates, boolean asFloats, int count) {
        if (asFloats) {
            DepthKernels.floatReferences(coordinates, run.references, count);
        } else {
            DepthKernels.references(coordinates, run.references, count);
        }
    }

    @Override
    public void locateByMask(ByteSampler run, Filter filter, Image image, float[] s, float[] t) {
        Extent extent = image.extent;
        if (run.inCaller.holdsBlock() && filter.linear) {
            CallerKernels.locateByMask(
                    run.inCaller,
                    run.from,
                    extent.width(),
                    extent.height(),
                    image.rowPitch,
                    run.indices,
                    run.weightsU,
                    run.weightsV,
                    run.length);
        } else if (run.inCaller.holdsBlock()) {
            CallerKernels.locateNearestByMask(
                    run.inCaller, run.from, extent.width(), extent.height(), image.rowPitch, run.indices, run.length);
        } else if (filter.linear) {
            AddressKernels.locateByMask(
                    s,
                    t,
                    run.from,
                    extent.width(),
                    extent.height(),
                    image.rowPitch,
                    run.indices,
                    run.weightsU,
                    run.weightsV,
                    run.length);
        } else {
            AddressKernels.locateNearestByMask(
                    s, t, run.from, extent.width(), extent.height(), image.rowPitch, run.indices, run.length);
        }
    }

    @Override
    public void locate(
            ByteSampler run, Axis axis, float[] coordinates, int size, int pitch, int[] soFar, int[] weights) {
        if (axis.mirrors) {
            AddressKernels.mirror(coordinates, axis.mirrorPeriod, run.mirrored, run.from, run.length);
        }
        float[] given = axis.mirrors ? run.mirrored : coordinates;
        if (!axis.linear) {
            AddressKernels.locateNearest(given, run.from, axis, size, pitch, soFar, run.indices, run.length);
            return;
        }
        AddressKernels.locate(
                given,
                run.from,
                axis.repeat,
                size,
                axis.scale(size),
                axis.lowest(size),
                axis.highest(size),
                pitch,
                soFar,
                run.indices,
                weights,
                run.length);
    }

    @Override
    public boolean locateClamped(ByteSampler run, Filter filter, Image image, float[] s, float[] t) {
        if (!filter.linear) {
            return ClampedKernels.locateNearest(s, t, run.from, filter, image, run.indices, run.length);
        }
        ClampedKernels.locate(s, t, run.from, filter, image, run.indices, run.weightsU, run.weightsV, run.length);
        return true;
    }

    @Override
    public void stepSlice(ByteSampler run, int pitch) {
        AddressKernels.nextSlice(run.indices, run.weightsW, pitch, run.length);
    }

    @Override
    public void fetchNearest(ByteSampler run, Image image, int[] out) {
        if (!NeighbourGate.copy(run, image, out)) {
            Taps.fetchNearest(image, run.indices, run.length, out, run.from);
        }
    }

    @Override
    public void fetchTaps(ByteSampler run, Image image) {
        AddressKernels.aim(run.indices, Integer.numberOfTrailingZeros(image.layout.bytes), run.taps.pairs, run.length);
        run.taps.fetch(image, run.length);
    }

    @Override
    public void filterSlice(ByteSampler run, Image image, int[] out) {
        if (!NeighbourGate.blend(run, image, out)) {
            run.fetchAndBlend(image, out);
        }
    }

    @Override
    public void compareTaps(ByteSampler run, Comparison shadow) {
        for (int row = 0; row < Taps.ROWS; row++) {
            DepthKernels.compare(
                    run.taps.pairs,
                    row * Taps.ROW,
                    run.references,
                    run.from,
                    row % 2,
                    shadow.mask(-1),
                    shadow.mask(0),
                    shadow.mask(1),
                    run.length);
        }
    }

    @Override
    public void blendTaps(ByteSampler run, int[] across, int[] up, int[] out) {
        FilterKernels.bilinear(run.taps, across, up, out, run.from, run.length);
    }

    @Override
    public void mix(ByteSampler run, int[] colors, int[] others, int[] weights, int weightsFrom) {
        FilterKernels.mix(colors, others, run.from, weights, weightsFrom, run.length);
    }

    @Override
    public void offset(ByteSampler run, float[] centres, float[] steps, float offset, float[] out) {
        ProbeKernels.offset(centres, steps, offset, out, run.from, run.length);
    }

    @Override
    public void accumulate(ByteSampler run, int[] colors, int keep) {
        ProbeKernels.accumulate(colors, run.from, keep, run.evenSums, run.oddSums, run.length);
    }

    @Override
    public void average(ByteSampler run, int reciprocal, int[] out) {
        ProbeKernels.average(run.evenSums, run.oddSums, reciprocal, out, run.from, run.length);
    }
}
