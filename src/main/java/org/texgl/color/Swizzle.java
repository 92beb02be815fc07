package org.texgl.color;

import org.texgl.pixel.Rgba;

/** A pattern with a byte for each channel: 0 to 3 pick a channel, then {@link #ZERO} and {@link #ONE}. */
public final class Swizzle {
    public static final int NONE = 0x03020100;
    public static final int ZERO = 4;
    public static final int ONE = 5;

    private Swizzle() {}

    public static void apply(int[] colors, int pattern, int count) {
        int kept = 0;
        int ones = 0;
        for (int c = 0; c < 4; c++) {
            int source = Rgba.channel(pattern, c);
            kept |= source < ZERO ? 0xFF << (8 * c) : 0;
            ones |= source == ONE ? 0xFF << (8 * c) : 0;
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
