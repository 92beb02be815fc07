package org.texgl.pixel;

import java.util.Arrays;

/** The sRGB transfer curve (EXT_texture_sRGB). */
public final class Srgb {
    private static final float[] LINEAR = new float[256];

    /** Everything below this is stored as 0. */
    private static final int LEAST_BITS = Float.floatToRawIntBits(0x1p-13f);

    private static final int ONE_BITS = Float.floatToRawIntBits(1);

    /** Added to a float's bits, this puts every NaN below the least. */
    private static final int NAN_DROP = 0x7FFFFF;

    /** Among the floats that differ only in so many of their low bits, the nearest stored value changes at most once. */
    private static final int LOW_BITS = 16;

    /** For each such bucket from the least up to 1: what, added to a float's low bits, has the stored value above them. */
    private static final int[] BUCKETS = new int[((ONE_BITS - LEAST_BITS) >> LOW_BITS) + 1];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            LINEAR[i] = linear(i / 255.0);
        }
        int bucket = 0;
        for (int stored = 1; stored < LINEAR.length; stored++) {
            int threshold = Float.floatToRawIntBits(linear((stored - 0.5) / 255)) - LEAST_BITS;
            Arrays.fill(BUCKETS, bucket, threshold >> LOW_BITS, (stored - 1) << LOW_BITS);
            bucket = threshold >> LOW_BITS;
            BUCKETS[bucket++] = (stored << LOW_BITS) - (char) threshold;
        }
        Arrays.fill(BUCKETS, bucket, BUCKETS.length, 255 << LOW_BITS);
    }

    private Srgb() {}

    private static float linear(double value) {
        return (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
    }

    /** It has no branch, as no processor could foresee one. */
    private static int encodeByte(float linear) {
        int dropped = Float.floatToRawIntBits(linear) + NAN_DROP;
        int limited = Math.min(Math.max(dropped, LEAST_BITS + NAN_DROP), ONE_BITS + NAN_DROP) - LEAST_BITS - NAN_DROP;
        return (BUCKETS[limited >> LOW_BITS] + (char) limited) >> LOW_BITS;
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
