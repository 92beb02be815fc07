package org.texgl.glsl.tree;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What layout qualifiers say of a whole stage (GLSL 3.30, section 4.3.8). */
public enum StageLayout {
    INPUT_PRIMITIVE,
    OUTPUT_PRIMITIVE,
    MAX_VERTICES,
    FRAGMENT_COORDINATES,
    /** The members of gl_PerVertex, for a shader that redeclares it or uses one. */
    INPUT_VERTEX_MEMBERS,
    OUTPUT_VERTEX_MEMBERS;

    /** The value of a part that a shader uses as it is built in. */
    public static final String NOT_REDECLARED = "not redeclared";

    public static final Map<String, Integer> INPUT_VERTICES =
            Map.of("points", 1, "lines", 2, "triangles", 3, "lines_adjacency", 4, "triangles_adjacency", 6);

    /** By the number of a primitive's corners, less one. */
    public static final List<String> OUTPUT_PRIMITIVES = List.of("points", "line_strip", "triangle_strip");

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
