package org.texgl.transform;

import static org.texgl.transform.VertexRows.*;

import java.util.Arrays;
import org.texgl.fragment.state.Fog;
import org.texgl.fragment.state.Varying;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.transform.VertexTransformer.Inputs;

/** Transforms and lights vertices, and makes their texture coordinates (OpenGL 1.5, sections 2.11 and 2.14). */
@NotInlined
final class FixedVertexShader implements VertexShader {
    private static final float[] SPHERE = {0.5f, 0, 0, 0.5f, 0, 0.5f, 0, 0.5f};

    private final float[] w;
    private final VertexLighter lighter;

    FixedVertexShader(float[] rows) {
        w = rows;
        lighter = new VertexLighter(rows);
    }

    @Override
    public void shade(Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        place(inputs, first, count, state.needsEye);
        if (state.needsEye || state.needsNormal) {
            findDirections(inputs, first, count);
        }
        color(inputs, first, count);
        if (state.reader != null) {
            completeForProgram(state, count);
        }
        for (int rest = state.units; rest != 0; rest &= rest - 1) {
            texture(inputs, Integer.numberOfTrailingZeros(rest), first, count);
        }
    }

    /** Finds only the clip coordinates, and perhaps the eye coordinates. */
    void place(Inputs inputs, int first, int count, boolean needsEye) {
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);
        inputs.fetch(Attributes.POSITION, first, count, w, POSITION);
        kernels.combine(w, POSITION, inputs.state.toClip, 0, 4, Varying.CLIP * P, count);
        if (needsEye) {
            kernels.combine(w, POSITION, inputs.state.toEye, 0, 4, EYE, count);
        }
    }

    /** A fragment program sees values that fixed function's own fragments never read. */
    private void completeForProgram(VertexState state, int count) {
        if (state.lit && !state.lightModel.separateSpecular) {
            Arrays.fill(w, Varying.SECONDARY * P, (Varying.SECONDARY + 3) * P, 0);
            Arrays.fill(w, Varying.BACK_SECONDARY * P, (Varying.BACK_SECONDARY + 3) * P, 0);
        }
        for (int i = 0; state.showsFog && state.fogFromDepth && i < count; i++) {
            w[Varying.FOG * P + i] = Math.abs(w[Varying.FOG * P + i]);
        }
    }

    private void findDirections(Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);

        if (state.needsViewDirection) {
            VertexGate.DIRECTIONS.kernels(inputs.policy).normalize(w, EYE, VIEW, LENGTH, count);
        }
        if (state.needsNormal) {
            inputs.fetch(Attributes.NORMAL, first, count, w, GIVEN_NORMAL);
            kernels.combine(w, GIVEN_NORMAL, state.toNormal, 0, 3, NORMAL, count);
            if (state.normalize) {
                VertexGate.DIRECTIONS.kernels(inputs.policy).normalize(w, NORMAL, NORMAL, LENGTH, count);
            }
        }
    }

    private void color(Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);
        if ((state.inputs & Attributes.bit(Attributes.COLOR)) != 0) {
            inputs.fetch(Attributes.COLOR, first, count, w, GIVEN);
        }
        if (state.lights()) {
            lighter.light(state.lightModel, inputs.policy, count);
        } else if (state.showsColor) {
            kernels.limit(
                    w, GIVEN, 4, state.lightModel.leastColor, state.lightModel.mostColor, Varying.COLOR * P, count);
        }
        if ((state.inputs & Attributes.bit(Attributes.SECONDARY)) != 0) {
            inputs.fetch(Attributes.SECONDARY, first, count, w, GIVEN);
            kernels.limit(
                    w, GIVEN, 3, state.lightModel.leastColor, state.lightModel.mostColor, Varying.SECONDARY * P, count);
        }
        if (state.showsFog) {
            if (!state.fogFromDepth) {
                inputs.fetch(Attributes.FOG, first, count, w, GIVEN);
            }
            kernels.limit(
                    w,
                    state.fogFromDepth ? EYE + 2 * P : GIVEN,
                    1,
                    -Fog.FARTHEST,
                    Fog.FARTHEST,
                    Varying.FOG * P,
                    count);
        }
    }

    private void texture(Inputs inputs, int unit, int first, int count) {
        TexCoordGenerator generator = inputs.state.generators[unit];
        int out = Varying.texture(unit) * P;
        int at = generator.transforms ? GIVEN : out;
        if (generator.uses(TexCoordGenerator.Mode.GIVEN)) {
            inputs.fetch(Attributes.texture(unit), first, count, w, at);
        }
        if (generator.generates()) {
            generate(generator, inputs.policy, at, count);
        }
        if (generator.transforms) {
            VertexGate.POSITIONS.kernels(inputs.policy).combine(w, GIVEN, generator.matrixRows, 0, 4, out, count);
        }
    }

    private void generate(TexCoordGenerator generator, Policy policy, int at, int count) {
        if (generator.reflects()) {
            VertexKernels directions = VertexGate.DIRECTIONS.kernels(policy);
            directions.dot(w, NORMAL, VIEW, COSINE, count);
            directions.multiplyAdd(w, NORMAL, COSINE, 0, -2, VIEW, REFLECTED, count);
            directions.multiplyAdd(w, DISTANT_VIEW, ONE, 0, -1, REFLECTED, HALFWAY, count);
            directions.normalize(w, HALFWAY, HALFWAY, LENGTH, count);
        }
        VertexKernels kernels = VertexGate.POSITIONS.kernels(policy);
        for (int c = 0; c < 4; c++) {
            switch (generator.modes[c]) {
                case GIVEN -> {}
                case OBJECT -> kernels.combine(w, POSITION, generator.planes, 4 * c, 1, at + c * P, count);
                case EYE -> kernels.combine(w, EYE, generator.planes, 4 * c, 1, at + c * P, count);
                case SPHERE -> kernels.combine(w, HALFWAY, SPHERE, 4 * c, 1, at + c * P, count);
                case REFLECTION -> System.arraycopy(w, REFLECTED + c * P, w, at + c * P, count);
                case NORMAL -> System.arraycopy(w, NORMAL + c * P, w, at + c * P, count);
            }
        }
    }
}
