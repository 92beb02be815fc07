package org.texgl.cli;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static org.texgl.GL.*;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.MemorySegment;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;

/** Reads Khronos texture files of both versions. Of a cube map, an array or a volume, it takes the first image. */
final class KtxFile {
    static final String FIRST_SIGNATURE = "\u00ABKTX 11\u00BB\r\n\u001A\n";
    static final String SECOND_SIGNATURE = "\u00ABKTX 20\u00BB\r\n\u001A\n";

    private static final int BIG_ENDIAN_MARK = 0x01020304;
    private static final int OWN_ORDER_MARK = 0x04030201;
    private static final int FIRST_HEADER = 64;
    private static final int SECOND_HEADER = 80;
    private static final int LEVEL_ENTRY = 24;
    private static final int CUBE_FACES = 6;
    private static final int ZSTANDARD = 2;
    private static final int ZLIB = 3;
    /** Where a data format descriptor has its flags, of which the first is for premultiplied alpha. */
    private static final int DESCRIPTOR_FLAGS = 15;

    /** The entries that matter are far shorter. */
    private static final int LONGEST_ENTRY = 64;

    /** The first version's form and the second's, which writers mix up. */
    private static final Pattern ORIENTATION =
            Pattern.compile("(?:s=)?([rl])(?:,? ?(?:t=)?([du]))?(?:,? ?(?:r=)?[oi])?");

    private KtxFile() {}

    static TextureData readFirst(FileBytes file) {
        file.isBigEndian = file.word(12) == BIG_ENDIAN_MARK;
        if (file.word(12) != OWN_ORDER_MARK) {
            throw new UnreadableException(
                    "is damaged: its mark of the byte order is 0x" + Integer.toHexString(file.word(12)));
        }
        int internalFormat = file.word(28) == GL_BGRA ? GL_RGBA8 : file.word(28) == GL_BGR ? GL_RGB8 : file.word(28);
        TextureData data = new TextureData(
                new Encoding(internalFormat, file.word(24), file.word(16)), file.word(36), heightOf(file.word(40)));
        data.swapsBytes = file.isBigEndian;
        readKeys(file, FIRST_HEADER, file.size(60), data);
        long at = FIRST_HEADER + file.size(60);
        for (int level = 0, count = data.levelCount(file.size(56)); level < count; level++) {
            at = readLevel(file, at, level, data);
        }
        return data;
    }

    /** Returns where the next level is. */
    private static long readLevel(FileBytes file, long at, int level, TextureData data) {
        long stored = file.size(at);
        int rows = data.rows(level);
        long rowBytes = data.bytes(level) / rows;
        // A fragments cube map gives the size of one face, though some writers give that of all six.
        boolean givesFace =
                file.word(48) == 0 && file.word(52) == CUBE_FACES && stored < CUBE_FACES * data.bytes(level);
        double images = givesFace
                ? 1
                : (double) Math.max(1, file.size(52))
                        * Math.max(1, file.size(48))
                        * Math.max(1, file.size(44) >> level);
        // Rows are to be padded to four bytes, and not every writer does so.
        long pitch = stored >= images * padded(rowBytes) * rows ? padded(rowBytes) : rowBytes;
        requireWhole(stored, data.bytes(level));
        data.levels.add(file.rows(at + Integer.BYTES, rowBytes, pitch, rows));
        return at + Integer.BYTES + (givesFace ? CUBE_FACES : 1) * padded(stored);
    }

    static TextureData readSecond(FileBytes file) {
        int scheme = file.word(44);
        if (scheme != 0 && scheme != ZSTANDARD && scheme != ZLIB) {
            throw new UnreadableException(
                    "is supercompressed in a way that texgl cannot read, such as Basis; use Zstandard, zlib or none");
        }
        TextureData data = new TextureData(ofVulkan(file.word(12)), file.word(20), heightOf(file.word(24)));
        data.topRowFirst = true;
        data.isPremultiplied =
                file.size(52) > DESCRIPTOR_FLAGS && (file.octet(file.size(48) + DESCRIPTOR_FLAGS) & 1) != 0;
        readKeys(file, file.size(56), file.size(60), data);
        for (int level = 0, count = data.levelCount(file.size(40)); level < count; level++) {
            long entry = SECOND_HEADER + (long) LEVEL_ENTRY * level;
            MemorySegment stored = file.slice(
                    wide(file, entry),
                    scheme == 0
                            ? Math.min(wide(file, entry + Long.BYTES), data.bytes(level))
                            : wide(file, entry + Long.BYTES));
            data.levels.add(scheme == 0 ? stored : expand(scheme, stored, data.bytes(level)));
            requireWhole(data.levels.getLast().byteSize(), data.bytes(level));
        }
        return data;
    }

