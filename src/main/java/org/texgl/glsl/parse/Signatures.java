package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.BuiltIn;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Variable;

/** The types of the built-in functions (GLSL 1.20, chapter 8). */
final class Signatures {
    /**
     * Each line has names, the stage and the {@link Feature}s that they need, and signatures with the result first. T, I, U and B
     * are floats, ints, uints and bools of one size; M is any matrix, and Q a square one.
     */
    private static final String TABLE = """
            radians degrees sin cos tan asin acos exp log exp2 log2 sqrt inversesqrt abs sign floor ceil fract normalize :: T T
            atan :: T T, T T T
            pow reflect :: T T T
            mod min max :: T T T, T T float
            clamp :: T T T T, T T float float
            mix :: T T T T, T T T float
            step :: T T T, T float T
            smoothstep :: T T T T, T float float T
            length :: float T
            distance dot :: float T T
            cross :: vec3 vec3 vec3
            faceforward :: T T T T
            refract :: T T T float
            ftransform :vertex FIXED_FUNCTION: vec4
            matrixCompMult :: M M M
            outerProduct :NON_SQUARE_MATRICES: M column row
            transpose :NON_SQUARE_MATRICES: transposed M
            lessThan lessThanEqual greaterThan greaterThanEqual :vectors: B T T, B I I, B U U
            equal notEqual :vectors: B T T, B I I, B U U, B B B
            any all :vectors: bool B
            not :vectors: B B
            sinh cosh tanh asinh acosh atanh trunc round roundEven :FUNCTIONS_OF_130: T T
            abs sign :INT_FUNCTIONS: I I
            min max :INT_FUNCTIONS: I I I, I I int
            clamp :INT_FUNCTIONS: I I I I, I I int int
            min max :FUNCTIONS_OF_130: U U U, U U uint
            clamp :FUNCTIONS_OF_130: U U U U, U U uint uint
            mix :FUNCTIONS_OF_130: T T T B
            modf :FUNCTIONS_OF_130: T T T
            isnan isinf :FUNCTIONS_OF_130: B T
            inverse :INVERSES: Q Q
            determinant :INVERSES: float Q
            floatBitsToInt :BIT_ENCODING: I T
            floatBitsToUint :BIT_ENCODING: U T
            intBitsToFloat :BIT_ENCODING: T I
            uintBitsToFloat :BIT_ENCODING: T U
            EmitVertex EndPrimitive :geometry: void
            dFdx dFdy fwidth :fragment DERIVATIVES: T T
            noise1 :NOISE: float T
            noise2 :NOISE: vec2 T
            noise3 :NOISE: vec3 T
            noise4 :NOISE: vec4 T""";

    /** Each line has a name, then its sampler, the type of its coordinates, and those of its projective forms. */
    private static final String LOOK_UPS = """
            texture1D sampler1D float vec2 vec4
            texture2D sampler2D vec2 vec3 vec4
            texture3D sampler3D vec3 vec4
            textureCube samplerCube vec3
            shadow1D sampler1DShadow vec3 vec4
            shadow2D sampler2DShadow vec3 vec4
            texture2DRect sampler2DRect vec2 vec3 vec4
            shadow2DRect sampler2DRectShadow vec3 vec4
            texture1DArray sampler1DArray vec2
            texture2DArray sampler2DArray vec3
            shadow1DArray sampler1DArrayShadow vec3
            shadow2DArray sampler2DArrayShadow vec4""";

    private static final List<Basic> SIZES = List.of(Basic.FLOAT, Basic.VEC2, Basic.VEC3, Basic.VEC4);

    private record Overloads(BuiltIn builtIn, String needs, String signatures) {}

    private static final Map<String, List<Overloads>> BY_NAME = new LinkedHashMap<>();

    static {
        for (String line : TABLE.split("\n", -1)) {
            String[] parts = line.split(":", -1);
            for (String name : parts[0].trim().split(" ", -1)) {
                add(name, BuiltIn.Function.named(name), parts[1], parts[2]);
            }
        }
        for (String line : LOOK_UPS.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            for (int i = 2; i < words.length; i++) {
                addLookUp(
                        words[0] + (i == 2 ? "" : "Proj"),
                        i > 2,
                        Objects.requireNonNull(Basic.named(words[1])),
                        words[i]);
            }
        }
        for (Basic type : Basic.values()) {
            if (type.kind == Basic.Kind.SAMPLER) {
                addLookUps(type);
            }
        }
    }

    private Signatures() {}

    private static void add(String name, BuiltIn builtIn, String needs, String signatures) {
        BY_NAME.putIfAbsent(name, new ArrayList<>());
        BY_NAME.get(name).add(new Overloads(builtIn, needs, signatures));
    }

