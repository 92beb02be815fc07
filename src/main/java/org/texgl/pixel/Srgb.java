package org.texgl.pixel;

/** The sRGB transfer curve (EXT_texture_sRGB). */
public final class Srgb {
    private static final float[] LINEAR = new float[256];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            double value = i / 255.0;
            LINEAR[i] = (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
        }
    }

    private Srgb() {}

    /** Takes the low byte. */
    public static float decode(int stored) {
        return LINEAR[stored & 0xFF];
    }

    /** Returns a fraction. */
    public static double encode(double linear) {
        return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
    }
}
