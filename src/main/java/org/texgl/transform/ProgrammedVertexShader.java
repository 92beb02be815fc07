package org.texgl.transform;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.fragment.state.Fog;
import org.texgl.fragment.state.Varying;
import org.texgl.shader.code.Routine;
import org.texgl.shader.run.Neighbours;
import org.texgl.shader.run.RowInterpreter;
import org.texgl.simd.NotInlined;

/** Runs a {@link VertexProgram} (OpenGL 2.1, section 2.15), or takes what a geometry shader has emitted. */
final class ProgrammedVertexShader implements VertexShader {
    private static final int P = Varying.PITCH;

    private final float[] w;
    private final RowInterpreter interpreter = new RowInterpreter();

    ProgrammedVertexShader(float[] rows) {
        w = rows;
    }

    /** Whether a row is among the {@link VertexRows}. The others go straight to where they are kept, through {@link #copy}. */
    static boolean isWorkedOn(int row) {
        return row < Varying.texture(0)
                || (row >= Varying.SECONDARY && row < Varying.texture(2))
                || (row >= Varying.SECONDARY_ALPHA && row < Varying.FIRST_GENERIC);
    }

    @Override
    @NotInlined
    public void shade(VertexTransformer.Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        if (inputs.emitted == null) {
            run(inputs, first, count);
        }
        for (int i = 0; i < state.outputCount; i++) {
            int row = state.outputs[i];
            if (isWorkedOn(row) && row >= Varying.COLOR && row != Varying.CODES) {
                copy(inputs, row, first, count, w, row * P);
            }
        }
        finish(state, VertexGate.POSITIONS.kernels(inputs.policy), count);
    }

    /** For a geometry shader: each output goes to a row of its own, as it is. */
    void pass(VertexTransformer.Inputs inputs, int first, int count, float[] out, int at) {
        int[] outputs = run(inputs, first, count).outputs();
        for (int i = 0; i < outputs.length; i++) {
            System.arraycopy(interpreter.output(i, count), 0, out, at + i * P, count);
        }
    }

    @NotInlined
    private Routine run(VertexTransformer.Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        VertexProgram program = Objects.requireNonNull(state.program);
        Routine routine = program.routine();
        interpreter.begin(inputs.policy, state.shader);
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
                    System.arraycopy(w, from, interpreter.input(i), 0, count);
                }
            }
        }
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] < 0) {
                inputs.fetchNumbers(sources[i] == VertexProgram.INSTANCE_ID, first, count, interpreter.input(i));
            }
        }
        interpreter.run(count, Neighbours.NONE);
        return routine;
    }

    void copy(VertexTransformer.Inputs inputs, int row, int first, int count, float[] to, int at) {
        VertexProgram program = Objects.requireNonNull(inputs.state.program);
        int output = program.outputs()[row];
        if (output < 0) {
            Arrays.fill(to, at, at + count, Varying.isLastOfFour(row) ? 1 : 0);
        } else if (inputs.emitted == null) {
            System.arraycopy(interpreter.output(output, count), 0, to, at, count);
        } else {
            float[] values = inputs.emitted[output];
            int[] elements = Objects.requireNonNull(inputs.elements);
            for (int i = 0; i < count; i++) {
                to[at + i] = values[elements[first + i]];
            }
        }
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
                limit(state, kernels, Varying.SECONDARY_ALPHA + side, 1, count);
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
