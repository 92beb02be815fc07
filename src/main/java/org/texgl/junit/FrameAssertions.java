package org.texgl.junit;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.texgl.Frames;
import org.texgl.GLContext;
import org.texgl.pixel.Rgba;

/**
 * Compares frames with stored PNG files. It needs the {@code java.desktop} module.
 *
 * <p>With the system property {@code texgl.record} set to {@code true}, each assertion stores its frame instead.
 */
public final class FrameAssertions {
    private static final int OPAQUE_BLACK = 0xFF000000;
    private static final int OPAQUE_RED = 0xFFFF0000;

    private FrameAssertions() {}

    /** Asserts that the context's frame has exactly the picture's pixels, with their alpha. */
    public static void assertFrame(Path expected, GLContext context) {
        assertFrame(expected, context, 0);
    }

    /**
     * Asserts that no channel of any pixel is further than {@code tolerance}, from 0 to 255, from the picture's. On a difference, the
     * expected, actual and difference pictures are written to {@code target/texgl}, or to {@code build/texgl} where there is only a {@code build}.
     */
    public static void assertFrame(Path expected, GLContext context, int tolerance) {
        if (tolerance < 0 || tolerance > 0xFF) {
            throw new IllegalArgumentException("the tolerance is " + tolerance + "; it must be from 0 to 255");
        }
        BufferedImage actual = Frames.toImage(context);
        if (Boolean.getBoolean("texgl.record")) {
            write(actual, expected);
        } else if (Files.isRegularFile(expected)) {
            compare(expected, actual, tolerance);
        } else {
            throw new AssertionError(
                    expected.toAbsolutePath() + " is missing. Look at " + keep(actual, expected, "actual")
                            + ", and record it by running the tests with -Dtexgl.record=true");
        }
    }

    private static void compare(Path file, BufferedImage actual, int tolerance) {
        BufferedImage expected = read(file);
        int width = Math.max(expected.getWidth(), actual.getWidth());
        int height = Math.max(expected.getHeight(), actual.getHeight());
        BufferedImage difference = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        long differing = 0;
        int farthest = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean isInBoth = x < Math.min(expected.getWidth(), actual.getWidth())
                        && y < Math.min(expected.getHeight(), actual.getHeight());
                int distance = isInBoth ? distance(expected.getRGB(x, y), actual.getRGB(x, y)) : 0xFF;
                boolean differs = !isInBoth || distance > tolerance;
                differing += differs ? 1 : 0;
                farthest = Math.max(farthest, distance);
                difference.setRGB(x, y, differs ? OPAQUE_RED : OPAQUE_BLACK);
            }
        }
        if (differing > 0) {
            String how = sizeOf(expected).equals(sizeOf(actual))
                    ? differing + " pixels differ from " + file + ", by up to " + farthest + "/255"
                    : "the frame is " + sizeOf(actual) + ", but " + file + " is " + sizeOf(expected);
            throw new AssertionError(how + "\nexpected:   " + keep(expected, file, "expected") + "\nactual:     "
                    + keep(actual, file, "actual") + "\ndifference: " + keep(difference, file, "difference"));
        }
    }

    private static String sizeOf(BufferedImage image) {
        return image.getWidth() + "x" + image.getHeight();
    }

    private static int distance(int one, int other) {
        int most = 0;
        for (int c = 0; c < 4; c++) {
            most = Math.max(most, Math.abs(Rgba.channel(one, c) - Rgba.channel(other, c)));
        }
        return most;
    }

    /** The name has the stored picture's directory in it, as two tests may use one file name. */
    private static Path keep(BufferedImage image, Path reference, String kind) {
        Path build = Path.of(
                !Files.isDirectory(Path.of("target")) && Files.isDirectory(Path.of("build")) ? "build" : "target");
        Path absolute = reference.toAbsolutePath().normalize();
        String stem = absolute.subpath(Math.max(0, absolute.getNameCount() - 2), absolute.getNameCount())
                .toString()
                .replaceFirst("(?i)\\.png$", "")
                .replace(absolute.getFileSystem().getSeparator(), "-");
        return write(image, build.resolve("texgl").resolve(stem + "-" + kind + ".png"));
    }

    private static BufferedImage read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            // ImageIO would otherwise keep its cache in a temporary file.
            BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(in));
            if (image == null) {
                throw new IOException("it is no picture");
            }
            return withoutGamma(image);
        } catch (IOException e) {
            throw new AssertionError(
                    "cannot read " + file.toAbsolutePath() + ": " + e.getMessage()
                            + ". Record it again with -Dtexgl.record=true",
                    e);
        }
    }

    /** Java takes grey to be linear, and would brighten it on the way to RGB. */
    private static BufferedImage withoutGamma(BufferedImage image) {
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image;
        }
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        float[] greyAndAlpha = {0, 1};
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                model.getNormalizedComponents(image.getRaster().getDataElements(x, y, null), greyAndAlpha, 0);
                copy.setRGB(x, y, Rgba.of(greyAndAlpha[0], greyAndAlpha[0], greyAndAlpha[0], greyAndAlpha[1]));
            }
        }
        return copy;
    }

    private static Path write(BufferedImage image, Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            Files.createDirectories(Objects.requireNonNull(absolute.getParent()));
            try (OutputStream out = Files.newOutputStream(absolute);
                    ImageOutputStream cached = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", cached);
            }
            return absolute;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + absolute, e);
        }
    }
}
