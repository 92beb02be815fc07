package org.texgl.shader.library;

import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.simd.Fixed;

/**
 * How large a sample is in its texture (OpenGL 3.3, section 3.8.11, and EXT_texture_filter_anisotropic).
 *
 * @param lod in the fixed point of {@link Fixed#lod}, before the bias and the limits
 * @param probes null unless the filter is anisotropic
 */
record LevelOfDetail(I32 lod, @Nullable Probes probes) {
    /** How many an anisotropic filter takes, and how far apart they are in s and t. */
    record Probes(F32 count, F32 stepS, F32 stepT) {}

    static LevelOfDetail given(F32 lod) {
        return new LevelOfDetail(
                lod.max(-Fixed.LOD_LIMIT)
                        .min(Fixed.LOD_LIMIT)
                        .multiply(Fixed.ONE)
                        .roundToInt(),
                null);
    }

    static LevelOfDetail ofSlopes(Sampler sampler, F32[] alongX, F32[] alongY) {
        F32 inX = squaredLength(sampler, alongX);
        F32 inY = squaredLength(sampler, alongY);
        F32 major = inX.max(inY);
        if (!sampler.key().isAnisotropic) {
            return new LevelOfDetail(halfLog2(major), null);
        }
        Mask isLongerInX = inY.isLess(inX);
        F32 ratio = major.divide(isLongerInX.select(inY, inX).max(1));
        F32 count = ratio.min(sampler.value(SamplerValue.ANISOTROPY).toFloat().square())
                .squareRoot()
                .add(Fixed.NEARLY_HALF)
                .round()
                .max(1);
        return new LevelOfDetail(
                halfLog2(major.divide(count.square())),
                new Probes(
                        count,
                        isLongerInX.select(alongX[0], alongY[0]).divide(count),
                        isLongerInX.select(alongX[1], alongY[1]).divide(count)));
    }

    I32 biased(Sampler sampler) {
        return lod.add(sampler.value(SamplerValue.LOD_BIAS));
    }

    I32 limited(Sampler sampler) {
        return biased(sampler).max(sampler.value(SamplerValue.MIN_LOD)).min(sampler.value(SamplerValue.MAX_LOD));
    }

    /** Of a step, in texels of the base level. */
    private static F32 squaredLength(Sampler sampler, F32[] step) {
        F32 sum = inTexels(sampler, step, 0).square();
        for (int axis = 1; axis < sampler.key().shape.filteredDimensions(); axis++) {
            sum = sum.add(inTexels(sampler, step, axis).square());
        }
        return sum;
    }

    private static F32 inTexels(Sampler sampler, F32[] step, int axis) {
        return sampler.countsTexels()
                ? step[axis]
                : step[axis].multiply(sampler.side(axis).toFloat());
    }

    /** NaN counts as infinite. */
    private static I32 halfLog2(F32 squared) {
        I32 bits = squared.abs().bits().min(Fixed.INFINITY_BITS);
        F32 fraction = bits.and(Fixed.MANTISSA).or(Fixed.ONE_BITS).asFloat().subtract(1);
        I32 ofFraction = fraction.polynomial(Fixed.LOG_1, Fixed.LOG_2, Fixed.LOG_3)
                .multiply(fraction)
                .roundToInt();
        return bits.shiftRight(23).subtract(127).multiply(Fixed.HALF).add(ofFraction);
    }
}
