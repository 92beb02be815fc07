package org.texgl.simd;

/** The fixed-point arithmetic that the scalar and vector paths share. */
public final class Fixed {
    /** Adding this to a float below 2^22 rounds it, and leaves the integer in the low bits of the sum. */
    public static final float ROUNDER = 0x1.8p23f;

    public static final int ROUNDER_BITS = 0x4B400000;
    /** The same for positions, which run from -2^21 to 3 * 2^21 on the largest texture. */
    public static final float POSITION_ROUNDER = 0x1.4p23f;

    public static final int POSITION_ROUNDER_BITS = 0x4B200000;
    /** Positions, weights and levels of detail have eight fractional bits. */
    public static final int ONE = 256;

    public static final int HALF = ONE / 2;
    /** A coordinate this far from 0 is past the border of any texture. */
    public static final float FARTHEST = 2;

    /** Levels of detail are limited to this, far beyond any level, so that sums cannot overflow. */
    public static final float LOD_LIMIT = 4096;
    /** A cubic for 128 * log2(1 + m) on [0, 1], exact at both ends and within 0.001 of a level between them. */
    public static final float LOG_1 = 128 * 1.4208645f;

    public static final float LOG_2 = 128 * -0.5772507f;
    public static final float LOG_3 = 128 * 0.1563862f;
    /** What makes a fraction of a byte, for shaders. */
    public static final float BYTE_STEP = 1f / 255;

    public static final int INFINITY_BITS = 0x7F800000;
    public static final int NAN_BITS = 0x7FC00000;

    /** Added to a float's bits, this puts a NaN of either sign below all positive numbers, and leaves the low bits alone. */
    public static final int NAN_DROP = 0x400000;

    public static final int ONE_BITS = 0x3F800000;
    public static final int MANTISSA = 0x7FFFFF;
    public static final float DEPTH_STEPS = 0x1p24f;
    /** Floats from here up are whole numbers. */
    public static final float WHOLE = 0x1p23f;
    /** Added before rounding, this rounds up, except for what is barely above a whole number. */
    public static final float NEARLY_HALF = 0.49f;

    /** These split a size and a coordinate into halves whose products a float holds exactly. */
    public static final int SIZE_LOW_BITS = 0x7F;

    public static final int FLOAT_HIGH_BITS = 0xFFFFF000;

    /** For four channels in the quarters of a long: the low byte of each, and a half in each. */
    public static final long EVEN = 0x00FF00FF00FF00FFL;

    public static final long HALVES = 0x0080008000800080L;

    private Fixed() {}

    /** Makes a colour of quarters that hold red, blue, green and alpha. */
    public static int join(long quarters) {
        return (int) (quarters | quarters >>> 24);
    }

    public static float round(float value) {
        return (value + ROUNDER) - ROUNDER;
    }

    public static int roundToInt(float value) {
        return Float.floatToRawIntBits(value + ROUNDER) - ROUNDER_BITS;
    }

    /** A level of detail in fixed point; NaN is the lowest. */
    public static int lod(float value) {
        float limited = value > -LOD_LIMIT ? value : -LOD_LIMIT;
        return roundToInt((limited < LOD_LIMIT ? limited : LOD_LIMIT) * ONE);
    }

    /** 2^16 / n, for averaging n probes. */
    public static int reciprocal(int n) {
        return (0x10000 + n / 2) / n;
    }

    /** Divides by 255 and rounds, exactly, for products of two bytes. */
    public static int over255(int product) {
        int biased = product + 128;
        return (biased + (biased >> 8)) >> 8;
    }

    /** Rounds, and limits to a byte. */
    public static int toByte(float value) {
        return Math.min(Math.max(Float.floatToRawIntBits(value + ROUNDER), ROUNDER_BITS), ROUNDER_BITS + 255) & 0xFF;
    }

    /** The same for a fraction that may be no number, which gives 0. */
    public static int fractionToByte(float fraction) {
        int least = ROUNDER_BITS + NAN_DROP;
        return Math.min(Math.max(Float.floatToRawIntBits(fraction * 255 + ROUNDER) + NAN_DROP, least), least + 255)
                & 0xFF;
    }
}
