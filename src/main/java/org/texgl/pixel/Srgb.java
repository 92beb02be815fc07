package org.texgl.pixel;

/** The sRGB transfer curve (EXT_texture_sRGB). */
public final class Srgb {
    private static final float[] LINEAR = new float[256];

    /** The least linear value that is nearest to each stored one. */
    private static final float[] THRESHOLDS = new float[257];

    /** Everything below this is stored as 0. */
    private static final float LEAST = 0x1p-13f;

    /** The floats that share so many of their top bits have at most one threshold among them. */
    private static final int BUCKET_SHIFT = 16;

    /** From {@link #LEAST} up to 1: how the first float of each bucket is stored. */
    private static final int[] BUCKETS = new int[bucketOf(1) + 1];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            LINEAR[i] = linear(i / 255.0);
            THRESHOLDS[i] = linear((i - 0.5) / 255);
        }
        THRESHOLDS[LINEAR.length] = Float.POSITIVE_INFINITY;
        for (int bucket = 0, stored = 0; bucket < BUCKETS.length; bucket++) {
            stored += Float.floatToRawIntBits(LEAST) + (bucket << BUCKET_SHIFT)
                            >= Float.floatToRawIntBits(THRESHOLDS[stored + 1])
                    ? 1
                    : 0;
            BUCKETS[bucket] = stored;
        }
    }

    private Srgb() {}

    private static float linear(double value) {
        return (float) (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4));
    }

    private static int bucketOf(float linear) {
        return (Float.floatToRawIntBits(linear) - Float.floatToRawIntBits(LEAST)) >> BUCKET_SHIFT;
    }

    private static int encodeByte(float linear) {
        float limited = linear > LEAST ? (linear < 1 ? linear : 1) : LEAST;
        int stored = BUCKETS[bucketOf(limited)];
        return limited >= THRESHOLDS[stored + 1] ? stored + 1 : stored;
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