    private static void addLookUp(String name, boolean projects, Basic sampler, String coordinates) {
        String plain = "vec4 " + sampler + " " + coordinates;
        String slopes = " " + Basic.of(Basic.Kind.FLOAT, 1, sampler.dimensions());
        String needs = sampler.is("Array") ? "NAMED_ARRAY_LOOK_UPS " : "NAMED_LOOK_UPS ";
        BuiltIn implicit = new BuiltIn.Texture(BuiltIn.Access.IMPLICIT, projects, false);
        add(name, implicit, needs, plain);
        add(
                name + "GradARB",
                new BuiltIn.Texture(BuiltIn.Access.GRADIENTS, projects, false),
                needs + "NAMED_GRADIENTS_ARB",
                plain + slopes + slopes);
        if (sampler.hasLevels() && sampler != Basic.SAMPLER_2D_ARRAY_SHADOW) {
            add(name, implicit, needs + "fragment", plain + " float");
            add(
                    name + "Lod",
                    new BuiltIn.Texture(BuiltIn.Access.LOD, projects, false),
                    needs + "lod",
                    plain + " float");
        }
    }

    private static String vector(Basic.Kind kind, int size) {
        return " " + Basic.of(kind, 1, size);
    }

    /** Cube map arrays have no other functions, so they bring these to any version. */
    private static String needsOf(Basic sampler) {
        return sampler.is("CubeArray") ? "CUBE_ARRAY_SAMPLERS" : "OVERLOADED_LOOK_UPS";
    }

    /** Those of GLSL 3.30, section 8.7. */
    private static void addLookUps(Basic type) {
        String start = (type.isShadow() ? " float" : vector(type.texelKind(), 4)) + " " + type;
        String level = type.hasLevels() ? " int" : "";
        String offset = vector(Basic.Kind.INT, type.dimensions());
        add(
                "textureSize",
                new BuiltIn.Texture(BuiltIn.Access.SIZE, false, false),
                needsOf(type),
                vector(Basic.Kind.INT, type.coordinates() - (type.is("Cube") ? 1 : 0)) + " " + type + level);
        boolean isFiltered = !type.is("Buffer") && !type.is("MS");
        if (!type.isShadow() && !type.is("Cube")) {
            String fetch = start + vector(Basic.Kind.INT, type.coordinates()) + (type.is("MS") ? " int" : level);
            add("texelFetch", new BuiltIn.Texture(BuiltIn.Access.FETCH, false, false), needsOf(type), fetch);
            add(
                    "texelFetchOffset",
                    new BuiltIn.Texture(BuiltIn.Access.FETCH, false, true),
                    isFiltered ? needsOf(type) : "never",
                    fetch + offset);
        }
        if (isFiltered) {
            addQueries(type);
        }
        if (type == Basic.SAMPLER_CUBE_ARRAY_SHADOW) {
            add(
                    "texture",
                    new BuiltIn.Texture(BuiltIn.Access.IMPLICIT, false, false),
                    needsOf(type),
                    start + " vec4 float");
        } else if (isFiltered) {
            addForms(
                    false,
                    type,
                    start
                            + vector(
                                    Basic.Kind.FLOAT,
                                    type.isShadow() ? Math.max(2, type.coordinates()) + 1 : type.coordinates()));
        }
        if (isFiltered && !type.is("Cube") && !type.is("Array")) {
            addForms(true, type, start + " vec4");
            addForms(true, type, start + vector(Basic.Kind.FLOAT, type.isShadow() ? 4 : type.dimensions() + 1));
        }
    }

    /** As on GPUs, the forms of gathering that GLSL 4.00 added come with ARB_texture_gather, but for variable offsets. */
    private static void addQueries(Basic type) {
        if (type.hasLevels()) {
            add(
                    "textureQueryLevels",
                    new BuiltIn.Texture(BuiltIn.Access.LEVELS, false, false),
                    "QUERY_LEVELS",
                    "int " + type);
            for (String name : List.of("textureQueryLod", "textureQueryLOD")) {
                add(
                        name,
                        new BuiltIn.Texture(BuiltIn.Access.DETAIL, false, false),
                        "QUERY_LOD fragment",
                        "vec2 " + type + vector(Basic.Kind.FLOAT, type.dimensions()));
            }
        }
        String start = vector(type.texelKind(), 4) + " " + type + vector(Basic.Kind.FLOAT, type.coordinates())
                + (type.isShadow() ? " float" : "");
        for (String channel : type.isShadow() ? List.of("") : List.of("", " int")) {
            add(
                    "textureGather",
                    new BuiltIn.Texture(BuiltIn.Access.GATHER, false, false),
                    type.is("2D") || type.is("Cube") ? "GATHER" : "never",
                    start + channel);
            add(
                    "textureGatherOffset",
                    new BuiltIn.Texture(BuiltIn.Access.GATHER, false, true),
                    type.is("2D") ? "GATHER" : "never",
                    start + " ivec2" + channel);
        }
    }

