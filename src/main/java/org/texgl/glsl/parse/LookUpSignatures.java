package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.BuiltIn;

/**
 * The types of the texture functions (GLSL 3.30, section 8.7, and the extensions). A name is made of parts, and each part adds its
 * argument. An older name also has its sampler's shape, as texture2DProjLod does.
 */
final class LookUpSignatures {
    private static final List<List<String>> PARTS = List.of(
            List.of(
                    "texture",
                    "shadow",
                    "texelFetch",
                    "textureSize",
                    "textureGather",
                    "textureQueryLevels",
                    "textureQueryLod",
                    "textureQueryLOD"),
            List.of("", "1D", "2D", "3D", "Cube", "2DRect", "1DArray", "2DArray", "Buffer"),
            List.of("", "Proj"),
            List.of("", "Lod", "Grad"),
            List.of("", "Offset"),
            List.of("", "ARB", "EXT"));

    private static final Pattern NAME = Pattern.compile(String.join(
            "", PARTS.stream().map(part -> "(" + String.join("|", part) + ")").toList()));

    private final String stem;
    private final String shape;
    private final boolean projects;
    private final String detail;
    private final boolean hasOffset;
    private final String vendor;
    private final List<Signatures.Overloads> found = new ArrayList<>();

    private LookUpSignatures(Matcher name) {
        stem = name.group(1);
        shape = name.group(2);
        projects = !name.group(3).isEmpty();
        detail = name.group(4);
        hasOffset = !name.group(5).isEmpty();
        vendor = name.group(6);
    }

