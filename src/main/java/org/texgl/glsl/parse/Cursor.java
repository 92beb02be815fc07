package org.texgl.glsl.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.text.CompileError;
import org.texgl.glsl.text.Dialect;
import org.texgl.glsl.text.Feature;
import org.texgl.glsl.text.Limits;
import org.texgl.glsl.text.Token;
import org.texgl.glsl.tree.Basic;

/** The tokens that are still to be parsed. */
final class Cursor {
    private static final Set<String> KEYWORDS = words("""
            attribute const uniform varying break continue do for while if else in out inout true false discard return struct""");
    private static final Set<String> RESERVED = words("""
            asm class union enum typedef template this goto switch default inline noinline volatile public static extern \
            external interface long short double half fixed unsigned input output hvec2 hvec3 hvec4 dvec2 dvec3 dvec4 fvec2 \
            fvec3 fvec4 sampler3DRect sizeof cast namespace using""");
    private static final String IMAGES = """
        image1D image2D image3D imageCube iimage1D iimage2D iimage3D iimageCube uimage1D uimage2D uimage3D uimageCube \
        image1DArray image2DArray iimage1DArray iimage2DArray uimage1DArray uimage2DArray image1DShadow image2DShadow \
        image1DArrayShadow image2DArrayShadow samplerBuffer imageBuffer iimageBuffer uimageBuffer""";

    /** The keywords and reserved words that only some dialects have. */
    private static final Map<Feature, Set<String>> WORDS = Map.of(
            Feature.WORDS_BEFORE_ES_3, words("packed"),
            Feature.WORDS_OF_120, words("centroid invariant lowp mediump highp precision"),
            Feature.WORDS_OF_130,
                    words("flat smooth noperspective case common partition active superp filter row_major " + IMAGES),
            Feature.WORDS_OF_SHADER_4, words("centroid flat noperspective"),
            Feature.WORDS_OF_ES, words("invariant lowp mediump highp precision flat superp"),
            Feature.WORDS_OF_ES_3, words("""
        centroid smooth case coherent restrict readonly writeonly resource atomic_uint noperspective patch sample \
        subroutine common partition active filter sampler1DArray sampler1DArrayShadow isampler1D isampler1DArray \
        usampler1D usampler1DArray isampler2DRect usampler2DRect isamplerBuffer usamplerBuffer sampler2DMS isampler2DMS \
        usampler2DMS sampler2DMSArray isampler2DMSArray usampler2DMSArray\s""" + IMAGES));

    private static final List<Feature> LAYOUTS =
            List.of(Feature.UNIFORM_BLOCKS, Feature.LOCATIONS, Feature.CONVENTIONS, Feature.BINDINGS);

    /** What a part of a sampler's keyword needs. */
    private static final Map<String, Feature> SAMPLER_PARTS = Map.of(
            "1D",
            Feature.SAMPLERS_1D,
            "3D",
            Feature.SAMPLERS_3D,
            "Rect",
            Feature.RECTANGLES,
            "1DArray",
            Feature.ARRAY_SAMPLERS,
            "2DArray",
            Feature.ARRAY_SAMPLERS,
            "CubeArray",
            Feature.CUBE_ARRAY_SAMPLERS,
            "Buffer",
            Feature.BUFFER_SAMPLERS,
            "MS",
            Feature.MULTISAMPLE_SAMPLERS);

    final Dialect dialect;
    private final List<Token> tokens;
    private final List<Set<String>> ownWords = new ArrayList<>(List.of(KEYWORDS, RESERVED));
    private int at;
    private int depth;

    Cursor(List<Token> tokens, Dialect dialect) {
        this.tokens = tokens;
        this.dialect = dialect;
        for (Map.Entry<Feature, Set<String>> some : WORDS.entrySet()) {
            if (dialect.has(some.getKey())) {
                ownWords.add(some.getValue());
            }
        }
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(at + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        at++;
        return token;
    }

    boolean accept(String text) {
        boolean isThere = peek().is(text);
        at += isThere ? 1 : 0;
        return isThere;
    }

    Token expect(String text) {
        if (!peek().is(text)) {
            throw unexpected("`" + text + "'");
        }
        return next();
    }

    CompileError unexpected(String wanted) {
        return peek().error(
                        RESERVED.contains(peek().text())
                                ? peek() + " is a reserved word"
                                : "syntax error: expected " + wanted + ", not " + peek());
    }

    /** The type that a word names in this dialect, if it is a keyword. */
    @Nullable
    Basic basicType(Token token) {
        Basic type = Basic.named(token.text());
        return type != null && hasKeyword(token.text(), type) ? type : null;
    }

    private boolean hasKeyword(String word, Basic type) {
        // The types that GLSL 1.10 has or reserves are keywords everywhere.
        return type.isMatrix()
                ? !word.contains("x") || dialect.has(Feature.NON_SQUARE_MATRICES)
                : type.compareTo(Basic.UINT) < 0 || lackedBy(type, dialect) == null;
    }

    /** A feature that a type needs and the dialect lacks, if there is one. */
    static @Nullable Feature lackedBy(Basic type, Dialect dialect) {
        List<Feature> needs = new ArrayList<>();
        boolean ofIntegers = type.kind == Basic.Kind.UINT
                || (type.kind == Basic.Kind.SAMPLER && type.texelKind() != Basic.Kind.FLOAT);
        if (ofIntegers) {
            needs.add(type.is("Rect") ? Feature.INTEGER_RECTANGLES : Feature.INTEGERS);
        }
        if (type.isShadow()) {
            needs.add(type.is("Cube") ? Feature.CUBE_SHADOW_SAMPLERS : Feature.SHADOW_SAMPLERS);
        }
        SAMPLER_PARTS.forEach((part, feature) -> needs.addAll(type.is(part) ? List.of(feature) : List.of()));
        needs.removeIf(dialect::has);
        return needs.isEmpty() ? null : Collections.min(needs);
    }

    boolean acceptKeyword(String word) {
        return peek().is(word) && isKeyword(peek()) && accept(word);
    }

    boolean isKeyword(Token token) {
        for (Set<String> some : ownWords) {
            if (some.contains(token.text())) {
                return true;
            }
        }
        return basicType(token) != null
                || (token.is("layout") && LAYOUTS.stream().anyMatch(dialect::has));
    }

    boolean isAtName() {
        return peek().isName() && !isKeyword(peek());
    }

    Token name() {
        if (!isAtName()) {
            throw unexpected("a name");
        } else if (peek().text().length() > Limits.ES_NAME) {
            dialect.require(Feature.LONG_NAMES, peek(), "a name of more than " + Limits.ES_NAME + " characters");
        }
        return next();
    }

    void descend() {
        if (++depth > Limits.NESTING) {
            throw peek().error("this nests more than " + Limits.NESTING + " deep");
        }
    }

    void ascend(int levels) {
        depth -= levels;
    }
}
