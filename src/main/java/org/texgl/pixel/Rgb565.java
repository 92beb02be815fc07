package org.texgl.pixel;

/** 16-bit colours, with red in the highest bits. */
public final class Rgb565 {
    private Rgb565() {}

    public static int widen(int bits) {
        return Rgba.pack(
                ((bits >> 11 & 31) * 255 + 15) / 31,
                ((bits >> 5 & 63) * 255 + 31) / 63,
                ((bits & 31) * 255 + 15) / 31,
                255);
    }

    public static int narrow(int color) {
        return ((Rgba.channel(color, 0) * 31 + 127) / 255) << 11
                | ((Rgba.channel(color, 1) * 63 + 127) / 255) << 5
                | (Rgba.channel(color, 2) * 31 + 127) / 255;
    }
}
