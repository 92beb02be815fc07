package org.texgl.pixel;

/** Colours as one int, 0xAABBGGRR: the bytes R, G, B, A in little-endian memory. */
public final class Rgba {
    public static final int ALPHA = 0xFF000000;
    public static final int RGB = 0x00FFFFFF;
    public static final int WHITE = -1;
    /** The largest depth that textures and pixel transfers hold. */
    public static final int MAX_DEPTH = 0xFFFFFF;

    private static final float[] FRACTIONS = new float[256];

    static {
        for (int i = 0; i < FRACTIONS.length; i++) {
            FRACTIONS[i] = i / 255f;
        }
    }

    private Rgba() {}

    public static float fraction(int channel) {
        return FRACTIONS[channel];
    }

    /** Limits to [0, 1]; NaN becomes 0. */
    public static float clamp(float value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }

    public static double clamp(double value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }

    public static int quantize(float value) {
        return (int) (clamp(value) * 255 + 0.5f);
    }

    static int depth(double value) {
        return (int) (clamp(value) * MAX_DEPTH + 0.5);
    }

    public static int of(float red, float green, float blue, float alpha) {
        return pack(quantize(red), quantize(green), quantize(blue), quantize(alpha));
    }

    public static int pack(int red, int green, int blue, int alpha) {
        return red | green << 8 | blue << 16 | alpha << 24;
    }

    /** Channel 0 is red and 3 is alpha. */
    public static int channel(int color, int channel) {
        return color >>> (8 * channel) & 0xFF;
    }

    public static int swapRedAndBlue(int color) {
        return (color & 0xFF00FF00) | Integer.rotateLeft(color & 0xFF00FF, 16);
    }

    /** From four floats a colour. */
    public static void narrow(float[] channels, int count, int[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = of(channels[4 * i], channels[4 * i + 1], channels[4 * i + 2], channels[4 * i + 3]);
        }
    }

    public static void widen(int[] colors, int count, float[] out) {
        for (int i = 0; i < count; i++) {
            out[4 * i] = fraction(channel(colors[i], 0));
            out[4 * i + 1] = fraction(channel(colors[i], 1));
            out[4 * i + 2] = fraction(channel(colors[i], 2));
            out[4 * i + 3] = fraction(channel(colors[i], 3));
        }
    }
}
