package org.texgl.cli;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.texgl.pixel.Rgba;
import org.w3c.dom.Element;

/** Reads a picture as a viewer would show it. The kind of file is told from its contents, not its name. */
final class PictureFile {
    private static final Pattern DAMAGE =
            Pattern.compile("(?i)truncated|premature|unexpected end|missing EOI|corrupt JPEG data: bad");

    private PictureFile() {}

    static void requireReadable(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new Problem(
                    file,
                    Files.isDirectory(file)
                            ? "is a directory"
                            : Files.exists(file) ? "cannot be read" : "no such file");
        }
    }

    static Picture read(Path file) {
        requireReadable(file);
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            return upright(decode(file, stream), orientation(file));
        } catch (Problem e) {
            throw e;
        } catch (UnreadableException e) {
            throw new Problem(file, Objects.requireNonNull(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            throw new Problem(
                    file,
                    "is damaged, cut short or of a kind that cannot be read"
                            + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"));
        } catch (OutOfMemoryError e) {
            throw new Problem(file, "is too large for the memory that there is");
        }
    }

    private static BufferedImage decode(Path file, ImageInputStream stream) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
        ImageReader reader = readers.hasNext() ? readers.next() : null;
        // WBMP has no signature, so its reader claims much that is no picture.
        if (reader == null || reader.getFormatName().equalsIgnoreCase("wbmp")) {
            throw new Problem(file, "is not a PNG, JPEG, BMP, GIF, TIFF, Radiance, TGA, DDS or KTX picture");
        }
        try {
            String format = reader.getFormatName().toLowerCase(Locale.ROOT);
            reader.setInput(format.equals("png") ? inMemory(PngChunks.essentialsOf(Files.readAllBytes(file))) : stream);
            // Some readers only warn of missing data, and fill in grey.
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((_, warning) -> warnings.add(warning));
            BufferedImage image = reader.read(0, plan(reader));
            for (String warning : warnings) {
                if (DAMAGE.matcher(warning).find()) {
                    throw new IOException(warning);
                }
            }
            return format.equals("gif") ? onScreen(reader, image) : image;
        } finally {
            reader.dispose();
        }
    }

    static ImageInputStream inMemory(byte[] contents) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(contents));
    }

    /** A GIF's first frame may cover only part of the picture, and the rest is clear. */
    private static BufferedImage onScreen(ImageReader reader, BufferedImage frame) throws IOException {
        IIOMetadata screen = reader.getStreamMetadata();
        IIOMetadata place = reader.getImageMetadata(0);
        int left = number(place, "ImageDescriptor", "imageLeftPosition");
        int top = number(place, "ImageDescriptor", "imageTopPosition");
        int width =
                Math.max(number(screen, "LogicalScreenDescriptor", "logicalScreenWidth"), left + reader.getWidth(0));
        int height =
                Math.max(number(screen, "LogicalScreenDescriptor", "logicalScreenHeight"), top + reader.getHeight(0));
        int step = Picture.thinning(width, height);
        BufferedImage whole =
                new BufferedImage(Math.ceilDiv(width, step), Math.ceilDiv(height, step), BufferedImage.TYPE_INT_ARGB);
        int frameStep = Picture.thinning(reader.getWidth(0), reader.getHeight(0));
        for (int y = Math.ceilDiv(top, step); y * step < top + reader.getHeight(0); y++) {
            for (int x = Math.ceilDiv(left, step); x * step < left + reader.getWidth(0); x++) {
                whole.setRGB(x, y, frame.getRGB((x * step - left) / frameStep, (y * step - top) / frameStep));
            }
        }
        return whole;
    }

    private static int number(IIOMetadata metadata, String element, String attribute) {
        Element root = (Element) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return Integer.parseInt(((Element) root.getElementsByTagName(element).item(0)).getAttribute(attribute));
    }

    private static ImageReadParam plan(ImageReader reader) throws IOException {
        ImageReadParam plan = reader.getDefaultReadParam();
        int step = Picture.thinning(reader.getWidth(0), reader.getHeight(0));
        plan.setSourceSubsampling(step, step, 0, 0);
        return plan;
    }

    /** The EXIF orientation, from 1 to 8. Damaged metadata does not spoil a sound picture. */
    private static int orientation(Path file) {
        try {
            ExifIFD0Directory exif =
                    ImageMetadataReader.readMetadata(file.toFile()).getFirstDirectoryOfType(ExifIFD0Directory.class);
            Integer orientation = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
            return orientation != null && orientation >= 1 && orientation <= 8 ? orientation : 1;
        } catch (ImageProcessingException | IOException | RuntimeException e) {
            return 1;
        }
    }

    private static Picture upright(BufferedImage image, int orientation) {
        int width = image.getWidth();
        int height = image.getHeight();
        boolean transposed = orientation > 4;
        boolean lastColumnFirst = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean lastRowFirst = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        boolean isDeep = isDeep(image.getColorModel());
        Picture picture = transposed ? new Picture(height, width, isDeep) : new Picture(width, height, isDeep);
        int[] row = new int[width];
        long[] deepRow = new long[width];
        for (int y = 0; y < height; y++) {
            readRow(image, y, row, deepRow);
            int v = lastRowFirst ? height - 1 - y : y;
            for (int x = 0; x < width; x++) {
                int u = lastColumnFirst ? width - 1 - x : x;
                int at = (picture.height - 1 - (transposed ? u : v)) * picture.width + (transposed ? v : u);
                picture.colors[at] = row[x];
                if (isDeep) {
                    picture.deepColors[at] = deepRow[x];
                }
            }
        }
        return picture;
    }

    private static boolean isGrey(ColorModel model) {
        return model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    /** Whether it has more than 8 bits a channel, in colours that need no converting. */
    private static boolean isDeep(ColorModel model) {
        return model.getComponentSize(0) > Byte.SIZE
                && (isGrey(model) || model.getColorSpace().getType() == ColorSpace.TYPE_RGB);
    }

    private static void readRow(BufferedImage image, int y, int[] row, long[] deepRow) {
        ColorModel model = image.getColorModel();
        if (!isGrey(model) && !isDeep(model)) {
            image.getRGB(0, y, row.length, 1, row, 0, row.length);
            Arrays.setAll(row, x -> Rgba.swapRedAndBlue(row[x]));
            return;
        }
        // Java takes grey to be linear, and getRGB would brighten it.
        float[] components = new float[model.getNumComponents()];
        Object pixel = null;
        for (int x = 0; x < row.length; x++) {
            pixel = image.getRaster().getDataElements(x, y, pixel);
            model.getNormalizedComponents(pixel, components, 0);
            row[x] = 0;
            deepRow[x] = 0;
            for (int c = 0; c < 4; c++) {
                float value = c < 3
                        ? components[isGrey(model) ? 0 : c]
                        : model.hasAlpha() ? components[components.length - 1] : 1;
                row[x] |= Rgba.quantize(value) << (Byte.SIZE * c);
                deepRow[x] |= (long) (Rgba.clamp(value) * 0xFFFF + 0.5f) << (Short.SIZE * c);
            }
        }
    }
}
