package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.texgl.ShaderFixture;

/** Each limit of docs/shaders.md, from just under and just over, and what must not count against one. */
class LimitsTest extends ShaderFixture {
    /** What a shader that is just under a limit has beside the part that grows. */
    private static final int MARGIN = 40;

    private static String join(int count, String between, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
    }

    private static String shader(String declarations, String statements) {
        return "#version 330\nin vec2 at; out vec4 color;" + declarations + " void main() {" + statements + "}";
    }

    /** Empty if they compile and link. */
    private String complaint(String vertex, String fragment) {
        int program = gl.glCreateProgram();
        for (int shader :
                new int[] {compile(gl, GL_VERTEX_SHADER, vertex), compile(gl, GL_FRAGMENT_SHADER, fragment)}) {
            if (gl.glGetShaderi(shader, GL_COMPILE_STATUS) == 0) {
                return gl.glGetShaderInfoLog(shader);
            }
            gl.glAttachShader(program, shader);
        }
        gl.glLinkProgram(program);
        return gl.glGetProgramInfoLog(program);
    }

    private static Arguments limit(int limit, int margin, String message, IntFunction<String> source) {
        return Arguments.of(limit, margin, message, source);
    }

    static Stream<Arguments> limits() {
        return Stream.of(
                limit(
                        4 << 20,
                        0,
                        "bytes",
                        n -> shader("", "").concat(" ".repeat(n)).substring(0, n)),
                limit(262_144, MARGIN, "tokens", n -> shader("", ";".repeat(n))),
                limit(256, 0, "nests", n -> shader("", "{".repeat(n) + "}".repeat(n))),
                limit(65_536, 0, "components", n -> shader("float a[" + n + "];", "")),
                limit(
                        131_072,
                        MARGIN,
                        "operations",
                        n -> shader(
                                "float f(float x) {" + "x *= x;".repeat(256) + "return x; }",
                                "float x = at.x;" + "x = f(x);".repeat(n / 256) + "x *= x;".repeat(n % 256)
                                        + "color = vec4(x);")),
                limit(
                        8192,
                        MARGIN,
                        "values at once",
                        n -> shader("", "float a[" + n + "]; a[int(at.x)] = 1.0; color.r = a[int(at.y)];")),
                limit(
                        16_384,
                        0,
                        "components of uniforms",
                        n -> shader("uniform float u[" + n + "];", "color.r = u[int(at.x)];")),
                limit(
                        12,
                        0,
                        "uniform blocks",
                        n -> shader(
                                join(n, "", i -> "uniform B%d { vec4 u%<d[4096]; };".formatted(i)),
                                "color = " + join(n, "+", i -> "u" + i + "[int(at.x)]") + ";")),
                limit(
                        32,
                        0,
                        "samplers",
                        n -> shader(
                                "uniform sampler2D s[" + n + "];",
                                "color = " + join(n, "+", i -> "texture(s[" + i + "], at)") + ";")));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("limits")
    void aLimitIsWhereTheManualSays(int limit, int margin, String message, IntFunction<String> source) {
        assertEquals("", complaint(COVER, source.apply(limit - margin)));
        String complaint = complaint(COVER, source.apply(limit + 1));
        assertTrue(complaint.contains(message), complaint);
    }

    private String passing(int floats) {
        return complaint(
                "#version 330\nout float v[" + floats + "]; void main() { v[gl_VertexID] = 1.0; }",
                "#version 330\nin float v[" + floats
                        + "]; out float color; void main() { color = v[int(gl_FragCoord.x)]; }");
    }

    @Test
    void thereAre128Varyings() {
        assertEquals("", passing(128));
        assertTrue(passing(129).contains("128 floats"));
    }

    @Test
    void eachStageHasItsOwnUniformBlocks() {
        IntFunction<String> stage = number -> "#version 330\nuniform int k; out vec4 v" + number + ";"
                + join(12, "", i -> "uniform B%d_%d { vec4 u%1$d_%2$d[4096]; };".formatted(number, i))
                + "void main() { " + (number == 0 ? "gl_Position" : "v1") + " = "
                + join(12, "+", i -> "u%d_%d[k]".formatted(number, i)) + "; }";
        assertEquals("", complaint(stage.apply(0), stage.apply(1)));
    }

    @Test
    void constantsAndUniformsAreNotLiveValues() {
        int count = 9216;
        useFragment(
                "uniform float u[" + count + "];",
                "float x = 0.0;" + join(count, "", i -> "x = max(x, u[%d] + at.x * %<d.5);".formatted(i))
                        + "color = vec4(0, x, 0, 1);");
        cover();
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void aChainOfElseIfsIsNotNesting() {
        useFragment(
                "int f(int x) {"
                        + join(
                                3000,
                                " else ",
                                i -> i % 2 == 0
                                        ? "if (x <= %d) return %<d;".formatted(i)
                                        : "if (x <= %d) x = -%<d;".formatted(i))
                        + " else x = 1; return -x; }",
                "int x = 31 * int(gl_FragCoord.x); color = vec4(0, float(f(x) == x && f(x + 3000) == -1), 0, 1);");
        cover();
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void aTypeThatNothingHasMayBeOfAnySize() {
        String types = "struct A { vec4 v[2000000000]; }; struct B { A a[2000000000]; };";
        assertEquals("", complaint(COVER, shader(types, "")));
        for (String use : List.of("B b;", "void f(B b) {}", "B f();", "uniform U { B b; };")) {
            assertTrue(complaint(COVER, shader(types + use, "")).contains("65536 components"), use);
        }
    }
}
