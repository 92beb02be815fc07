package org.texgl.state.texture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.texgl.GL.*;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GlFixture;
import org.texgl.pixel.Rgba;

/** S3TC blocks. */
class CompressionTest extends GlFixture {
    /** From red to blue, with the codes 0 to 3 along the first row. */
    private static final String FOUR_COLORS = "00f81f00e4000000";

    private int[] firstRow(int format, String block) {
        byte[] bytes = HexFormat.of().parseHex(block);
        gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 4, 1, 0, bytes.length, bytes);
        return texels(0);
    }

    @Test
    void blocksDecode() {
        assertArrayEquals(
                new int[] {RED, BLUE, 0xFF5500AA, 0xFFAA0055}, firstRow(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, FOUR_COLORS));
        assertArrayEquals(
                new int[] {BLUE, RED, 0xFF800080, 0}, firstRow(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, "1f0000f8e4000000"));
        assertArrayEquals(
                new int[] {0x110000FF, 0x22FF0000, 0x335500AA, 0xFFAA0055},
                firstRow(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, "21f3000000000000" + FOUR_COLORS));
        assertArrayEquals(
                new int[] {0x700000FF, 0x00FF0000, 0x605500AA, 0x10AA0055},
                firstRow(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, "7000880e00000000" + FOUR_COLORS));
    }

    @Test
    void aSubImageReplacesWholeBlocks() {
        int format = GL_COMPRESSED_RGB_S3TC_DXT1_EXT;
        byte[] block = HexFormat.of().parseHex(FOUR_COLORS);
        gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 8, 4, 0, 16, new byte[16]);
        gl.glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 4, 0, 4, 4, format, 8, block);
        assertError(
                GL_INVALID_OPERATION,
                () -> gl.glCompressedTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 4, 4, format, 8, block));
        assertError(GL_INVALID_VALUE, () -> gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 8, 4, 0, 8, block));
        assertThrows(
                IllegalArgumentException.class,
                () -> gl.glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, 8, 4, 0, 16, block));
        byte[] all = new byte[16];
        gl.glGetCompressedTexImage(GL_TEXTURE_2D, 0, all);
        assertEquals("0".repeat(16) + FOUR_COLORS, HexFormat.of().formatHex(all));
        assertColor(BLUE, texels(0)[5]);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
                GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                GL_COMPRESSED_RGBA_S3TC_DXT5_EXT
            })
    void compressionKeepsAGradient(int format) {
        int[] given = IntStream.range(0, 30 * 6)
                .map(i -> 0xFF000000 | (i % 30 * 0x080503))
                .toArray();
        gl.glTexImage2D(GL_TEXTURE_2D, 0, format, 30, 6, 0, GL_RGBA, GL_UNSIGNED_BYTE, given);
        assertEquals(
                format < GL_COMPRESSED_RGBA_S3TC_DXT3_EXT ? 128 : 256,
                levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED_IMAGE_SIZE));
        int[] kept = texels(0);
        for (int i = 0; i < 4 * given.length; i++) {
            assertEquals(Rgba.channel(given[i / 4], i % 4), Rgba.channel(kept[i / 4], i % 4), 5.0);
        }
    }
}
