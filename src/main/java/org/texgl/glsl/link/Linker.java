package org.texgl.glsl.link;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Varying;
import org.texgl.glsl.lower.Lowering;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.TranslationUnit;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.TooLargeException;
import org.texgl.shader.run.Schedule;
import org.texgl.transform.VertexProgram;

/** Links a program (OpenGL 2.1, section 2.15.2). */
public final class Linker {
    private final UniformStorage uniforms = new UniformStorage();
    private final @Nullable LinkedStage vertex;
    private final @Nullable LinkedStage fragment;
    private final boolean isEs;

    private Linker(List<TranslationUnit> units) {
        isEs = units.stream().anyMatch(unit -> unit.version() == 100);
        if (isEs && units.stream().anyMatch(unit -> unit.version() != 100)) {
            throw new CompileError("shaders of GLSL ES cannot be linked with others");
        }
        vertex = join(Stage.VERTEX, units);
        fragment = join(Stage.FRAGMENT, units);
        uniforms.declare(Stream.of(vertex, fragment).filter(Objects::nonNull).toList());
    }

    /** The bindings are those of glBindAttribLocation. */
    public static LinkedProgram link(List<TranslationUnit> units, Map<String, Integer> bindings) {
        try {
            return new Linker(units).link(bindings);
        } catch (TooLargeException e) {
            throw new CompileError("a shader is too large: " + e.getMessage());
        }
    }

    private @Nullable LinkedStage join(Stage stage, List<TranslationUnit> all) {
        List<TranslationUnit> own =
                all.stream().filter(unit -> unit.stage() == stage).toList();
        return own.isEmpty() ? null : new LinkedStage(stage, own, uniforms);
    }

    private LinkedProgram link(Map<String, Integer> bindings) {
        if (vertex != null && !isEs && vertex.assigned("gl_Position") == null) {
            throw new CompileError("the vertex shader does not write `gl_Position'");
        }
        Lowering vertexValues = vertex == null ? null : vertex.lower();
        VaryingLayout varyings = new VaryingLayout(vertex, vertexValues);
        FragmentProgram fragmentProgram = fragment == null ? null : linkFragment(fragment, varyings);
        VertexProgram vertexProgram = null;
        List<ActiveVariable> attributes = List.of();
        if (vertex != null && vertexValues != null) {
            Routine routine = vertexValues.builder.finish(varyings.written.values().stream()
                    .mapToInt(Integer::intValue)
                    .toArray());
            uniforms.use(Stage.VERTEX, routine);
            int[] outputs = new int[Varying.COUNT];
            Arrays.setAll(
                    outputs,
                    row -> varyings.written.containsKey(row)
                            ? varyings.written.headMap(row).size()
                            : -1);
            AttributeLayout layout = new AttributeLayout(vertex, routine, bindings);
            vertexProgram = new VertexProgram(new Schedule(routine), layout.sources, outputs);
            attributes = layout.active;
        }
        return new LinkedProgram(
                vertexProgram,
                fragmentProgram,
                attributes,
                uniforms.active(),
                uniforms.initialValues(),
                uniforms.builtIns());
    }

    private FragmentProgram linkFragment(LinkedStage stage, VaryingLayout varyings) {
        Variable color = stage.assigned("gl_FragColor");
        Variable data = stage.assigned("gl_FragData");
        Variable depth = stage.assigned(isEs ? "gl_FragDepthEXT" : "gl_FragDepth");
        if (color != null && data != null) {
            throw new CompileError("the fragment shaders write both gl_FragColor and gl_FragData");
        }
        Lowering values = stage.lower();
        varyings.check(stage, isEs);
        int[] colors = color != null
                ? values.valuesOf(color)
                : data != null ? Arrays.copyOf(values.valuesOf(data), 4 * data.leastLength) : new int[0];
        int[] outputs = new int[FragmentProgram.FIRST_COLOR + colors.length];
        outputs[FragmentProgram.KEPT] = values.kept();
        outputs[FragmentProgram.DEPTH] = depth == null ? values.kept() : values.valuesOf(depth)[0];
        System.arraycopy(colors, 0, outputs, FragmentProgram.FIRST_COLOR, colors.length);
        Routine routine = values.builder.finish(outputs);
        uniforms.use(Stage.FRAGMENT, routine);
        int[] sources = varyings.sourcesOf(stage, routine);
        return new FragmentProgram(
                new Schedule(routine),
                sources,
                VaryingLayout.interpolationsOf(stage, routine),
                varyings.unitsRead,
                data == null,
                !values.builder.is(values.kept(), Op.TRUE),
                depth != null);
    }
}
