package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.ShaderFixture;

/** Clearing, copying and reading parts of images, and the calls that name their texture. */
class ImageRegionsTest extends ShaderFixture {
    private int plane(int format, int side) {
        int name = newTexture(GL_TEXTURE_2D);
        gl.glTextureStorage2D(name, 1, format, side, side);
        return name;
    }

    private void copy(int from, int to, int side) {
        gl.glCopyImageSubData(from, GL_TEXTURE_2D, 0, 0, 0, 0, to, GL_TEXTURE_2D, 0, 0, 0, 0, side, side, 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_RGBA8, GL_RGBA8_SNORM, GL_RG16F, GL_R32F, GL_RGB10_A2, GL_RGB10_A2UI, GL_R11F_G11F_B10F})
    void bitsSurviveACopyThroughAnotherFormat(int format) {
        int[] bits = new Random(format).ints(64).toArray();
        int first = plane(GL_R32UI, 8);
        gl.glTextureSubImage2D(first, 0, 0, 0, 8, 8, GL_RED_INTEGER, GL_UNSIGNED_INT, bits);
        int other = plane(format, 8);
        copy(first, other, 8);
        gl.glClearTexImage(first, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, (int[]) null);
        copy(other, first, 8);
        int[] back = new int[bits.length];
        gl.glGetTextureImage(first, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, 4 * back.length, back);
        assertArrayEquals(bits, back);
    }

    @Test
    void aTexelIsCopiedToABlockAndDecoded() {
        int texel = plane(GL_RG32UI, 1);
        gl.glClearTexImage(texel, 0, GL_RG_INTEGER, GL_UNSIGNED_INT, new int[] {0xF800, 0});
        int blocks = plane(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 2);
        copy(texel, blocks, 1);
        assertArrayEquals(new int[] {RED, RED, RED, RED}, texels(0));
        assertError(GL_INVALID_VALUE, () -> copy(blocks, texel, 1));
        assertError(GL_INVALID_OPERATION, () -> copy(blocks, plane(GL_RGBA8, 2), 2));
        assertError(GL_INVALID_OPERATION, () -> gl.glClearTexImage(blocks, 0, GL_RGB, GL_FLOAT, new float[3]));
    }

    @Test
    void aCopyComesAfterTheDrawingThatWasQueued() {
        int drawn = plane(GL_RGBA8, SIDE);
        drawIn(drawn);
        gl.glColor3f(0, 1, 0);
        fillFrame();
        copy(drawn, plane(GL_RGBA8, 2), 2);
        assertArrayEquals(new int[] {GREEN, GREEN, GREEN, GREEN}, texels(0));
    }

