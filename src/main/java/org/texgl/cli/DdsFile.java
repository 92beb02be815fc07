package org.texgl.cli;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import org.texgl.texture.Shape;

/** Reads DirectDraw Surface files. Of a cube map, an array or a volume, it takes the first image. */
final class DdsFile {
    static final String SIGNATURE = "DDS ";

    // Where the header's fields are.
    private static final int HEIGHT = 12;
    private static final int WIDTH = 16;
    private static final int DEPTH = 24;
    private static final int LEVELS = 28;
    private static final int PIXEL_FLAGS = 80;
    private static final int FOUR_CC = 84;
    private static final int PIXEL_BITS = 88;
    private static final int MASKS = 92;
    private static final int MORE_CAPS = 112;
    private static final int HEADER = 128;
    private static final int DX10_HEADER = 20;

    private static final int HAS_ALPHA = 0x3;
    private static final int HAS_FOUR_CC = 0x4;
    private static final int IS_GREY = 0x20000;
    private static final int IS_VOLUME = 0x200000;

    private DdsFile() {}

    static TextureData read(FileBytes file) {
        boolean hasMasks = (file.word(PIXEL_FLAGS) & HAS_FOUR_CC) == 0;
        boolean isDx10 = !hasMasks && file.text(FOUR_CC, 4).equals("DX10");
        Encoding encoding = hasMasks ? Encoding.RGBA16 : isDx10 ? ofDxgi(file.word(HEADER)) : ofFourCc(file);
        int bits = file.word(PIXEL_BITS);
        if (hasMasks && (bits < Byte.SIZE || bits > Integer.SIZE || bits % Byte.SIZE != 0)) {
            throw Encoding.unknown("pixels whose bits number", bits);
        }
        TextureData data = new TextureData(encoding, file.word(WIDTH), file.word(HEIGHT));
        data.topRowFirst = true;
        long slices = (file.word(MORE_CAPS) & IS_VOLUME) != 0 ? Math.min(file.size(DEPTH), Shape.PLANE.maxSide) : 1;
        long at = isDx10 ? HEADER + DX10_HEADER : HEADER;
        for (int level = 0, count = data.levelCount(file.word(LEVELS)); level < count; level++) {
            long bytes = hasMasks ? data.bytes(level) / Long.BYTES * (bits / Byte.SIZE) : data.bytes(level);
            MemorySegment stored = file.slice(at, bytes);
            data.levels.add(hasMasks ? unmask(file, stored, bits / Byte.SIZE) : stored);
            at += bytes * Math.max(1, slices >> level);
        }
        return data;
    }

    /** Makes 16-bit RGBA of pixels whose channels the header gives as masks. */
    private static MemorySegment unmask(FileBytes file, MemorySegment stored, int pixelBytes) {
        int flags = file.word(PIXEL_FLAGS);
        short[] colors = new short[(int) (4 * stored.byteSize() / pixelBytes)];
        for (int c = 0; c < 4; c++) {
            long mask = c == 3 && (flags & HAS_ALPHA) == 0
                    ? 0
                    : file.size(MASKS + 4L * (c < 3 && (flags & IS_GREY) != 0 ? 0 : c));
            for (int i = 0; 4 * i < colors.length; i++) {
                long pixel = 0;
                for (int k = 0; k < pixelBytes; k++) {
                    pixel |= (stored.get(JAVA_BYTE, (long) i * pixelBytes + k) & 0xFFL) << (Byte.SIZE * k);
                }
                colors[4 * i + c] =
                        (short) (mask == 0 ? (c == 3 ? -1 : 0) : ((pixel & mask) * 0xFFFF + mask / 2) / mask);
            }
        }
        return MemorySegment.ofArray(colors);
    }

    private static Encoding ofFourCc(FileBytes file) {
        return switch (file.text(FOUR_CC, 4)) {
            case "DXT1" -> Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT);
            case "DXT2", "DXT3" -> Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT);
            case "DXT4", "DXT5" -> Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
            case "ATI1", "BC4U" -> Encoding.compressed(GL_COMPRESSED_RED_RGTC1);
            case "BC4S" -> Encoding.compressed(GL_COMPRESSED_SIGNED_RED_RGTC1);
            case "ATI2", "BC5U" -> Encoding.compressed(GL_COMPRESSED_RG_RGTC2);
            case "BC5S" -> Encoding.compressed(GL_COMPRESSED_SIGNED_RG_RGTC2);
            default -> ofDirect3d(file.word(FOUR_CC));
        };
    }

    private static Encoding ofDirect3d(int format) {
        return switch (format) {
            case 36 -> Encoding.RGBA16;
            case 111, 112, 113 -> Encoding.of(1 << (format - 111), GL_HALF_FLOAT);
            case 114, 115, 116 -> Encoding.of(1 << (format - 114), GL_FLOAT);
            default -> throw Encoding.unknown("the FourCC code", "0x" + Integer.toHexString(format));
        };
    }

    private static Encoding ofDxgi(int format) {
        return switch (format) {
            case 2 -> Encoding.of(4, GL_FLOAT);
            case 6 -> Encoding.of(3, GL_FLOAT);
            case 10 -> Encoding.of(4, GL_HALF_FLOAT);
            case 11 -> Encoding.RGBA16;
            case 16 -> Encoding.of(2, GL_FLOAT);
            case 24 -> new Encoding(GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV);
            case 27, 28, 29 -> Encoding.RGBA8;
            case 34 -> Encoding.of(2, GL_HALF_FLOAT);
            case 35 -> Encoding.of(2, GL_UNSIGNED_SHORT);
            case 41 -> Encoding.of(1, GL_FLOAT);
            case 49 -> Encoding.of(2, GL_UNSIGNED_BYTE);
            case 54 -> Encoding.of(1, GL_HALF_FLOAT);
            case 56 -> Encoding.of(1, GL_UNSIGNED_SHORT);
            case 61 -> Encoding.of(1, GL_UNSIGNED_BYTE);
            case 70, 71, 72, 73, 74, 75, 76, 77, 78 ->
                Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT + (format - 70) / 3);
            case 79, 80 -> Encoding.compressed(GL_COMPRESSED_RED_RGTC1);
            case 81 -> Encoding.compressed(GL_COMPRESSED_SIGNED_RED_RGTC1);
            case 82, 83 -> Encoding.compressed(GL_COMPRESSED_RG_RGTC2);
            case 84 -> Encoding.compressed(GL_COMPRESSED_SIGNED_RG_RGTC2);
            case 85 -> new Encoding(GL_RGB8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
            case 87, 90, 91 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_BYTE);
            case 88, 92, 93 -> new Encoding(GL_RGB8, GL_BGRA, GL_UNSIGNED_BYTE);
            default -> throw Encoding.unknown("the DXGI format", format);
        };
    }
}
