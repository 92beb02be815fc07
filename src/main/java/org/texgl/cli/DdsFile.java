package org.texgl.cli;

import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.texture.Shape;

/** Reads DirectDraw Surface files. Of a cube map, an array or a volume, it takes the first image. */
final class DdsFile {
    static final String SIGNATURE = "DDS ";

    // Where the header's fields are.
    private static final int FLAGS = 8;
    private static final int HEIGHT = 12;
    private static final int WIDTH = 16;
    private static final int PITCH = 20;
    private static final int DEPTH = 24;
    private static final int LEVELS = 28;
    private static final int FOUR_CC = 84;
    private static final int CAPS = 108;
    private static final int MORE_CAPS = 112;
    private static final int HEADER = 128;

    // And those of the second header, which the code DX10 announces.
    private static final int DIMENSION = 132;
    private static final int RESOURCE_FLAGS = 136;
    private static final int ARRAY_SIZE = 140;
    private static final int ALPHA_MODE = 144;
    private static final int BOTH_HEADERS = 148;

    private static final int HAS_PITCH = 0x8;
    private static final int HAS_LEVEL_COUNT = 0x20000;
    private static final int HAS_FOUR_CC = 0x4;
    private static final int IS_NORMAL_MAP = 0x80000000;
    private static final int IS_MIPMAPPED = 0x400000;
    private static final int CUBE_FACES = 0xFC00;
    private static final int IS_VOLUME = 0x200000;
    private static final int IS_CUBE_RESOURCE = 0x4;
    private static final int THREE_DIMENSIONS = 4;
    private static final int PREMULTIPLIED = 2;

    /** It and the next mode, for a channel that is no opacity, both draw opaque. */
    private static final int OPAQUE = 3;

    private final FileBytes file;
    private final @Nullable DdsPixels masked;
    private final boolean isDx10;
    private final TextureData data;
    private final long start;
    private boolean isPadded;

    private DdsFile(FileBytes file) {
        this.file = file;
        file.slice(0, HEADER);
        masked = (file.word(DdsPixels.FLAGS) & HAS_FOUR_CC) == 0 ? new DdsPixels(file) : null;
        isDx10 = masked == null && file.text(FOUR_CC, 4).equals("DX10");
        start = isDx10 ? BOTH_HEADERS : HEADER + (masked == null ? 0 : masked.paletteBytes());
        Encoding encoding = masked != null ? Encoding.RGBA16 : isDx10 ? ofDxgi(file.word(HEADER)) : ofFourCc(file);
        data = new TextureData(encoding, file.word(WIDTH), isDx10 && file.word(HEIGHT) == 0 ? 1 : file.word(HEIGHT));
    }

    static TextureData read(FileBytes file) {
        return new DdsFile(file).read();
    }

    private TextureData read() {
        data.topRowFirst = true;
        int alphaMode = isDx10 ? file.word(ALPHA_MODE) & 7 : 0;
        data.isPremultiplied = alphaMode == PREMULTIPLIED
                || (masked == null && file.text(FOUR_CC, 4).matches("DXT[24]"));
        data.swizzle = alphaMode >= OPAQUE ? "rgb1" : data.swizzle;
        long at = start;
        for (int level = 0, count = countLevels(); level < count; at += levelBytes(level++)) {
            MemorySegment stored = file.rows(at, rowBytes(level), pitch(level), data.rows(level));
            data.levels.add(masked == null ? stored : masked.widen(stored, HEADER));
        }
        return data;
    }

    /** Writers claim levels that they leave out, and a pitch that they do not use, so the file's length decides. */
    private int countLevels() {
        boolean hasCount = (file.word(FLAGS) & HAS_LEVEL_COUNT) != 0 || (file.word(CAPS) & IS_MIPMAPPED) != 0;
        int claimed = data.levelCount(hasCount ? file.size(LEVELS) : 1);
        long length = file.length() - start;
        isPadded = (file.word(FLAGS) & HAS_PITCH) != 0 && data.encoding.type() != 0 && file.size(PITCH) >= rowBytes(0);
        isPadded = isPadded && length >= allBytes(claimed);
        for (int count = 1; count < claimed; count++) {
            if (length == allBytes(count)) {
                return count;
            }
        }
        return claimed;
    }

    private long allBytes(int levels) {
        int faces = isDx10
                ? ((file.word(RESOURCE_FLAGS) & IS_CUBE_RESOURCE) != 0 ? 6 : 1)
                        * Math.clamp(file.size(ARRAY_SIZE), 1, Shape.PLANE.maxSide)
                : Math.max(1, Integer.bitCount(file.word(MORE_CAPS) & CUBE_FACES));
        double bytes = 0;
        for (int level = 0; level < levels; level++) {
            bytes += (double) faces * levelBytes(level);
        }
        return (long) bytes;
    }

