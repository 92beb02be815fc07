package org.texgl.pixel;

import org.texgl.client.Pointer;

/** The types in which callers hold numbers, and their mapping to [0, 1] or [-1, 1] (OpenGL 1.5, tables 2.9 and 4.7). */
public enum DataType {
    BYTE(1, true),
    UNSIGNED_BYTE(1, false),
    SHORT(2, true),
    UNSIGNED_SHORT(2, false),
    INT(4, true),
    UNSIGNED_INT(4, false),
    FLOAT(4, true),
    DOUBLE(8, true),
    HALF(2, true),
    /** Sixteen bits on each side of the point. */
    FIXED(4, true);

    public final int bytes;
    private final boolean signed;
    private final double range;

    DataType(int bytes, boolean signed) {
        this.bytes = bytes;
        this.signed = signed;
        this.range = Math.scalb(1.0, 8 * bytes) - 1;
    }

    public double read(Pointer data, long at) {
        return switch (this) {
            case BYTE -> data.getByte(at);
            case UNSIGNED_BYTE -> data.getByte(at) & 0xFF;
            case SHORT -> data.getShort(at);
            case UNSIGNED_SHORT -> data.getShort(at) & 0xFFFF;
            case INT -> data.getInt(at);
            case UNSIGNED_INT -> data.getInt(at) & 0xFFFFFFFFL;
            case FLOAT -> data.getFloat(at);
            case DOUBLE -> data.getDouble(at);
            case HALF -> Float.float16ToFloat(data.getShort(at));
            case FIXED -> data.getInt(at) * 0x1p-16;
        };
    }

    /** The number that {@code bits} hold, for types of up to four bytes. */
    double fromBits(int bits) {
        if (this == HALF) {
            return Float.float16ToFloat((short) bits);
        }
        int unused = 32 - 8 * bytes;
        return this == FLOAT
                ? (double) Float.intBitsToFloat(bits)
                : signed
                        ? (double) (bits << unused >> unused)
                        : (double) Integer.toUnsignedLong(bits << unused >>> unused);
    }

    public int toBits(double value) {
        return this == FLOAT
                ? Float.floatToRawIntBits((float) value)
                : this == HALF ? Float.floatToFloat16((float) value) : (int) (long) value;
    }

    public double toFraction(double value) {
        return isFloat() ? value : (signed ? 2 * value + 1 : value) / range;
    }

    /** OpenGL ES 3.0, equation 2.2. */
    public double toFractionWithZero(double value) {
        return isFloat() || !signed ? toFraction(value) : Math.max(value / Math.floor(range / 2), -1);
    }

    public double fromFraction(double fraction) {
        if (isFloat()) {
            return fraction;
        }
        return Math.floor((signed ? (range * fraction - 1) / 2 : range * fraction) + 0.5);
    }

    public float normalize(int bits) {
        return this == FLOAT ? Float.intBitsToFloat(bits) : (float) toFraction(fromBits(bits));
    }

    boolean isFloat() {
        return this == FLOAT || this == DOUBLE || this == HALF || this == FIXED;
    }

    /** The bits of the nearest integer that it can hold. */
    int saturate(long number) {
        long most = (long) range >> (signed ? 1 : 0);
        return (int) Math.clamp(number, signed ? ~most : 0, most);
    }

    /** The nearest fraction that it can hold. */
    double limit(double fraction) {
        return isFloat() ? fraction : signed && fraction < 0 ? Math.max(fraction, -1) : Rgba.clamp(fraction);
    }
}
