package org.texgl.pixel;

import java.util.Arrays;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The sRGB transfer curve (EXT_texture_sRGB). */
public final class Srgb {
    private static final float[] LINEAR = new float[256];

    /** This and everything below it is stored as 0. */
    public static final float LEAST = 0x1p-13f;

    private static final int LEAST_BITS = Float.floatToRawIntBits(LEAST);

    /** Among the floats that differ only in so many of their low bits, the nearest stored value changes at most once. */
    private static final int LOW_BITS = 16;

    /** For each such bucket from the least up to 1: what, added to a float's low bits, has the stored value above them. */
    private static final int[] BUCKETS = new int[((Fixed.ONE_BITS - LEAST_BITS) >> LOW_BITS) + 1];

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

    private static int encodeLimited(float linear) {
        int above = Float.floatToRawIntBits(linear) - LEAST_BITS;
        return (BUCKETS[above >> LOW_BITS] + (char) above) >> LOW_BITS;
    }

    /** Makes {@link Rgba} colours of three rows that are from {@link #LEAST} to 1, and a fourth that has the bits of the stored alphas. */
    @NotInlined
    public static void encodeLimited(float[][] channels, int[] out, int count) {
        float[] red = channels[0];
        float[] green = channels[1];
        float[] blue = channels[2];
        float[] alpha = channels[3];
        for (int i = 0; i < count; i++) {
            out[i] = Rgba.pack(
                    encodeLimited(red[i]),
                    encodeLimited(green[i]),
                    encodeLimited(blue[i]),
                    Float.floatToRawIntBits(alpha[i]));
        }
    }

    private static int encodeByte(float linear) {
        return encodeLimited(linear > LEAST ? Math.min(linear, 1) : LEAST);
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
