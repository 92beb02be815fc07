package org.texgl.geometry;

import static org.texgl.geometry.VertexRows.*;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.Fog;
import org.texgl.fragment.Varying;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Fetches, transforms and lights a block of vertices. It belongs to one thread at a time. */
final class VertexTransformer {
    private static final float[] SPHERE = {0.5f, 0, 0, 0.5f, 0, 0.5f, 0, 0.5f};

    private final float[] w = VertexRows.create();
    private final VertexLighter lighter = new VertexLighter(w);

    /** What a draw's blocks have in common. */
    static final class Inputs {
        final VertexState state;
        final Attributes current;
        final Policy policy;

        @Nullable
        VertexSource source;

        /** See {@link VertexSource#read}. */
        int @Nullable [] elements;

        Inputs(VertexState state, Attributes current, Policy policy) {
            this.state = state;
            this.current = current;
            this.policy = policy;
        }
    }

    /** Writes the rows of {@link Varying} that the state names, and returns whether any vertex has codes. */
    @NotInlined
    boolean transform(Inputs inputs, int first, int count, float[] out, int at) {
        VertexState state = inputs.state;
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);
        fetch(inputs, Attributes.POSITION, first, count, POSITION);
        kernels.combine(w, POSITION, state.toClip, 0, 4, Varying.CLIP * P, count);
        kernels.project(w, state.volume, count);
        if (state.needsEye || state.needsNormal) {
            toEye(inputs, first, count);
        }
        if (state.volume.enabledUserPlanes != 0 || state.showsEdges) {
            addCodes(inputs, first, count);
        }
        color(inputs, first, count);
        for (int rest = state.units; rest != 0; rest &= rest - 1) {
            texture(inputs, Integer.numberOfTrailingZeros(rest), first, count);
        }
        for (long rest = state.outputs; rest != 0; rest &= rest - 1) {
            int row = Long.numberOfTrailingZeros(rest) * P;
            System.arraycopy(w, row, out, at + row, count);
        }
        int codes = 0;
        for (int i = 0; i < count; i++) {
            codes |= Varying.bits(w, i, Varying.CODES);
        }
        return codes != 0;
    }

    private void fetch(Inputs inputs, int attribute, int first, int count, int at) {
        VertexSource source = inputs.source;
        if (source != null && (source.attributes() & Attributes.bit(attribute)) != 0) {
            source.read(attribute, inputs.elements, first, count, w, at);
        } else {
            fill(w, at, inputs.current.values, attribute, Attributes.components(attribute), count);
        }
    }

    private void toEye(Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);
        if (state.needsEye) {
            kernels.combine(w, POSITION, state.toEye, 0, 4, EYE, count);
        }
        if (state.needsViewDirection) {
            VertexGate.DIRECTIONS.kernels(inputs.policy).normalize(w, EYE, VIEW, LENGTH, count);
        }
        if (state.needsNormal) {
            fetch(inputs, Attributes.NORMAL, first, count, GIVEN_NORMAL);
            kernels.combine(w, GIVEN_NORMAL, state.toNormal, 0, 3, NORMAL, count);
            if (state.normalize) {
                VertexGate.DIRECTIONS.kernels(inputs.policy).normalize(w, NORMAL, NORMAL, LENGTH, count);
            }
        }
    }

    private void addCodes(Inputs inputs, int first, int count) {
        ViewVolume volume = inputs.state.volume;
        for (int rest = volume.enabledUserPlanes; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            VertexGate.POSITIONS.kernels(inputs.policy).combine(w, EYE, volume.userPlanes, 4 * plane, 1, GIVEN, count);
            for (int i = 0; i < count; i++) {
                addCode(i, w[GIVEN + i] >= 0 ? 0 : 1 << (ViewVolume.FIRST_USER_PLANE + plane));
            }
        }
        if (inputs.state.showsEdges) {
            fetch(inputs, Attributes.EDGE_FLAG, first, count, GIVEN);
            for (int i = 0; i < count; i++) {
                addCode(i, w[GIVEN + i] == 0 ? ViewVolume.NO_EDGE : 0);
            }
        }
    }

    private void addCode(int vertex, int code) {
        w[Varying.CODES * P + vertex] = Float.intBitsToFloat(Varying.bits(w, vertex, Varying.CODES) | code);
    }

    private void color(Inputs inputs, int first, int count) {
        VertexState state = inputs.state;
        VertexKernels kernels = VertexGate.POSITIONS.kernels(inputs.policy);
        if ((state.inputs & Attributes.bit(Attributes.COLOR)) != 0) {
            fetch(inputs, Attributes.COLOR, first, count, GIVEN);
        }
        if (state.lights()) {
            lighter.light(state.lightModel, inputs.policy, count);
        } else if (state.showsColor) {
            kernels.limit(w, GIVEN, 4, 0, 1, Varying.COLOR * P, count);
        }
        if ((state.inputs & Attributes.bit(Attributes.SECONDARY)) != 0) {
            fetch(inputs, Attributes.SECONDARY, first, count, GIVEN);
            kernels.limit(w, GIVEN, 3, 0, 1, Varying.SECONDARY * P, count);
        }
        if (state.showsFog) {
            if (!state.fogFromDepth) {
                fetch(inputs, Attributes.FOG, first, count, GIVEN);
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
            fetch(inputs, Attributes.texture(unit), first, count, at);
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