    private static void addForms(boolean projects, Basic type, String start) {
        String name = projects ? "textureProj" : "texture";
        boolean takesBias = type.hasLevels() && type != Basic.SAMPLER_2D_ARRAY_SHADOW;
        for (String suffix : type.is("Cube") ? List.of("") : List.of("", "Offset")) {
            String offset = suffix.isEmpty() ? "" : vector(Basic.Kind.INT, type.dimensions());
            boolean hasOffset = !suffix.isEmpty();
            BuiltIn implicit = new BuiltIn.Texture(BuiltIn.Access.IMPLICIT, projects, hasOffset);
            add(name + suffix, implicit, needsOf(type), start + offset);
            add(name + suffix, implicit, takesBias ? needsOf(type) + " fragment" : "never", start + offset + " float");
            add(
                    name + "Lod" + suffix,
                    new BuiltIn.Texture(BuiltIn.Access.LOD, projects, hasOffset),
                    takesBias && type != Basic.SAMPLER_CUBE_SHADOW ? needsOf(type) : "never",
                    start + " float" + offset);
            add(
                    name + "Grad" + suffix,
                    new BuiltIn.Texture(BuiltIn.Access.GRADIENTS, projects, hasOffset),
                    needsOf(type),
                    start + vector(Basic.Kind.FLOAT, type.dimensions()).repeat(2) + offset);
        }
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** Those that this shader can call. */
    static List<Subroutine> of(String name, Stage stage, Dialect dialect) {
        Map<String, Subroutine> found = new LinkedHashMap<>();
        for (Overloads overloads : BY_NAME.getOrDefault(name, List.of())) {
            for (String signature :
                    isThere(overloads.needs, stage, dialect) ? overloads.signatures.split(",", -1) : new String[0]) {
                String[] words = signature.trim().split(" ", -1);
                for (Basic shape : shapesFor(List.of(words), overloads.needs)) {
                    Subroutine function = instance(name, words, shape);
                    function.builtIn = overloads.builtIn;
                    found.putIfAbsent(function.toString(), function);
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Basic> shapesFor(List<String> words, String needs) {
        if (words.contains("M") || words.contains("Q")) {
            return Arrays.stream(Basic.values())
                    .filter(type -> type.isMatrix() && (words.contains("M") || type.rows == type.columns))
                    .toList();
        }
        return SIZES.subList(
                needs.contains("vectors") ? 1 : 0, Collections.disjoint(words, List.of("T", "I", "U", "B")) ? 1 : 4);
    }

    private static boolean isThere(String needs, Stage stage, Dialect dialect) {
        boolean isThere = true;
        for (String need : needs.split(" ", -1)) {
            isThere &= switch (need) {
                case "", "vectors" -> true;
                case "never" -> false;
                case "vertex", "geometry", "fragment" -> stage.toString().startsWith(need);
                case "lod" -> stage == Stage.VERTEX || dialect.has(Feature.NAMED_LOD_EVERYWHERE);
                default -> dialect.has(Feature.valueOf(need));
            };
        }
        return isThere;
    }

    private static Subroutine instance(String name, String[] words, Basic shape) {
        List<Variable> parameters = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            parameters.add(new Variable(
                    "",
                    typeOf(words[i], shape),
                    name.equals("modf") && i == 2 ? Variable.Storage.OUT_PARAMETER : Variable.Storage.IN_PARAMETER));
        }
        return new Subroutine(name, typeOf(words[0], shape), parameters);
    }

    private static Basic typeOf(String word, Basic shape) {
        return switch (word) {
            case "T", "M", "Q" -> shape;
            case "U" -> Basic.of(Basic.Kind.UINT, 1, shape.rows);
            case "I" -> Basic.of(Basic.Kind.INT, 1, shape.rows);
            case "B" -> Basic.of(Basic.Kind.BOOL, 1, shape.rows);
            case "column" -> Basic.of(shape.kind, 1, shape.rows);
            case "row" -> Basic.of(shape.kind, 1, shape.columns);
            case "transposed" -> Basic.of(shape.kind, shape.rows, shape.columns);
            default -> Objects.requireNonNull(Basic.named(word));
        };
    }
}
