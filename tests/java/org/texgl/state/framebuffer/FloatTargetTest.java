package org.texgl.state.framebuffer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

/** Values that halves hold exactly go through each way of moving a row, in a target that is wider than a tile. */
class FloatTargetTest extends ShaderFixture {
    private static final int WIDTH = 70;
    private static final int HEIGHT = 4;

    private void newTarget(int format) {
        int texture = newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, WIDTH, HEIGHT, 0, GL_RGBA, GL_FLOAT, new float[4 * WIDTH * HEIGHT]);
        drawIn(texture);
    }

    private void drawPositions() {
        gl.glViewport(0, 0, WIDTH, HEIGHT);
        useFragment("", "color = vec4(gl_FragCoord.xy, -gl_FragCoord.x, 1);");
        cover();
    }

    private static float[] picture(int width, int height, BiFunction<Float, Float, float[]> pixel) {
        int step = pixel.apply(0f, 0f).length;
        float[] all = new float[step * width * height];
        for (int i = 0; i < width * height; i++) {
            int row = i / width;
            System.arraycopy(pixel.apply(i % width + 0.5f, row + 0.5f), 0, all, step * i, step);
        }
        return all;
    }

    private void assertReads(int format, int width, BiFunction<Float, Float, float[]> pixel) {
        float[] expected = picture(width, HEIGHT, pixel);
        float[] actual = new float[expected.length];
        gl.glReadPixels(0, 0, width, HEIGHT, format, GL_FLOAT, actual);
        assertArrayEquals(expected, actual);
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_RGB16F, GL_RGBA32F, GL_RGB32F})
    void blendsAndIsReadInAnyOrder(int format) {
        newTarget(format);
        drawPositions();
        gl.glEnable(GL_BLEND);
        gl.glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ONE, GL_ZERO);
        cover();
        gl.glColorMask(true, false, false, false);
        cover();
        assertReads(GL_BGRA, WIDTH, (x, y) -> new float[] {-2 * x, 2 * y, 3 * x, 1});
        assertReads(GL_RG, WIDTH, (x, y) -> new float[] {3 * x, 2 * y});
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_RG16F, GL_RGBA32F, GL_RG32F})
    void aDiscardedFragmentLeavesItsPixel(int format) {
        newTarget(format);
        drawPositions();
        gl.glEnable(GL_BLEND);
        gl.glBlendFunc(GL_ONE, GL_ONE);
        useFragment("", "if (int(gl_FragCoord.x) % int(gl_FragCoord.y + 9) < 2) discard; color = gl_FragCoord;");
        cover();
        assertReads(GL_RG, WIDTH, (x, y) -> {
            int draws = x.intValue() % (y.intValue() + 9) < 2 ? 1 : 2;
            return new float[] {draws * x, draws * y};
        });
    }

    /** The first row is read between texels, so that a block has lanes of both kinds. An infinity must not reach its neighbours. */
    @ParameterizedTest
    @ValueSource(ints = {GL_CLAMP_TO_EDGE, GL_REPEAT, GL_MIRRORED_REPEAT, GL_CLAMP_TO_BORDER})
    void aPictureThatIsDrawnAtItsOwnSizeKeepsItsBits(int wrap) {
        BiFunction<Float, Float, float[]> texel =
                (x, y) -> new float[] {x % 2 < 1 ? 1000 * y : 0.1f * x, 1 / (x - 9.5f)};
        newTarget(GL_RG32F);
        gl.glViewport(0, 0, WIDTH, HEIGHT);
        newTexture(GL_TEXTURE_2D);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RG32F, WIDTH, HEIGHT, 0, GL_RG, GL_FLOAT, picture(WIDTH, HEIGHT, texel));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
        useFragment("uniform sampler2D s;", "color = texture(s, at);");
        cover();
        assertReads(GL_RG, WIDTH, texel);
        useFragment("uniform sampler2D s;", "color = texture(s, gl_FragCoord.y < 1.0 ? vec2(0.5 / 70.0, 0.5) : at);");
        cover();
        float[] between = {2000, texel.apply(0.5f, 0f)[1]};
        float[] first = new float[2];
        gl.glReadPixels(0, 0, 1, 1, GL_RG, GL_FLOAT, first);
        assertArrayEquals(between, first, 0.01f);
        assertReads(GL_RG, WIDTH, (x, y) -> y < 1 ? first : texel.apply(x, y));
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_RGB16F})
    void aDrawnHalfIsRoundedTowardsZero(int format) {
        newTarget(format);
        gl.glViewport(0, 0, WIDTH, HEIGHT);
        useFragment(
                "uniform float zero;", "color = vec4(-128.12, 1e6, (gl_FragCoord.y < 1.0 ? 1.0009 : -1 / zero), 1);");
        cover();
        assertReads(GL_RGB, WIDTH, (_, y) -> new float[] {-128, 65504, y < 1 ? 1 : Float.NEGATIVE_INFINITY});
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_R16F, GL_RGBA32F, GL_R32F})
    void aNewNanHasNoSign(int format) {
        newTarget(format);
        useFragment("uniform float zero;", "color = vec4(zero * at.x / zero);");
        cover();
        float[] red = {0};
        gl.glReadPixels(0, 0, 1, 1, GL_RED, GL_FLOAT, red);
        assertEquals(Float.floatToRawIntBits(Float.NaN), Float.floatToRawIntBits(red[0]));
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_RGB16F, GL_RGBA32F})
    void aMipLevelHasTheMeans(int format) {
        newTarget(format);
        drawPositions();
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        float[] level = new float[WIDTH * HEIGHT];
        gl.glGetTexImage(GL_TEXTURE_2D, 1, GL_RGBA, GL_FLOAT, level);
        assertArrayEquals(picture(WIDTH / 2, HEIGHT / 2, (x, y) -> new float[] {2 * x, 2 * y, -2 * x, 1}), level);
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA16F, GL_RGB16F, GL_RGBA32F})
    void samplesAreResolvedAndThenMoved(int format) {
        int samples = newTexture(GL_TEXTURE_2D_MULTISAMPLE);
        gl.glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, format, WIDTH, HEIGHT, true);
        drawIn(samples);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_SAMPLE_MASK);
        gl.glSampleMaski(0, 0b0110);
        gl.glColorMask(true, true, true, false);
        drawPositions();
        gl.glColorMask(true, true, true, true);
        for (int shift : new int[] {0, 3}) {
            int[] source = {0};
            gl.glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, source);
            newTarget(format);
            gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, source[0]);
            gl.glBlitFramebuffer(shift, 0, WIDTH, HEIGHT, 0, 0, WIDTH - shift, HEIGHT, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        }
        int[] last = {0};
        gl.glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, last);
        gl.glBindFramebuffer(GL_READ_FRAMEBUFFER, last[0]);
        assertReads(GL_RGB, WIDTH - 3, (x, y) -> new float[] {(x + 3) / 2, y / 2, -(x + 3) / 2});
    }
}
