package org.texgl.shader.library;

import java.util.List;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.simd.Fixed;

/** Filters in floats, a component at a time: for texels that have more than 8 bits, and for results that do. */
final class FloatFilter extends TexelFilter<F32> {
    /** What interpolating and moving a coordinate may round it by, as a fraction of the image's size. */
    private static final double ROUNDING = 0x1p-22;

    FloatFilter(SamplerKey key) {
        super(key);
    }

    @Override
    I32[] valuesOf(Texel texel) {
        return texel.decode();
    }

    @Override
    Wrapping.Span<F32> span(Wrapping axis) {
        return axis.linearInFloats();
    }

    @Override
    I32[] blend(I32[] first, I32[] second, F32 weight) {
        I32[] blended = new I32[first.length];
        for (int k = 0; k < blended.length; k++) {
            blended[k] = first[k].asFloat().mix(second[k].asFloat(), weight).bits();
        }
        return blended;
    }

    @Override
    I32[] bilinear(I32[][] taps, F32 across, F32 up) {
        F32[] columns = {across.subtractFrom(1), across};
        F32[] rows = {up.subtractFrom(1), up};
        I32[] sums = new I32[values()];
        for (int k = 0; k < sums.length; k++) {
            F32[] terms = new F32[taps.length];
            for (int i = 0; i < terms.length; i++) {
                terms[i] = taps[i][k].asFloat().multiply(columns[i % 2].multiply(rows[i / 2]));
            }
            sums[k] = terms[0].add(terms[1]).add(terms[2].add(terms[3])).bits();
        }
        return sums;
    }

    /** A picture that is drawn at its own size is read at its texels' centres, but for rounding. It then gives those texels as they are. */
    @Override
    I32[] filterFirstSlice(Level level, I32 index, List<F32> weights) {
        if (weights.size() != 2 || key.needsLod) {
            return filterSlice(level, index, weights);
        }
        F32 across = weights.get(0);
        F32 up = weights.get(1);
        return isWhole(across, level.size(0))
                .and(isWhole(up, level.size(1)))
                .selectLazily(
                        values(),
                        () -> valuesOf(level.fetch(index.add(across.roundToInt())
                                .add(up.roundToInt().multiply(level.pitch(1))))),
                        () -> filterSlice(level, index, weights));
    }

    private static Mask isWhole(F32 weight, I32 size) {
        return size.toFloat()
                .multiply(-ROUNDING)
                .add(0.5)
                .isAtMost(weight.subtract(0.5).abs());
    }

    @Override
    F32 weightOf(I32 fraction) {
        return fraction.toFloat().multiply(1.0 / Fixed.ONE);
    }

    @Override
    I32 sliceStep(I32 pitch, F32 weight) {
        return pitch;
    }

    /** They hold the mean so far, which cannot overflow as a sum could. */
    @Override
    I32[] addProbe(I32[] soFar, I32[] probe, F32 number) {
        return blend(soFar, probe, number.add(1).reciprocal());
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
        return Texel.normalize(key, result);
    }
}
