package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.texgl.GL.*;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.Constants;
import org.texgl.GlFixture;
import org.texgl.texture.Extent;

/** Images on their way into textures and out again. */
class TexImageTest extends GlFixture {
    private int stored(int internal, int format, int type, byte[] pixel) {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, internal, 1, 1, 0, format, type, pixel);
        return texels(0)[0];
    }

    @ParameterizedTest
    @CsvSource({
        "ALPHA, 44000000",
        "ALPHA16, 44000000",
        "LUMINANCE4, ff000011",
        "LUMINANCE12_ALPHA4, 44000011",
        "INTENSITY, ff000011",
        "R3_G3_B2, ff332211",
        "RGB10_A2, 44332211",
        "COMPRESSED_RGB, ff332211"
    })
    void internalFormatsKeepTheirComponents(String internal, String expected) {
        assertColor(
                HexFormat.fromHexDigits(expected),
                stored(Constants.of(internal), GL_RGBA, GL_UNSIGNED_BYTE, new byte[] {0x11, 0x22, 0x33, 0x44}));
    }

    @ParameterizedTest
    @CsvSource({
        "RED, UNSIGNED_BYTE, 11, ff000011",
        "GREEN, UNSIGNED_BYTE, 11, ff001100",
        "BLUE, BYTE, 7f, ffff0000",
        "ALPHA, BYTE, 80, 00000000",
        "LUMINANCE, UNSIGNED_SHORT, 8080, ff808080",
        "LUMINANCE_ALPHA, SHORT, ff7fff3f, 7fffffff",
        "BGR, UNSIGNED_BYTE, 112233, ff112233",
        "BGRA, UNSIGNED_BYTE, 11223344, 44112233",
        "RED, INT, ffffff7f, ff0000ff",
        "RED, UNSIGNED_INT, 33333333, ff000033",
        "RED, FLOAT, 0000803e, ff000040",
        "RGB, UNSIGNED_BYTE_3_3_2, e1, ff5500ff",
        "RGB, UNSIGNED_BYTE_2_3_3_REV, 47, ff5500ff",
        "RGB, UNSIGNED_SHORT_5_6_5, 00f8, ff0000ff",
        "RGB, UNSIGNED_SHORT_5_6_5_REV, 00f8, ffff0000",
        "RGBA, UNSIGNED_SHORT_4_4_4_4, 3412, 44332211",
        "BGRA, UNSIGNED_SHORT_4_4_4_4_REV, 3412, 11443322",
        "RGBA, UNSIGNED_SHORT_5_5_5_1, 3f00, ffff0000",
        "RGBA, UNSIGNED_SHORT_1_5_5_5_REV, 1f00, 000000ff",
        "RGBA, UNSIGNED_INT_8_8_8_8, 11223344, 11223344",
        "RGBA, UNSIGNED_INT_8_8_8_8_REV, 11223344, 44332211",
        "RGBA, UNSIGNED_INT_10_10_10_2, 0100c0ff, 550000ff",
        "RGBA, UNSIGNED_INT_2_10_10_10_REV, ff030040, 550000ff"
    })
    void pixelFormatsAndTypesUnpack(String format, String type, String bytes, String expected) {
        assertColor(
                HexFormat.fromHexDigits(expected),
                stored(
                        GL_RGBA,
                        Constants.of(format),
                        Constants.of(type),
                        HexFormat.of().parseHex(bytes)));
    }

    @ParameterizedTest
    @ValueSource(ints = {GL_UNSIGNED_SHORT, GL_SHORT, GL_INT, GL_UNSIGNED_INT, GL_FLOAT, GL_UNSIGNED_INT_8_8_8_8})
    void whatIsPackedUnpacksAgain(int type) {
        int[] texels = new Random(type).ints(15).toArray();
        image(0, 5, 3, texels);
        for (int first : new int[] {GL_PACK_SWAP_BYTES, GL_UNPACK_SWAP_BYTES}) {
            int[] swapLsbLengthRowsPixelsAlignment = {1, 0, 9, 2, 3, 8};
            for (int i = 0; i < swapLsbLengthRowsPixelsAlignment.length; i++) {
                gl.glPixelStorei(first + i, swapLsbLengthRowsPixelsAlignment[i]);
            }
        }
        byte[] memory = new byte[1000];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, type, memory);
        gl.glTexImage2D(GL_TEXTURE_2D, 1, GL_RGBA, 5, 3, 0, GL_BGRA, type, memory);
        for (int i = 0; i < 5; i++) {
            gl.glPixelStorei(GL_PACK_SWAP_BYTES + i, 0);
        }
        gl.glPixelStorei(GL_PACK_ALIGNMENT, 4);
        assertArrayEquals(texels, texels(1));
    }

    @Test
    void theUnpackLayoutPicksTheRightBytes() {
        gl.glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
        gl.glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
        gl.glPixelStorei(GL_UNPACK_SKIP_PIXELS, 2);
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, 1, 2, 0, GL_ALPHA, GL_UNSIGNED_BYTE, new byte[] {
            0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10
        });
        assertArrayEquals(new int[] {6 << 24, 10 << 24}, texels(0));
    }

    @Test
    void pixelTransferScalesMapsAndLooksUpIndices() {
        gl.glPixelTransferf(GL_RED_SCALE, 2);
        gl.glPixelTransferf(GL_BLUE_BIAS, 0.2f);
        assertColor(0x44662222, stored(GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE, new byte[] {0x11, 0x22, 0x33, 0x44}));
        gl.glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
        gl.glPixelMapfv(GL_PIXEL_MAP_G_TO_G, 2, new float[] {1, 0});
        assertColor(0x0000FF00, stored(GL_RGBA, GL_RGBA, GL_UNSIGNED_BYTE, new byte[4]));
        gl.glPixelMapfv(GL_PIXEL_MAP_I_TO_B, 4, new float[] {0, 0, 0, 1});
        gl.glPixelTransferi(GL_INDEX_SHIFT, 1);
        gl.glPixelTransferi(GL_INDEX_OFFSET, 1);
        assertColor(0x00FF0000, stored(GL_RGBA, GL_COLOR_INDEX, GL_BITMAP, new byte[] {(byte) 0x80}));
    }

    @Test
    void anImageWithNoDataIsZero() {
        image(0, 2, 1, RED, RED);
        image(0, 2, 1);
        assertArrayEquals(new int[2], texels(0));
    }

    @Test
    void aSubImageReachesTheBorder() {
        gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 3, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE, (int[]) null);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, -1, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED, BLUE});
        assertArrayEquals(new int[] {0, 0, 0, 0, 0, 0, RED, BLUE, 0}, texels(0));
        assertError(
                GL_INVALID_VALUE,
                () -> gl.glTexSubImage2D(GL_TEXTURE_2D, 0, -2, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[1]));
    }

    @Test
    void aProxyAnswersWithoutAnError() {
        for (int side : new int[] {16384, 16385}) {
            gl.glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, side, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, (int[]) null);
            assertEquals(side == 16384 ? side : 0, levelParameter(GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
        }
        assertEquals(0, levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_WIDTH));
    }

    @Test
    void generatedLevelsWeighEveryTexelOfAnOddSide() {
        gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
        image(0, 3, 1, RED, GREEN, BLUE);
        assertColor(0xFF555555, texels(1)[0]);
        gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {RED});
        assertColor(0xFF0055AA, texels(1)[0]);
    }

    @Test
    void copiesTakeWhatWasDrawnAndLeaveTheRest() {
        gl.glRecti(1, 0, 2, 1);
        gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 3, 1, 0);
        assertArrayEquals(new int[] {0, WHITE, 0}, texels(0));
        image(0, 3, 1, RED, RED, RED);
        gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, -1, 0, 3, 1);
        assertArrayEquals(new int[] {RED, 0, WHITE}, texels(0));
    }

    @Test
    void depthsGoOnlyToDepthTextures() {
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_DEPTH_COMPONENT, GL_FLOAT, new float[1]));
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glTexImage2D(
                        GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 1, 1, 0, GL_STENCIL_INDEX, GL_FLOAT, new float[1]));
        int[] packed = {0x12345678};
        gl.glTexImage2D(
                GL_TEXTURE_2D,
                0,
                GL_DEPTH24_STENCIL8_EXT,
                1,
                1,
                0,
                GL_DEPTH_STENCIL_EXT,
                GL_UNSIGNED_INT_24_8_EXT,
                packed);
        packed[0] = 0;
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_DEPTH_STENCIL_EXT, GL_UNSIGNED_INT_24_8_EXT, packed);
        assertEquals(0x12345678, packed[0]);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_STENCIL_INDEX, GL_INT, packed));
    }

    @Test
    void texelsAreFreedAtOnce() {
        long before = memoryUsed();
        gl.glBindTexture(GL_TEXTURE_2D, 1);
        texture(GL_NEAREST, 1024, 1024);
        fillFrame();
        assertEquals(new Extent(2, 1024, 1024, 1, 0).storedTexels() * 4 + 16, memoryUsed() - before);
        image(0, 512, 512);
        assertEquals(new Extent(2, 512, 512, 1, 0).storedTexels() * 4 + 16, memoryUsed() - before);
        fillFrame();
        gl.glDeleteTextures(1, new int[] {1});
        assertEquals(before, memoryUsed());
    }
}