    private long rowBytes(int level) {
        return masked == null
                ? data.bytes(level) / data.rows(level)
                : (long) masked.bytes * TextureData.halved(data.width, level);
    }

    /** Only the first level's is given. A writer that pads rounds the others up to four bytes. */
    private long pitch(int level) {
        boolean isRounded = file.size(PITCH) == ((rowBytes(0) + 3) & ~3L);
        return !isPadded
                ? rowBytes(level)
                : level == 0 ? file.size(PITCH) : isRounded ? (rowBytes(level) + 3) & ~3L : rowBytes(level);
    }

    private long levelBytes(int level) {
        boolean isVolume = isDx10 ? file.word(DIMENSION) == THREE_DIMENSIONS : (file.word(MORE_CAPS) & IS_VOLUME) != 0;
        int depth = isVolume ? Math.clamp(file.size(DEPTH), 1, Shape.PLANE.maxSide) : 1;
        return pitch(level) * data.rows(level) * TextureData.halved(depth, level);
    }

    private static Encoding ofFourCc(FileBytes file) {
        String swizzle = file.text(DdsPixels.BITS, 4);
        boolean isSwizzled = (file.word(DdsPixels.FLAGS) & IS_NORMAL_MAP) != 0 || swizzle.matches("[A-Za-z0-9]{4}");
        if (isSwizzled && file.text(FOUR_CC, 4).equals("DXT5")) {
            throw Encoding.unknown("blocks of the kind", "swizzled DXT5, as for a normal map");
        }
        return switch (file.text(FOUR_CC, 4)) {
            case "DXT1" -> Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT);
            case "DXT2", "DXT3" -> Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT3_EXT);
            case "DXT4", "DXT5" -> Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
            case "ATI1", "BC4U" -> Encoding.compressed(GL_COMPRESSED_RED_RGTC1);
            case "BC4S" -> Encoding.compressed(GL_COMPRESSED_SIGNED_RED_RGTC1);
            case "ATI2", "BC5U" -> Encoding.compressed(GL_COMPRESSED_RG_RGTC2);
            case "BC5S" -> Encoding.compressed(GL_COMPRESSED_SIGNED_RG_RGTC2);
            case String code when code.matches("[ -~]{4}") -> throw Encoding.unknown("the FourCC code", code);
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
            case 26 -> Encoding.SMALL_FLOATS;
            case 67 -> Encoding.SHARED_EXPONENT;
            case 27, 28, 29 -> Encoding.RGBA8;
            case 34 -> Encoding.of(2, GL_HALF_FLOAT);
            case 35 -> Encoding.of(2, GL_UNSIGNED_SHORT);
            case 41 -> Encoding.of(1, GL_FLOAT);
            case 49 -> Encoding.of(2, GL_UNSIGNED_BYTE);
            case 54 -> Encoding.of(1, GL_HALF_FLOAT);
            case 56 -> Encoding.of(1, GL_UNSIGNED_SHORT);
            case 61 -> Encoding.of(1, GL_UNSIGNED_BYTE);
            case 65 -> new Encoding(GL_ALPHA8, GL_ALPHA, GL_UNSIGNED_BYTE);
            case 70, 71, 72, 73, 74, 75, 76, 77, 78 ->
                Encoding.compressed(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT + (format - 70) / 3);
            case 79, 80 -> Encoding.compressed(GL_COMPRESSED_RED_RGTC1);
            case 81 -> Encoding.compressed(GL_COMPRESSED_SIGNED_RED_RGTC1);
            case 82, 83 -> Encoding.compressed(GL_COMPRESSED_RG_RGTC2);
            case 84 -> Encoding.compressed(GL_COMPRESSED_SIGNED_RG_RGTC2);
            case 85 -> new Encoding(GL_RGB8, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
            case 86 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV);
            case 115 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV);
            case 94, 95 -> Encoding.compressed(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT);
            case 96 -> Encoding.compressed(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT);
            case 97, 98, 99 -> Encoding.compressed(GL_COMPRESSED_RGBA_BPTC_UNORM);
            case 87, 90, 91 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_BYTE);
            case 88, 92, 93 -> new Encoding(GL_RGB8, GL_BGRA, GL_UNSIGNED_BYTE);
            default -> throw Encoding.unknown("the DXGI format", format);
        };
    }
}
