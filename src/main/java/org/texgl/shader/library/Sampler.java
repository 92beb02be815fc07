package org.texgl.shader.library;

import org.texgl.shader.code.Builder;
import org.texgl.shader.code.I32;
import org.texgl.texture.Shape;

/**
 * One of the samplers of a routine that is being built.
 *
 * @param number which it is, for a FETCH
 * @param firstValue where its {@link SamplerValue}s start among the uniforms
 */
record Sampler(Builder builder, SamplerKey key, int number, int firstValue) {
    private static final SamplerValue[] SIDES = {SamplerValue.WIDTH, SamplerValue.HEIGHT, SamplerValue.DEPTH};

    I32 constant(int bits) {
        return new I32(builder, builder.bits(bits));
    }

    @SuppressWarnings("EnumOrdinal")
    I32 value(SamplerValue which) {
        return new I32(builder, builder.uniform(firstValue + which.ordinal()));
    }

    /** The base level's size. */
    I32 side(int axis) {
        return value(SIDES[axis]);
    }

    boolean countsLayers(int axis) {
        return key.shape.isLayered() && axis == key.shape.dimensions - 1;
    }

    /** Whether coordinates count texels, as a rectangle's do, and not whole images. */
    boolean countsTexels() {
        return key.countsTexels || key.shape == Shape.RECTANGLE;
    }

    boolean isPowerOfTwo(int axis) {
        return (key.powersOfTwo >> axis & 1) != 0;
    }
}
