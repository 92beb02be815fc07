package org.texgl.state.shader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.link.LinkedProgram;
import org.texgl.glsl.tree.Basic;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;
import org.texgl.transform.Attributes;
import org.texgl.transform.VertexProgram;

/** A linked program, with the values of its uniforms. */
final class Executable {
    final LinkedProgram linked;
    final float[] values;

    /** Changes with any value. Programs order such changes between contexts themselves, so it is plain. */
    int version;

    /** A bit for each of the {@link Attributes} that has been reported to lack an array. */
    int advised;

    /** A new list whenever a sampler is given another unit. */
    List<ShaderSource.SamplerUse> samplers = List.of();

    /** Why it cannot draw with its samplers as they are, or null. */
    @Nullable
    String conflict;

    private final List<ActiveVariable> byLocation = new ArrayList<>();
    private final Map<String, ActiveVariable> byName = new HashMap<>();

    Executable(LinkedProgram linked) {
        this.linked = linked;
        values = linked.initialValues();
        for (ActiveVariable uniform : linked.uniforms()) {
            if (uniform.location() >= 0) {
                byLocation.addAll(Collections.nCopies(uniform.elements(), uniform));
                byName.put(uniform.name(), uniform);
            }
        }
        listSamplers();
    }

    long heapBytes() {
        VertexProgram vertex = linked.vertex();
        FragmentProgram fragment = linked.fragment();
        return 8L * values.length
                + 160L * linked.uniforms().size()
                + (vertex == null ? 0 : vertex.routine().heapBytes())
                + (fragment == null ? 0 : fragment.routine().heapBytes());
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
        VertexProgram vertex = linked.vertex();
        FragmentProgram fragment = linked.fragment();
        ActiveVariable[] byUnit = new ActiveVariable[BoundShader.IMAGE_UNITS];
        conflict = null;
        for (boolean isOfVertices : new boolean[] {true, false}) {
            int[] offsets = isOfVertices && vertex != null
                    ? vertex.routine().samplers()
                    : !isOfVertices && fragment != null ? fragment.routine().samplers() : new int[0];
            for (int i = 0; i < offsets.length; i++) {
                ActiveVariable sampler = holderOf(offsets[i]);
                int unit = Float.floatToRawIntBits(values[offsets[i]]);
                uses.add(new ShaderSource.SamplerUse(
                        sampler.name(),
                        isOfVertices,
                        i,
                        unit,
                        shapeOf(sampler.type()),
                        sampler.type().isShadow()));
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
            if (offset >= uniform.offset() && offset < uniform.offset() + uniform.elements()) {
                return uniform;
            }
        }
        throw new IllegalStateException("no sampler is at " + offset);
    }

    private static Shape shapeOf(Basic sampler) {
        return switch (sampler) {
            case SAMPLER_CUBE -> Shape.CUBE;
            case SAMPLER_3D -> Shape.VOLUME;
            case SAMPLER_2D_RECT, SAMPLER_2D_RECT_SHADOW -> Shape.RECTANGLE;
            default -> sampler.dimensions() == 1 ? Shape.LINE : Shape.PLANE;
        };
    }
}