    /** Takes no more than is needed, and no memory for what a header only claims. */
    private static MemorySegment expand(int scheme, MemorySegment stored, long needed) {
        InputStream packed = new ByteArrayInputStream(stored.toArray(JAVA_BYTE));
        try (InputStream in = scheme == ZSTANDARD ? new ZstdInputStream(packed) : new InflaterInputStream(packed)) {
            return MemorySegment.ofArray(in.readNBytes(Math.toIntExact(needed)));
        } catch (IOException | RuntimeException e) {
            throw new UnreadableException("is damaged, or has a level too large to expand (" + e.getMessage() + ")");
        }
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

    private static void requireWhole(long stored, long needed) {
        if (stored < needed) {
            throw new UnreadableException("is damaged: a level has " + stored + " bytes, and its size takes " + needed);
        }
    }

    /** The other keys name the writer, or concern formats, faces and frames that are not read. */
    private static void readKeys(FileBytes file, long start, long bytes, TextureData data) {
        for (long at = start; at + Integer.BYTES <= start + bytes; at += Integer.BYTES + padded(file.size(at))) {
            String[] entry = file.text(at + Integer.BYTES, (int) Math.min(file.size(at), LONGEST_ENTRY))
                    .toLowerCase(Locale.ROOT)
                    .split("\0", -1);
            String value = entry.length > 1 ? entry[1].strip() : "";
            Matcher orientation = ORIENTATION.matcher(value);
            if (entry[0].equals("ktxorientation")) {
                requireKnown(orientation.matches(), "KTXorientation", value);
                data.rightColumnFirst = orientation.group(1).equals("l");
                data.topRowFirst = !"u".equals(orientation.group(2));
            } else if (entry[0].equals("ktxswizzle")) {
                requireKnown(value.matches("[" + TextureData.SOURCES + "]{4}"), "KTXswizzle", value);
                data.swizzle = value;
            }
        }
    }

    private static void requireKnown(boolean isKnown, String key, String value) {
        if (!isKnown) {
            throw new UnreadableException(
                    "is damaged: its " + key + " is \"" + value.replaceAll("[^ -~]", "?") + "\", which means nothing");
        }
    }

    private static Encoding ofVulkan(int format) {
        return switch (format) {
            case 0 -> throw Encoding.unknown("the Vulkan format", "UNDEFINED, as for Basis Universal");
            case 2, 3 -> new Encoding(GL_RGBA8, format == 2 ? GL_RGBA : GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4);
            case 4, 5 ->
                new Encoding(GL_RGB8, GL_RGB, format == 4 ? GL_UNSIGNED_SHORT_5_6_5 : GL_UNSIGNED_SHORT_5_6_5_REV);
            case 6, 7 -> new Encoding(GL_RGBA8, format == 6 ? GL_RGBA : GL_BGRA, GL_UNSIGNED_SHORT_5_5_5_1);
            case 8 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV);
            case 9, 15 -> Encoding.of(1, GL_UNSIGNED_BYTE);
            case 16, 22 -> Encoding.of(2, GL_UNSIGNED_BYTE);
            case 23, 29 -> Encoding.of(3, GL_UNSIGNED_BYTE);
            case 30, 36 -> new Encoding(GL_RGB8, GL_BGR, GL_UNSIGNED_BYTE);
            case 37, 43, 51, 57 -> Encoding.RGBA8;
            case 44, 50 -> new Encoding(GL_RGBA8, GL_BGRA, GL_UNSIGNED_BYTE);
            case 58, 64 -> new Encoding(GL_RGB10_A2, format == 58 ? GL_BGRA : GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV);
            case 70, 77, 84, 91 -> Encoding.of((format - 63) / 7, GL_UNSIGNED_SHORT);
            case 76, 83, 90, 97 -> Encoding.of((format - 69) / 7, GL_HALF_FLOAT);
            case 100, 103, 106, 109 -> Encoding.of((format - 97) / 3, GL_FLOAT);
            case 131, 132, 133, 134, 135, 136, 137, 138 ->
                Encoding.compressed(GL_COMPRESSED_RGB_S3TC_DXT1_EXT + (format - 131) / 2);
            case 139, 140, 141, 142 -> Encoding.compressed(GL_COMPRESSED_RED_RGTC1 + format - 139);
            case 122 -> Encoding.SMALL_FLOATS;
            case 123 -> Encoding.SHARED_EXPONENT;
            case 143 -> Encoding.compressed(GL_COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT);
            case 144 -> Encoding.compressed(GL_COMPRESSED_RGB_BPTC_SIGNED_FLOAT);
            case 145, 146 -> Encoding.compressed(GL_COMPRESSED_RGBA_BPTC_UNORM);
            case 147, 148, 149, 150, 151, 152 -> Encoding.compressed(GL_COMPRESSED_RGB8_ETC2 + ((format - 147) & ~1));
            case 153, 154, 155, 156 -> Encoding.compressed(GL_COMPRESSED_R11_EAC + format - 153);
            default ->
                throw Encoding.unknown("the Vulkan format", format + (format >= 157 && format <= 184 ? " (ASTC)" : ""));
        };
    }
}
