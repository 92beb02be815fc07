package org.texgl.glsl.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Type;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Routine;
import org.texgl.transform.Attributes;
import org.texgl.transform.VertexProgram;

/** Gives a vertex shader's attributes their locations (OpenGL 2.1, section 2.15.3). */
final class AttributeLayout {
    private static final Map<String, Integer> CONVENTIONAL = Map.of(
            "gl_Vertex",
            Attributes.POSITION,
            "gl_Normal",
            Attributes.NORMAL,
            "gl_Color",
            Attributes.COLOR,
            "gl_SecondaryColor",
            Attributes.SECONDARY,
            "gl_FogCoord",
            Attributes.FOG);

    final List<ActiveVariable> active = new ArrayList<>();

    /** For each of the routine's inputs, its float among the {@link Attributes}. */
    final int[] sources;

    private final Map<Variable, Integer> locations = new HashMap<>();
    private int taken;

    AttributeLayout(LinkedStage stage, Routine routine, Map<String, Integer> bindings) {
        Set<Variable> read = new HashSet<>();
        Arrays.stream(routine.inputs())
                .forEach(input -> read.add(stage.ownerOf(input).getValue()));
        List<Variable> used =
                stage.variables.values().stream().filter(read::contains).toList();
        if (stage.dialect.has(Feature.STRICT_INTERFACES)) {
            refuseAliases(stage, bindings);
        }
        for (Variable attribute : used) {
            Integer bound = boundLocation(attribute, bindings);
            if (bound != null) {
                place(attribute, bound);
            }
        }
        // Matrices go first, while there is still room for their columns side by side.
        used.stream()
                .filter(each -> !each.isBuiltIn() && !locations.containsKey(each))
                .sorted(Comparator.comparingInt(each -> -columns(each)))
                .forEachOrdered(this::placeAnywhere);
        for (Variable attribute : used) {
            active.add(new ActiveVariable(
                    attribute.name,
                    (Basic) attribute.type.innermost(),
                    attribute.type instanceof Type.Array array ? array.length() : 0,
                    attribute.isBuiltIn() ? -1 : locations.getOrDefault(attribute, -1),
                    0));
        }
        sources = Arrays.stream(routine.inputs())
                .map(input -> sourceOf(
                        stage.ownerOf(input).getValue(),
                        input - stage.ownerOf(input).getKey()))
                .toArray();
    }

    private static @Nullable Integer boundLocation(Variable attribute, Map<String, Integer> bindings) {
        return attribute.name.equals("gl_Vertex") || attribute.location >= 0
                ? Integer.valueOf(Math.max(0, attribute.location))
                : bindings.get(attribute.name);
    }

    /** Those that are only declared count too (GLSL ES 3.00, section 12.46). */
    private static void refuseAliases(LinkedStage stage, Map<String, Integer> bindings) {
        int claimed = 0;
        for (Variable attribute : stage.variables.values()) {
            Integer bound = attribute.storage == Variable.Storage.INPUT ? boundLocation(attribute, bindings) : null;
            int own = bound == null ? 0 : slots(attribute, bound);
            if ((claimed & own) != 0) {
                throw new CompileError("attribute " + attribute
                        + " shares its location with another, which GLSL ES 3.00 does not allow");
            }
            claimed |= own;
        }
    }

    private static int columns(Variable attribute) {
        return attribute.type.size() / ((Basic) attribute.type.innermost()).rows;
    }

    private static int slots(Variable attribute, int location) {
        return ((1 << columns(attribute)) - 1) << location;
    }

    private void place(Variable attribute, int location) {
        if ((long) location + columns(attribute) > Attributes.GENERIC_COUNT) {
            throw new CompileError(
                    "attribute " + attribute + " does not fit the " + Attributes.GENERIC_COUNT + " locations");
        }
        taken |= slots(attribute, location);
        locations.put(attribute, location);
    }

    private void placeAnywhere(Variable attribute) {
        int location = 0;
        while (location < Attributes.GENERIC_COUNT && (slots(attribute, location) & taken) != 0) {
            location++;
        }
        place(attribute, location);
    }

    private int sourceOf(Variable attribute, int scalar) {
        String name = attribute.name;
        if (name.equals("gl_VertexID") || name.startsWith("gl_InstanceID")) {
            return name.equals("gl_VertexID") ? VertexProgram.VERTEX_ID : VertexProgram.INSTANCE_ID;
        }
        int rows = ((Basic) attribute.type.innermost()).rows;
        return !attribute.isBuiltIn()
                ? Attributes.generic(locations.getOrDefault(attribute, 0) + scalar / rows) + scalar % rows
                : CONVENTIONAL.getOrDefault(name, Attributes.texture(name.charAt(name.length() - 1) - '0')) + scalar;
    }
}
