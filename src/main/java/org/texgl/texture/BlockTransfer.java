package org.texgl.texture;

import java.util.Objects;
import org.texgl.client.Pointer;
import org.texgl.pixel.BlockEncoder;
import org.texgl.pixel.BlockFormat;

/** Keeps a compressed image's blocks and its decoded texels in step. Rectangles start at a block's corner. */
public final class BlockTransfer {
    private BlockTransfer() {}

    /** Stores the caller's blocks, which cover the box. */
    public static void store(Pointer data, Image image, Box box) {
        long rowBytes = format(image).imageBytes(box.width, 1);
        for (int y = 0; y < box.height; y += BlockFormat.SIDE) {
            data.copyTo(y / BlockFormat.SIDE * rowBytes, image.extra, blockAt(image, box.x, box.y + y), rowBytes);
        }
        decode(image, box.x, box.y, box.width, box.height);
    }

    static void decode(Image image, int left, int bottom, int width, int height) {
        int[] texels = new int[BlockFormat.TEXELS];
        for (int y = bottom; y < bottom + height; y += BlockFormat.SIDE) {
            for (int x = left; x < left + width; x += BlockFormat.SIDE) {
                format(image).decode(image.extra, blockAt(image, x, y), texels);
                for (int i = 0; i < BlockFormat.TEXELS; i++) {
                    if (x + i % BlockFormat.SIDE < image.extent.width()
                            && y + i / BlockFormat.SIDE < image.extent.height()) {
                        image.set(x + i % BlockFormat.SIDE, y + i / BlockFormat.SIDE, 0, texels[i]);
                    }
                }
            }
        }
    }

    /** Compresses the texels, then replaces them with what the blocks hold. */
    static void encode(Image image, int left, int bottom, int width, int height) {
        int[] texels = new int[BlockFormat.TEXELS];
        for (int y = bottom; y < bottom + height; y += BlockFormat.SIDE) {
            for (int x = left; x < left + width; x += BlockFormat.SIDE) {
                for (int i = 0; i < BlockFormat.TEXELS; i++) {
                    texels[i] = image.get(
                            Math.min(x + i % BlockFormat.SIDE, image.extent.width() - 1),
                            Math.min(y + i / BlockFormat.SIDE, image.extent.height() - 1),
                            0);
                }
                BlockEncoder.encode(format(image), texels, image.extra, blockAt(image, x, y));
            }
        }
        decode(image, left, bottom, width, height);
    }

    private static BlockFormat format(Image image) {
        return Objects.requireNonNull(image.format.compression());
    }

    private static long blockAt(Image image, int x, int y) {
        return format(image).imageBytes(image.extent.width(), y) + format(image).imageBytes(x, 1);
    }
}