    @ParameterizedTest
    @CsvSource({"0x8058, 0x822E", "0x822E, 0x8058", "0x8058, 0x8058"})
    void eachSampleIsCopied(int from, int between) {
        int[] names = new int[3];
        gl.glCreateTextures(GL_TEXTURE_2D_MULTISAMPLE, 3, names);
        for (int i = 0; i < names.length; i++) {
            gl.glTextureStorage2DMultisample(names[i], 4, i == 1 ? between : from, SIDE, SIDE, true);
        }
        gl.glClearTexImage(names[0], 0, GL_RGBA, GL_FLOAT, new float[] {0.2f, 0, 0, 1});
        drawIn(names[0]);
        gl.glEnable(GL_SAMPLE_MASK);
        gl.glSampleMaski(0, 0b0100);
        fillFrame();
        gl.glCopyImageSubData(
                names[0],
                GL_TEXTURE_2D_MULTISAMPLE,
                0,
                0,
                0,
                0,
                names[1],
                GL_TEXTURE_2D_MULTISAMPLE,
                0,
                3,
                5,
                0,
                90,
                90,
                1);
        gl.glCopyImageSubData(
                names[1],
                GL_TEXTURE_2D_MULTISAMPLE,
                0,
                0,
                0,
                0,
                names[2],
                GL_TEXTURE_2D_MULTISAMPLE,
                0,
                0,
                0,
                0,
                SIDE,
                SIDE,
                1);
        gl.glBindTextureUnit(0, names[2]);
        float[] samples = new float[12];
        gl.texglLookUp(
                GL_TEXTURE_2D_MULTISAMPLE,
                3,
                new float[] {70, 70, 2},
                new float[] {70, 70, 70},
                null,
                new float[] {1, 2, 2},
                samples);
        assertArrayEquals(new float[] {0.2f, 1, 0}, new float[] {samples[0], samples[4], samples[8]}, 1e-6f);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, 4, GL_RGBA8, 1, 1, true));
    }

    @Test
    void aCubeMapsFacesAreLayers() {
        int cube = newTexture(GL_TEXTURE_CUBE_MAP);
        gl.glTextureStorage2D(cube, 1, GL_RGBA8, 2, 2);
        gl.glClearTexSubImage(cube, 0, 1, 0, 2, 1, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {BLUE});
        int[] part = new int[6];
        gl.glGetTextureSubImage(cube, 0, 0, 1, 1, 2, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, 24, part);
        assertArrayEquals(new int[] {0, 0, 0, BLUE, 0, BLUE}, part);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glGetTextureSubImage(cube, 0, 0, 1, 1, 2, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, 23, part));
        assertError(
                GL_INVALID_VALUE,
                () -> gl.glGetTextureSubImage(cube, 0, 0, 1, 4, 2, 1, 3, GL_RGBA, GL_UNSIGNED_BYTE, 24, part));
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glTextureSubImage2D(cube, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, part));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pixelStorageSkipsWholeBlocks(boolean isListed) {
        int name = plane(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4);
        int[][] settings = {
            {GL_UNPACK_COMPRESSED_BLOCK_WIDTH, 4},
            {GL_UNPACK_COMPRESSED_BLOCK_HEIGHT, 4},
            {GL_UNPACK_COMPRESSED_BLOCK_SIZE, 8},
            {GL_UNPACK_ROW_LENGTH, 8},
            {GL_UNPACK_SKIP_ROWS, 4},
            {GL_UNPACK_SKIP_PIXELS, 4}
        };
        Arrays.stream(settings).forEach(setting -> gl.glPixelStorei(setting[0], setting[1]));
        Runnable upload = () -> gl.glCompressedTextureSubImage2D(
                name, 0, 0, 0, 4, 4, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 8, new int[] {1, 1, 1, 1, 1, 1, 0x1F, 0});
        if (isListed) {
            gl.glNewList(1, GL_COMPILE);
        }
        upload.run();
        if (isListed) {
            gl.glEndList();
        }
        gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
        gl.glCallList(1);
        assertError(GL_INVALID_OPERATION, upload);
        assertColor(BLUE, texels(0)[0]);
    }

    @Test
    void callsThatNameATextureOrAUnitLeaveTheBindingsAlone() {
        gl.glTextureParameteriEXT(9, GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        gl.glBindTextureUnit(3, 9);
        gl.glMultiTexParameterfEXT(GL_TEXTURE3, GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_MIRRORED_REPEAT);
        gl.glMultiTexEnviEXT(GL_TEXTURE3, GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_ADD);
        assertEquals(GL_REPEAT, parameter(GL_TEXTURE_WRAP_S));
        gl.glActiveTexture(GL_TEXTURE3);
        int[] mode = {0};
        gl.glGetTexEnviv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode);
        assertArrayEquals(
                new int[] {GL_CLAMP, GL_MIRRORED_REPEAT, GL_ADD},
                new int[] {parameter(GL_TEXTURE_WRAP_S), parameter(GL_TEXTURE_WRAP_T), mode[0]});
        assertError(
                GL_INVALID_OPERATION, () -> gl.glTextureParameteriEXT(9, GL_TEXTURE_3D, GL_TEXTURE_WRAP_S, GL_CLAMP));
        assertError(GL_INVALID_OPERATION, () -> gl.glTextureParameteri(10, GL_TEXTURE_WRAP_S, GL_CLAMP));
        assertSaid("glCreateTextures");
    }

    @Test
    void aBarrierShowsEarlierDrawingAndEndsTheAdvice() {
        drawIn(plane(GL_RGBA8, SIDE));
        useFragment("uniform sampler2D s;", "color = texelFetch(s, ivec2(gl_FragCoord), 0) + 1.0 / 255.0;");
        for (int i = 0; i < 3; i++) {
            gl.glTextureBarrier();
            cover();
        }
        assertColor(0x03030303, texels(0)[SIDE * SIDE - 1]);
        assertEquals(List.of(), messages);
    }

    @Test
    void aNameThatIsOnlyGeneratedHasNoImageToCopy() {
        int[] name = {0};
        gl.glGenTextures(1, name);
        assertError(GL_INVALID_OPERATION, () -> copy(name[0], name[0], 0));
        assertError(GL_INVALID_VALUE, () -> copy(name[0] + 1, name[0] + 1, 0));
    }
}
