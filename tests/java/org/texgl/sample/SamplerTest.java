package org.texgl.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.texgl.GL.*;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.texgl.GLContext;
import org.texgl.GlFixture;
import org.texgl.SamplerMode;

/** Exact values, on compiled vector kernels. */
class SamplerTest extends GlFixture {
    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return builder.sampler(SamplerMode.VECTOR);
    }

    @Test
    void clampIsHalfBorderColorAtTheEdge() {
        texture(GL_LINEAR, 1, 1, RED);
        gl.glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, new float[] {0, 1, 0, 1});
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        assertColor(0xFF008080, sample(7, 0.5f));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        assertColor(GREEN, sample(7, 0.5f));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        assertColor(RED, sample(7, 0.5f));
    }

    @Test
    void borderTexelsAreSampledWhenClampedAndKeptWhenRepeating() {
        int[] texels = {0, 0, 0, BLUE, RED, GREEN, 0, 0, 0};
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 3, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        gl.glEnable(GL_TEXTURE_2D);
        assertColor(RED, sample(0, 0.5f));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        assertColor(0xFF800080, sample(0, 0.5f));
        assertColor(0xFF008080, sample(1, 0.5f));
        assertArrayEquals(texels, texels(0));
    }

    @Test
    void theLargestTextureKeepsItsLastTexelApart() {
        int[] texels = new int[16384];
        texels[16383] = RED;
        texture(GL_LINEAR, texels.length, 1, texels);
        for (int wrap : RandomTexture.WRAPS) {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
            assertColor(RED, sample(16383.5f / 16384, 0.5f));
            assertColor(0, sample(16382.5f / 16384, 0.5f));
        }
    }

    @Test
    void shadowComparisonSeesAll24Bits() {
        texture(GL_NEAREST, 1, 1);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, new float[] {
            0x123456 / 16777215f
        });
        assertColor(0xFF121212, sample(0, 0));
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
        assertColor(WHITE, sample(0, 0, 0x123456 / 16777215f, 0));
        assertColor(0xFF000000, sample(0, 0, 0x123457 / 16777215f, 0));
    }

    @Test
    void anisotropyKeepsStripesThatMipmapsBlur() {
        gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        texture(
                GL_LINEAR,
                16,
                16,
                IntStream.range(0, 256).map(i -> i % 2 == 0 ? RED : BLUE).toArray());
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        int[] color = new int[1];
        for (int most : new int[] {1, 16}) {
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, most);
            gl.texglSampleGrad(
                    1,
                    new float[] {1 / 32f},
                    null,
                    null,
                    new float[] {1 / 16f},
                    null,
                    null,
                    null,
                    new float[] {1},
                    null,
                    null,
                    color);
            assertColor(most == 1 ? 0xFF800080 : RED, color[0]);
        }
    }

    @Test
    void swizzlePicksChannels() {
        texture(GL_NEAREST, 1, 1, 0x44332211);
        gl.glTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_RGBA_EXT, new int[] {GL_ALPHA, GL_ZERO, GL_ONE, GL_RED});
        assertColor(0x11FF0044, sample(0, 0));
    }

    @Test
    void aUnitThatReadsAMissingTexturePassesTheFragmentOn() {
        texture(GL_NEAREST, 1, 1, RED);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_RGB, GL_TEXTURE7);
        assertColor(WHITE, sample(0, 0));
        gl.glActiveTexture(GL_TEXTURE7);
        image(0, 1, 1, 0xFF808080);
        gl.glEnable(GL_TEXTURE_2D);
        gl.glActiveTexture(GL_TEXTURE0);
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        image(0, 1, 1, RED);
        assertColor(0xFF000040, sample(0, 0));
    }
}
