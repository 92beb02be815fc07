package org.texgl.glsl.lower;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Expression;
import org.texgl.glsl.tree.Stage;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.Op;

/** The texture functions (GLSL 1.20, section 8.7, and ARB_shader_texture_lod). A sampler's value is its offset among the uniforms. */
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

    int[] call(Expression.BuiltInCall call, int[][] values) {
        Basic type = (Basic) call.arguments().getFirst().type();
        int[] given = values[1];
        if (call.name().contains("Proj")) {
            given = vectors.each(Op.DIVIDE, given, new int[] {given[given.length - 1]});
        }
        int[] operands = new int[call.name().contains("Lod") || (stage == Stage.VERTEX && values.length < 4) ? 4 : 9];
        Arrays.fill(operands, b.number(0));
        int[] position = Arrays.copyOf(given, type.dimensions());
        System.arraycopy(position, 0, operands, 0, position.length);
        operands[2] = type.isShadow() ? given[2] : operands[2];
        if (operands.length == 4) {
            operands[3] = values.length > 2 ? values[2][0] : operands[3];
        } else {
            System.arraycopy(slopes(Op.DIFFERENCE_X, position, values), 0, operands, 3, position.length);
            System.arraycopy(slopes(Op.DIFFERENCE_Y, position, values), 0, operands, 6, position.length);
        }
        return sample(values[0][0], type, operands);
    }

    private int[] slopes(Op axis, int[] position, int[][] values) {
        if (values.length == 4) {
            return values[axis == Op.DIFFERENCE_X ? 2 : 3];
        }
        int[] slopes = vectors.each(axis, position);
        // Scaling the slopes adds a bias to the level of detail.
        return values.length == 2
                ? slopes
                : vectors.each(Op.MULTIPLY, slopes, new int[] {new Elementary(b).exp2(values[2][0])});
    }

    private int[] sample(int sampler, Basic type, int[] operands) {
        if (b.isConstant(sampler) && type == samplers.get(b.bitsOf(sampler))) {
            return b.lookUp(b.bitsOf(sampler), operands);
        }
        int result = slots.addZeros(4);
        samplers.forEach((offset, other) -> {
            if (other == type) {
                slots.branch(
                        b.apply(Op.INT_EQUAL, sampler, b.bits(offset)),
                        () -> {
                            int[] channels = b.lookUp(offset, operands);
                            for (int c = 0; c < channels.length; c++) {
                                slots.set(result + c, channels[c]);
                            }
                        },
                        () -> {});
            }
        });
        return slots.get(result, 4);
    }
}
