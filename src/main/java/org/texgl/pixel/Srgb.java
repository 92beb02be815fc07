package org.texgl.pixel;

/** The sRGB transfer curve (EXT_texture_sRGB). */
public final class Srgb {
    private static final float[] LINEAR = new float[256];

    /** The least linear value that is nearest to each stored one. */
    private static final float[] THRESHOLDS = new float[256];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            LINEAR[i] = linear(i / 255.0);
            THRESHOLDS[i] = linear((i - 0.5) / 255);
        }
    }

    private Srgb() {}

    private static float linear(double value) {
        return (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
    }

    private static int encodeByte(float linear) {
        int stored = 0;
        for (int step = THRESHOLDS.length / 2; step > 0; step >>= 1) {
            stored += linear >= THRESHOLDS[stored + step] ? step : 0;
        }
        return stored;
    }

    /** Returns an {@link Rgba} colour, whose alpha is linear. */
    public static int encodeColor(float red, float green, float blue, float alpha) {
        return Rgba.pack(encodeByte(red), encodeByte(green), encodeByte(blue), Rgba.quantize(alpha));
    }

    /** Takes the low byte. */
    public static float decode(int stored) {
        return LINEAR[stored & 0xFF];
    }

    /** Returns a fraction. */
    public static double encode(double linear) {
        return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
    }
}
