package org.texgl.cli;

import java.util.Arrays;
import java.util.Set;
import org.texgl.pixel.Rgba;

/** Reads Truevision TGA files of both versions. */
final class TgaFile {
    // Where the header's fields are. The picture's place on the screen does not change it.
    private static final int ID_LENGTH = 0;
    private static final int HAS_MAP = 1;
    private static final int TYPE = 2;
    private static final int MAP_FIRST = 3;
    private static final int MAP_LENGTH = 5;
    private static final int MAP_BITS = 7;
    private static final int WIDTH = 12;
    private static final int HEIGHT = 14;
    private static final int PIXEL_BITS = 16;
    private static final int DESCRIPTOR = 17;
    private static final int HEADER = 18;

    private static final int MAPPED = 1;
    private static final int GREY = 3;
    private static final int RUN_LENGTHS = 8;
    private static final Set<Integer> TYPES = Set.of(1, 2, 3, 9, 10, 11, 32, 33);
    private static final Set<Integer> COLOR_BITS = Set.of(15, 16, 24, 32);

    private static final int ALPHA_BITS = 0x0F;
    private static final int RIGHT_FIRST = 0x10;
    private static final int TOP_FIRST = 0x20;
    private static final int INTERLEAVING = 0xC0;

    private static final int FOOTER = 26;
    private static final String SIGNATURE = "TRUEVISION-XFILE.\0";

    // In the extension area.
    private static final int CORRECTION_TABLE = 482;
    private static final int ALPHA_KIND = 494;
    private static final int STRAIGHT_ALPHA = 3;
    private static final int PREMULTIPLIED_ALPHA = 4;

    private final FileBytes file;
    private final int bits;
    private final int kind;
    private final long mapAt;
    private final int mapEntryBytes;

    /** Where the next pixel or packet is, and what is left of the present packet. */
    private long at;

    private int left;
    private boolean repeats;
    private int value;

    private TgaFile(FileBytes file) {
        this.file = file;
        bits = file.octet(PIXEL_BITS);
        kind = file.octet(TYPE) & ~RUN_LENGTHS;
        mapAt = (long) HEADER + file.octet(ID_LENGTH);
        mapEntryBytes = file.octet(HAS_MAP) * Math.ceilDiv(file.octet(MAP_BITS), Byte.SIZE);
        at = mapAt + (long) mapEntryBytes * file.half(MAP_LENGTH);
    }

    /** The format has no signature, so this goes by whether the header makes sense. */
    static boolean isOne(FileBytes file) {
        return file.length() >= HEADER
                && file.octet(HAS_MAP) <= 1
                && TYPES.contains(file.octet(TYPE))
                && (file.octet(PIXEL_BITS) == 1
                        || file.octet(PIXEL_BITS) == 8
                        || COLOR_BITS.contains(file.octet(PIXEL_BITS)));
    }

    static TextureData read(FileBytes file) {
        TgaFile tga = new TgaFile(file);
        tga.check();
        Picture picture = tga.decode();
        long extension = tga.extensionArea();
        if (extension != 0 && file.size(extension + CORRECTION_TABLE) != 0) {
            tga.correct(picture.colors, file.size(extension + CORRECTION_TABLE));
        }
        int alphaKind = extension == 0 ? -1 : file.octet(extension + ALPHA_KIND);
        if (extension == 0 ? !tga.seemsToHaveAlpha(picture) : alphaKind < STRAIGHT_ALPHA) {
            Arrays.setAll(picture.colors, i -> picture.colors[i] | Rgba.ALPHA);
        }
        TextureData data = picture.toTexture();
        data.isPremultiplied = alphaKind == PREMULTIPLIED_ALPHA;
        return data;
    }

    private void check() {
        if (kind > GREY) {
            throw new UnreadableException(
                    "has TGA's Huffman compression, which texgl cannot read; use run lengths, or none");
        }
        if ((file.octet(DESCRIPTOR) & INTERLEAVING) != 0) {
            throw new UnreadableException("has interleaved rows, which texgl cannot read; write them in order");
        }
        boolean suits = switch (kind) {
            case MAPPED -> (bits == 8 || bits == 16) && mapEntryBytes > 0 && COLOR_BITS.contains(file.octet(MAP_BITS));
            case GREY -> bits == 8 || bits == 16 || (bits == 1 && file.octet(TYPE) == GREY);
            default -> COLOR_BITS.contains(bits);
        };
        if (!suits || file.half(WIDTH) == 0 || file.half(HEIGHT) == 0) {
            throw new UnreadableException("is damaged: a TGA picture of type " + file.octet(TYPE) + " cannot be "
                    + file.half(WIDTH) + "x" + file.half(HEIGHT) + " with " + bits
                    + " bits a pixel and a colour map of "
                    + Byte.SIZE * mapEntryBytes + " bits");
        }
    }

