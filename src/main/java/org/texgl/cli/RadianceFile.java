package org.texgl.cli;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.awt.image.Raster;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.texgl.GL;

/** Reads Radiance pictures as the floats that they hold. The reader's own pictures are tone-mapped. */
final class RadianceFile {
    static final List<String> SIGNATURES = List.of("#?RADIANCE", "#?RGBE");

    /** What a pixel's exponent exceeds the power of two of its mantissas' lowest bit by. */
    private static final int BIAS = 136;

    private RadianceFile() {}

    static TextureData read(MemorySegment contents) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("hdr").next();
        try (ImageInputStream in = PictureFile.inMemory(contents.toArray(JAVA_BYTE))) {
            reader.setInput(in);
            TextureData data = new TextureData(Encoding.of(3, GL.GL_FLOAT), reader.getWidth(0), reader.getHeight(0));
            data.levels.add(MemorySegment.ofArray(floatsOf(reader.readRaster(0, null))));
            data.topRowFirst = true;
            return data;
        } catch (UnreadableException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new UnreadableException(
                    "is cut short or damaged, or lacks the run-length encoding that Radiance pictures usually have");
        } finally {
            reader.dispose();
        }
    }

    private static float[] floatsOf(Raster raster) {
        float[] colors = new float[3 * raster.getWidth() * raster.getHeight()];
        int[] pixel = new int[4];
        for (int i = 0; 3 * i < colors.length; i++) {
            raster.getPixel(i % raster.getWidth(), i / raster.getWidth(), pixel);
            for (int c = 0; c < 3 && pixel[3] > 0; c++) {
                colors[3 * i + c] = Math.scalb((float) pixel[c], pixel[3] - BIAS);
            }
        }
        return colors;
    }
}
