package org.texgl.transform;

import static org.texgl.transform.VertexRows.*;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.Varying;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Has a block of vertices shaded, and projects them. It belongs to one thread at a time. */
public final class VertexTransformer {

    /** What {@link #place} writes: {@link Varying#X}, {@link Varying#Y}, and then the codes. */
    public static final int PLACE_ROWS = 3;

    private final float[] w = VertexRows.create();
    private final FixedVertexShader fixed = new FixedVertexShader(w);
    private @Nullable ProgrammedVertexShader programmed;

    /** What a draw's blocks have in common. */
    public static final class Inputs {
        final VertexState state;
        final Attributes current;
        final Policy policy;

        @Nullable
        VertexSource source;

        /** See {@link VertexSource#read}. */
        int @Nullable [] elements;

        /** In place of a source: a geometry shader's vertices, by output. */
        float @Nullable [][] emitted;

        /** Whether the vertices are known to have no codes, so that neither those nor the clip coordinates are kept. */
        boolean skipsCodes;

        public Inputs(VertexState state, Attributes current, Policy policy) {
            this.state = state;
            this.current = current;
            this.policy = policy;
        }

        void fetchNumbers(boolean ofInstances, int first, int count, float[] out) {
            if (source == null) {
                Arrays.fill(out, 0, count, 0);
            } else {
                source.readNumbers(ofInstances, elements, first, count, out);
            }
        }

        @NotInlined
        void fetch(int attribute, int first, int count, float[] rows, int at) {
            if (source != null && (source.attributes() & Attributes.bit(attribute)) != 0) {
                source.read(attribute, elements, first, count, rows, at);
            } else {
                fill(rows, at, current.values, attribute, Attributes.components(attribute), count);
            }
        }
    }

    /** Writes the rows of {@link Varying} that the state names, and returns whether any vertex has codes. */
    @NotInlined
    boolean transform(Inputs inputs, int first, int count, float[] out, int at) {
        VertexState state = inputs.state;
        ProgrammedVertexShader program = state.program == null ? null : programmed();
        if (program != null && state.geometry != null && inputs.emitted == null) {
            program.pass(inputs, first, count, out, at);
            return false;
        }
        (program == null ? fixed : program).shade(inputs, first, count);
        boolean hasCodes = project(inputs, first, count);
        for (int i = 0; i < state.outputCount; i++) {
            int row = state.outputs[i];
            if (inputs.skipsCodes && row >= Varying.CODES && row < Varying.CLIP + 4) {
                continue;
            }
            if (program != null && !ProgrammedVertexShader.isWorkedOn(row)) {
                program.copy(inputs, row, first, count, out, at + row * P);
            } else if (row < Varying.FIRST_GENERIC) {
                System.arraycopy(w, row * P, out, at + row * P, count);
            }
        }
        return hasCodes;
    }

    /** As {@link #transform}, for fixed function's window positions alone. */
    @NotInlined
    boolean place(Inputs inputs, int first, int count, float[] out, int at) {
        fixed.place(inputs, first, count, inputs.state.volume.enabledUserPlanes != 0);
        boolean hasCodes = project(inputs, first, count);
        System.arraycopy(w, Varying.X * P, out, at, P + count);
        if (!inputs.skipsCodes) {
            System.arraycopy(w, Varying.CODES * P, out, at + (PLACE_ROWS - 1) * P, count);
        }
        return hasCodes;
    }

    @NotInlined
    private boolean project(Inputs inputs, int first, int count) {
        ViewVolume volume = inputs.state.volume;
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);
        kernels.project(w, volume, count);
        if (inputs.skipsCodes) {
            return false;
        }
        kernels.classify(w, volume.guardX, volume.guardY, volume.nearReach, count);
        if (volume.enabledUserPlanes != 0 || inputs.state.showsEdges) {
            addCodes(inputs, first, count);
        }
        int codes = 0;
        for (int i = 0; i < count; i++) {
            codes |= Varying.bits(w, i, Varying.CODES);
        }
        return codes != 0;
    }

    private ProgrammedVertexShader programmed() {
        programmed = programmed == null ? new ProgrammedVertexShader(w) : programmed;
        return programmed;
    }

    private void addCodes(Inputs inputs, int first, int count) {
        ViewVolume volume = inputs.state.volume;
        for (int rest = volume.enabledUserPlanes; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            if (volume.takesDistances) {
                System.arraycopy(w, (Varying.CLIP_DISTANCE + plane) * P, w, GIVEN, count);
            } else {
                VertexGate.POSITIONS
                        .kernels(inputs.policy)
                        .combine(w, EYE, volume.userPlanes, 4 * plane, 1, GIVEN, count);
            }
            for (int i = 0; i < count; i++) {
                addCode(i, w[GIVEN + i] >= 0 ? 0 : 1 << (ViewVolume.FIRST_USER_PLANE + plane));
            }
        }
        if (inputs.state.showsEdges) {
            inputs.fetch(Attributes.EDGE_FLAG, first, count, w, GIVEN);
            for (int i = 0; i < count; i++) {
                addCode(i, w[GIVEN + i] == 0 ? ViewVolume.NO_EDGE : 0);
            }
        }
    }

    private void addCode(int vertex, int code) {
        w[Varying.CODES * P + vertex] = Float.intBitsToFloat(Varying.bits(w, vertex, Varying.CODES) | code);
    }
}