    private Picture decode() {
        int width = file.half(WIDTH);
        int height = file.half(HEIGHT);
        // A packet gives 128 pixels at most.
        file.slice(at, (long) width * height / 128);
        int step = Picture.thinning(width, height);
        Picture picture = new Picture(Math.ceilDiv(width, step), Math.ceilDiv(height, step), false);
        for (int row = 0; row < height; row++) {
            int y = (file.octet(DESCRIPTOR) & TOP_FIRST) != 0 ? height - 1 - row : row;
            for (int column = 0; column < width; column++) {
                int x = (file.octet(DESCRIPTOR) & RIGHT_FIRST) != 0 ? width - 1 - column : column;
                int color =
                        bits == 1 ? grey(-(file.octet(at + column / 8) >> (7 - column % 8) & 1), -1) : color(next());
                if (x % step == 0 && y % step == 0) {
                    picture.colors[y / step * picture.width + x / step] = color;
                }
            }
            at += bits == 1 ? Math.ceilDiv(width, 8) : 0;
        }
        return picture;
    }

    /** Packets may run on from one row to the next. */
    private int next() {
        boolean opens = left == 0 && (file.octet(TYPE) & RUN_LENGTHS) != 0;
        if (opens) {
            repeats = file.octet(at) >= 0x80;
            left = (file.octet(at++) & 0x7F) + 1;
        }
        left = Math.max(0, left - 1);
        if (opens || !repeats) {
            value = file.number(at, Math.ceilDiv(bits, Byte.SIZE));
            at += Math.ceilDiv(bits, Byte.SIZE);
        }
        return value;
    }

    private int color(int pixel) {
        if (kind != MAPPED) {
            return kind == GREY ? grey(pixel, bits == 8 ? -1 : pixel >> 8) : trueColor(pixel, bits);
        }
        int index = pixel - file.half(MAP_FIRST);
        if (index < 0 || index >= file.half(MAP_LENGTH)) {
            throw new UnreadableException("is damaged: its colour map has no entry " + pixel);
        }
        return trueColor(file.number(mapAt + (long) index * mapEntryBytes, mapEntryBytes), file.octet(MAP_BITS));
    }

    private static int grey(int level, int alpha) {
        return (level & 0xFF) * 0x010101 | alpha << 24;
    }

    private static int trueColor(int pixel, int size) {
        if (size > 16) {
            return Rgba.swapRedAndBlue(pixel) | (size == 24 ? Rgba.ALPHA : 0);
        }
        return Rgba.of(
                (pixel >> 10 & 31) / 31f, (pixel >> 5 & 31) / 31f, (pixel & 31) / 31f, size == 15 ? 1 : pixel >> 15);
    }

    /** Writers are careless with the count of alpha bits, and leave an unused channel at 0. */
    private boolean seemsToHaveAlpha(Picture picture) {
        boolean isSpareBit = kind != GREY
                && (kind == MAPPED ? file.octet(MAP_BITS) : bits) == 16
                && (file.octet(DESCRIPTOR) & ALPHA_BITS) == 0;
        return !isSpareBit && Arrays.stream(picture.colors).anyMatch(color -> (color & Rgba.ALPHA) != 0);
    }

    /** 0 if there is none. */
    private long extensionArea() {
        long footer = file.length() - FOOTER;
        return footer >= at && file.text(footer + 8, SIGNATURE.length()).equals(SIGNATURE) ? file.size(footer) : 0;
    }

    /** The table has 16-bit values of alpha, red, green and blue for each level. */
    private void correct(int[] colors, long table) {
        for (int i = 0; i < colors.length; i++) {
            int corrected = 0;
            for (int c = 0; c < 4; c++) {
                long entry = table + 8L * Rgba.channel(colors[i], c) + 2L * ((c + 1) % 4);
                corrected |= Rgba.quantize(file.half(entry) / 65535f) << (Byte.SIZE * c);
            }
            colors[i] = corrected;
        }
    }
}
