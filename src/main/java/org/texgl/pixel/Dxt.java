package org.texgl.pixel;

import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;

/** The S3TC block formats and their decoding. A block is 4 by 4 texels: an alpha word, if any, then a colour word. */
public enum Dxt {
    RGB1(8),
    RGBA1(8),
    RGBA3(16),
    RGBA5(16);

    public static final int SIDE = 4;
    public static final int TEXELS = SIDE * SIDE;

    public final int blockBytes;

    Dxt(int blockBytes) {
        this.blockBytes = blockBytes;
    }

    public long imageBytes(int width, int height) {
        return (long) Math.ceilDiv(width, SIDE) * Math.ceilDiv(height, SIDE) * blockBytes;
    }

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
                case RGBA5 ->
                    (color & Rgba.RGB)
                            | alpha((int) alphas & 0xFF, (int) alphas >> 8 & 0xFF, (int) (alphas >>> (16 + 3 * i)) & 7)
                                    << 24;
            };
        }
    }

    /** Entry {@code code} of the palette between two 5-6-5 colours. */
    public int color(int first, int second, int code) {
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

    public static int alpha(int first, int second, int code) {
        if (code < 2) {
            return code == 0 ? first : second;
        }
        if (first > second) {
            return ((8 - code) * first + (code - 1) * second + 3) / 7;
        }
        return code >= 6 ? (code - 6) * 255 : ((6 - code) * first + (code - 1) * second + 2) / 5;
    }
}
