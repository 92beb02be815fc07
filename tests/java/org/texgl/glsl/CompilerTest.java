package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.ShaderFixture;

class CompilerTest extends ShaderFixture {
    private String logOf(String source) {
        int shader = compile(gl, GL_FRAGMENT_SHADER, source);
        assertEquals(0, gl.glGetShaderi(shader, GL_COMPILE_STATUS));
        return gl.glGetShaderInfoLog(shader);
    }

    @Test
    void anErrorHasItsPlaceItsLineAndASuggestion() {
        List<String> lines = logOf("uniform vec4 colour;\nvoid main() {\n  gl_FragColor = color;\n}")
                .lines()
                .toList();
        assertTrue(lines.get(0).matches("0:3\\(18\\): error: .*`color'.*`colour'.*"), lines.get(0));
        assertEquals(List.of("  gl_FragColor = color;", " ".repeat(17) + "^"), lines.subList(1, 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '"',
            value = {
                "#version 400|void main() {} @ 0:1(10) @ this version of GLSL is not supported",
                "#version 120|float a[(5, 3)]; void main() {} @ 0:2(8) @ an array's size",
                "float exp(float x, float y) { return x; } void main() { exp(2.0); } @ 0:1(57) @ no function matches",
                "#version 100|lowp int f(); highp int f() { return 1; } @ 0:2(25) @ other qualifiers",
                "#error stop @ 0:1(2) @ stop",
                "#if 1|void main() {} @ 0:1(2) @ has no #endif",
                "void main() { float x = 1; } @ 0:1(23) @ the initializer",
                "void main() { uint x; } @ 0:1(15) @ `uint' is not declared",
                "void main() { float x[2]; x[2] = 0.0; } @ 0:1(28) @ index",
                "void main() { vec2 v; v.xx = v; } @ 0:1(28) @ repeats a component",
                "void main() { break; } @ 0:1(15) @ only for a loop",
                "varying float v; void main() { v = 1.0; } @ 0:1(34) @ read-only",
                "#version 100|void main() { float x; } @ 0:2(21) @ has no precision",
                "#version 330|in int i; void main() {} @ 0:2(8) @ declare it `flat'",
                "#version 330|void main() { gl_FragColor = gl_Color; } @ 0:2(30) @ `gl_Color' is not declared",
                "#version 330|void main() { switch (1) { case 1: case 1: break; } } @ 0:2(36) @ that no other case has"
            })
    void refusesWhatTheLanguageLacks(String lines, String place, String reason) {
        String error = logOf(lines.replace('|', '\n')).lines().findFirst().orElseThrow();
        assertTrue(error.startsWith(place + ": error: ") && error.contains(reason), error);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "@ int(dot(ivec2(2, 3), vec2(4, 5))) @ 23",
                "@ (n << 4 | 3) % 10 @ 5",
                "@ int(uint(-n) >> 28) @ 15",
                "@ int(inverse(mat2(n, 0, 0, 4))[1][1] * 8.0) @ 2",
                "@ int(round(pow(float(n), 5.0) + degrees(atan(float(n), 2.0)))) @ 77",
                "struct P { int a[3]; }; int f(P p, int i) { return p.a[i]; } @ f(P(int[](4, 5, 6)), n) @ 6",
                "int f(inout int x) { return x++; } int g() { int y = n; return f(y) * 10 + y; } @ g() @ 23",
                "int f() { int s = 0; for (int i = 0; ; i++) { if (i == n) continue; if (i > 4) return s; s += i; } } @ f() @ 8",
                "int f() { int s = 0; switch (n) { case 2: s++; default: s += 2; break; case 3: s = 9; } return s; } @ f() @ 3",
                "'\n#define TWICE(x) ((x) * 2)\n#if TWICE(2) == 4 && defined TWICE\n#define K TWICE(TWICE(n))\n#endif' @ K @ 8"
            })
    void worksOut(String declarations, String expression, int expected) {
        useFragment(
                "uniform int n = 2;" + (declarations == null ? "" : declarations),
                "color = vec4(float(" + expression + ") / 255.0, 0, 0, 0);");
        cover();
        assertEquals(expected, pixel(5, 5));
    }

    @Test
    void aHugeShaderGetsAQuickError() {
        StringBuilder macros = new StringBuilder("#define M0 x x\n");
        for (int i = 1; i < 40; i++) {
            macros.append("#define M%d M%d M%2$d\n".formatted(i, i - 1));
        }
        Map.of(
                        macros + "M39",
                        "tokens",
                        "void main() { float x = " + "(".repeat(100_000),
                        "nests",
                        "void main() " + "{".repeat(100_000),
                        "nests",
                        "void main() { float x = 1.0" + " + 1.0".repeat(200_000) + "; }",
                        "tokens",
                        " ".repeat(5 << 20),
                        "bytes",
                        "float a[2000000000]; void main() {}",
                        "components")
                .forEach((source, reason) -> assertTrue(
                        logOf(source).lines().findFirst().orElseThrow().contains(reason), reason));
    }

    @Test
    void aShaderThatGrowsOnceInlinedFailsToLink() {
        StringBuilder source = new StringBuilder("float f0(float x) { return x * x + 1.0; }");
        for (int i = 1; i < 40; i++) {
            source.append("float f%d(float x) { return f%d(f%2$d(x)); }".formatted(i, i - 1));
        }
        int program = attach(gl, null, source + "void main() { gl_FragColor = vec4(f39(gl_FragCoord.x)); }");
        gl.glLinkProgram(program);
        assertTrue(gl.glGetProgramInfoLog(program).contains("too large"), gl.glGetProgramInfoLog(program));
    }

    @Test
    void aBlocksUnsizedArrayMustComeToOneSizeInBothStages() {
        int program = attach(
                gl,
                "#version 150\nout B { float f[]; } b; void main() { b.f[2] = 0.0; }",
                "#version 150\nlayout(points) in; layout(points, max_vertices = 1) out; in B { float f[]; } b[];"
                        + "void main() { gl_Position = vec4(b[0].f[1]); EmitVertex(); }",
                null);
        gl.glLinkProgram(program);
        assertTrue(gl.glGetProgramInfoLog(program).contains("imply 2"), gl.glGetProgramInfoLog(program));
    }

    @Test
    void aUniformBlockCanHaveTheNameOfABlockOfVaryings() {
        use(
                "#version 150\nuniform B { vec4 c; } u; out B { vec4 c; } v; void main() { v.c = u.c; gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0, 1); }",
                "#version 150\nin B { vec4 c; } v; out vec4 color; void main() { color = v.c; }");
        gl.glBindBufferBase(
                GL_UNIFORM_BUFFER, 0, buffer(GL_UNIFORM_BUFFER, MemorySegment.ofArray(new float[] {0, 1, 0, 1})));
        cover();
        assertColor(GREEN, pixel(5, 5));
    }

    @Test
    void stagesThatUseGlPerVertexMustDeclareItAlike() {
        int program = attach(
                gl,
                "#version 150\nout gl_PerVertex { vec4 gl_Position; }; void main() { gl_Position = vec4(0); }",
                "#version 150\nlayout(points) in; layout(points, max_vertices = 1) out; void main() { gl_Position = gl_in[0].gl_Position; }",
                null);
        gl.glLinkProgram(program);
        assertTrue(gl.glGetProgramInfoLog(program).contains("not redeclared"), gl.glGetProgramInfoLog(program));
    }
}
