package org.texgl.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that viewers show, though Java's readers alone would not. */
class OddPictureTest {
    @TempDir
    Path scratch;

    private static byte[] chunk(String type, byte... data) {
        return ByteBuffer.allocate(12 + data.length)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data)
                .array();
    }

    /** A grey picture of two pixels, with no end chunk. */
    private int[] readGreys(int bits, int first, int second, byte[] ancillary) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
            long row = ((long) first << bits | second) << (56 - 2 * bits);
            out.write(ByteBuffer.allocate(8).putLong(row).array(), 0, 1 + Math.ceilDiv(2 * bits, 8));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(ByteBuffer.allocate(8).putLong(0x89504E470D0A1A0AL).array());
        file.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13).putInt(2).putInt(1).put((byte) bits).array()));
        file.write(ancillary);
        file.write(chunk("IDAT", packed.toByteArray()));
        return PictureFile.read(Files.write(scratch.resolve("grey.png"), file.toByteArray())).colors;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8, 16})
    void aGreyKeyIsTransparent(int bits) throws IOException {
        int key = (1 << bits) - 1;
        assertArrayEquals(
                new int[] {0xFF000000, 0x00FFFFFF},
                readGreys(bits, 0, key, chunk("tRNS", (byte) (key >> 8), (byte) key)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gAMA", "tRNS", "bKGD", "iCCP", "zTXt", "hIST", "sPLT", "PLTE", "pHYs", "eXIf"})
    void anOddAncillaryChunkIsPassedOver(String type) throws IOException {
        assertArrayEquals(new int[] {0xFF101010, 0xFF202020}, readGreys(8, 0x10, 0x20, chunk(type, (byte) 7)));
    }

    @Test
    void aGifIsAsLargeAsItsScreen() throws IOException {
        Path small = Path.of("tests/resources/pictures/color.gif");
        byte[] bytes = Files.readAllBytes(small);
        ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putShort(6, (short) 40)
                .putShort(8, (short) 20);
        Picture picture = PictureFile.read(Files.write(scratch.resolve("large.gif"), bytes));
        assertEquals("40x20", picture.width + "x" + picture.height);
        assertEquals(0, picture.colors[0]);
        assertEquals(PictureFile.read(small).colors[0], picture.colors[4 * 40]);
    }
}
