package org.texgl.cli;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** A DDS file's pixels of up to four bytes, whose channels are given as masks or by a palette. */
final class DdsPixels {
    // Where the header's fields are.
    static final int FLAGS = 80;
    static final int BITS = 88;
    private static final int MASKS = 92;

    private static final int HAS_ALPHA = 0x1;
    private static final int IS_ALPHA = 0x2;
    private static final int HAS_SMALL_PALETTE = 0x1818;
    private static final int HAS_PALETTE = 0x20;
    private static final int IS_YUV = 0x200;
    private static final int IS_GREY = 0x20000;
    private static final int IS_BUMP_MAP = 0xC0000;

    private static final int PALETTE_BYTES = 1024;

    final int bytes;
    private final FileBytes file;
    private final int flags;
    private final long[] masks = new long[4];

    DdsPixels(FileBytes file) {
        this.file = file;
        flags = file.word(FLAGS);
        int bits = file.word(BITS);
        bytes = bits / Byte.SIZE;
        if ((flags & (IS_YUV | IS_BUMP_MAP | HAS_SMALL_PALETTE)) != 0) {
            throw Encoding.unknown(
                    "pixels of the kind",
                    (flags & IS_YUV) != 0
                            ? "YUV"
                            : (flags & IS_BUMP_MAP) != 0 ? "signed bump map" : "palette of under 8 bits");
        }
        if (bits < Byte.SIZE || bits > (hasPalette() ? Byte.SIZE : Integer.SIZE) || bits % Byte.SIZE != 0) {
            throw Encoding.unknown("pixels whose bits number", bits);
        }
        for (int c = 0; c < 4; c++) {
            masks[c] = hasPalette() ? 0xFFL << (Byte.SIZE * c) : file.size(MASKS + 4L * c);
        }
        masks[3] = hasPalette() || (flags & (HAS_ALPHA | IS_ALPHA)) != 0 ? masks[3] : 0;
        if (!hasPalette()) {
            fitMasks((1L << bits) - 1);
        }
    }

    private boolean hasPalette() {
        return (flags & HAS_PALETTE) != 0;
    }

    /** What lies between the header and the pixels. */
    int paletteBytes() {
        return hasPalette() ? PALETTE_BYTES : 0;
    }

    private void fitMasks(long all) {
        // Some writers put a grey picture's masks outside its pixels. Grey is then in the low bits, and alpha above it.
        if ((flags & IS_GREY) != 0) {
            boolean hasAlpha = (flags & HAS_ALPHA) != 0 && bytes > 1;
            long low = hasAlpha ? all >> (4 * bytes) : all;
            Arrays.fill(masks, 0, 3, (masks[0] & all) == 0 ? low : masks[0]);
            masks[3] = (masks[3] & all) != 0 ? masks[3] : hasAlpha ? all & ~masks[0] : 0;
        } else if ((flags & IS_ALPHA) != 0 && (masks[0] | masks[1] | masks[2]) == 0) {
            masks[3] = (masks[3] & all) == 0 ? all : masks[3];
        } else if ((masks[3] & all) == 0) {
            masks[3] = 0;
        }
        for (long mask : masks) {
            boolean hasGaps = ((mask + Long.lowestOneBit(mask)) & mask) != 0;
            if (mask > all || hasGaps || (masks[0] | masks[1] | masks[2] | masks[3]) == 0) {
                throw Encoding.unknown(
                        "pixels of " + Byte.SIZE * bytes + " bits with the mask", "0x" + Long.toHexString(mask));
            }
        }
    }

    /** Makes 16-bit RGBA of them. Alpha alone is that of white. */
    MemorySegment widen(MemorySegment stored, long paletteAt) {
        FileBytes pixels = new FileBytes(stored);
        short[] colors = new short[(int) (4 * stored.byteSize() / bytes)];
        boolean hasColor = (masks[0] | masks[1] | masks[2]) != 0;
        for (int i = 0; 4 * i < colors.length; i++) {
            int given = pixels.number((long) i * bytes, bytes);
            long pixel = hasPalette() ? file.size(paletteAt + 4L * given) : Integer.toUnsignedLong(given);
            for (int c = 0; c < 4; c++) {
                long mask = masks[c];
                colors[4 * i + c] = (short)
                        (mask != 0 ? ((pixel & mask) * 0xFFFF + mask / 2) / mask : c == 3 || !hasColor ? -1 : 0);
            }
        }
        return MemorySegment.ofArray(colors);
    }
}
