package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.texgl.framebuffer.Samples;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.BuiltIn;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Mask;
import org.texgl.shader.code.Op;
import org.texgl.shader.library.Exponentials;
import org.texgl.texture.Shape;

/** The texture functions (GLSL 3.30, section 8.7, and ARB_shader_texture_lod). A sampler's value is its offset among the uniforms. */
final class LookUps {
    private final Builder b;
    private final Slots slots;
    private final Stage stage;
    private final Arithmetic vectors;

    /** The samplers that have been read, any of which an index may choose. */
    final Map<Integer, Basic> samplers = new TreeMap<>();

    LookUps(Builder builder, Slots slots, Stage stage) {
        b = builder;
        this.slots = slots;
        this.stage = stage;
        vectors = new Arithmetic(builder);
    }

    int[] call(BuiltIn.Texture function, Expression.BuiltInCall call, int[][] values) {
        Basic type = (Basic) call.arguments().getFirst().type();
        int[] channels = switch (function.access()) {
            case SIZE -> size(type, values);
            case LEVELS -> sample(new LookUp(LookUp.Kind.LEVELS, 0), values[0][0], type, zeros(1));
            case DETAIL -> detail(type, values);
            case GATHER -> gather(function, type, values);
            case FETCH -> fetch(function, type, values);
            case IMPLICIT, LOD, GRADIENTS -> filter(function, type, values);
        };
        return Arrays.copyOf(channels, call.type().size());
    }

    private int[] zeros(int count) {
        int[] zeros = new int[count];
        Arrays.fill(zeros, b.bits(0));
        return zeros;
    }

    private int[] size(Basic type, int[][] values) {
        int[] sizes = sample(new LookUp(LookUp.Kind.SIZE, 0), values[0][0], type, zeros(1));
        for (int axis = 0; type.hasLevels() && axis < (type.is("Cube") ? 2 : type.dimensions()); axis++) {
            int halved = b.apply(Op.SHIFT_RIGHT, sizes[axis], values[1][0]);
            sizes[axis] = b.apply(Op.SELECT, b.apply(Op.INT_EQUAL, halved, b.bits(0)), b.bits(1), halved);
        }
        return sizes;
    }

    /** A buffer's texels are kept in rows, and a multisample texture's samples as layers. */
    private int[] fetch(BuiltIn.Texture function, Basic type, int[][] values) {
        int[] texel = zeros(3);
        System.arraycopy(values[1], 0, texel, 0, values[1].length);
        for (int axis = 0; function.hasOffset() && axis < type.dimensions(); axis++) {
            texel[axis] = b.apply(Op.INT_ADD, texel[axis], values[values.length - 1][axis]);
        }
        if (type.is("Buffer")) {
            texel[1] = b.apply(Op.SHIFT_RIGHT, texel[0], b.bits(Integer.numberOfTrailingZeros(Shape.BUFFER.maxSide)));
            texel[0] = b.apply(Op.AND, texel[0], b.bits(Shape.BUFFER.maxSide - 1));
        } else if (type.is("MS")) {
            texel[2] = b.apply(Op.INT_ADD, b.apply(Op.INT_MULTIPLY, texel[2], b.bits(Samples.COUNT)), values[2][0]);
        }
        int[] operands = zeros(LookUp.LOD + 1);
        System.arraycopy(texel, 0, operands, 0, texel.length);
        operands[LookUp.LOD] = type.hasLevels() ? values[2][0] : b.bits(0);
        return sample(new LookUp(LookUp.Kind.FETCH, 0), values[0][0], type, operands);
    }

    /** The operands of a look-up, with its coordinates and any layer in their places. */
    private int[] operandsFor(Basic type, int[] given, boolean hasSlopes) {
        int[] operands = zeros(LookUp.LOD + (hasSlopes ? 6 : 1));
        System.arraycopy(given, 0, operands, 0, Math.min(Math.min(given.length, type.coordinates()), 3));
        operands[LookUp.LAYER] = type.is("CubeArray") && given.length > 3 ? given[3] : b.bits(0);
        return operands;
    }

