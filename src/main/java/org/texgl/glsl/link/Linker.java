package org.texgl.glsl.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.TintedTexel;
import org.texgl.fragment.state.Varying;
import org.texgl.glsl.lower.Lowering;
import org.texgl.glsl.parse.BuiltInVariables;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.StageLayout;
import org.texgl.glsl.tree.TranslationUnit;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.TooLargeException;
import org.texgl.shader.run.Schedule;
import org.texgl.transform.GeometryProgram;
import org.texgl.transform.VertexProgram;

/** Links a program (OpenGL 3.3, section 2.11.2). Each stage keeps only what the next one reads, so they go from the last to the first. */
public final class Linker {
    private final UniformStorage uniforms = new UniformStorage();
    private final LinkRequests requests;
    private final boolean comparesInRed;
    private final boolean needsPosition;
    private final @Nullable LinkedStage vertex;
    private final @Nullable LinkedStage geometry;
    private final @Nullable LinkedStage fragment;
    private List<ActiveVariable> attributes = List.of();
    private List<ActiveVariable> outputs = List.of();

    private Linker(List<TranslationUnit> units, LinkRequests requests) {
        this.requests = requests;
        comparesInRed = !units.isEmpty() && LinkedStage.latestOf(units).has(Feature.OVERLOADED_LOOK_UPS);
        needsPosition = !units.isEmpty() && !LinkedStage.latestOf(units).has(Feature.OPTIONAL_POSITION);
        if (units.stream()
                        .map(unit -> unit.dialect().isEs() ? unit.dialect().version() : 0)
                        .distinct()
                        .count()
                > 1) {
            throw new CompileError("shaders of GLSL ES cannot be linked with those of other versions");
        }
        vertex = join(Stage.VERTEX, units);
        geometry = join(Stage.GEOMETRY, units);
        fragment = join(Stage.FRAGMENT, units);
        uniforms.declare(
                Stream.of(vertex, geometry, fragment).filter(Objects::nonNull).toList());
    }

    public static LinkedProgram link(List<TranslationUnit> units, LinkRequests requests) {
        try {
            return new Linker(units, requests).link();
        } catch (TooLargeException e) {
            throw new CompileError("a shader is too large: " + e.getMessage());
        }
    }

    private @Nullable LinkedStage join(Stage stage, List<TranslationUnit> all) {
        List<TranslationUnit> own =
                all.stream().filter(unit -> unit.stage() == stage).toList();
        return own.isEmpty() ? null : new LinkedStage(stage, own, uniforms);
    }

    private LinkedProgram link() {
        if (vertex == null ? geometry != null : needsPosition && vertex.assigned("gl_Position") == null) {
            throw new CompileError(
                    vertex == null
                            ? "a geometry shader needs a vertex shader"
                            : "the vertex shader does not write `gl_Position'");
        }
        Lowering ofVertices = vertex == null ? null : vertex.lower();
        LinkedStage last = geometry == null ? vertex : geometry;
        Lowering ofLast = geometry == null ? ofVertices : geometry.lower();
        VaryingLayout varyings = new VaryingLayout(last, ofLast);
        FragmentProgram fragmentProgram = fragment == null ? null : linkFragment(fragment, last, varyings);
        Captures captures = new Captures(last, varyings, requests);
        int[] values =
                varyings.written.values().stream().mapToInt(Integer::intValue).toArray();
        int[] byRow = new int[Varying.COUNT];
        Arrays.setAll(
                byRow,
                row -> varyings.written.containsKey(row)
                        ? varyings.written.headMap(row).size()
                        : -1);
        VertexProgram vertexProgram = null;
        GeometryProgram geometryProgram = null;
        if (vertex != null && ofVertices != null && ofLast != null) {
            if (geometry != null) {
                List<Integer> passed = new ArrayList<>(List.of(ofVertices.zero()));
                geometryProgram = linkGeometry(geometry, ofLast.finish(values), byRow, vertex, ofVertices, passed);
                values = passed.stream().mapToInt(Integer::intValue).toArray();
            }
            vertexProgram = linkVertex(vertex, ofVertices.finish(values), byRow);
        }
        List<UniformBlock> blocks = new ArrayList<>();
        return new LinkedProgram(
                comparesInRed,
                vertexProgram,
                geometryProgram,
                fragmentProgram,
                attributes,
                uniforms.active(blocks),
                blocks,
                outputs,
                captures.active,
                captures.rows(),
                uniforms.initialValues(),
                uniforms.builtIns());
    }

