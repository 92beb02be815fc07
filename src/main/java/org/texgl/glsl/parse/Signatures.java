package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

/** The types of the built-in functions (GLSL 1.20, chapter 8). {@link LookUpSignatures} has those that read textures. */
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
            sinh cosh tanh asinh acosh atanh trunc roundEven :FUNCTIONS_OF_130: T T
            round :ROUND: T T
            truncate :TRUNCATE: T T
            abs sign :INT_FUNCTIONS: I I
            min max :INT_FUNCTIONS: I I I, I I int
            clamp :INT_FUNCTIONS: I I I I, I I int int
            min max :INTEGERS: U U U, U U uint
            clamp :INTEGERS: U U U U, U U uint uint
            mix :FUNCTIONS_OF_130: T T T B
            modf :FUNCTIONS_OF_130: T T T
            isnan isinf :FUNCTIONS_OF_130: B T
            inverse :INVERSES: Q Q
            determinant :INVERSES: float Q
            floatBitsToInt :BIT_ENCODING: I T
            floatBitsToUint :BIT_ENCODING: U T
            intBitsToFloat :BIT_ENCODING: T I
            uintBitsToFloat :BIT_ENCODING: T U
            packSnorm2x16 packUnorm2x16 packHalf2x16 :PACKING: uint vec2
            unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16 :PACKING: vec2 uint
            packSnorm4x8 packUnorm4x8 :BYTE_PACKING: uint vec4
            unpackSnorm4x8 unpackUnorm4x8 :BYTE_PACKING: vec4 uint
            EmitVertex EndPrimitive :geometry: void
            dFdx dFdy fwidth :fragment DERIVATIVES: T T
            noise1 :NOISE: float T
            noise2 :NOISE: vec2 T
            noise3 :NOISE: vec3 T
            noise4 :NOISE: vec4 T""";

    private static final List<Basic> SIZES = List.of(Basic.FLOAT, Basic.VEC2, Basic.VEC3, Basic.VEC4);

    record Overloads(BuiltIn builtIn, String needs, String signatures) {}

    private static final Map<String, List<Overloads>> BY_NAME = new LinkedHashMap<>();

    static {
        for (String line : TABLE.split("\n", -1)) {
            String[] parts = line.split(":", -1);
            for (String name : parts[0].trim().split(" ", -1)) {
                add(name, BuiltIn.Function.named(name), parts[1], parts[2]);
            }
        }
    }

    private Signatures() {}

    private static void add(String name, BuiltIn builtIn, String needs, String signatures) {
        BY_NAME.putIfAbsent(name, new ArrayList<>());
        BY_NAME.get(name).add(new Overloads(builtIn, needs, signatures));
    }

    static Set<String> names() {
        Set<String> names = new LinkedHashSet<>(BY_NAME.keySet());
        names.addAll(LookUpSignatures.names());
        return names;
    }

    /** Those that this shader can call. */
    static List<Subroutine> of(String name, Stage stage, Dialect dialect) {
        Map<String, Subroutine> found = new LinkedHashMap<>();
        for (Overloads overloads : BY_NAME.containsKey(name) ? BY_NAME.get(name) : LookUpSignatures.of(name)) {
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