    /** Empty if no version has that name. */
    static List<Signatures.Overloads> of(String name) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return List.of();
        }
        LookUpSignatures signatures = new LookUpSignatures(matcher);
        for (Basic type : Basic.values()) {
            if (type.kind == Basic.Kind.SAMPLER && signatures.names(type)) {
                signatures.addAll(type);
            }
        }
        return signatures.found;
    }

    static List<String> names() {
        List<String> names = List.of("");
        for (List<String> part : PARTS) {
            names = names.stream()
                    .flatMap(start -> part.stream().map(start::concat))
                    .toList();
        }
        return names.stream().filter(name -> !of(name).isEmpty()).toList();
    }

    private boolean names(Basic type) {
        if (shape.isEmpty()) {
            return !stem.equals("shadow") && vendor.isEmpty();
        }
        return type.toString().endsWith("sampler" + shape + (stem.equals("shadow") ? "Shadow" : ""));
    }

    private static String vector(Basic.Kind kind, int size) {
        return " " + Basic.of(kind, 1, size);
    }

    private void add(BuiltIn.Access access, String needs, String signature) {
        found.add(new Signatures.Overloads(new BuiltIn.Texture(access, projects, hasOffset), needs, signature));
    }

    private void addAll(Basic type) {
        boolean isFiltered = !type.is("Buffer") && !type.is("MS");
        boolean isPlain = !projects && detail.isEmpty() && vendor.isEmpty();
        if (hasOffset && (type.is("Cube") || !isFiltered)) {
            return;
        } else if (stem.equals("texture") || stem.equals("shadow")) {
            coordinatesOf(type, isFiltered).forEach(coordinates -> addFiltering(type, coordinates));
        } else if (isPlain && stem.equals("texelFetch") && !type.isShadow() && !type.is("Cube")) {
            add(
                    BuiltIn.Access.FETCH,
                    needsOf(type, true),
                    vector(type.texelKind(), 4) + " " + type + vector(Basic.Kind.INT, type.coordinates())
                            + (type.hasLevels() || type.is("MS") ? " int" : "") + offsetOf(type));
        } else if (isPlain && stem.equals("textureSize") && !hasOffset) {
            add(
                    BuiltIn.Access.SIZE,
                    needsOf(type, true),
                    vector(Basic.Kind.INT, type.coordinates() - (type.is("Cube") ? 1 : 0)) + " " + type
                            + (type.hasLevels() ? " int" : ""));
        } else if (isPlain && isFiltered && shape.isEmpty()) {
            addQueries(type);
        }
    }

    private String offsetOf(Basic type) {
        return hasOffset ? vector(Basic.Kind.INT, type.dimensions()) : "";
    }

    /** Takes whether the form came after GLSL 1.20. */
    private String needsOf(Basic type, boolean isLater) {
        if (shape.isEmpty()) {
            // Cube map arrays have no other functions, so they bring these to any version.
            return type.is("CubeArray") ? "CUBE_ARRAY_SAMPLERS" : "OVERLOADED_LOOK_UPS";
        }
        return isLater || type.texelKind() != Basic.Kind.FLOAT || type == Basic.SAMPLER_CUBE_SHADOW
                ? "NAMED_LATER_LOOK_UPS"
                : type.is("Array") ? "NAMED_ARRAY_LOOK_UPS" : "NAMED_LOOK_UPS";
    }

    /** As on GPUs, the forms of gathering that GLSL 4.00 added come with ARB_texture_gather, but for variable offsets. */
    private void addQueries(Basic type) {
        if (stem.equals("textureGather") && (type.is("2D") || type.is("Cube"))) {
            String start = vector(type.texelKind(), 4) + " " + type + vector(Basic.Kind.FLOAT, type.coordinates())
                    + (type.isShadow() ? " float" : "") + offsetOf(type);
            add(BuiltIn.Access.GATHER, "GATHER", type.isShadow() ? start : start + "," + start + " int");
        } else if (stem.equals("textureQueryLevels") && type.hasLevels() && !hasOffset) {
            add(BuiltIn.Access.LEVELS, "QUERY_LEVELS", "int " + type);
        } else if (stem.equalsIgnoreCase("textureQueryLod") && type.hasLevels() && !hasOffset) {
            add(
                    BuiltIn.Access.DETAIL,
                    "QUERY_LOD fragment",
                    "vec2 " + type + vector(Basic.Kind.FLOAT, type.dimensions()));
        }
    }

    /** The types of the coordinates, with any value to compare, in each of the forms. */
    private List<String> coordinatesOf(Basic type, boolean isFiltered) {
        if (!isFiltered || (projects && (type.is("Cube") || type.is("Array")))) {
            return List.of();
        } else if (projects) {
            return List.of(" vec4", vector(Basic.Kind.FLOAT, type.isShadow() ? 4 : type.dimensions() + 1));
        } else if (type == Basic.SAMPLER_CUBE_ARRAY_SHADOW) {
            return detail.isEmpty() ? List.of(" vec4 float") : List.of();
        }
        return List.of(
                vector(Basic.Kind.FLOAT, type.isShadow() ? Math.max(2, type.coordinates()) + 1 : type.coordinates()));
    }

    private void addFiltering(Basic type, String coordinates) {
        String start = (type.isShadow() && shape.isEmpty() ? " float" : vector(type.texelKind(), 4)) + " " + type
                + coordinates;
        boolean takesLevel =
                type.hasLevels() && type != Basic.SAMPLER_2D_ARRAY_SHADOW && type != Basic.SAMPLER_CUBE_ARRAY_SHADOW;
        String needs = needsOf(type, hasOffset || (detail.equals("Grad") && vendor.isEmpty()));
        if (vendor.equals("ARB") && detail.equals("Grad") && !hasOffset) {
            needs += " NAMED_GRADIENTS_ARB";
        } else if (vendor.equals("EXT")
                && !detail.isEmpty()
                && !hasOffset
                && (type == Basic.SAMPLER_2D || type == Basic.SAMPLER_CUBE)) {
            needs += " NAMED_LOOK_UPS_EXT";
        } else if (!vendor.isEmpty()) {
            return;
        }
        if (detail.equals("Grad")) {
            add(
                    BuiltIn.Access.GRADIENTS,
                    needs,
                    start + vector(Basic.Kind.FLOAT, type.dimensions()).repeat(2) + offsetOf(type));
        } else if (detail.isEmpty()) {
            boolean isArrayShadowOffset = hasOffset && type == Basic.SAMPLER_2D_ARRAY_SHADOW;
            add(
                    BuiltIn.Access.IMPLICIT,
                    isArrayShadowOffset ? needs + " ARRAY_SHADOW_OFFSETS" : needs,
                    start + offsetOf(type));
            if (takesLevel) {
                add(BuiltIn.Access.IMPLICIT, needs + " fragment", start + offsetOf(type) + " float");
            }
        } else if (takesLevel && type != Basic.SAMPLER_CUBE_SHADOW) {
            add(
                    BuiltIn.Access.LOD,
                    shape.isEmpty() || !vendor.isEmpty() ? needs : needs + " lod",
                    start + " float" + offsetOf(type));
        }
    }
}
