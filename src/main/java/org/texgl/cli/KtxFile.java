package org.texgl.cli;

import static org.texgl.GL.*;

import java.lang.foreign.MemorySegment;

/** Reads Khronos texture files of both versions. Of a cube map, an array or a volume, it takes the first image. */
final class KtxFile {
    static final String FIRST_SIGNATURE = "\u00ABKTX 11\u00BB\r\n\u001A\n";
    static final String SECOND_SIGNATURE = "\u00ABKTX 20\u00BB\r\n\u001A\n";

    private static final int BIG_ENDIAN_MARK = 0x01020304;
    private static final int FIRST_HEADER = 64;
    private static final int SECOND_HEADER = 80;
    private static final int LEVEL_ENTRY = 24;
    private static final int CUBE_FACES = 6;
    private static final String ORIENTATION = "KTXorientation\0";

    /** An orientation's entry is far shorter. */
    private static final int LONGEST_ENTRY = 64;

    private KtxFile() {}

    static TextureData readFirst(FileBytes file) {
        file.isBigEndian = file.word(12) == BIG_ENDIAN_MARK;
        TextureData data = new TextureData(
                new Encoding(file.word(28), file.word(24), file.word(16)), file.word(36), heightOf(file.word(40)));
        data.alignment = Integer.BYTES;
        data.swapsBytes = file.isBigEndian;
        data.topRowFirst = orientation(file, FIRST_HEADER, file.size(60)).contains("T=d");
        // Only a lone cube map gives the size of one face, and not of the whole level.
        int parts = file.word(48) == 0 && file.word(52) == CUBE_FACES ? CUBE_FACES : 1;
        long at = FIRST_HEADER + file.size(60);
        for (int level = 0, count = data.levelCount(file.word(56)); level < count; level++) {
            data.levels.add(firstImage(file, at + Integer.BYTES, file.size(at), data.bytes(level)));
            at += Integer.BYTES + parts * padded(file.size(at));
        }
        return data;
    }

    static TextureData readSecond(FileBytes file) {
        if (file.word(44) != 0) {
            throw new UnreadableException(
                    "is supercompressed, which texgl cannot read; write it without Basis, Zstandard or zlib");
        }
        TextureData data = new TextureData(ofVulkan(file.word(12)), file.word(20), heightOf(file.word(24)));
        data.topRowFirst = !orientation(file, file.size(56), file.size(60)).startsWith("ru");
        for (int level = 0, count = data.levelCount(file.word(40)); level < count; level++) {
            long entry = SECOND_HEADER + (long) LEVEL_ENTRY * level;
            data.levels.add(firstImage(file, wide(file, entry), wide(file, entry + Long.BYTES), data.bytes(level)));
        }
        return data;
    }

    private static int heightOf(int given) {
        return given == 0 ? 1 : given;
    }

    private static long wide(FileBytes file, long at) {
        return file.size(at) | file.size(at + Integer.BYTES) << Integer.SIZE;
    }

    private static long padded(long bytes) {
        return (bytes + 3) & ~3L;
    }

    private static MemorySegment firstImage(FileBytes file, long at, long stored, long needed) {
        if (stored < needed) {
            throw new UnreadableException("is damaged: a level has " + stored + " bytes, and its size takes " + needed);
        }
        return file.slice(at, needed);
    }

    private static String orientation(FileBytes file, long start, long bytes) {
        for (long at = start; at + Integer.BYTES <= start + bytes; at += Integer.BYTES + padded(file.size(at))) {
            String entry = file.text(at + Integer.BYTES, (int) Math.min(file.size(at), LONGEST_ENTRY));
            if (entry.startsWith(ORIENTATION)) {
                return entry.substring(ORIENTATION.length());
            }
        }
        return "";
    }

    private static Encoding ofVulkan(int format) {
        return switch (format) {
            case 9, 15 -> Encoding.of(1, GL_UNSIGNED_BYTE);
            case 16, 22 -> Encoding.of(2, GL_UNSIGNED_BYTE);
            case 23, 29 -> Encoding.of(3, GL_UNSIGNED_BYTE);
            case 30, 36 -> new Encoding(GL_RGB8, GL_BGR, GL_UNSIGNED_BYTE);
            case 37, 43 -> Encoding.RGBA8;
            case 44, 50 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_BYTE);
            case 64 -> new Encoding(GL_RGB10_A2, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV);
            case 70, 77, 84, 91 -> Encoding.of((format - 63) / 7, GL_UNSIGNED_SHORT);
            case 76, 83, 90, 97 -> Encoding.of((format - 69) / 7, GL_HALF_FLOAT);
            case 100, 103, 106, 109 -> Encoding.of((format - 97) / 3, GL_FLOAT);
            case 131, 132, 133, 134, 135, 136, 137, 138 ->
                Encoding.compressed(GL_COMPRESSED_RGB_S3TC_DXT1_EXT + (format - 131) / 2);
            case 139, 140, 141, 142 -> Encoding.compressed(GL_COMPRESSED_RED_RGTC1 + format - 139);
            default -> throw Encoding.unknown("the Vulkan format", format);
        };
    }
}
