package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.Subroutine;
import org.texgl.glsl.tree.Variable;

/** The types of the built-in functions (GLSL 1.20, chapter 8). */
final class Signatures {
    /**
     * Each line has names, what they need, and signatures with the result first. T is any float or vector; V, I and B are
     * vectors of floats, ints and bools; M is any matrix.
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
            ftransform :vertex desktop: vec4
            matrixCompMult :: M M M
            outerProduct :120: M column row
            transpose :120: transposed M
            lessThan lessThanEqual greaterThan greaterThanEqual :: B V V, B I I
            equal notEqual :: B V V, B I I, B B B
            any all :: bool B
            not :: B B
            dFdx dFdy fwidth :fragment derivatives: T T
            noise1 :desktop: float T
            noise2 :desktop: vec2 T
            noise3 :desktop: vec3 T
            noise4 :desktop: vec4 T""";

    /** Each line has a name, then its sampler, the type of its coordinates, and those of its projective forms. */
    private static final String LOOK_UPS = """
            texture1D sampler1D float vec2 vec4
            texture2D sampler2D vec2 vec3 vec4
            texture3D sampler3D vec3 vec4
            textureCube samplerCube vec3
            shadow1D sampler1DShadow vec3 vec4
            shadow2D sampler2DShadow vec3 vec4
            texture2DRect sampler2DRect vec2 vec3 vec4
            shadow2DRect sampler2DRectShadow vec3 vec4""";

    private record Overloads(String needs, String signatures) {}

    private static final Map<String, List<Overloads>> BY_NAME = new LinkedHashMap<>();

    static {
        for (String line : TABLE.split("\n", -1)) {
            String[] parts = line.split(":", -1);
            for (String name : parts[0].trim().split(" ", -1)) {
                add(name, parts[1], parts[2]);
            }
        }
        for (String line : LOOK_UPS.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            for (int i = 2; i < words.length; i++) {
                addLookUp(words[0] + (i == 2 ? "" : "Proj"), Objects.requireNonNull(Basic.named(words[1])), words[i]);
            }
        }
    }

    private Signatures() {}

    private static void add(String name, String needs, String signatures) {
        BY_NAME.putIfAbsent(name, new ArrayList<>());
        BY_NAME.get(name).add(new Overloads(needs, signatures));
    }

    private static void addLookUp(String name, Basic sampler, String coordinates) {
        String plain = "vec4 " + sampler + " " + coordinates;
        String slopes = " " + Basic.of(Basic.Kind.FLOAT, 1, sampler.dimensions());
        add(name, "", plain);
        add(name + "GradARB", "gradients", plain + slopes + slopes);
        if (!name.contains("Rect")) {
            add(name, "fragment", plain + " float");
            add(name + "Lod", "lod", plain + " float");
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
                boolean takesMatrices = signature.contains("M");
                for (Basic shape : Basic.values()) {
                    if (shape.kind == Basic.Kind.FLOAT
                            && shape.isMatrix() == takesMatrices
                            && (shape.size() > 1 || !signature.contains("B"))) {
                        Subroutine function = instance(name, signature.trim().split(" ", -1), shape);
                        found.putIfAbsent(function.toString(), function);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static boolean isThere(String needs, Stage stage, Dialect dialect) {
        return !(needs.contains("vertex") && stage != Stage.VERTEX)
                && !(needs.contains("fragment") && stage != Stage.FRAGMENT)
                && !(needs.contains("desktop") && dialect.isEs())
                && !(needs.contains("120") && dialect.version < 120)
                && !(needs.contains("derivatives") && dialect.isEs() && !dialect.has(Dialect.DERIVATIVES))
                && !(needs.contains("gradients") && !dialect.has(Dialect.TEXTURE_LOD))
                && !(needs.contains("lod") && stage != Stage.VERTEX && !dialect.has(Dialect.TEXTURE_LOD));
    }

    private static Subroutine instance(String name, String[] words, Basic shape) {
        List<Variable> parameters = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            parameters.add(new Variable("", typeOf(words[i], shape), Variable.Storage.IN_PARAMETER));
        }
        return new Subroutine(name, typeOf(words[0], shape), parameters);
    }

    private static Basic typeOf(String word, Basic shape) {
        return switch (word) {
            case "T", "V", "M" -> shape;
            case "I" -> Basic.of(Basic.Kind.INT, 1, shape.rows);
            case "B" -> Basic.of(Basic.Kind.BOOL, 1, shape.rows);
            case "column" -> Basic.of(shape.kind, 1, shape.rows);
            case "row" -> Basic.of(shape.kind, 1, shape.columns);
            case "transposed" -> Basic.of(shape.kind, shape.rows, shape.columns);
            default -> Objects.requireNonNull(Basic.named(word));
        };
    }
}
