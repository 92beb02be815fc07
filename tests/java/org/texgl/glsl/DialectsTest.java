package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.ShaderFixture;

/** GLSL ES 3.00 and the extensions of the language, all on a desktop context. A bar stands for a line's end. */
class DialectsTest extends ShaderFixture {
    private static String source(String text) {
        return text.replace("ES3", "#version 300 es|precision highp float;|")
                .replace("PACK", "#version 330|#extension GL_ARB_shading_language_420pack : require|")
                .replace("BITS", "#version 330|#extension GL_ARB_shading_language_packing : require|")
                .replace("SHADER4", "#version 120|#extension GL_EXT_gpu_shader4 : require|")
                .replace('|', '\n');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "ES3 @ int packed = 1, row_major = 2; int ,a; @ packed + row_major == 3",
                "ES3 @ @ packHalf2x16(vec2(-2, 65520) + at * 0.) == 0x7C00C000u && unpackHalf2x16(0x00013C00u) == vec2(1, exp2(-24.))",
                "ES3 @ @ packHalf2x16(vec2(1. + exp2(-11.), 3. * exp2(-25.))) == 0x00023C00u",
                "ES3 @ @ packSnorm2x16(vec2(-3, 0.5)) == 0x40008001u && unpackSnorm2x16(0x7FFF8000u) == vec2(-1, 1)",
                "BITS @ @ packUnorm4x8(vec4(0, 1, 2, 0.2)) == 0x33FFFF00u && unpackSnorm4x8(0x7F800000u) == vec4(0, 0, -1, 1)",
                "PACK @ struct S { vec2 v; int n[2]; }; S s[] = {{{1, 2}, {3, 4},}}; @ s.length() == 1 && s[0].v.y + s[0].n[1] == 6",
                "PACK @ float one(highp in const float x) { const float y = x; return int(y); } @ one(1.5).xx == vec2(mat3x2(1).length() - 2)",
                "SHADER4 @ centroid noperspective varying float a; out vec4 b; unsigned int u = 5u; uniform isampler2D t; @ (u >> 1) == 2u && truncate(-1.5) == -1. && texelFetch2D(t, ivec2(0), 0).r == 0",
                "#version 330|#undef __VERSION__| @ @ true"
            })
    void holds(String start, String declarations, String truth) {
        boolean isOld = start.equals("SHADER4");
        use(
                start.equals("ES3") ? COVER.replace("330", "300 es") : COVER,
                source(start + (isOld ? "varying out vec4 c;" : "in vec2 at; out vec4 c;")
                        + (declarations == null ? "" : declarations) + "void main() { c = vec4(" + truth + "); }"));
        cover();
        assertEquals(SIDE * SIDE, count(WHITE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '"',
            value = {
                "ES3 varying float v; @ use `in' and `out'",
                "ES3 void main() { gl_FragColor = vec4(1); } @ not declared",
                "ES3 uniform sampler3D s; @ has no precision",
                "ES3 out vec4 a, b; @ each of several outputs",
                "ES3 out vec4 c[2]; uniform int i; void main() { c[i] = vec4(1); } @ only a constant index",
                "ES3 float sin(int x) { return 1.; } @ cannot be redefined",
                "ES3 const int n = (1, 2); @ constant expression",
                "ES3 #extension GL_OES_texture_3D : enable @ after the first declaration",
                "ES3 #define JOIN(a, b) a ## b @ `##'",
                "ES3 invariant uniform B { float f; }; @ qualifier",
                "ES3 uniform lowp sampler2DArrayShadow s; void main() { textureOffset(s, vec4(0), ivec2(0)); } @ textureOffset",
                "ES3 float sample; @ expected a name",
                "#version 330|#undef GL_core_profile @ reserved",
                "#version 330|in flat int i; @ comes too late",
                "#version 330|vec2 v = {1, 2}; @ GL_ARB_shading_language_420pack",
                "PACK vec3 v = {1, 2}; @ more than 2 parts",
                "PACK layout(binding = 95) uniform sampler2D s[2]; @ run past"
            })
    void refuses(String text, String reason) {
        String log = gl.glGetShaderInfoLog(compile(gl, GL_FRAGMENT_SHADER, source(text)));
        assertTrue(log.contains("error") && log.contains(reason), log);
    }

    @Test
    void aNameOfEsHasALimit() {
        String log =
                gl.glGetShaderInfoLog(compile(gl, GL_FRAGMENT_SHADER, source("ES3 float " + "a".repeat(1025) + ";")));
        assertTrue(log.contains("more than 1024 characters"), log);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "uniform B { vec4 v; }; @ uniform B { vec4 v; } b; vec4 v; @ declared differently",
                "uniform B { vec4 v; }; @ uniform vec4 v; @ in another or none",
                "uniform vec4 v; @ uniform lowp vec4 v;|#define v vec4(1)| @ precision",
                "struct S { highp vec4 f; }; uniform S s;|#define v s.f| @ struct S { lowp vec4 f; }; uniform S s;|#define v s.f| @ precision"
            })
    void stagesMustAgreeOnTheirUniforms(String ofVertices, String ofFragments, String reason) {
        int program = attach(
                gl,
                source("ES3" + ofVertices + "void main() { gl_Position = v; }"),
                source("ES3" + ofFragments + "out vec4 c; void main() { c = v; }"));
        gl.glLinkProgram(program);
        assertTrue(gl.glGetProgramInfoLog(program).contains(reason), gl.glGetProgramInfoLog(program));
    }

    @Test
    void aBlocksMembersMayDifferInPrecision() {
        int program = attach(
                gl,
                source("ES3 uniform B { lowp vec4 v; }; void main() { gl_Position = v; }"),
                source("ES3 uniform B { highp vec4 v; }; out vec4 c; void main() { c = v; }"));
        gl.glLinkProgram(program);
        assertEquals("", gl.glGetProgramInfoLog(program));
    }

    @Test
    void aBindingIsTheFirstValue() {
        int program = use(
                COVER,
                source("PACK layout(binding = 3) uniform sampler2D s[2]; uniform layout(binding = 5) B { vec2 v; };"
                        + "out vec4 c; void main() { c = texture(s[1], v); }"));
        int[] value = {0};
        gl.glGetUniformiv(program, uniform("s[1]"), value);
        assertEquals(4, value[0]);
        gl.glGetActiveUniformBlockiv(program, 0, GL_UNIFORM_BLOCK_BINDING, value);
        assertEquals(5, value[0]);
    }

    @Test
    void theLatestVersionOfAProgramDecidesWhetherItNeedsAPosition() {
        int program = attach(gl, source("#version 130|void main() {}"), source("#version 150|void main() {}"));
        gl.glLinkProgram(program);
        assertEquals(1, gl.glGetProgrami(program, GL_LINK_STATUS));
    }

    @Test
    void es1HasAllTheDrawBuffers() {
        int shader = compile(
                gl,
                GL_FRAGMENT_SHADER,
                source("#version 100|void main() { gl_FragData[gl_MaxDrawBuffers - 2] = vec4(1); }"));
        assertEquals("", gl.glGetShaderInfoLog(shader));
    }

    @Test
    void es3RefusesAliasesThatAreNeverRead() {
        int program = attach(
                gl,
                source("ES3 layout(location = 1) in mat2 a; layout(location = 2) in float b; void main() {}"),
                source("ES3 void main() {}"));
        gl.glLinkProgram(program);
        assertTrue(gl.glGetProgramInfoLog(program).contains("shares its location"));
    }
}
