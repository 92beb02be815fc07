package org.texgl.compression;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.pixel.Rgba;

/**
 * The colours of ETC2 (OpenGL 4.6, section C.1). A block is one word, whose first byte is its highest. Each texel has an index
 * of two bits into one of two palettes, unless the block is a plane.
 */
final class Etc2 {
    /** By table: what indices 0 and 1 add to a base colour, and 2 and 3 take away. */
    private static final int[][] MODIFIERS = {
        {2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}
    };

    private static final int[] DISTANCES = {3, 6, 11, 16, 23, 32, 41, 64};
    /** Where blocks can have cut-outs, the first of these bits says instead that this one has none. */
    private static final int IS_DIFFERENTIAL = 33;

    private static final int IS_FLIPPED = 32;
    private static final int CUT_OUT = 2;

    private Etc2() {}

    private static int field(long word, int highest, int bits) {
        return (int) (word >>> (highest + 1 - bits)) & ((1 << bits) - 1);
    }

    private static int widen(int value, int bits) {
        return value << (Byte.SIZE - bits) | value >> (2 * bits - Byte.SIZE);
    }

    private static int ofNibbles(int red, int green, int blue) {
        return Rgba.pack(17 * red, 17 * green, 17 * blue, 0xFF);
    }

    private static int brighten(int color, int change) {
        int result = Rgba.ALPHA;
        for (int c = 0; c < 3; c++) {
            result |= Math.clamp((long) Rgba.channel(color, c) + change, 0, 0xFF) << (Byte.SIZE * c);
        }
        return result;
    }

    /** A channel of the second half's base colour, in a differential block. One that does not fit 5 bits selects another mode. */
    private static int secondOf(long word, int channel) {
        return field(word, 63 - Byte.SIZE * channel, 5) + (field(word, 58 - Byte.SIZE * channel, 3) << 29 >> 29);
    }

    /** Texels are numbered by columns. */
    static int placeOf(int texel) {
        return texel % BlockFormat.SIDE * BlockFormat.SIDE + texel / BlockFormat.SIDE;
    }

    private static int halfOf(long word, int texel) {
        return (field(word, IS_FLIPPED, 1) != 0 ? texel / BlockFormat.SIDE : texel % BlockFormat.SIDE) / 2;
    }

    static void decode(long word, boolean mayCutOut, long[] texels) {
        boolean isDifferential = mayCutOut || field(word, IS_DIFFERENTIAL, 1) != 0;
        boolean cutsOut = mayCutOut && field(word, IS_DIFFERENTIAL, 1) == 0;
        int overflowing = isDifferential ? 0 : 3;
        while (overflowing < 3 && secondOf(word, overflowing) >>> 5 == 0) {
            overflowing++;
        }
        if (overflowing == 2) {
            decodePlane(word, texels);
            return;
        }
        int[] first = overflowing == 0
                ? paletteOfT(word)
                : overflowing == 1 ? paletteOfH(word) : paletteOfHalf(word, 0, isDifferential, cutsOut);
        int[] second = overflowing < 2 ? first : paletteOfHalf(word, 1, isDifferential, cutsOut);
        for (int i = 0; i < texels.length; i++) {
            int index = field(word, placeOf(i) + BlockFormat.TEXELS, 1) << 1 | field(word, placeOf(i), 1);
            texels[i] = cutsOut && index == CUT_OUT ? 0 : (halfOf(word, i) == 0 ? first : second)[index];
        }
    }

    private static int[] paletteOfHalf(long word, int half, boolean isDifferential, boolean cutsOut) {
        int base = 0;
        for (int c = 0; c < 3; c++) {
            int highest = 63 - Byte.SIZE * c;
            int value = !isDifferential
                    ? widen(field(word, highest - 4 * half, 4), 4)
                    : widen(half == 0 ? field(word, highest, 5) : secondOf(word, c), 5);
            base |= value << (Byte.SIZE * c);
        }
        int[] modifiers = MODIFIERS[field(word, 39 - 3 * half, 3)];
        return new int[] {
            brighten(base, cutsOut ? 0 : modifiers[0]),
            brighten(base, modifiers[1]),
            brighten(base, -modifiers[0]),
            brighten(base, -modifiers[1])
        };
    }

    private static int[] paletteOfT(long word) {
        int first = ofNibbles(field(word, 60, 2) << 2 | field(word, 57, 2), field(word, 55, 4), field(word, 51, 4));
        int second = ofNibbles(field(word, 47, 4), field(word, 43, 4), field(word, 39, 4));
        int distance = DISTANCES[field(word, 35, 2) << 1 | field(word, 32, 1)];
        return new int[] {first, brighten(second, distance), second, brighten(second, -distance)};
    }

