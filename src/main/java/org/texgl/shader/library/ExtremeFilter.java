package org.texgl.shader.library;

import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;

/**
 * Takes the least or the greatest of the texels that have any weight, a component at a time (ARB_texture_filter_minmax).
 * Weights have 8 bits, so that a sample at a texel's centre takes that texel alone.
 */
final class ExtremeFilter extends TexelFilter<I32> {
    private final DepthComparison comparison;

    ExtremeFilter(SamplerKey key, DepthComparison comparison) {
        super(key);
        this.comparison = comparison;
    }

    @Override
    I32[] valuesOf(Texel texel) {
        return comparison.valuesOf(texel);
    }

    @Override
    Wrapping.Span<I32> span(Wrapping axis) {
        return axis.linearInBytes();
    }

    @Override
    I32[] blend(I32[] first, I32[] second, I32 weight) {
        I32[] extremes = new I32[first.length];
        for (int k = 0; k < extremes.length; k++) {
            F32 one = first[k].asFloat();
            F32 other = second[k].asFloat();
            F32 extreme = key.reduction == Sampling.Reduction.MIN ? one.min(other) : one.max(other);
            extremes[k] = weight.isEqual(0).select(one, extreme).bits();
        }
        return extremes;
    }

    @Override
    I32[] bilinear(I32[][] taps, I32 across, I32 up) {
        return blend(blend(taps[0], taps[1], across), blend(taps[2], taps[3], across), up);
    }

    @Override
    I32 weightOf(I32 fraction) {
        return fraction;
    }

    @Override
    I32 sliceStep(I32 pitch, I32 weight) {
        return weight.min(1).multiply(pitch);
    }

    /** The first probe has none before it. */
    @Override
    I32[] addProbe(I32[] soFar, I32[] probe, F32 number) {
        return blend(probe, soFar, number.bits());
    }

    @Override
    I32[] meanOf(I32[] joined, F32 probes) {
        return joined;
    }

    @Override
    int values() {
        return key.layout.base.components;
    }

    @Override
    I32[] components(I32[] result) {
        return result;
    }
}
