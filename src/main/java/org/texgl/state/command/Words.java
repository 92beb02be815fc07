package org.texgl.state.command;

import org.texgl.client.Pointer;

/** Puts arguments into the 32-bit words of a command, and takes the wide ones out. */
public final class Words {
    private Words() {}

    public static void put(int[] words, int at, int value) {
        words[at] = value;
    }

    public static void put(int[] words, int at, boolean value) {
        words[at] = value ? 1 : 0;
    }

    public static void put(int[] words, int at, float value) {
        words[at] = Float.floatToRawIntBits(value);
    }

    public static void put(int[] words, int at, double value) {
        put(words, at, Double.doubleToRawLongBits(value));
    }

    public static void put(int[] words, int at, long value) {
        words[at] = (int) value;
        words[at + 1] = (int) (value >> 32);
    }

    public static void putBytes(int[] words, int at, Pointer from, int count) {
        from.require(count);
        for (int i = 0; i < count; i++) {
            words[at + i] = from.getByte(i);
        }
    }

    public static void putShorts(int[] words, int at, Pointer from, int count) {
        from.require(2L * count);
        for (int i = 0; i < count; i++) {
            words[at + i] = from.getShort(2L * i);
        }
    }

    public static void putInts(int[] words, int at, Pointer from, int count) {
        from.require(4L * count);
        for (int i = 0; i < count; i++) {
            words[at + i] = from.getInt(4L * i);
        }
    }

    public static void putFloats(int[] words, int at, Pointer from, int count) {
        from.require(4L * count);
        for (int i = 0; i < count; i++) {
            put(words, at + i, from.getFloat(4L * i));
        }
    }

    public static void putDoubles(int[] words, int at, Pointer from, int count) {
        from.require(8L * count);
        for (int i = 0; i < count; i++) {
            put(words, at + 2 * i, from.getDouble(8L * i));
        }
    }

    public static long getLong(int[] words, int at) {
        return Integer.toUnsignedLong(words[at]) | (long) words[at + 1] << 32;
    }

    public static double getDouble(int[] words, int at) {
        return Double.longBitsToDouble(getLong(words, at));
    }
}
