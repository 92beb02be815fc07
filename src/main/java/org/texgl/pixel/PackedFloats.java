package org.texgl.pixel;

/** Three floats with no sign in one int (OpenGL 3.3, sections 2.1.3, 2.1.4 and 3.8.3). */
public final class PackedFloats {
    private static final int HALF_BITS = 15;
    private static final int HALF_INFINITY = 0x7C00;
    private static final int SHARED_SHIFT = 27;

    /** What a shared exponent exceeds the power of two of a field's lowest bit by. */
    private static final int SHARED_BIAS = 24;

    private static final float MOST_SHARED = 511 << 7;

    private PackedFloats() {}

    /** A small float is the high bits of a half, without the sign. */
    private static int droppedBits(PixelType type, int field) {
        return HALF_BITS - Integer.bitCount(type.fieldMax(field));
    }

    public static float decode(PixelType type, int packed, int field) {
        int bits = packed >>> type.fieldShift(field) & type.fieldMax(field);
        return type == PixelType.INT_5_9_9_9_REV
                ? Math.scalb((float) bits, (packed >>> SHARED_SHIFT) - SHARED_BIAS)
                : Float.float16ToFloat((short) (bits << droppedBits(type, field)));
    }

    public static int encode(PixelType type, float[] color) {
        if (type == PixelType.INT_5_9_9_9_REV) {
            return shareExponent(type, color);
        }
        int packed = 0;
        for (int field = 0; field < type.fields; field++) {
            packed |= narrow(color[field], droppedBits(type, field)) << type.fieldShift(field);
        }
        return packed;
    }

    private static int narrow(float value, int dropped) {
        int half = Float.floatToFloat16(value) & Short.MAX_VALUE;
        if (Float.isNaN(value) || value == Float.POSITIVE_INFINITY) {
            return half >> dropped;
        }
        return value <= 0 ? 0 : Math.min((half + (1 << dropped >> 1)) >> dropped, (HALF_INFINITY >> dropped) - 1);
    }

    private static float limited(float value) {
        return value > 0 ? Math.min(value, MOST_SHARED) : 0;
    }

    private static int shareExponent(PixelType type, float[] color) {
        float most = Math.max(limited(color[0]), Math.max(limited(color[1]), limited(color[2])));
        int exponent = Math.max(0, Math.getExponent(most) + SHARED_BIAS + 1 - Integer.bitCount(type.fieldMax(0)));
        exponent += Math.round(Math.scalb(most, SHARED_BIAS - exponent)) > type.fieldMax(0) ? 1 : 0;
        int packed = exponent << SHARED_SHIFT;
        for (int field = 0; field < type.fields; field++) {
            packed |= Math.round(Math.scalb(limited(color[field]), SHARED_BIAS - exponent)) << type.fieldShift(field);
        }
        return packed;
    }
}
