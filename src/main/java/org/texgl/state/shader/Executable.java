package org.texgl.state.shader;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Stage;
import org.texgl.runtime.Program;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.run.BoundShader;
import org.texgl.shader.run.Schedule;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;
import org.texgl.transform.Attributes;

/** A linked program, with the values of its uniforms. */
final class Executable {
    final SharedResults.Entry<?, LinkedProgram> link;
    final LinkedProgram linked;
    final float[] values;

    /** For each uniform block, the binding point that it reads. */
    final int[] blockBindings;
    /** Changes with any value or binding. Programs order such changes between contexts themselves, so it is plain. */
    int version;

    /** A bit for each of the {@link Attributes} that has been reported to lack an array. */
    int advised;
    /** The same for the uniform blocks that lack a buffer. */
    final BitSet advisedBlocks = new BitSet();

    /** A new list whenever a sampler is given another unit. */
    List<ShaderSource.SamplerUse> samplers = List.of();

    /** Why it cannot draw with its samplers as they are, or null. */
    @Nullable
    String conflict;

    private final List<ActiveVariable> byLocation = new ArrayList<>();
    private final Map<String, ActiveVariable> byName = new HashMap<>();

    Executable(SharedResults.Entry<?, LinkedProgram> link) {
        this.link = link;
        linked = link.result;
        values = linked.initialValues().clone();
        blockBindings = new int[linked.blocks().size()];
        for (int i = 0; i < blockBindings.length; i++) {
            blockBindings[i] = linked.blocks().get(i).binding();
        }
        for (ActiveVariable uniform : linked.uniforms()) {
            if (uniform.location() >= 0) {
                byLocation.addAll(Collections.nCopies(uniform.elements(), uniform));
                byName.put(uniform.name(), uniform);
            }
        }
        listSamplers();
    }

    long heapBytes() {
        long bytes = 16L * values.length + 160L * linked.uniforms().size();
        for (Stage stage : Stage.values()) {
            Schedule schedule = linked.scheduleOf(stage);
            bytes += schedule == null ? 0 : schedule.heapBytes(Program.current().settings.threads);
        }
        return bytes;
    }

    ActiveVariable at(int location) {
        if (location < 0 || location >= byLocation.size()) {
            throw GlError.invalidOperation(
                    "location is {}; it must come from glGetUniformLocation for this program", location);
        }
        return byLocation.get(location);
    }

    int locationOf(String name) {
        int open = name.endsWith("]") ? name.lastIndexOf('[') : -1;
        ActiveVariable uniform = byName.get(open < 0 ? name : name.substring(0, open));
        String digits = open < 0 ? "0" : name.substring(open + 1, name.length() - 1);
        if (uniform == null
                || !digits.matches("0|[1-9]\\d{0,8}")
                || (open >= 0 && Integer.parseInt(digits) >= uniform.length())) {
            return -1;
        }
        return uniform.location() + Integer.parseInt(digits);
    }

    void listSamplers() {
        List<ShaderSource.SamplerUse> uses = new ArrayList<>();
        ActiveVariable[] byUnit = new ActiveVariable[BoundShader.IMAGE_UNITS];
        conflict = null;
        for (Stage stage : Stage.values()) {
            Schedule schedule = linked.scheduleOf(stage);
            int[] sampled = schedule == null ? new int[0] : schedule.routine.samplers();
            for (int i = 0; i < sampled.length; i++) {
                ActiveVariable sampler = holderOf(LookUp.offsetOf(sampled[i]));
                int unit = Float.floatToRawIntBits(values[LookUp.offsetOf(sampled[i])]);
                uses.add(new ShaderSource.SamplerUse(
                        sampler.name(),
                        linked.comparesInRed(),
                        sampler.type(),
                        stage,
                        i,
                        unit,
                        shapeOf(sampler.type()),
                        LookUp.fetches(sampled[i])));
                if (byUnit[unit] != null && shapeOf(byUnit[unit].type()) != shapeOf(sampler.type())) {
                    conflict = byUnit[unit].type() + " `" + byUnit[unit].name() + "' and " + sampler.type() + " `"
                            + sampler.name() + "' both read unit " + unit
                            + "; give each type a unit of its own with glUniform1i";
                }
                byUnit[unit] = sampler;
            }
        }
        samplers = uses;
    }

    private ActiveVariable holderOf(int offset) {
        for (ActiveVariable uniform : linked.uniforms()) {
            if (uniform.type().kind == Basic.Kind.SAMPLER
                    && offset >= uniform.offset()
                    && offset < uniform.offset() + uniform.elements()) {
                return uniform;
            }
        }
        throw new IllegalStateException("no sampler is at " + offset);
    }

    private static Shape shapeOf(Basic sampler) {
        if (sampler.is("MS")) {
            return sampler.is("Array") ? Shape.MULTISAMPLE_ARRAY : Shape.MULTISAMPLE;
        } else if (sampler.is("Array")) {
            return sampler.is("Cube")
                    ? Shape.CUBE_ARRAY
                    : sampler.dimensions() == 1 ? Shape.LINE_ARRAY : Shape.PLANE_ARRAY;
        }
        return switch (sampler.dimensions()) {
            case 1 -> sampler.is("Buffer") ? Shape.BUFFER : Shape.LINE;
            case 2 -> sampler.is("Rect") ? Shape.RECTANGLE : Shape.PLANE;
            default -> sampler.is("Cube") ? Shape.CUBE : Shape.VOLUME;
        };
    }
}
