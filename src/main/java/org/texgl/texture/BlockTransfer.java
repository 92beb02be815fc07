package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.util.Objects;
import org.texgl.compression.BlockFormat;
import org.texgl.compression.ClientBlocks;

/** Keeps a compressed image's blocks and its decoded texels in step. Boxes start at a block's corner. */
public final class BlockTransfer {
    private BlockTransfer() {}

    /** Stores the caller's blocks, which cover the box. */
    public static void store(ClientBlocks client, Image image, Box box) {
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y += BlockFormat.SIDE) {
                client.data.copyTo(
                        client.offset(y, z), image.extra, blockAt(image, box.x, box.y + y, box.z + z), client.rowBytes);
            }
        }
        decode(image, box);
    }

    public static void load(Image image, Box box, ClientBlocks client) {
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y += BlockFormat.SIDE) {
                client.data.copyFrom(
                        client.offset(y, z), image.extra, blockAt(image, box.x, box.y + y, box.z + z), client.rowBytes);
            }
        }
    }

    static void decode(Image image, Box box) {
        update(image, box, false);
    }

    /** Compresses the texels, then replaces them with what the blocks hold. */
    static void encode(Image image, Box box) {
        update(image, box, true);
    }

    private static void update(Image image, Box box, boolean encodes) {
        long[] texels = new long[BlockFormat.TEXELS];
        for (int z = box.z; z < box.z + box.depth; z++) {
            for (int y = box.y; y < box.y + box.height; y += BlockFormat.SIDE) {
                for (int x = box.x; x < box.x + box.width; x += BlockFormat.SIDE) {
                    if (encodes) {
                        encodeBlock(image, x, y, z, texels);
                    }
                    decodeBlock(image, x, y, z, texels);
                }
            }
        }
    }

    private static void decodeBlock(Image image, int x, int y, int z, long[] texels) {
        format(image).decode(image.extra, blockAt(image, x, y, z), texels);
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            if (x + i % BlockFormat.SIDE < image.extent.width() && y + i / BlockFormat.SIDE < image.extent.height()) {
                put(image, image.offset(x + i % BlockFormat.SIDE, y + i / BlockFormat.SIDE, z), texels[i]);
            }
        }
    }

    private static void encodeBlock(Image image, int x, int y, int z, long[] texels) {
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            // What follows a texel's own bytes does no harm, and an image has room for it.
            texels[i] = image.stored.get(
                    JAVA_LONG_UNALIGNED,
                    image.offset(
                            Math.min(x + i % BlockFormat.SIDE, image.extent.width() - 1),
                            Math.min(y + i / BlockFormat.SIDE, image.extent.height() - 1),
                            z));
        }
        format(image).encode(texels, image.extra, blockAt(image, x, y, z));
    }

    private static void put(Image image, long at, long texel) {
        if (image.layout.bytes == Integer.BYTES) {
            image.stored.set(JAVA_INT_UNALIGNED, at, (int) texel);
            return;
        }
        for (int i = 0; i < image.layout.bytes; i++) {
            image.stored.set(JAVA_BYTE, at + i, (byte) (texel >> (Byte.SIZE * i)));
        }
    }

    private static BlockFormat format(Image image) {
        return Objects.requireNonNull(image.format.compression());
    }

    static long blockAt(Image image, int x, int y, int z) {
        BlockFormat format = format(image);
        return z * format.imageBytes(image.extent.width(), image.extent.height())
                + format.imageBytes(image.extent.width(), y)
                + format.imageBytes(x, 1);
    }
}
