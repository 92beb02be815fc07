package org.texgl.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.texgl.pixel.Rgba;

/** The colour pictures have red, green, blue and grey quarters; the others are 0x60 throughout. */
class PictureFileTest {
    @TempDir
    Path scratch;

    static Stream<Path> pictures() {
        return Arrays.stream(new File("tests/resources/pictures").listFiles())
                .map(File::toPath)
                .sorted();
    }

    private static void assertNear(int expected, int actual, int tolerance) {
        for (int c = 0; c < 4; c++) {
            assertEquals(
                    Rgba.channel(expected, c),
                    Rgba.channel(actual, c),
                    (double) tolerance,
                    Integer.toHexString(actual));
        }
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void itReadsAsAViewerShowsIt(Path file) {
        String name = file.getFileName().toString();
        Picture picture = PictureFile.read(file);
        // Inks have no exact RGB.
        int tolerance = name.matches(".*(cmyk|ycck).*") ? 70 : name.matches("(?i).*jpe?g") ? 4 : 0;
        if (!name.startsWith("color")) {
            assertNear(name.startsWith("alpha") ? 0x40606060 : 0xFF606060, picture.colors[0], tolerance);
            return;
        }
        assertEquals("32x16", picture.width + "x" + picture.height);
        assertNear(0xFF1E1EC8, picture.colors[12 * 32 + 8], tolerance);
        assertNear(0xFF1EC81E, picture.colors[12 * 32 + 24], tolerance);
        assertNear(0xFFC81E1E, picture.colors[4 * 32 + 8], tolerance);
        assertNear(0xFF808080, picture.colors[4 * 32 + 24], tolerance);
    }

    /** A cut may take only metadata, and then the picture is still right. */
    @ParameterizedTest
    @MethodSource("pictures")
    void aTruncatedFileIsNeverMisread(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        int[] whole = PictureFile.read(file).colors;
        for (int length = bytes.length - 1; length >= 0; length -= 1 + bytes.length / 40) {
            Path cut = Files.write(scratch.resolve("cut"), Arrays.copyOf(bytes, length));
            try {
                assertArrayEquals(whole, PictureFile.read(cut).colors, length + " of " + bytes.length + " bytes");
            } catch (Problem problem) {
                assertTrue(problem.getMessage().matches(".*cut: is (damaged|not a PNG).*"), problem::getMessage);
            }
        }
    }

    @Test
    void anOversizedFileIsRefusedByItsHeader() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of("tests/resources/pictures/grey.png")))
                .putInt(16, 40_000)
                .putInt(20, 40_000);
        Path file = Files.write(scratch.resolve("huge.png"), bytes.array());
        assertTrue(assertThrows(Problem.class, () -> PictureFile.read(file))
                .getMessage()
                .contains("too large at 40000x40000"));
    }

    @Test
    void aSideLongerThanATextureIsThinned() throws IOException {
        Path file = scratch.resolve("panorama.png");
        ImageIO.write(new BufferedImage(20_000, 2, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        assertEquals(10_000, PictureFile.read(file).width);
    }
}
