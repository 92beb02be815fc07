package org.texgl.shader.library;

import org.jspecify.annotations.Nullable;
import org.texgl.color.Swizzle;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.LookUp;
import org.texgl.simd.Fixed;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Shape;

/** The texture unit in a routine's own operations, for one sampler's state. Only the fetches stay opaque. */
public final class TextureUnitLowering {
    private final Sampler sampler;
    private final SamplerKey key;
    private final int[] operands;

    private TextureUnitLowering(Sampler sampler, int[] operands) {
        this.sampler = sampler;
        this.operands = operands;
        key = sampler.key();
    }

    /** Two samplings that have the same key give the same operations. An incomplete texture has no sampling. */
    public static long keyOf(@Nullable Sampling sampling) {
        return sampling == null ? 0 : SamplerKey.bitsOf(sampling);
    }

    /**
     * Returns a look-up's four channels.
     *
     * @param firstValue where the {@link SamplerValue}s will be among the uniforms
     * @param keepsBytes whether 8-bit texels are filtered in 8 bits
     */
    public static int[] lower(
            Builder b, LookUp how, int[] operands, @Nullable Sampling sampling, int firstValue, boolean keepsBytes) {
        if (sampling == null) {
            // An incomplete texture is opaque black (OpenGL 2.1, section 3.11.2).
            return new int[] {b.bits(0), b.bits(0), b.bits(0), b.number(1)};
        }
        TextureUnitLowering unit =
                new TextureUnitLowering(new Sampler(b, new SamplerKey(sampling), how.sampler(), firstValue), operands);
        return switch (how.kind()) {
            case SIZE -> unit.size();
            case FETCH -> unit.channelsOf(unit.fetch());
            case SAMPLE ->
                unit.channelsOf(unit.sample(
                        how.offsets(), sampling.shadow != null || (keepsBytes && !sampling.filtersInFloats)));
        };
    }

    private F32[] three(int first) {
        return new F32[] {operand(first), operand(first + 1), operand(first + 2)};
    }

    private F32 operand(int index) {
        return new F32(sampler.builder(), operands[index]);
    }

    private int[] size() {
        return new int[] {
            sampler.value(SamplerValue.SIZE_X).id(),
            sampler.value(SamplerValue.SIZE_Y).id(),
            sampler.value(SamplerValue.SIZE_Z).id(),
            sampler.constant(0).id()
        };
    }

    /** A texel that is not there has components of 0, as in Mesa and with robust access. */
    private I32[] fetch() {
        I32 given = operand(LookUp.LOD).bits();
        I32 zero = sampler.constant(0);
        I32 kept = sampler.builder().is(given.id(), 0)
                ? zero
                : given.max(0).min(sampler.value(SamplerValue.LEVELS).subtract(1));
        Level level = new Level(sampler, zero, kept);
        I32 strayed = given.xor(kept);
        I32[] positions = {zero, zero, zero};
        for (int axis = 0; axis < key.shape.dimensions; axis++) {
            positions[axis] = operand(axis).bits().max(0).min(level.size(axis).subtract(1));
            strayed = strayed.or(positions[axis].xor(operand(axis).bits()));
        }
        I32 one = sampler.constant(1);
        I32 index = level.indexOf(positions).add(level.indexOf(new I32[] {one, one, one}));
        return Texel.normalize(key, level.fetch(index).where(strayed.isEqual(0)).decode());
    }

    private I32[] sample(int offsets, boolean inBytes) {
        TexelFilter<?> filter = inBytes ? new ByteFilter(key, operand(LookUp.REFERENCE)) : new FloatFilter(key);
        CubeProjection cube = key.shape == Shape.CUBE ? new CubeProjection(three(0)) : null;
        F32[] coordinates = cube == null ? three(0) : cube.coordinates();
        Mipmapping levels = new Mipmapping(sampler, filter, cube == null ? sampler.constant(0) : cube.face, offsets);
        return filter.components(
                key.needsLod
                        ? levels.sample(coordinates, levelOfDetail(cube))
                        : levels.sampleBase(coordinates, key.magnifiesLinearly));
    }

    private LevelOfDetail levelOfDetail(@Nullable CubeProjection cube) {
        if (!LookUp.hasSlopes(operands)) {
            return LevelOfDetail.given(sampler, operand(LookUp.LOD));
        }
        F32[] alongX = three(LookUp.LOD);
        F32[] alongY = three(LookUp.LOD + 3);
        return cube == null
                ? LevelOfDetail.ofSlopes(sampler, alongX, alongY)
                : LevelOfDetail.ofSlopes(sampler, cube.slopes(alongX), cube.slopes(alongY));
    }

    /** The colour that the components stand for, swizzled (OpenGL 3.3, table 3.23 and section 3.9.2). */
    private int[] channelsOf(I32[] components) {
        int[] channels = new int[4];
        for (int c = 0; c < channels.length; c++) {
            int source = Rgba.channel(key.swizzle, c);
            int component = source < Swizzle.ZERO ? key.layout.base.componentFor(source) : -1;
            boolean isOne = source == Swizzle.ONE || component == BaseFormat.ONE;
            channels[c] = (component >= 0
                            ? components[component]
                            : sampler.constant(!isOne ? 0 : key.layout.type.isInteger() ? 1 : Fixed.ONE_BITS))
                    .id();
        }
        return channels;
    }
}
