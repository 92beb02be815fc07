package org.texgl.pixel;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;

/**
 * The S3TC and RGTC formats and their decoding. A block is 4 by 4 texels. In S3TC it is an alpha word, if any, then a
 * colour word; in RGTC each channel has a word like DXT5's alpha.
 */
public enum BlockFormat {
    RGB1(8),
    RGBA1(8),
    RGBA3(16),
    RGBA5(16),
    RED(8),
    SIGNED_RED(8),
    RED_GREEN(16),
    SIGNED_RED_GREEN(16);

    public static final int SIDE = 4;
    public static final int TEXELS = SIDE * SIDE;

    public final int blockBytes;

    BlockFormat(int blockBytes) {
        this.blockBytes = blockBytes;
    }

    public long imageBytes(int width, int height) {
        return (long) Math.ceilDiv(width, SIDE) * Math.ceilDiv(height, SIDE) * blockBytes;
    }

    public boolean hasColorWord() {
        return compareTo(RED) < 0;
    }

    /** The format whose blocks differ at most in that their values have no sign. */
    public BlockFormat withoutSign() {
        return this == SIGNED_RED ? RED : this == SIGNED_RED_GREEN ? RED_GREEN : this;
    }

    /** Flipping these bits puts a signed byte in the order of the unsigned ones. */
    public int signBit() {
        return this == SIGNED_RED || this == SIGNED_RED_GREEN ? 0x80 : 0;
    }

    /** Texel {@code i} of a word that holds one channel. */
    private int channel(long word, int i) {
        int sign = signBit();
        int value =
                alpha(((int) word & 0xFF) ^ sign, ((int) word >> 8 & 0xFF) ^ sign, (int) (word >>> (16 + 3 * i)) & 7);
        return value ^ sign;
    }

    /** Signed channels come as bytes in two's complement. */
    public void decode(MemorySegment blocks, long at, int[] texels) {
        long colors = blocks.get(JAVA_LONG_UNALIGNED, at + blockBytes - 8);
        long alphas = blocks.get(JAVA_LONG_UNALIGNED, at);
        int first = (int) colors & 0xFFFF;
        int second = (int) colors >>> 16;
        for (int i = 0; i < TEXELS; i++) {
            int color = color(first, second, (int) (colors >>> (32 + 2 * i)) & 3);
            texels[i] = switch (this) {
                case RGB1 -> color | Rgba.ALPHA;
                case RGBA1 -> color;
                case RGBA3 -> (color & Rgba.RGB) | (((int) (alphas >>> (4 * i)) & 15) * 17) << 24;
                case RGBA5 -> (color & Rgba.RGB) | channel(alphas, i) << 24;
                case RED, SIGNED_RED -> Rgba.pack(channel(alphas, i), 0, 0, 255);
                case RED_GREEN, SIGNED_RED_GREEN -> Rgba.pack(channel(alphas, i), channel(colors, i), 0, 255);
            };
        }
    }

    /** Entry {@code code} of the palette between two 5-6-5 colours. */
    int color(int first, int second, int code) {
        if (code < 2) {
            return Rgb565.widen(code == 0 ? first : second);
        }
        boolean fourColors = first > second || blockBytes > 8;
        if (!fourColors && code == 3) {
            return 0;
        }
        int near = Rgb565.widen(code == 2 ? first : second);
        int far = Rgb565.widen(code == 2 ? second : first);
        int color = Rgba.ALPHA;
        for (int c = 0; c < 3; c++) {
            int a = Rgba.channel(near, c);
            int b = Rgba.channel(far, c);
            color |= (fourColors ? (2 * a + b + 1) / 3 : (a + b + 1) / 2) << (8 * c);
        }
        return color;
    }

    static int alpha(int first, int second, int code) {
        if (code < 2) {
            return code == 0 ? first : second;
        }
        if (first > second) {
            return ((8 - code) * first + (code - 1) * second + 3) / 7;
        }
        return code >= 6 ? (code - 6) * 255 : ((6 - code) * first + (code - 1) * second + 2) / 5;
    }
}
