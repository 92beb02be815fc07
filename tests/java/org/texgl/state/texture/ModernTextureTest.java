package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.ShaderFixture;

/** The textures of OpenGL 3.3, through shaders and the batch sampler. */
class ModernTextureTest extends ShaderFixture {
    @Override
    protected GLContext.Builder configure(GLContext.Builder builder) {
        return super.configure(builder).sampler(SamplerMode.VECTOR);
    }

    private void filter(int target, int filter) {
        gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
        gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter);
    }

    private int[] lookUp(int target, float s, float t, float r, float lod) {
        int[] texel = new int[4];
        gl.texglLookUp(target, 1, new float[] {s}, new float[] {t}, new float[] {r}, new float[] {lod}, texel);
        return texel;
    }

    private float red(int target, float s, float t, float r, float lod) {
        return Float.intBitsToFloat(lookUp(target, s, t, r, lod)[0]);
    }

    @Test
    void layersAreNeverBlendedOrHalved() {
        gl.glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_R32F, 2, 1, 2, 0, GL_RED, GL_FLOAT, new float[] {1, 3, 10, 30});
        gl.glGenerateMipmap(GL_TEXTURE_2D_ARRAY);
        assertEquals(2, red(GL_TEXTURE_2D_ARRAY, 0.5f, 0, Math.nextDown(0.5f), 0));
        assertEquals(30, red(GL_TEXTURE_2D_ARRAY, 0.75f, 0, 0.5f, 0));
        assertEquals(20, red(GL_TEXTURE_2D_ARRAY, 0.75f, 0, 99, 1));
        gl.glTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_R32F, 1, 2, 0, GL_RED, GL_FLOAT, new float[] {5, 7});
        assertEquals(7, red(GL_TEXTURE_1D_ARRAY, 0, 0.6f, 0, 0));
    }

    @Test
    void integersKeepEveryBitAndHaveABorder() {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RG32I, 1, 1, 0, GL_RG_INTEGER, GL_INT, new int[] {0x7F800001, -5});
        assertError(GL_INVALID_OPERATION, () -> lookUp(GL_TEXTURE_2D, 0, 0, 0, 0));
        assertSaid("its texels are integers");
        filter(GL_TEXTURE_2D, GL_NEAREST);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        gl.glTexParameterIiv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, new int[] {Integer.MIN_VALUE, 16777217, 3, 4});
        assertArrayEquals(new int[] {0x7F800001, -5, 0, 1}, lookUp(GL_TEXTURE_2D, 0, 0, 0, 0));
        assertArrayEquals(new int[] {Integer.MIN_VALUE, 16777217, 0, 1}, lookUp(GL_TEXTURE_2D, 1, 0, 0, 0));
        useFragment("uniform sampler2D counts;", "color = texture(counts, at);");
        cover();
        assertSaid("Declare a type that starts with isampler");
    }

    @Test
    void aBufferTextureFollowsItsBuffer() {
        gl.glTexBuffer(GL_TEXTURE_BUFFER, GL_RGBA8, buffer(GL_TEXTURE_BUFFER, MemorySegment.ofArray(new int[5000])));
        useFragment("uniform samplerBuffer texels;", "color = texelFetch(texels, textureSize(texels) - 1);");
        gl.glBufferSubData(GL_TEXTURE_BUFFER, 4 * 4999, 4, new int[] {RED});
        cover();
        gl.glBufferSubData(GL_TEXTURE_BUFFER, 4 * 4999, 4, new int[] {GREEN});
        gl.glViewport(0, 0, 1, 1);
        cover();
        assertEquals(List.of(GREEN, RED), List.of(pixel(0, 0), pixel(9, 9)));
        assertEquals(1, Float.intBitsToFloat(lookUp(GL_TEXTURE_BUFFER, 4999, 0, 0, 0)[1]));
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA8, GL_R16F})
    void eachSampleCanBeFetched(int format) {
        int texture = newTexture(GL_TEXTURE_2D_MULTISAMPLE);
        gl.glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, format, 3, 3, true);
        drawIn(texture);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_SAMPLE_MASK);
        gl.glSampleMaski(0, 0b0100);
        fillFrame();
        for (int sample = 0; sample < 4; sample++) {
            assertEquals(sample == 2 ? 1 : 0, red(GL_TEXTURE_2D_MULTISAMPLE, 2, 1, 0, sample));
        }
    }

    @ParameterizedTest
    @CsvSource({"0x8C3A, 0x8C3B, 0x000003E0, 1.5", "0x8C3D, 0x8C3E, 0x78000003, 0.005859375"})
    void packedFloatsComeBackAsTheyWent(int format, int type, int packed, float red) {
        filter(GL_TEXTURE_2D, GL_NEAREST);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGB, type, new int[] {packed});
        assertEquals(red, red(GL_TEXTURE_2D, 0, 0, 0, 0));
    }

    @Test
    void offsetsAndFetchesCountTheLevelsTexels() {
        image(0, 4, 1, 0, 0, 0, 0);
        image(1, 2, 1, RED, GREEN);
        image(2, 1, 1, 0);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
        useFragment(
                "uniform sampler2D s;",
                "color = textureLodOffset(s, vec2(0.25), 1.0, ivec2(-1, 0)) * texelFetch(s, textureSize(s, 1) - 1, 1);");
        cover();
        assertColor(GREEN, pixel(0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 255",
        "1, 1, 0, 255",
        "0, 0, 1, 255",
        "-1, 0, 0, 0",
        "2, 0, 0, 0",
        "0, 2, 0, 0",
        "1, 0, 1, 0",
        "0, 0, 2, 0",
        "0, 0, -1, 0",
        "-2147483648, 2147483647, 0, 0"
    })
    void aFetchOutsideTheTextureGivesZero(int x, int y, int level, int expected) {
        image(0, 2, 2, WHITE, WHITE, WHITE, WHITE);
        image(1, 1, 1, WHITE);
        useFragment("uniform sampler2D s; uniform ivec3 p;", "color = texelFetch(s, p.xy, p.z);");
        gl.glUniform3i(uniform("p"), x, y, level);
        cover();
        assertColor(expected * 0x01010101, pixel(1, 1));
    }
}
