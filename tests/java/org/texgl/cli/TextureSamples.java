package org.texgl.cli;

import static org.texgl.GL.*;

import io.airlift.compress.zstd.ZstdCompressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Small sound DDS and KTX files, built from their specifications. */
@SuppressWarnings("ByteBufferBackingArray") // The buffers are all allocated here.
final class TextureSamples {
    /** DXT1 blocks of one colour. */
    static final long RED_BLOCK = 0xF800;

    static final long BLUE_BLOCK = 0x001F;

    private TextureSamples() {}

    private static ByteBuffer start(String signature, int size, ByteOrder order) {
        return ByteBuffer.allocate(size).order(order).put(signature.getBytes(StandardCharsets.ISO_8859_1));
    }

    static ByteBuffer dds(int side, int levels, int dataBytes) {
        return start(DdsFile.SIGNATURE, 128 + dataBytes, ByteOrder.LITTLE_ENDIAN)
                .putInt(4, 124)
                .putInt(8, 0x20000)
                .putInt(12, side)
                .putInt(16, side)
                .putInt(28, levels)
                .position(128);
    }

    /** 4x4 in red, with a level of 2x2 in blue. */
    static byte[] compressedDds() {
        return dds(4, 2, 16)
                .putInt(80, 4)
                .put(84, "DXT1".getBytes(StandardCharsets.US_ASCII))
                .putLong(RED_BLOCK)
                .putLong(BLUE_BLOCK)
                .array();
    }

    /** One pixel of 5-6-5 green. */
    static byte[] maskedDds() {
        return dds(1, 0, 2)
                .putInt(80, 0x40)
                .putInt(88, 16)
                .putInt(92, 0xF800)
                .putInt(96, 0x7E0)
                .putInt(100, 0x1F)
                .putShort((short) 0x7E0)
                .array();
    }

    /** One texel of 16-bit grey, 1000, with the top row first. */
    static byte[] firstKtx(ByteOrder order) {
        ByteBuffer file = start(KtxFile.FIRST_SIGNATURE, 64 + 28 + 8, order);
        for (int word : new int[] {
            0x04030201, GL_UNSIGNED_SHORT, 2, GL_LUMINANCE, GL_LUMINANCE16, GL_LUMINANCE, 1, 1, 0, 0, 1, 1, 28, 23
        }) {
            file.putInt(word);
        }
        return file.put("KTXorientation\0S=r,T=d\0\0".getBytes(StandardCharsets.US_ASCII))
                .putInt(4)
                .putShort((short) 1000)
                .array();
    }

    /** The levels of {@link #compressedDds}, stored smallest first. */
    static byte[] secondKtx() {
        return start(KtxFile.SECOND_SIGNATURE, 144, ByteOrder.LITTLE_ENDIAN)
                .putInt(12, 131)
                .putInt(20, 4)
                .putInt(24, 4)
                .putInt(40, 2)
                .position(80)
                .putLong(136)
                .putLong(8)
                .putLong(8)
                .putLong(128)
                .putLong(8)
                .putLong(8)
                .putLong(BLUE_BLOCK)
                .putLong(RED_BLOCK)
                .array();
    }

    /** A TGA file of 2x1 pixels, with a colour map of two entries if those have any bits. */
    static byte[] tga(int type, int mapBits, int bits, int descriptor, int... data) {
        ByteBuffer file = start("", 19 + data.length, ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {1, (byte) (mapBits > 0 ? 1 : 0), (byte) type, 5, 0, 2, 0, (byte) mapBits, 9, 0, 9, 0})
                .put(new byte[] {2, 0, 1, 0, (byte) bits, (byte) descriptor, '!'});
        Arrays.stream(data).forEach(octet -> file.put((byte) octet));
        return file.array();
    }

    /** Adds an extension area, and the footer. */
    static byte[] withAlphaKind(byte[] tga, int kind) {
        return start("", tga.length + 495 + 26, ByteOrder.LITTLE_ENDIAN)
                .put(tga)
                .putShort((short) 495)
                .put(tga.length + 494, (byte) kind)
                .position(tga.length + 495)
                .putLong(tga.length)
                .put("TRUEVISION-XFILE.\0".getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    /** A KTX 1 file with one key and one level of RGB, 1x2. */
    static byte[] firstKtx(String entry, int... level) {
        int keyBytes = 4 + (entry.length() + 3 & ~3);
        ByteBuffer file = start(KtxFile.FIRST_SIGNATURE, 68 + keyBytes + level.length, ByteOrder.LITTLE_ENDIAN);
        for (int word :
                new int[] {0x04030201, GL_UNSIGNED_BYTE, 1, GL_RGB, GL_RGB8, GL_RGB, 1, 2, 0, 0, 1, 1, keyBytes}) {
            file.putInt(word);
        }
        file.putInt(entry.length())
                .put(entry.getBytes(StandardCharsets.US_ASCII))
                .position(64 + keyBytes)
                .putInt(level.length);
        Arrays.stream(level).forEach(octet -> file.put((byte) octet));
        return file.array();
    }

    /** A KTX 2 file with one level of 4x4 texels, as it is stored under a scheme of supercompression. */
    static byte[] secondKtx(int format, int scheme, byte[] level) {
        return start(KtxFile.SECOND_SIGNATURE, 104 + level.length, ByteOrder.LITTLE_ENDIAN)
                .putInt(12, format)
                .putInt(20, 4)
                .putInt(24, 4)
                .putInt(44, scheme)
                .position(80)
                .putLong(104)
                .putLong(level.length)
                .putLong(0)
                .put(level)
                .array();
    }

    static byte[] withZstandard(byte[] level) {
        byte[] packed = new byte[new ZstdCompressor().maxCompressedLength(level.length)];
        return Arrays.copyOf(packed, new ZstdCompressor().compress(level, 0, level.length, packed, 0, packed.length));
    }

    static byte[] dxgi(int format, byte[] level) {
        return dds(4, 1, 20 + level.length)
                .putInt(80, 4)
                .putInt(84, 0x30315844)
                .putInt(128, format)
                .put(148, level)
                .array();
    }

    /** A row of eight pixels of (2, 1, 0). */
    static byte[] radiance() {
        return "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 8\n\2\2\0\10\210\200\210@\210\0\210\202"
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    static List<byte[]> all() {
        return List.of(
                secondKtx(145, 2, withZstandard(new byte[16])),
                secondKtx(151, 0, new byte[16]),
                dxgi(95, new byte[16]),
                radiance(),
                compressedDds(),
                maskedDds(),
                firstKtx(ByteOrder.LITTLE_ENDIAN),
                firstKtx(ByteOrder.BIG_ENDIAN),
                secondKtx(),
                tga(9, 24, 8, 0, 0, 0, 255, 255, 0, 0, 1, 5, 6, 0, 0));
    }
}
