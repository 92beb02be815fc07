package org.texgl.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Rewrites a PNG file with only what its pixels need, as Java's reader refuses much that viewers pass over. */
final class PngChunks {
    private static final int SIGNATURE_BYTES = 8;
    private static final int HEADER_BYTES = 13;
    private static final int DEPTH = 8;
    private static final int COLOR_TYPE = 9;
    private static final byte GREY = 0;
    private static final byte RGB = 2;
    private static final byte PALETTE = 3;
    private static final int MOST_COLORS = 256;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream pixels = new ByteArrayOutputStream();
    private byte[] header = {};
    private byte[] palette = {};
    private byte[] transparency = {};

    private PngChunks() {}

    /** Pixels that are cut short stay so, for the reader to find. */
    static byte[] essentialsOf(byte[] file) throws IOException {
        PngChunks chunks = new PngChunks();
        chunks.read(file);
        if (chunks.header.length != HEADER_BYTES) {
            throw new IOException("it has no header");
        }
        chunks.out.write(file, 0, SIGNATURE_BYTES);
        return chunks.rewrite();
    }

    private void read(byte[] file) {
        for (long at = SIGNATURE_BYTES; at + 8 <= file.length; ) {
            int start = (int) at + 8;
            long end = start + Integer.toUnsignedLong(ByteBuffer.wrap(file).getInt(start - 8));
            byte[] data = Arrays.copyOfRange(file, start, (int) Math.min(end, file.length));
            switch (new String(file, start - 4, 4, ISO_8859_1)) {
                case "IHDR" -> header = header.length == 0 ? data : header;
                case "PLTE" -> palette = palette.length == 0 ? data : palette;
                case "tRNS" -> transparency = transparency.length == 0 && pixels.size() == 0 ? data : transparency;
                case "IDAT" -> pixels.writeBytes(data);
                case "IEND" -> end = file.length;
                default -> {}
            }
            at = end + Integer.BYTES;
        }
    }

    private byte[] rewrite() {
        if (header[COLOR_TYPE] == GREY && header[DEPTH] > 0 && header[DEPTH] <= Byte.SIZE && transparency.length == 2) {
            turnGreysIntoPalette();
        }
        byte type = header[COLOR_TYPE];
        write("IHDR", header);
        int colors = Math.min(palette.length / 3, Math.min(MOST_COLORS, 1 << header[DEPTH]));
        if (type == PALETTE) {
            write("PLTE", Arrays.copyOf(palette, 3 * Math.max(colors, 0)));
            transparency = Arrays.copyOf(transparency, Math.clamp(colors, 0, transparency.length));
        }
        if (type == PALETTE
                ? transparency.length > 0
                : transparency.length == (type == GREY ? 2 : type == RGB ? 6 : -1)) {
            write("tRNS", transparency);
        }
        write("IDAT", pixels.toByteArray());
        write("IEND", new byte[0]);
        return out.toByteArray();
    }

    /** The reader compares the key with greys that it has already widened to 8 bits. */
    private void turnGreysIntoPalette() {
        int most = (1 << header[DEPTH]) - 1;
        int key = transparency[1] & most;
        header[COLOR_TYPE] = PALETTE;
        palette = new byte[3 * (most + 1)];
        transparency = new byte[most + 1];
        for (int grey = 0; grey <= most; grey++) {
            Arrays.fill(palette, 3 * grey, 3 * grey + 3, (byte) (grey * 255 / most));
            transparency[grey] = (byte) (grey == key ? 0 : 255);
        }
    }

    private void write(String type, byte[] data) {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(ISO_8859_1));
        checksum.update(data);
        out.writeBytes(ByteBuffer.allocate(8)
                .putInt(data.length)
                .put(type.getBytes(ISO_8859_1))
                .array());
        out.writeBytes(data);
        out.writeBytes(ByteBuffer.allocate(4).putInt((int) checksum.getValue()).array());
    }
}
