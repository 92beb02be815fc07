package org.texgl.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.texgl.GL.*;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.texgl.GlFixture;

final class TextureFileTest extends GlFixture {
    @TempDir
    Path directory;

    private TextureData load(byte[] contents) throws IOException {
        TextureData data = TextureFile.read(Files.write(directory.resolve("texture"), contents));
        data.upload(gl);
        return data;
    }

    private int firstShort() {
        short[] texel = new short[4];
        gl.glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_SHORT, texel);
        return texel[0] & 0xFFFF;
    }

    @Test
    void blocksAndLevelsAreTheFilesOwn() throws IOException {
        for (byte[] file : List.of(TextureSamples.compressedDds(), TextureSamples.secondKtx())) {
            assertTrue(load(file).topRowFirst);
            assertEquals(1, levelParameter(GL_TEXTURE_2D, 0, GL_TEXTURE_COMPRESSED));
            assertColor(RED, texels(0)[0]);
            assertColor(BLUE, texels(1)[0]);
            assertEquals(1, parameter(GL_TEXTURE_MAX_LEVEL));
        }
    }

    @Test
    void masksPlaceTheChannels() throws IOException {
        load(TextureSamples.maskedDds());
        assertColor(GREEN, texels(0)[0]);
    }

    @Test
    void sixteenBitsSurviveInEitherByteOrder() throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            assertTrue(load(TextureSamples.firstKtx(order)).topRowFirst);
            assertEquals(1000, firstShort());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff"})
    void deepPicturesKeepTheirBits(String format) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSample(0, 0, 0, 1000);
        Path file = directory.resolve("deep");
        assertTrue(ImageIO.write(image, format, file.toFile()));
        TextureFile.read(file).upload(gl);
        assertEquals(1000, firstShort());
    }

    @Test
    void tgaIsKnownWithoutItsName() throws IOException {
        load(new byte[] {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 24, 0, 0, 0, -1, -1, 0, 0});
        assertArrayEquals(new int[] {RED, BLUE}, texels(0));
        assertThrows(
                Problem.class,
                () -> load(new byte[] {0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 2, 0, 24, 0, 0, 0, -1, -1}));
    }

    @Test
    void aFileThatIsCutShortGetsOneLine() {
        for (byte[] file : TextureSamples.all()) {
            // A DDS file that ends with a whole level is sound.
            for (int length = 18; length < file.length - 2; length += length == 135 ? 2 : 1) {
                byte[] part = Arrays.copyOf(file, length);
                assertTrue(assertThrows(Problem.class, () -> load(part))
                        .getMessage()
                        .contains("is cut short"));
            }
        }
    }

    @Test
    void aWildSizeIsRefusedBeforeAnythingIsAllocated() {
        byte[] file = ByteBuffer.wrap(TextureSamples.maskedDds())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(12, 16384)
                .putInt(16, 16384)
                .array();
        assertTrue(assertThrows(Problem.class, () -> load(file)).getMessage().contains("is cut short"));
        file[15] = 0x7F;
        assertTrue(assertThrows(Problem.class, () -> load(file)).getMessage().contains("each side must be"));
    }
}