    private static int[] paletteOfH(long word) {
        int first = ofNibbles(
                field(word, 62, 4),
                field(word, 58, 3) << 1 | field(word, 52, 1),
                field(word, 51, 1) << 3 | field(word, 49, 3));
        int second = ofNibbles(field(word, 46, 4), field(word, 42, 4), field(word, 38, 4));
        // The order of the two colours, with red counting most, is the distance's last bit.
        int order = Integer.compareUnsigned(Integer.reverseBytes(first), Integer.reverseBytes(second)) >= 0 ? 1 : 0;
        int distance = DISTANCES[field(word, 34, 1) << 2 | field(word, 32, 1) << 1 | order];
        return new int[] {
            brighten(first, distance),
            brighten(first, -distance),
            brighten(second, distance),
            brighten(second, -distance)
        };
    }

    private static void decodePlane(long word, long[] texels) {
        int[] origin = {
            field(word, 62, 6),
            field(word, 56, 1) << 6 | field(word, 54, 6),
            field(word, 48, 1) << 5 | field(word, 44, 2) << 3 | field(word, 41, 3)
        };
        int[] across = {field(word, 38, 5) << 1 | field(word, 32, 1), field(word, 31, 7), field(word, 24, 6)};
        int[] up = {field(word, 18, 6), field(word, 12, 7), field(word, 5, 6)};
        Arrays.fill(texels, Integer.toUnsignedLong(Rgba.ALPHA));
        for (int c = 0; c < 3; c++) {
            int bits = c == 1 ? 7 : 6;
            int start = widen(origin[c], bits);
            for (int i = 0; i < texels.length; i++) {
                int change = i % BlockFormat.SIDE * (widen(across[c], bits) - start)
                        + i / BlockFormat.SIDE * (widen(up[c], bits) - start);
                texels[i] |= (long) Math.clamp(start + ((change + 2L) >> 2), 0, 0xFF) << (Byte.SIZE * c);
            }
        }
    }

    /** Takes two halves side by side or one above the other, whichever is the nearer, each around its mean colour. */
    static long encode(long[] texels, boolean mayCutOut) {
        boolean cutsOut = mayCutOut && Arrays.stream(texels).anyMatch(Etc2::isClear);
        long best = 0;
        long least = Long.MAX_VALUE;
        for (long flip = 0; flip < 2; flip++) {
            long word = withBases(flip << IS_FLIPPED, texels, mayCutOut) & ~(cutsOut ? 1L << IS_DIFFERENTIAL : 0);
            long error = 0;
            for (int half = 0; half < 2; half++) {
                Fit fit = null;
                for (long table = 0; table < MODIFIERS.length; table++) {
                    Fit other = fit(word | table << (37 - 3 * half), half, texels, mayCutOut, cutsOut);
                    fit = fit == null || other.error < fit.error ? other : fit;
                }
                word = Objects.requireNonNull(fit).word;
                error += fit.error;
            }
            best = error < least ? word : best;
            least = Math.min(least, error);
        }
        return best;
    }

    private record Fit(long word, long error) {}

    private static boolean isClear(long texel) {
        return Rgba.channel((int) texel, 3) < 0x80;
    }

    private static long withBases(long flip, long[] texels, boolean mustBeDifferential) {
        long differential = flip | 1L << IS_DIFFERENTIAL;
        long individual = flip;
        boolean areNear = true;
        for (int c = 0; c < 3; c++) {
            double[] means = new double[2];
            for (int i = 0; i < texels.length; i++) {
                means[halfOf(flip, i)] += Rgba.channel((int) texels[i], c) / (255.0 * Byte.SIZE);
            }
            long first = Math.round(31 * means[0]);
            long change = Math.round(31 * means[1]) - first;
            areNear &= change >= -4 && change <= 3;
            differential |= (first << 3 | (Math.clamp(change, -4, 3) & 7)) << (56 - Byte.SIZE * c);
            individual |= (Math.round(15 * means[0]) << 4 | Math.round(15 * means[1])) << (56 - Byte.SIZE * c);
        }
        return areNear || mustBeDifferential ? differential : individual;
    }

    /** Gives the texels of one half their indices. */
    private static Fit fit(long header, int half, long[] texels, boolean mayCutOut, boolean cutsOut) {
        int[] palette = paletteOfHalf(header, half, mayCutOut || field(header, IS_DIFFERENTIAL, 1) != 0, cutsOut);
        long word = header;
        long error = 0;
        for (int i = 0; i < texels.length; i++) {
            if (halfOf(header, i) == half) {
                int best = cutsOut && isClear(texels[i]) ? CUT_OUT : nearest(palette, (int) texels[i], cutsOut);
                error += S3tcEncoder.distance(palette[best], (int) texels[i]);
                word |= ((best & 1L) | (best & 2L) << (BlockFormat.TEXELS - 1)) << placeOf(i);
            }
        }
        return new Fit(word, error);
    }

    private static int nearest(int[] palette, int color, boolean cutsOut) {
        int best = 0;
        for (int index = 1; index < palette.length; index++) {
            boolean isNearer = S3tcEncoder.distance(palette[index], color) < S3tcEncoder.distance(palette[best], color);
            best = isNearer && !(cutsOut && index == CUT_OUT) ? index : best;
        }
        return best;
    }
}
