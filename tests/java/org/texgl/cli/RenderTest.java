package org.texgl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** texgl render. */
class RenderTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path scratch;

    private Path output() {
        return scratch.resolve("my out.png");
    }

    private int render(String options) {
        String[] arguments = Stream.concat(
                        Stream.of("render", "-o", output().toString()), Arrays.stream(options.split(" ", -1)))
                .toArray(String[]::new);
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }

    @ParameterizedTest
    @CsvSource({
        "--env-mode modulate --color ff0000, ff600000",
        "--env-mode BLEND --color 000000 --env-color #0000ff, ff000060",
        "--wrap clamp_to_border --border-color 123456, ff123456"
    })
    void optionsReachThePicture(String options, String color) throws IOException {
        assertEquals(0, render("tests/resources/pictures/grey.png --size 60x40 " + options), err::toString);
        BufferedImage image = ImageIO.read(output().toFile());
        assertEquals("60x40", image.getWidth() + "x" + image.getHeight());
        assertEquals(color, Integer.toHexString(image.getRGB(1, 15)));
        assertTrue(out.toString().matches("(?s).*vector sampler, \\d+ bits.* Mpixel/s\\s*"), out::toString);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "missing.png",
                "pom.xml",
                "tests",
                "--size 0x5",
                "--size big",
                "--wrap sideways",
                "--color red",
                "--anisotropy 17"
            })
    void aMistakeGetsOneLineAndKeepsTheOutput(String options) throws IOException {
        Files.writeString(output(), "precious");
        assertNotEquals(0, render(options));
        assertTrue(err.toString().matches("texgl: .+\\R"), err::toString);
        assertEquals("precious", Files.readString(output()));
        assertEquals(1, scratch.toFile().list().length);
    }

    @Test
    void theSheetShowsTwentyDifferentCells() throws IOException {
        assertEquals(0, render("--compare --size 504x404"));
        BufferedImage sheet = ImageIO.read(output().toFile());
        assertEquals(
                20,
                IntStream.range(0, 20)
                        .map(i -> Arrays.hashCode(sheet.getRGB(4 + i % 5 * 100, 20 + i / 5 * 100, 96, 80, null, 0, 96)))
                        .distinct()
                        .count());
    }
}
