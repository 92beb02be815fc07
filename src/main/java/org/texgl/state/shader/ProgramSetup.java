package org.texgl.state.shader;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.schema.GlError;
import org.texgl.transform.VertexProgram;

/** Hands the current program and its uniforms to the two stages. */
public final class ProgramSetup implements ShaderSource {
    private final Programs programs;
    private final BuiltInUniforms builtIns;
    private final Pipeline pipeline;

    private @Nullable Executable bound;
    private int seenVersion;
    private List<SamplerUse> samplers = List.of();

    /** This context's copy of the uniforms, where some are built in. */
    private float[] withBuiltIns = new float[0];

    public ProgramSetup(Programs programs, BuiltInUniforms builtIns, Pipeline pipeline) {
        this.programs = programs;
        this.builtIns = builtIns;
        this.pipeline = pipeline;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A change makes a new list.
    public boolean prepare() {
        Executable executable = programs.current == null ? null : programs.current.executable;
        if (executable != null && executable.conflict != null) {
            throw GlError.invalidOperation("{}", executable.conflict);
        }
        boolean isNew = executable != bound;
        if (isNew) {
            bind(executable);
        }
        if (executable != null) {
            if (samplers != executable.samplers) {
                samplers = executable.samplers;
                pipeline.textures().invalidate();
            }
            if (isNew
                    || seenVersion != executable.version
                    || !executable.linked.builtIns().isEmpty()) {
                load(executable);
            }
        }
        return isNew;
    }

    private void bind(@Nullable Executable executable) {
        bound = executable;
        samplers = List.of();
        pipeline.vertexState.program = executable == null ? null : executable.linked.vertex();
        pipeline.edit().use(executable == null ? null : executable.linked.fragment());
        pipeline.textures().invalidate();
    }

    private void load(Executable executable) {
        seenVersion = executable.version;
        float[] uniforms = executable.values;
        if (!executable.linked.builtIns().isEmpty()) {
            withBuiltIns = withBuiltIns.length < uniforms.length ? new float[uniforms.length] : withBuiltIns;
            System.arraycopy(uniforms, 0, withBuiltIns, 0, uniforms.length);
            uniforms = withBuiltIns;
            for (Map.Entry<String, Integer> entry : executable.linked.builtIns().entrySet()) {
                builtIns.write(entry.getKey(), uniforms, entry.getValue());
            }
        }
        VertexProgram vertex = executable.linked.vertex();
        if (vertex != null) {
            pipeline.vertexState.shader.load(vertex.schedule(), uniforms);
        }
        // A change that only vertices see costs no new fragment state.
        FragmentProgram fragment = executable.linked.fragment();
        if (fragment != null && pipeline.scene.state.shader.load(fragment.schedule(), uniforms)) {
            pipeline.scene.stateChanged();
        }
    }

    @Override
    public List<SamplerUse> samplers() {
        return samplers;
    }

    @Override
    public void reviewArrays(int attributes) {
        if (bound != null && programs.current != null) {
            programs.advice.reviewArrays(programs.current, bound, attributes, pipeline.current);
        }
    }
}
