package org.texgl.shader;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;

/** Generated loops give the interpreter's bits, on random programs with branches, loops and look-ups. */
@Tag("width")
class GeneratedCodeTest {
    private static final int SIDE = 19;
    private static final String[] FLOATS = {
        "(# + #)",
        "(# - #)",
        "(# * #)",
        "(# / #)",
        "min(#, #)",
        "max(#, #)",
        "floor(#)",
        "fract(#)",
        "sqrt(abs(#))",
        "sin(#)",
        "exp2(#)",
        "log2(#)",
        "mix(#, #, #)",
        "(# < # ? # : #)",
        "float($)",
        "float(uint($))",
        "texture(picture, vec2(#, #)).g",
        "textureLod(picture, vec2(#, #), #).r"
    };
    private static final String[] INTS = {
        "($ + $)",
        "($ * $)",
        "($ ^ $)",
        "($ >> ($ & 31))",
        "($ << ($ & 31))",
        "($ / $)",
        "int(#)",
        "int($ < $)",
        "int(# == #)"
    };

    private final Random random = new Random(26);

    private String expression(boolean isFloat, int depth) {
        if (depth == 0) {
            String leaf = random.nextInt(4) == 0 ? "scale" : "v[" + random.nextInt(4) + "]";
            return isFloat ? leaf : "int(" + leaf + " * 99.0)";
        }
        String[] forms = isFloat ? FLOATS : INTS;
        return Pattern.compile("[#$]")
                .matcher(forms[random.nextInt(forms.length)])
                .replaceAll(hole -> expression(hole.group().equals("#"), random.nextInt(depth)));
    }

    private String statement(int depth) {
        String test = expression(true, 1) + " < " + expression(true, 1);
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 1 -> "if (" + test + ") {" + statement(depth - 1) + "} else {" + statement(depth - 1) + "}";
            case 2 ->
                "for (int i = 0; i < int(at.x * at.y * 40.0); i++) {" + statement(depth - 1) + "if (" + test
                        + ") break; v.w += weights[i % 3] * texture(picture, vec2(0.1 * float(i), at.y)).b;}";
            default -> "v[" + random.nextInt(4) + "] = " + expression(true, 3) + ";";
        };
    }

    /** Which of two NaNs an operation passes on is up to the compiler, so all count as one. */
    private static int[] draw(SamplerMode mode, String source) {
        try (GLContext gl = GLContext.builder().sampler(mode).build()) {
            gl.glTexImage2D(
                    GL_TEXTURE_2D,
                    0,
                    GL_RGBA8,
                    4,
                    4,
                    0,
                    GL_RGBA,
                    GL_UNSIGNED_BYTE,
                    new Random(1).ints(16).toArray());
            gl.glGenerateMipmap(GL_TEXTURE_2D);
            gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
            gl.glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
            gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, SIDE, SIDE);
            gl.glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
            gl.glViewport(0, 0, SIDE, SIDE);
            ShaderFixture.linkAndUse(gl, ShaderFixture.attach(gl, ShaderFixture.COVER, source));
            gl.glDrawArrays(GL_TRIANGLES, 0, 3);
            float[] pixels = new float[4 * SIDE * SIDE];
            gl.glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_FLOAT, pixels);
            assertEquals(GL_NO_ERROR, gl.glGetError());
            return IntStream.range(0, pixels.length)
                    .map(i -> Float.floatToIntBits(pixels[i]))
                    .toArray();
        }
    }

    @Test
    void givesTheInterpretersBits() {
        for (int i = 0; i < Integer.getInteger("programs", 12); i++) {
            String source =
                    "#version 330\nuniform float weights[3] = float[](0.1, 0.2, 0.3); uniform sampler2D picture; uniform float scale = 1.75; in vec2 at; out vec4 v; void main() { v = vec4(at, at.yx * 7.0 - 3.0);"
                            + statement(2) + statement(1) + statement(0) + "}";
            int[] expected = draw(SamplerMode.SCALAR, source);
            assertTrue(Arrays.stream(expected).distinct().count() > 1, source);
            assertArrayEquals(expected, draw(SamplerMode.VECTOR, source), source);
        }
    }

    @Test
    void lanesThatLeaveLongLoopsAtDifferentTimesKeepTheirValues() {
        String source = """
                #version 330
                uniform float weights[3] = float[](0.1, 0.2, 0.3); uniform sampler2D picture; in vec2 at; out vec4 v;
                void main() {
                    v = vec4(at, 0, 0);
                    for (int i = 0; i < int(fract(at.x * 37.0 + at.y * 11.0) * 60.0); i++) {
                        for (int j = 0; j < int(fract(v.z + at.y * 7.0) * 30.0); j++) v.w += at.x;
                        v.z += textureLod(picture, v.zw, 0.0).r;
                    }
                    v.xy += at * v.zw;
                }""";
        assertArrayEquals(draw(SamplerMode.SCALAR, source), draw(SamplerMode.VECTOR, source));
    }
}
