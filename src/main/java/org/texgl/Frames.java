package org.texgl;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.awt.image.BufferedImage;
import java.lang.foreign.MemorySegment;
import org.texgl.pixel.Rgba;

/** Frames as AWT images. Only this class needs the {@code java.desktop} module. */
public final class Frames {
    private Frames() {}

    /** Finishes drawing, and copies the front buffer into an image of {@code TYPE_INT_ARGB}, the top row first. */
    public static BufferedImage toImage(GLContext context) {
        MemorySegment frame = context.frame();
        int width = context.width();
        int height = context.height();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            MemorySegment.copy(frame, JAVA_INT, 4L * width * y, row, 0, width);
            for (int x = 0; x < width; x++) {
                row[x] = Rgba.swapRedAndBlue(row[x]);
            }
            image.getRaster().setDataElements(0, height - 1 - y, width, 1, row);
        }
        return image;
    }
}
