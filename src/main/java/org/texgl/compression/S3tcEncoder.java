package org.texgl.compression;

import org.texgl.pixel.Rgb565;
import org.texgl.pixel.Rgba;

/** Compresses one block of S3TC or RGTC. The palette's ends are the block's two most distant colours. */
final class S3tcEncoder {
    private S3tcEncoder() {}

    static BlockBits encode(BlockFormat format, int[] texels) {
        int sign = S3tc.signBitOf(format);
        return switch (format) {
            case RGB1, RGBA1 -> new BlockBits(0, colors(format, texels));
            case RGBA3 -> new BlockBits(explicitAlphas(texels), colors(format, texels));
            case RGBA5 -> new BlockBits(interpolated(texels, 3, 0), colors(format, texels));
            default ->
                new BlockBits(
                        interpolated(texels, 0, sign), interpolated(texels, format.blockBytes / Long.BYTES - 1, sign));
        };
    }

    private static boolean isCutOut(BlockFormat format, int texel) {
        return format == BlockFormat.RGBA1 && Rgba.channel(texel, 3) < 128;
    }

    private static long colors(BlockFormat format, int[] texels) {
        boolean cutOuts = false;
        int one = 0;
        int other = 0;
        int widest = -1;
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            cutOuts |= isCutOut(format, texels[i]);
            for (int j = 0; j <= i; j++) {
                if (!isCutOut(format, texels[i])
                        && !isCutOut(format, texels[j])
                        && distance(texels[i], texels[j]) > widest) {
                    widest = distance(texels[i], texels[j]);
                    one = Rgb565.narrow(texels[i]);
                    other = Rgb565.narrow(texels[j]);
                }
            }
        }
        // The order of the ends selects the mode: the smaller one first makes code 3 transparent.
        int first = cutOuts ? Math.min(one, other) : Math.max(one, other);
        int second = one + other - first;
        long block = first | (long) second << 16;
        int codes = first > second ? 4 : 3;
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            long code = isCutOut(format, texels[i]) ? 3 : nearestColor(format, first, second, codes, texels[i]);
            block |= code << (32 + 2 * i);
        }
        return block;
    }

    private static int nearestColor(BlockFormat format, int first, int second, int codes, int texel) {
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int code = 0; code < codes; code++) {
            int error = distance(S3tc.color(format, first, second, code), texel);
            if (error < least) {
                least = error;
                best = code;
            }
        }
        return best;
    }

    static int distance(int a, int b) {
        int sum = 0;
        for (int c = 0; c < 3; c++) {
            int difference = Rgba.channel(a, c) - Rgba.channel(b, c);
            sum += difference * difference;
        }
        return sum;
    }

    private static long explicitAlphas(int[] texels) {
        long block = 0;
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            block |= (long) ((Rgba.channel(texels[i], 3) + 8) / 17) << (4 * i);
        }
        return block;
    }

    private static long interpolated(int[] texels, int channel, int sign) {
        int most = 0;
        int least = 255;
        for (int texel : texels) {
            most = Math.max(most, Rgba.channel(texel, channel) ^ sign);
            least = Math.min(least, Rgba.channel(texel, channel) ^ sign);
        }
        long block = (most ^ sign) | (least ^ sign) << 8;
        for (int i = 0; i < BlockFormat.TEXELS; i++) {
            int alpha = Rgba.channel(texels[i], channel) ^ sign;
            int best = 0;
            for (int code = 1; code < 8; code++) {
                if (Math.abs(S3tc.alpha(most, least, code) - alpha) < Math.abs(S3tc.alpha(most, least, best) - alpha)) {
                    best = code;
                }
            }
            block |= (long) best << (16 + 3 * i);
        }
        return block;
    }
}
