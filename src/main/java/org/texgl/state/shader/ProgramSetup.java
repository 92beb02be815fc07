package org.texgl.state.shader;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.glsl.link.UniformBlock;
import org.texgl.glsl.tree.Stage;
import org.texgl.shader.code.Op;
import org.texgl.shader.run.Schedule;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.buffer.Buffer;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.schema.GlError;

/** Hands the current program and its uniforms to the stages. */
public final class ProgramSetup implements ShaderSource {
    private static final List<Stage> STAGES = List.of(Stage.values());

    private final Programs programs;
    private final BuiltInUniforms builtIns;
    private final BindingPoints bindings;
    private final Pipeline pipeline;
    private @Nullable Executable bound;
    private int seenVersion;
    private long seenBuffers;
    private List<SamplerUse> samplers = List.of();
    /** This context's copy of the uniforms, where some are built in or in buffers. */
    private float[] own = new float[0];

    public ProgramSetup(Programs programs, BuiltInUniforms builtIns, BindingPoints bindings, Pipeline pipeline) {
        this.programs = programs;
        this.builtIns = builtIns;
        this.bindings = bindings;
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
            long buffers = versionOfBuffers(executable);
            boolean hasChanged = isNew || seenVersion != executable.version || seenBuffers != buffers;
            seenVersion = executable.version;
            seenBuffers = buffers;
            if (hasChanged || !executable.linked.builtIns().isEmpty()) {
                load(executable, hasChanged);
            }
        }
        return isNew;
    }

    /** Changes with the bindings that it reads, and with their contents. */
    private long versionOfBuffers(Executable executable) {
        int contents = 0;
        for (int point : executable.blockBindings) {
            Buffer buffer = bindings.uniforms[point].buffer;
            contents += buffer == null ? 0 : buffer.version;
        }
        return executable.blockBindings.length == 0
                ? 0
                : (long) bindings.changes << Integer.SIZE | Integer.toUnsignedLong(contents);
    }

    private void bind(@Nullable Executable executable) {
        bound = executable;
        samplers = List.of();
        pipeline.vertexState.program = executable == null ? null : executable.linked.vertex();
        pipeline.vertexState.geometry = executable == null ? null : executable.linked.geometry();
        pipeline.edit().use(executable == null ? null : executable.linked.fragment());
        pipeline.textures().invalidate();
    }

    private void load(Executable executable, boolean hasChanged) {
        LinkedProgram linked = executable.linked;
        float[] uniforms = executable.values;
        if (!linked.builtIns().isEmpty() || !linked.blocks().isEmpty()) {
            if (hasChanged) {
                own = own.length < uniforms.length ? new float[uniforms.length] : own;
                System.arraycopy(uniforms, 0, own, 0, uniforms.length);
                for (int i = 0; i < linked.blocks().size(); i++) {
                    copy(linked.blocks().get(i), bindings.uniforms[executable.blockBindings[i]].contents());
                }
            }
            uniforms = own;
            for (Map.Entry<String, Integer> entry : linked.builtIns().entrySet()) {
                builtIns.write(entry.getKey(), uniforms, entry.getValue());
            }
        }
        for (int i = 0; i < STAGES.size(); i++) {
            Stage stage = STAGES.get(i);
            Schedule schedule = linked.scheduleOf(stage);
            // A change that only vertices see costs no new fragment state.
            if (schedule != null && pipeline.shaderOf(stage).load(schedule, uniforms) && stage == Stage.FRAGMENT) {
                pipeline.scene.stateChanged();
            }
        }
    }

    /** What the buffer lacks reads as 0. */
    private void copy(UniformBlock block, MemorySegment contents) {
        int[] copies = block.copies();
        for (int i = 0; i < copies.length; i += 2) {
            int bits = copies[i + 1] <= contents.byteSize() - Integer.BYTES
                    ? contents.get(ValueLayout.JAVA_INT_UNALIGNED, copies[i + 1])
                    : 0;
            if (copies[i] >= 0) {
                own[copies[i]] = Float.intBitsToFloat(bits);
            } else {
                own[~copies[i]] = Float.intBitsToFloat(bits != 0 ? Op.TRUE : 0);
            }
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
            programs.advice.reviewBlocks(programs.current, bound, bindings);
        }
    }
}
