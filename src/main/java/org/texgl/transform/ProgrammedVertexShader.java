package org.texgl.transform;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.fragment.state.Fog;
import org.texgl.fragment.state.Varying;
import org.texgl.shader.code.Routine;
import org.texgl.shader.run.RowInterpreter;
import org.texgl.simd.NotInlined;

/** Runs a {@link VertexProgram} (OpenGL 2.1, section 2.15). */
final class ProgrammedVertexShader implements VertexShader {
    private static final int P = Varying.PITCH;

    private final float[] w;
    private final RowInterpreter interpreter = new RowInterpreter();

    ProgrammedVertexShader(float[] rows) {
        w = rows;
    }

    @Override
    @NotInlined
    public void shade(VertexTransformer.Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        VertexProgram program = Objects.requireNonNull(state.program);
        Routine routine = program.routine();
        float[][] rows = interpreter.rowsFor(routine);
        int[] sources = program.sources();
        for (int rest = state.inputs & ~Attributes.bit(Attributes.EDGE_FLAG); rest != 0; rest &= rest - 1) {
            int attribute = Attributes.first(rest);
            inputs.fetch(attribute, first, count, w, VertexRows.GIVEN);
            for (int i = 0; i < sources.length; i++) {
                int component = sources[i] - attribute;
                if (component >= 0 && component < 4) {
                    int from = component < Attributes.components(attribute)
                            ? VertexRows.GIVEN + component * P
                            : VertexRows.ONE;
                    System.arraycopy(w, from, rows[routine.inputRow(i)], 0, count);
                }
            }
        }
        interpreter.run(inputs.policy, state.shader, count, false);
        for (int i = 0; i < state.outputCount; i++) {
            int row = state.outputs[i];
            int output = program.outputs()[row];
            if (output >= 0) {
                System.arraycopy(interpreter.row(routine.outputs()[output], count), 0, w, row * P, count);
            } else if (row >= Varying.COLOR && row != Varying.CODES) {
                Arrays.fill(w, row * P, row * P + count, Varying.isLastOfFour(row) ? 1 : 0);
            }
        }
        finish(state, VertexGate.POSITIONS.kernels(inputs.policy), count);
    }

    private void finish(VertexState state, VertexKernels kernels, int count) {
        for (int i = 0; state.turnsOver && i < count; i++) {
            w[(Varying.CLIP + 1) * P + i] = -w[(Varying.CLIP + 1) * P + i];
        }
        for (int side = 0; side < (state.isTwoSided() ? 2 : 1); side++) {
            if (state.showsColor) {
                limit(state, kernels, side == 0 ? Varying.COLOR : Varying.BACK_COLOR, 4, count);
            }
            if (state.showsSecondary) {
                limit(state, kernels, side == 0 ? Varying.SECONDARY : Varying.BACK_SECONDARY, 3, count);
            }
        }
        if (state.showsFog) {
            kernels.limit(w, Varying.FOG * P, 1, -Fog.FARTHEST, Fog.FARTHEST, Varying.FOG * P, count);
        }
    }

    private void limit(VertexState state, VertexKernels kernels, int row, int rows, int count) {
        kernels.limit(w, row * P, rows, state.lightModel.leastColor, state.lightModel.mostColor, row * P, count);
    }
}
