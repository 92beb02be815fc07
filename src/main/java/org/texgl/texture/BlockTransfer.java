package org.texgl.texture;

import java.util.Objects;
import org.texgl.pixel.Dxt;
import org.texgl.pixel.DxtEncoder;
import org.texgl.pixel.Pointer;

/** Keeps a compressed image's blocks and its decoded texels in step. Rectangles start at a block's corner. */
public final class BlockTransfer {
    private BlockTransfer() {}

    /** Stores the caller's blocks, which cover the box. */
    public static void store(Pointer data, Image image, Box box) {
        long rowBytes = format(image).imageBytes(box.width, 1);
        for (int y = 0; y < box.height; y += Dxt.SIDE) {
            data.copyTo(y / Dxt.SIDE * rowBytes, image.blocks, blockAt(image, box.x, box.y + y), rowBytes);
        }
        decode(image, box.x, box.y, box.width, box.height);
    }

    public static void decode(Image image, int left, int bottom, int width, int height) {
        int[] texels = new int[Dxt.TEXELS];
        for (int y = bottom; y < bottom + height; y += Dxt.SIDE) {
            for (int x = left; x < left + width; x += Dxt.SIDE) {
                format(image).decode(image.blocks, blockAt(image, x, y), texels);
                for (int i = 0; i < Dxt.TEXELS; i++) {
                    if (x + i % Dxt.SIDE < image.extent.width() && y + i / Dxt.SIDE < image.extent.height()) {
                        image.set(x + i % Dxt.SIDE, y + i / Dxt.SIDE, 0, texels[i]);
                    }
                }
            }
        }
    }

    /** Compresses the texels, then replaces them with what the blocks hold. */
    public static void encode(Image image, int left, int bottom, int width, int height) {
        int[] texels = new int[Dxt.TEXELS];
        for (int y = bottom; y < bottom + height; y += Dxt.SIDE) {
            for (int x = left; x < left + width; x += Dxt.SIDE) {
                for (int i = 0; i < Dxt.TEXELS; i++) {
                    texels[i] = image.get(
                            Math.min(x + i % Dxt.SIDE, image.extent.width() - 1),
                            Math.min(y + i / Dxt.SIDE, image.extent.height() - 1),
                            0);
                }
                DxtEncoder.encode(format(image), texels, image.blocks, blockAt(image, x, y));
            }
        }
        decode(image, left, bottom, width, height);
    }

    private static Dxt format(Image image) {
        return Objects.requireNonNull(image.format.compression());
    }

    private static long blockAt(Image image, int x, int y) {
        return format(image).imageBytes(image.extent.width(), y) + format(image).imageBytes(x, 1);
    }
}
