package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GLContext;
import org.texgl.GlFixture;
import org.texgl.Profile;

/** The formats, targets and environments of the extensions. */
final class FormatsTest extends GlFixture {
    private float[] sampleFloats(float s, float t, float r, float lod) {
        float[] color = new float[4];
        gl.texglSampleFloat(1, new float[] {s}, new float[] {t}, new float[] {r}, new float[] {lod}, null, color);
        return color;
    }

    private void enable(int target, int filter) {
        gl.glTexParameteri(target, GL_TEXTURE_MIN_FILTER, filter);
        gl.glTexParameteri(target, GL_TEXTURE_MAG_FILTER, filter == GL_NEAREST ? GL_NEAREST : GL_LINEAR);
        gl.glEnable(target);
    }

    @Test
    void sixteenBitsSurviveStorageMipmapsAndTheBlendOfLevels() {
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_LUMINANCE16, 2, 1, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT, new short[] {1000, 1004});
        gl.glGenerateMipmap(GL_TEXTURE_2D);
        short[] read = new short[2];
        gl.glGetTexImage(GL_TEXTURE_2D, 1, GL_LUMINANCE, GL_UNSIGNED_SHORT, read);
        assertEquals(1002, read[0]);
        assertEquals(16, levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_LUMINANCE_SIZE));
        enable(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_LINEAR);
        assertEquals(1001, sampleFloats(0.25f, 0.5f, 0, 0.5f)[0] * 65535, 0.001);
    }

    @Test
    void combinersScaleUpWhatEightBitsWouldLose() {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE16, 1, 1, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT, new short[] {120});
        enable(GL_TEXTURE_2D, GL_NEAREST);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_RGB_SCALE, 4);
        assertColor(0xFF020202, sample(0, 0));
    }

    @Test
    void narrowFormatsTakeOnlyTheirOwnMemory() {
        long before = memoryUsed();
        gl.glTexImage3D(
                GL_TEXTURE_3D, 0, GL_LUMINANCE16, 128, 128, 128, 0, GL_LUMINANCE, GL_UNSIGNED_SHORT, (short[]) null);
        assertEquals(2, (memoryUsed() - before) / (128.0 * 128 * 128), 0.11);
    }

    @Test
    void floatsAreClampedOnlyForDrawing() {
        float[] given = {-2, 0.5f, 1000, Float.POSITIVE_INFINITY};
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16F, 1, 1, 0, GL_RGBA, GL_FLOAT, given);
        enable(GL_TEXTURE_2D, GL_NEAREST);
        assertArrayEquals(given, sampleFloats(0, 0, 0, 0));
        assertColor(0xFFFF8000, sample(0, 0));
        short[] halves = new short[4];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_HALF_FLOAT, halves);
        assertEquals(Float.floatToFloat16(1000), halves[2]);
    }

    @Test
    void srgbIsDecodedBeforeItIsFiltered() {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_SRGB8, 2, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {0, 0x80});
        enable(GL_TEXTURE_2D, GL_LINEAR);
        assertEquals(0.21586 / 2, sampleFloats(0.5f, 0.5f, 0, 0)[0], 1e-5);
        gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
        assertColor(0xFF000040, sample(0.5f, 0.5f));
    }

    @Test
    void signedBlocksKeepTheirSign() {
        gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_SIGNED_RED_RGTC1, 4, 4, 0, 8, new byte[] {
            127, -127, 1 << 3, 0, 0, 0, 0, 0
        });
        enable(GL_TEXTURE_2D, GL_NEAREST);
        assertArrayEquals(new float[] {1, 0, 0, 1}, sampleFloats(0.1f, 0.1f, 0, 0));
        assertArrayEquals(new float[] {-1, 0, 0, 1}, sampleFloats(0.3f, 0.1f, 0, 0));
    }

    @Test
    void signedNumbersReadBackAsTheyWere() {
        short[] given = {-32767, -20000, 0, 12345};
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA16_SNORM, 1, 1, 0, GL_RGBA, GL_SHORT, given);
        short[] read = new short[4];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_SHORT, read);
        assertArrayEquals(given, read);
        enable(GL_TEXTURE_2D, GL_LINEAR);
        assertArrayEquals(new float[] {-1, -20000f / 32767, 0, 12345f / 32767}, sampleFloats(0, 0, 0, 0), 1e-7f);
    }

    @Test
    void aRectangleCountsTexelsExactly() {
        gl.glTexImage2D(
                GL_TEXTURE_RECTANGLE, 0, GL_RGBA, 3, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED, GREEN, BLUE});
        gl.glEnable(GL_TEXTURE_RECTANGLE);
        assertColor(0xFF008080, sample(1, 0.5f));
        enable(GL_TEXTURE_RECTANGLE, GL_NEAREST);
        assertColor(GREEN, sample(Math.nextDown(2f), 0));
        assertColor(BLUE, sample(2, 0));
        assertColor(BLUE, sample(900, 0));
        assertError(GL_INVALID_ENUM, () -> gl.glTexParameteri(GL_TEXTURE_RECTANGLE, GL_TEXTURE_WRAP_S, GL_REPEAT));
    }

    @Test
    void seamlessFacesBlendWithTheirNeighbours() {
        for (int face = 0; face < 6; face++) {
            int color = face == 0 ? RED : face == 2 ? GREEN : face == 4 ? BLUE : WHITE;
            gl.glTexImage2D(
                    GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {
                        color
                    });
        }
        enable(GL_TEXTURE_CUBE_MAP, GL_LINEAR);
        assertColor(RED, sample(1, 1, 0, 0));
        gl.glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        assertColor(0xFF008080, sample(1, 1, 0, 0));
        assertArrayEquals(new float[] {1 / 3f, 1 / 3f, 1 / 3f, 1}, sampleFloats(1, 1, 1, 0), 0.002f);
    }

    @Test
    void storageIsForGood() {
        assertError(GL_INVALID_OPERATION, () -> gl.glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 4, 4));
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        assertError(GL_INVALID_ENUM, () -> gl.glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA, 4, 4));
        assertError(GL_INVALID_OPERATION, () -> gl.glTexStorage2D(GL_TEXTURE_2D, 4, GL_RGBA8, 4, 4));
        gl.glTexStorage2D(GL_TEXTURE_2D, 2, GL_RGB8, 4, 4);
        assertError(GL_INVALID_OPERATION, () -> image(0, 4, 4));
        gl.glEnable(GL_TEXTURE_2D);
        assertColor(0xFF000000, sample(0, 0, 0, 5));
    }

    @Test
    void twoUnitsWrapOneTextureInTheirOwnWays() {
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        texture(GL_NEAREST, 1, 1, RED);
        int[] sampler = new int[1];
        gl.glGenSamplers(1, sampler);
        gl.glSamplerParameteri(sampler[0], GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
        gl.glSamplerParameterfv(sampler[0], GL_TEXTURE_BORDER_COLOR, new float[] {0, 0, 1, 1});
        gl.glBindSampler(1, sampler[0]);
        gl.glActiveTexture(GL_TEXTURE1);
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        gl.glEnable(GL_TEXTURE_2D);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
        assertColor(RED | BLUE, sample(3, 0.5f));
        gl.glDeleteSamplers(1, sampler);
        assertColor(RED, sample(3, 0.5f));
    }

    @Test
    void theNewFunctionsSumProducts() {
        texture(GL_NEAREST, 1, 1, 0xFF000080);
        gl.glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, new float[] {0.5f, 0, 0, 1});
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_MODULATE_SUBTRACT_ATI);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE0_RGB, GL_ONE);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE1_RGB, GL_TEXTURE);
        assertColor(0xFFFFFF7F, sample(0, 0));
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE4_NV);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, GL_ADD);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND2_RGB, GL_SRC_COLOR);
        gl.glTexEnvi(GL_TEXTURE_ENV, GL_SOURCE3_RGB_NV, GL_CONSTANT);
        assertColor(0xFF000000 | 128 + 64, sample(0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEFAULT", "STRICT"})
    void aPaletteColoursTheIndicesInBothProfiles(String profile) {
        gl.close();
        gl = GLContext.builder().profile(Profile.valueOf(profile)).build();
        gl.glTexImage2D(
                GL_TEXTURE_2D, 0, GL_COLOR_INDEX8_EXT, 2, 1, 0, GL_COLOR_INDEX, GL_UNSIGNED_BYTE, new byte[] {1, 2});
        enable(GL_TEXTURE_2D, GL_LINEAR);
        gl.glColorTableEXT(GL_TEXTURE_2D, GL_RGBA8, 2, GL_BGRA, GL_UNSIGNED_BYTE, new int[] {RED, GREEN});
        assertArrayEquals(new int[] {GREEN, BLUE}, texels(0));
        gl.glColorSubTableEXT(GL_TEXTURE_2D, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED});
        assertColor(0xFF800080, sample(0.5f, 0.5f));
        assertEquals(8, levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_INDEX_SIZE_EXT));
        assertError(
                GL_INVALID_VALUE,
                () -> gl.glColorTableEXT(GL_TEXTURE_2D, GL_RGBA8, 3, GL_RGBA, GL_UNSIGNED_BYTE, new int[3]));
        assertError(GL_INVALID_VALUE, () -> gl.glAddSwapHintRectWIN(0, 0, -1, 1));
    }

    @Test
    void theExtensionStringFitsOldGames() {
        assertTrue(gl.glGetString(GL_EXTENSIONS).length() < 4096);
    }
}
