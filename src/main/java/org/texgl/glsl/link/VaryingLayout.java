package org.texgl.glsl.link;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Interpolation;
import org.texgl.fragment.state.Varying;
import org.texgl.glsl.lower.Lowering;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.tree.Variable;
import org.texgl.shader.code.Routine;

/** Gives a row of {@link Varying} to each scalar that passes from one stage to the next. */
final class VaryingLayout {
    /** The first rows of the built-in varyings of both stages. */
    private static final Map<String, Integer> BUILT_IN = Map.ofEntries(
            Map.entry("gl_Position", Varying.CLIP),
            Map.entry("gl_ClipVertex", Varying.EYE),
            Map.entry("gl_PointSize", Varying.POINT_SIZE),
            Map.entry("gl_FrontColor", Varying.COLOR),
            Map.entry("gl_BackColor", Varying.BACK_COLOR),
            Map.entry("gl_FrontSecondaryColor", Varying.SECONDARY),
            Map.entry("gl_BackSecondaryColor", Varying.BACK_SECONDARY),
            Map.entry("gl_FogFragCoord", Varying.FOG),
            Map.entry("gl_Color", Varying.COLOR),
            Map.entry("gl_SecondaryColor", Varying.SECONDARY),
            Map.entry("gl_ClipDistance", Varying.CLIP_DISTANCE),
            Map.entry("gl_PrimitiveID", Varying.PRIMITIVE_ID),
            Map.entry("gl_Layer", Varying.LAYER),
            Map.entry("gl_FragCoord", Varying.X),
            Map.entry("gl_PointCoord", Varying.POINT_COORD),
            Map.entry("gl_FrontFacing", FragmentProgram.FRONT_FACING));

    /** By row, the value that the last stage before the rasterizer gives it. */
    final SortedMap<Integer, Integer> written = new TreeMap<>();

    int unitsRead;

    private final @Nullable LinkedStage vertex;
    private final @Nullable Lowering values;
    private final BitSet taken = new BitSet();
    private int generics;

    VaryingLayout(@Nullable LinkedStage vertex, @Nullable Lowering values) {
        this.vertex = vertex;
        this.values = values;
        taken.set(0, Varying.FIRST_GENERIC);
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            taken.clear(Varying.texture(unit), Varying.texture(unit) + 4);
        }
        if (vertex != null && values != null) {
            writeBuiltIns(vertex, values);
        }
    }

    private static int rowOf(String builtIn, int scalar) {
        return builtIn.equals("gl_TexCoord")
                ? Varying.texture(scalar / 4) + scalar % 4
                : builtIn.endsWith("SecondaryColor") && scalar == 3
                        ? (builtIn.startsWith("gl_Back") ? Varying.BACK_SECONDARY_ALPHA : Varying.SECONDARY_ALPHA)
                        : Objects.requireNonNull(BUILT_IN.get(builtIn)) + scalar;
    }

    private void writeBuiltIns(LinkedStage stage, Lowering lowering) {
        for (Variable output : stage.variables.values()) {
            int[] scalars = output.isBuiltIn() && output.isAssigned ? lowering.valuesOf(output) : new int[0];
            for (int i = 0; i < scalars.length; i++) {
                written.put(rowOf(output.name, i), scalars[i]);
                taken.set(rowOf(output.name, i));
            }
        }
        // As in Mesa, user clip planes otherwise cut the position.
        for (int c = 0; c < 4; c++) {
            written.putIfAbsent(Varying.EYE + c, written.getOrDefault(Varying.CLIP + c, lowering.zero()));
        }
    }

    /** A row that keeps a scalar as it was written, for transform feedback. */
    int capture(Variable output, int scalar) {
        int row = taken.nextClearBit(Varying.FIRST_GENERIC);
        taken.set(row);
        written.put(row, Objects.requireNonNull(values).valuesOf(output)[scalar]);
        return row;
    }

    /** See {@link FragmentProgram#sources}. */
    int[] sourcesOf(LinkedStage fragment, Routine routine) {
        int[] sources = new int[routine.inputs().length];
        // The built-in ones go first, as the others take the rows that those leave.
        for (boolean builtIn : new boolean[] {true, false}) {
            for (int i = 0; i < sources.length; i++) {
                int input = routine.inputs()[i];
                if (input < LinkedStage.SIGNS) {
                    sources[i] = FragmentProgram.NEIGHBOUR_SIGN + input;
                } else if (fragment.ownerOf(input).getValue().isBuiltIn() == builtIn) {
                    sources[i] = place(
                            fragment.ownerOf(input).getValue(),
                            input - fragment.ownerOf(input).getKey());
                }
            }
        }
        return sources;
    }

    static @Nullable Interpolation[] interpolationsOf(LinkedStage fragment, Routine routine) {
        @Nullable Interpolation[] all = new Interpolation[routine.inputs().length];
        for (int i = 0; i < all.length; i++) {
            Variable input = routine.inputs()[i] < LinkedStage.SIGNS
                    ? null
                    : fragment.ownerOf(routine.inputs()[i]).getValue();
            all[i] = input == null
                    ? Interpolation.SMOOTH
                    : switch (input.interpolation) {
                        case "flat" -> Interpolation.FLAT;
                        case "noperspective" ->
                            input.isCentroid ? Interpolation.NOPERSPECTIVE_CENTROID : Interpolation.NOPERSPECTIVE;
                        default ->
                            input.isCentroid
                                    ? Interpolation.CENTROID
                                    : input.interpolation.isEmpty() && input.name.matches("gl_.*Color")
                                            ? null
                                            : Interpolation.SMOOTH;
                    };
        }
        return all;
    }

    private int place(Variable input, int scalar) {
        if (input.isBuiltIn()) {
            int row = rowOf(input.name, scalar);
            // A point sprite replaces all four of a unit's coordinates.
            if (input.name.equals("gl_TexCoord")) {
                unitsRead |= 1 << (scalar / 4);
                taken.set(row - scalar % 4, row - scalar % 4 + 4);
            }
            return row == Varying.SECONDARY_ALPHA && vertex == null ? FragmentProgram.ONE : row;
        } else if (vertex == null || values == null) {
            return FragmentProgram.ZERO;
        } else if (++generics > Varying.MOST_GENERIC) {
            throw new CompileError("the shaders pass more than " + Varying.MOST_GENERIC + " floats in varyings");
        }
        int row = taken.nextClearBit(0);
        taken.set(row);
        written.put(row, values.valuesOf(Objects.requireNonNull(vertex.variables.get(input.name)))[scalar]);
        return row;
    }
}
