package org.texgl.shader.library;

import java.util.Arrays;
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
    /** Null unless the coordinates are a direction. */
    private final @Nullable CubeProjection cube;

    private TextureUnitLowering(Sampler sampler, int[] operands) {
        this.sampler = sampler;
        this.operands = operands;
        key = sampler.key();
        cube = key.shape.isCubic() && operands.length > 1 ? new CubeProjection(three(0)) : null;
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
            int[] black = {b.bits(0), b.bits(0), b.bits(0), b.number(1)};
            if (how.kind() == LookUp.Kind.GATHER) {
                Arrays.fill(black, black[how.channel()]);
            }
            return black;
        }
        TextureUnitLowering unit =
                new TextureUnitLowering(new Sampler(b, new SamplerKey(sampling), how.sampler(), firstValue), operands);
        return switch (how.kind()) {
            case SIZE -> unit.size();
            case LEVELS -> unit.answer(unit.sampler.value(SamplerValue.LEVELS), unit.sampler.constant(0));
            case DETAIL -> unit.detail();
            case FETCH -> unit.channelsOf(unit.fetch());
            case GATHER -> unit.gather(how);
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

    private int[] answer(I32 first, I32 second) {
        return new int[] {
            first.id(),
            second.id(),
            sampler.constant(0).id(),
            sampler.constant(0).id()
        };
    }

    private int[] detail() {
        LevelOfDetail detail = levelOfDetail();
        return answer(
                Mipmapping.levelRead(sampler, detail)
                        .toFloat()
                        .multiply(1.0 / Fixed.ONE)
                        .bits(),
                detail.biased(sampler).toFloat().multiply(1.0 / Fixed.ONE).bits());
    }

    private int[] gather(LookUp how) {
        DepthComparison comparison = new DepthComparison(key, operand(LookUp.REFERENCE));
        return Gather.of(
                new Level(sampler, face(), sampler.constant(0)),
                coordinates(),
                how,
                texel -> new I32(sampler.builder(), channelsOf(comparison.valuesOf(texel))[how.channel()]));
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
        DepthComparison comparison = new DepthComparison(key, operand(LookUp.REFERENCE));
        TexelFilter<?> filter = key.reduction != Sampling.Reduction.AVERAGE
                ? new ExtremeFilter(key, comparison)
                : inBytes ? new ByteFilter(key, comparison) : new FloatFilter(key);
        Mipmapping levels = new Mipmapping(sampler, filter, face(), offsets);
        return filter.components(
                key.needsLod
                        ? levels.sample(coordinates(), levelOfDetail())
                        : levels.sampleBase(coordinates(), key.magnifiesLinearly));
    }

    private I32 face() {
        return cube == null ? sampler.constant(0) : cube.face;
    }

    /** In an array of cube maps, each face is a layer. */
    private F32[] coordinates() {
        if (cube == null) {
            return three(0);
        }
        F32[] onFace = cube.coordinates();
        I32 number = Wrapping.layer(operand(LookUp.LAYER), sampler.value(SamplerValue.SIZE_Z))
                .subtract(1);
        return new F32[] {
            onFace[0],
            onFace[1],
            number.multiply(Shape.CUBE.faces).add(cube.face).toFloat()
        };
    }

    private LevelOfDetail levelOfDetail() {
        if (!LookUp.hasSlopes(operands)) {
            return LevelOfDetail.given(operand(LookUp.LOD));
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
