package org.texgl.sample;

import org.texgl.pixel.Rgba;

/** Moves colour channels about. These loops are simple enough for C2 to vectorize, so both paths share them. */
public final class Channels {
    private Channels() {}

    public static void spreadAlpha(int[] colors, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (colors[i] >>> 24) * 0x01010101;
        }
    }

    public static void invert(int[] colors, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = ~colors[i];
        }
    }

    /** Takes the bits in {@code mask} from {@code first}, and the rest from {@code second}. */
    public static void merge(int[] first, int mask, int[] second, int[] out, int count) {
        int rest = ~mask;
        for (int i = 0; i < count; i++) {
            out[i] = (first[i] & mask) | (second[i] & rest);
        }
    }

    /** See {@link Sampling#NO_SWIZZLE} for the pattern. */
    static void swizzle(int[] colors, int pattern, int count) {
        int kept = 0;
        int ones = 0;
        for (int c = 0; c < 4; c++) {
            int source = Rgba.channel(pattern, c);
            kept |= source < Sampling.ZERO ? 0xFF << (8 * c) : 0;
            ones |= source == Sampling.ONE ? 0xFF << (8 * c) : 0;
        }
        int red = 8 * (pattern & 3);
        int green = 8 * (pattern >> 8 & 3);
        int blue = 8 * (pattern >> 16 & 3);
        int alpha = 8 * (pattern >> 24 & 3);
        for (int i = 0; i < count; i++) {
            int color = colors[i];
            colors[i] = (Rgba.pack(color >>> red & 0xFF, color >>> green & 0xFF, color >>> blue & 0xFF, color >>> alpha)
                            & kept)
                    | ones;
        }
    }
}