    private int offsetsOf(BuiltIn.Texture function, Basic type, int[][] values) {
        int offsets = 0;
        for (int axis = 0; function.hasOffset() && axis < type.dimensions(); axis++) {
            offsets |= (b.bitsOf(values[function.offsetArgument(type)][axis]) & 0xFF) << (Byte.SIZE * axis);
        }
        return offsets;
    }

    private int[] differences(int along, Basic type, int[] coordinates) {
        return vectors.each(
                along == 0 ? Op.DIFFERENCE_X : Op.DIFFERENCE_Y, Arrays.copyOf(coordinates, type.dimensions()));
    }

    private int[] detail(Basic type, int[][] values) {
        int[] operands = operandsFor(type, values[1], true);
        for (int along = 0; along < 2; along++) {
            System.arraycopy(
                    differences(along, type, values[1]), 0, operands, LookUp.LOD + 3 * along, type.dimensions());
        }
        return sample(new LookUp(LookUp.Kind.DETAIL, 0), values[0][0], type, operands);
    }

    private int[] gather(BuiltIn.Texture function, Basic type, int[][] values) {
        int[] operands = operandsFor(type, values[1], false);
        operands[LookUp.REFERENCE] = type.isShadow() ? values[2][0] : b.bits(0);
        int next = function.offsetArgument(type) + (function.hasOffset() ? 1 : 0);
        int channel = next < values.length ? b.bitsOf(values[next][0]) : 0;
        return sample(
                new LookUp(LookUp.Kind.GATHER, 0, offsetsOf(function, type, values), channel),
                values[0][0],
                type,
                operands);
    }

    private int[] filter(BuiltIn.Texture function, Basic type, int[][] values) {
        int[] given = values[1];
        if (function.projects()) {
            given = vectors.each(Op.DIVIDE, given, new int[] {given[given.length - 1]});
        }
        boolean isGiven = function.access() == BuiltIn.Access.GRADIENTS;
        boolean hasSlopes = isGiven || (stage == Stage.FRAGMENT && function.access() == BuiltIn.Access.IMPLICIT);
        int[] operands = operandsFor(type, given, hasSlopes);
        int next = function.offsetArgument(type) + (function.hasOffset() ? 1 : 0);
        if (type.isShadow()) {
            operands[LookUp.REFERENCE] =
                    type.coordinates() == 4 ? values[next++][0] : given[Math.max(2, type.coordinates())];
        }
        for (int along = 0; hasSlopes && along < 2; along++) {
            int[] slopes = isGiven ? values[2 + along] : differences(along, type, given);
            // Scaling the slopes adds a bias to the level of detail.
            slopes = next < values.length
                    ? vectors.each(Op.MULTIPLY, slopes, new int[] {
                        Exponentials.exp2(new F32(b, values[next][0])).id()
                    })
                    : slopes;
            System.arraycopy(slopes, 0, operands, LookUp.LOD + 3 * along, slopes.length);
        }
        operands[LookUp.LOD] = function.access() == BuiltIn.Access.LOD ? values[2][0] : operands[LookUp.LOD];
        return sample(
                new LookUp(LookUp.Kind.SAMPLE, 0, offsetsOf(function, type, values), 0), values[0][0], type, operands);
    }

    private int[] sample(LookUp how, int sampler, Basic type, int[] operands) {
        if (b.isConstant(sampler) && type == samplers.get(b.bitsOf(sampler))) {
            return b.lookUp(how.withSampler(b.bitsOf(sampler)), operands);
        }
        Map<Mask, Supplier<int[]>> choices = new LinkedHashMap<>();
        samplers.forEach((offset, other) -> {
            int isChosen = other == type ? b.apply(Op.INT_EQUAL, sampler, b.bits(offset)) : b.truth(false);
            if (!b.is(isChosen, 0)) {
                choices.put(new Mask(b, isChosen), () -> b.lookUp(how.withSampler(offset), operands));
            }
        });
        return new Mask(b, slots.active).chooseLazily(choices, zeros(4));
    }
}
