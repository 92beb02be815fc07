package org.texgl.shader.library;

import java.util.Arrays;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.simd.Fixed;

/** Takes a sample through its probes, its choice of filter and its levels (OpenGL 3.3, sections 3.8.11 and 3.8.12). */
record Mipmapping(Sampler sampler, TexelFilter<?> filter, I32 face, int offsets) {
    I32[] sampleBase(F32[] coordinates, boolean isLinear) {
        return filter.filter(new Level(sampler, face, sampler.constant(0)), coordinates, offsets, isLinear);
    }

    I32[] sample(F32[] centre, LevelOfDetail detail) {
        LevelOfDetail.Probes probes = detail.probes();
        return probes == null
                ? probe(centre, detail.limited(sampler))
                : average(centre, detail.limited(sampler), probes);
    }

    /** The loop's variables are whether a lane goes on, its probe's number, and its result so far. */
    private I32[] average(F32[] centre, I32 lod, LevelOfDetail.Probes probes) {
        Builder b = sampler.builder();
        int[] next = new int[2 + filter.values()];
        Arrays.fill(next, b.bits(0));
        next[0] = b.truth(true);
        int[] variables = b.variables(next);
        b.beginLoop();
        Mask goesOn = new Mask(b, variables[0]);
        F32 number = new F32(b, variables[1]);
        I32[] soFar = new I32[filter.values()];
        for (int k = 0; k < soFar.length; k++) {
            soFar[k] = new I32(b, variables[2 + k]);
        }
        F32 offset = number.subtract(probes.count().subtract(1).multiply(0.5));
        F32[] coordinates = centre.clone();
        coordinates[0] = probes.stepS().multiply(offset).add(centre[0]);
        coordinates[1] = probes.stepT().multiply(offset).add(centre[1]);
        I32[] joined = filter.addProbe(soFar, probe(coordinates, lod), number);
        next[1] = number.add(1).id();
        next[0] = number.add(1).isLess(probes.count()).id();
        for (int k = 0; k < soFar.length; k++) {
            next[2 + k] = goesOn.select(joined[k], soFar[k]).id();
        }
        b.endLoop(variables, next, goesOn.id(), false);
        return filter.meanOf(soFar, probes.count());
    }

    private I32[] probe(F32[] coordinates, I32 lod) {
        SamplerKey key = sampler.key();
        if (key.magnifiesLinearly == key.minifiesLinearly) {
            return minify(coordinates, lod);
        }
        Mask isMinified = sampler.constant(key.switchOver).isLess(lod);
        return isMinified.selectLazily(
                filter.values(), () -> minify(coordinates, lod), () -> sampleBase(coordinates, key.magnifiesLinearly));
    }

    /** A level of detail below 0 takes the base level alone. */
    private I32[] minify(F32[] coordinates, I32 lod) {
        SamplerKey key = sampler.key();
        if (key.mipmap == Sampling.Mipmap.NONE) {
            return sampleBase(coordinates, key.minifiesLinearly);
        }
        I32 limited = withinLevels(sampler, lod);
        Level level = new Level(sampler, face, limited.add(key.levelRounding).shiftRight(Byte.SIZE));
        I32[] first = filter.filter(level, coordinates, offsets, key.minifiesLinearly);
        I32 fraction = limited.and(Fixed.ONE - 1);
        return key.mipmap == Sampling.Mipmap.NEAREST
                ? first
                : sampler.constant(0)
                        .isLess(fraction)
                        .selectLazily(
                                () -> filter.blendLevels(
                                        first,
                                        filter.filter(level.next(), coordinates, offsets, key.minifiesLinearly),
                                        fraction),
                                first);
    }

    private static I32 withinLevels(Sampler sampler, I32 lod) {
        return lod.max(0).min(sampler.value(SamplerValue.LEVELS).subtract(1).multiply(Fixed.ONE));
    }

    /** The level that is read, in the same fixed point, with the weight of the next as its fraction. */
    static I32 levelRead(Sampler sampler, LevelOfDetail detail) {
        I32 limited = withinLevels(sampler, detail.limited(sampler));
        return switch (sampler.key().mipmap) {
            case NONE -> sampler.constant(0);
            case NEAREST -> limited.add(sampler.key().levelRounding).and(-Fixed.ONE);
            case LINEAR -> limited;
        };
    }
}
