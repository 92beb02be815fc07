package org.texgl.compression;

import org.texgl.pixel.Rgb565;
import org.texgl.pixel.Rgba;

/** Decodes S3TC and RGTC. In S3TC a block is an alpha word, if any, then a colour word; in RGTC each channel has a word like DXT5's alpha. */
final class S3tc {
    private S3tc() {}

    /** Flipping these bits puts a signed byte in the order of the unsigned ones. */
    static int signBitOf(BlockFormat format) {
        return format.isSigned() ? 0x80 : 0;
    }

    /** Texel {@code i} of a word that holds one channel. */
    private static int channel(BlockFormat format, long word, int i) {
        int sign = signBitOf(format);
        return sign
                ^ alpha(((int) word & 0xFF) ^ sign, ((int) word >> 8 & 0xFF) ^ sign, (int) (word >>> (16 + 3 * i)) & 7);
    }

    static void decode(BlockFormat format, long alphas, long colors, long[] texels) {
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            int color = color(format, (int) colors & 0xFFFF, (int) colors >>> 16, (int) (colors >>> (32 + 2 * i)) & 3);
            texels[i] = switch (format) {
                case RGB1 -> color | Rgba.ALPHA;
                case RGBA1 -> color;
                case RGBA3 -> (color & Rgba.RGB) | (((int) (alphas >>> (4 * i)) & 15) * 17) << 24;
                case RGBA5 -> (color & Rgba.RGB) | channel(format, alphas, i) << 24;
                default -> Rgba.pack(channel(format, alphas, i), channel(format, colors, i), 0, 0);
            };
        }
    }

    /** Entry {@code code} of the palette between two 5-6-5 colours. */
    static int color(BlockFormat format, int first, int second, int code) {
        if (code < 2) {
            return Rgb565.widen(code == 0 ? first : second);
        }
        boolean fourColors = first > second || format.blockBytes > Long.BYTES;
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