    private VertexProgram linkVertex(LinkedStage stage, Routine routine, int[] byRow) {
        uniforms.use(Stage.VERTEX, routine);
        AttributeLayout layout = new AttributeLayout(stage, routine, requests.attributeLocations);
        attributes = layout.active;
        return new VertexProgram(new Schedule(routine), layout.sources, byRow);
    }

    /** Adds to {@code passed} the vertex shader's values that it reads. */
    private GeometryProgram linkGeometry(
            LinkedStage stage,
            Routine routine,
            int[] byRow,
            LinkedStage before,
            Lowering ofVertices,
            List<Integer> passed) {
        Interstage.check(before, stage, routine);
        uniforms.use(Stage.GEOMETRY, routine);
        int[] corners = new int[routine.inputs().length];
        int[] sources = new int[corners.length];
        for (int i = 0; i < sources.length; i++) {
            Map.Entry<Integer, Variable> owner = stage.ownerOf(routine.inputs()[i]);
            Variable output = before.variables.get(owner.getValue().linkedName());
            int size = owner.getValue().type.innermost().size();
            int scalar = (routine.inputs()[i] - owner.getKey()) % size;
            int value = output == null || scalar >= output.type.size()
                    ? ofVertices.zero()
                    : ofVertices.valuesOf(output)[scalar];
            if (!passed.contains(value)) {
                passed.add(value);
            }
            corners[i] = (routine.inputs()[i] - owner.getKey()) / size;
            sources[i] = owner.getValue().name.equals("gl_PrimitiveIDIn")
                    ? GeometryProgram.PRIMITIVE_ID
                    : passed.indexOf(value);
        }
        if (passed.size() > Varying.COUNT) {
            throw new CompileError(
                    "the geometry shader reads more than " + Varying.MOST_GENERIC + " floats of each vertex");
        }
        return new GeometryProgram(
                new Schedule(routine),
                corners,
                sources,
                byRow,
                stage.vertices(),
                StageLayout.OUTPUT_PRIMITIVES.indexOf(stage.requireLayout(StageLayout.OUTPUT_PRIMITIVE)) + 1,
                Integer.parseInt(stage.requireLayout(StageLayout.MAX_VERTICES)));
    }

    private FragmentProgram linkFragment(LinkedStage stage, @Nullable LinkedStage before, VaryingLayout varyings) {
        Variable depth = stage.assigned(BuiltInVariables.depthIn(stage.dialect));
        Lowering values = stage.lower();

        OutputLayout layout = new OutputLayout(stage, values, requests);
        outputs = layout.active;
        Routine routine = values.finish(IntStream.concat(
                        IntStream.of(values.kept(), depth == null ? values.kept() : values.valuesOf(depth)[0]),
                        Arrays.stream(layout.colors()))
                .toArray());
        if (before != null) {
            Interstage.check(before, stage, routine);
        }
        uniforms.use(Stage.FRAGMENT, routine);
        int[] sources = varyings.sourcesOf(stage, routine);
        Schedule schedule = new Schedule(routine);
        boolean discards = !values.builder.is(values.kept(), Op.TRUE);
        boolean onlyColors = !discards && depth == null && routine.outputs().length == FragmentProgram.FIRST_COLOR + 4;
        return new FragmentProgram(
                schedule,
                sources,
                VaryingLayout.interpolationsOf(stage, routine),
                varyings.unitsRead,
                layout.hasSecondColor ? layout.written & 1 : layout.written,
                layout.broadcasts,
                discards,
                depth != null,
                onlyColors ? TintedTexel.find(schedule) : null);
    }
}
