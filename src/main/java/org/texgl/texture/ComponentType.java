package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.pixel.Rgba;

/** How one component of a texel is stored. */
public enum ComponentType {
    BYTE(1, 0xFF),
    /** Bytes whose colour components, but not alpha, are in the sRGB curve. */
    SRGB(1, 0xFF),
    SIGNED_BYTE(1, Byte.MAX_VALUE),
    SHORT(2, 0xFFFF),
    SIGNED_SHORT(2, Short.MAX_VALUE),
    /** The low 24 bits of an int. */
    DEPTH(4, Rgba.MAX_DEPTH),
    HALF(2, 1),
    FLOAT(4, 1),

    /** Wherever colours are floats, one of these is there as the bits of an int. */
    INT8(1, Byte.MIN_VALUE, Byte.MAX_VALUE),
    UINT8(1, 0, 0xFF),
    INT16(2, Short.MIN_VALUE, Short.MAX_VALUE),
    UINT16(2, 0, 0xFFFF),
    INT32(4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    UINT32(4, 0, 0xFFFFFFFFL);

    public final int bytes;

    /** The number that stands for 1. */
    public final int one;

    /** An integer's range. */
    public final long least;

    private final long most;

    ComponentType(int bytes, int one) {
        this.bytes = bytes;
        this.one = one;
        least = 0;
        most = 0;
    }

    ComponentType(int bytes, long least, long most) {
        this.bytes = bytes;
        this.least = least;
        this.most = most;
        one = 1;
    }

    public boolean isInteger() {
        return most != 0;
    }

    /** The number that a colour's channel stands for. */
    double toNumber(float channel) {
        int bits = Float.floatToRawIntBits(channel);
        return !isInteger() ? (double) channel * one : (double) (least < 0 ? bits : Integer.toUnsignedLong(bits));
    }

    float toChannel(double number) {
        return isInteger() ? Float.intBitsToFloat((int) (long) number) : (float) (number / one);
    }

    public boolean isFloat() {
        return this == HALF || this == FLOAT;
    }

    /** Whether it holds fractions from -1 to 1. */
    public boolean isSigned() {
        return this == SIGNED_BYTE || this == SIGNED_SHORT;
    }

    /** Whether an {@link Rgba} colour holds all of its bits. */
    public boolean isUnsignedByte() {
        return this == BYTE || this == SRGB;
    }

    public int bits() {
        return this == DEPTH ? Integer.bitCount(one) : Byte.SIZE * bytes;
    }

    double read(MemorySegment memory, long at) {
        return switch (this) {
            case BYTE, SRGB, UINT8 -> memory.get(JAVA_BYTE, at) & 0xFF;
            case INT8 -> memory.get(JAVA_BYTE, at);
            case INT16 -> memory.get(JAVA_SHORT_UNALIGNED, at);
            case UINT32 -> (double) Integer.toUnsignedLong(memory.get(JAVA_INT_UNALIGNED, at));
            case SIGNED_BYTE -> Math.max(memory.get(JAVA_BYTE, at), -one);
            case SHORT, UINT16 -> memory.get(JAVA_SHORT_UNALIGNED, at) & 0xFFFF;
            case SIGNED_SHORT -> Math.max(memory.get(JAVA_SHORT_UNALIGNED, at), -one);
            case DEPTH, INT32 -> memory.get(JAVA_INT_UNALIGNED, at);
            case HALF -> Float.float16ToFloat(memory.get(JAVA_SHORT_UNALIGNED, at));
            case FLOAT -> memory.get(JAVA_FLOAT_UNALIGNED, at);
        };
    }

    /** Stores the nearest number that it can hold. */
    void write(MemorySegment memory, long at, double number) {
        switch (this) {
            case BYTE, SRGB, SIGNED_BYTE, INT8, UINT8 -> memory.set(JAVA_BYTE, at, (byte) rounded(number));
            case SHORT, SIGNED_SHORT, INT16, UINT16 -> memory.set(JAVA_SHORT_UNALIGNED, at, (short) rounded(number));
            case DEPTH, INT32, UINT32 -> memory.set(JAVA_INT_UNALIGNED, at, rounded(number));
            case HALF -> memory.set(JAVA_SHORT_UNALIGNED, at, Float.floatToFloat16((float) number));
            case FLOAT -> memory.set(JAVA_FLOAT_UNALIGNED, at, (float) number);
        }
    }

    private int rounded(double number) {
        long nearest = (long) Math.floor(number + 0.5);
        return isInteger() ? (int) Math.clamp(nearest, least, most) : Math.clamp(nearest, isSigned() ? -one : 0, one);
    }
}
