package org.texgl.state.shader;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.texgl.ShaderFixture;
import org.texgl.state.Ownership;

/** Shaders that take the 8-bit kernels, or fuse their look-ups' channels, give the bytes of floats. */
final class TintedTexelTest extends ShaderFixture {
    private static final String VERTEX =
            "varying vec4 tint; varying vec2 at; void main() { gl_Position = ftransform(); tint = gl_Color; at = gl_Vertex.xy / 37.0; }";

    /** Its tints are bytes, other fractions, out of range, or vary. */
    private int[] draw(String color) {
        use(
                VERTEX,
                "uniform sampler2D picture; uniform vec4 own; uniform float one; varying vec4 tint; varying vec2 at;"
                        + "void main() { vec4 texel = texture2D(picture, at); gl_FragColor = " + color + "; }");
        gl.glUniform1f(uniform("one"), 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        Random random = new Random(26);
        for (int i = 0; i < 64; i++) {
            float[] tint = new float[4];
            for (int c = 0; c < 4; c++) {
                tint[c] = i % 4 == 0
                        ? random.nextFloat()
                        : i % 8 == 1 ? random.nextInt(-99, 400) / 255f : random.nextInt(256) / 255f;
            }
            gl.glUniform4fv(uniform("own"), 1, tint);
            int x = i % 8 * 12;
            int y = i / 8 * 12;
            gl.glBegin(GL_QUADS);
            gl.glColor4fv(tint);
            gl.glVertex2i(x, y);
            gl.glVertex2i(x + 12, y);
            gl.glVertex2i(x + 12, y + 12);
            gl.glColor4fv(i % 8 == 2 ? new float[] {1, 0, 1, 1} : tint);
            gl.glVertex2i(x, y + 12);
            gl.glEnd();
        }
        return gl.frame().toArray(JAVA_INT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "texel; true",
                "tint; true",
                "own; true",
                "texel * tint; true",
                "own * texel; true",
                "texel * tint.a; true",
                "texel * vec4(tint.rg, own.b, 1); true",
                "texel.bgra * tint; false",
                "texel * texel; false",
                "texel * tint * own; false",
                "texel + tint; false"
            })
    void itGivesTheBytesOfFloats(String color, boolean isTinted) {
        texture(GL_LINEAR, 16, 16, new Random(1).ints(256).toArray());
        int[] expected = draw("min(" + color + ", vec4(one))");
        assertArrayEquals(expected, draw(color));
        assertEquals(
                isTinted,
                Ownership.current().context().pipeline.scene.state.program.tinted() != null);
        assertTrue(Arrays.stream(expected).distinct().count() > 30);
    }
}
