package org.texgl.state.schema;

import java.util.Arrays;
import org.texgl.algebra.Matrix;
import org.texgl.client.Pointer;
import org.texgl.pixel.DataType;
import org.texgl.pixel.Rgba;

/** The answer to a query, and its conversion to the caller's type (OpenGL 1.5, section 6.1.2). Reused. */
public final class Results {
    private double[] numbers = new double[Matrix.SIZE];
    private int count;
    private boolean fractions;
    private boolean isMask;
    private long promised;

    public Results clear() {
        count = 0;
        fractions = false;
        isMask = false;
        promised = Long.MAX_VALUE;
        return this;
    }

    /** See {@link Pointer#holdTo}. */
    public Results holdTo(long bytes) {
        promised = bytes;
        return this;
    }

    public void add(double number) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * count);
        }
        numbers[count++] = number;
    }

    public void add(boolean value) {
        add(value ? 1 : 0);
    }

    public int size() {
        return count;
    }

    public double get(int index) {
        return numbers[index];
    }

    public void set(int index, double number) {
        numbers[index] = number;
    }

    public void truncate(int size) {
        count = size;
    }

    /** Limits the last values to [0, 1]. */
    public void clamp(int values) {
        for (int i = count - values; i < count; i++) {
            numbers[i] = Rgba.clamp(numbers[i]);
        }
    }

    public void copyTo(float[] out, int at) {
        for (int i = 0; i < count; i++) {
            out[at + i] = (float) numbers[i];
        }
    }

    /** Marks colours, normals and depths, which as integers map [-1, 1] onto the whole range. */
    public void markFractions() {
        fractions = true;
    }

    /** Marks the one value as 32 bits, which only an int holds with a sign. */
    void markMask() {
        isMask = true;
        numbers[0] = (double) Integer.toUnsignedLong((int) numbers[0]);
    }

    public void storeBooleans(Pointer out) {
        out.holdTo(promised).requireWritable(count);
        for (int i = 0; i < count; i++) {
            out.putByte(i, numbers[i] != 0 ? 1 : 0);
        }
    }

    public void storeInts(Pointer out) {
        out.holdTo(promised).requireWritable(4L * count);
        for (int i = 0; i < count; i++) {
            out.putInt(
                    4L * i,
                    isMask
                            ? (int) (long) numbers[i]
                            : (int) (fractions ? DataType.INT.fromFraction(numbers[i]) : rounded(numbers[i])));
        }
    }

    public void storeInt64s(Pointer out) {
        out.holdTo(promised).requireWritable(8L * count);
        for (int i = 0; i < count; i++) {
            out.putLong(8L * i, (long) (fractions ? DataType.INT.fromFraction(numbers[i]) : rounded(numbers[i])));
        }
    }

    public void storeUint64s(Pointer out) {
        storeInt64s(out);
    }

    public void storeUints(Pointer out) {
        out.holdTo(promised).requireWritable(4L * count);
        for (int i = 0; i < count; i++) {
            out.putInt(4L * i, (int) Math.min((long) numbers[i], 0xFFFFFFFFL));
        }
    }

    public void storeFloats(Pointer out) {
        out.holdTo(promised).requireWritable(4L * count);
        for (int i = 0; i < count; i++) {
            out.putFloat(4L * i, (float) numbers[i]);
        }
    }

    public void storeDoubles(Pointer out) {
        out.holdTo(promised).requireWritable(8L * count);
        for (int i = 0; i < count; i++) {
            out.putLong(8L * i, Double.doubleToRawLongBits(numbers[i]));
        }
    }

    /** Halves go away from zero. */
    public static double rounded(double value) {
        return Math.copySign(Math.floor(Math.abs(value) + 0.5), value);
    }
}
