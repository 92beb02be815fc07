package org.texgl.glsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

/** What programs that were written on Mesa rely on. */
class MesaLibertiesTest extends ShaderFixture {
    private static final String PLAIN = "void main() { gl_Position = ftransform(); }";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#version 130\nconst uint N = 4u; uniform vec4 u[N]; void main() { gl_FragColor = u[3] + vec4(0, 1, 0, 1); }",
                "#version 120\nuniform int n = -1; void main() { int one = abs(n); gl_FragColor = vec4(0, one, 0, -sign(n)); }",
                "#version 140\nuniform mat2 m = mat2(1); void main() { gl_FragColor = vec4(0, determinant(m), 0, 1); }",
                "#version 120\n#define N 4\nvoid main() { gl_FragColor = vec4(0, 4 / N.0, 0, 1 / N. + .75); }",
                "#version 330\n#define AT (0)\nlayout(location = AT) out vec4 c; void main() { c = vec4(0, 1, 0, 1); }",
                "#version 130\nout vec4 unused; out vec4 c; void main() { c = vec4(0, 1, 0, 1); }",
                "#version 130\nin float d; float f() { return d; } void main() { gl_FragColor = vec4(0, 1, 0, 1); }",
                "varying float d; void main() { gl_FragColor = vec4(0, 1, 0, 1); if (false) gl_FragColor *= d; }"
            })
    void drawsGreen(String fragment) {
        use(PLAIN, fragment);
        fillFrame();
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void esTakesTheSuffixF() {
        use(
                "#version 100\nattribute vec4 p; void main() { gl_Position = p; }",
                "#version 100\nvoid main() { gl_FragColor = vec4(0, 1.0f, 0, 1); }");
        gl.glRecti(-1, -1, 1, 1);
        assertEquals(SIDE * SIDE, count(GREEN));
    }

    @Test
    void anInputThatIsReadMustStillComeFromSomewhere() {
        int program = attach(gl, PLAIN, "varying float d; void main() { gl_FragColor = vec4(d); }");
        gl.glLinkProgram(program);
        assertTrue(gl.glGetProgramInfoLog(program).contains("reads `d'"), gl.glGetProgramInfoLog(program));
    }
}
