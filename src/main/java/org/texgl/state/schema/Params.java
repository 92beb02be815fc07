package org.texgl.state.schema;

import org.texgl.algebra.Matrix;
import org.texgl.pixel.DataType;

/** The values of a call that has a form for each type, such as glTexParameter. Reused. */
public final class Params {
    private final double[] numbers = new double[Matrix.SIZE];
    private boolean integers;
    private boolean vector;

    private Params holding(boolean areIntegers, boolean isVector) {
        integers = areIntegers;
        vector = isVector;
        return this;
    }

    public Params scalar(int value) {
        numbers[0] = value;
        return holding(true, false);
    }

    public Params scalar(double value) {
        numbers[0] = value;
        return holding(false, false);
    }

    public Params ofBytes(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = (byte) words[at + i];
        }
        return holding(true, true);
    }

    public Params ofShorts(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = (short) words[at + i];
        }
        return holding(true, true);
    }

    public Params ofInts(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = words[at + i];
        }
        return holding(true, true);
    }

    public Params ofFloats(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = Float.intBitsToFloat(words[at + i]);
        }
        return holding(false, true);
    }

    public Params ofDoubles(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = Double.longBitsToDouble(
                    Integer.toUnsignedLong(words[at + 2 * i]) | (long) words[at + 2 * i + 1] << 32);
        }
        return holding(false, true);
    }

    /** Integers then stand for themselves, also in a colour. */
    public Params asNumbers() {
        return holding(false, vector);
    }

    /** Whether the call took a pointer. */
    boolean isVector() {
        return vector;
    }

    public double number(int index) {
        return numbers[index];
    }

    /** Integers map linearly onto [-1, 1]. */
    double color(int index) {
        return integers ? (float) DataType.INT.toFraction(numbers[index]) : numbers[index];
    }

    /** NaN is no constant, not even GL_ZERO. */
    public int constant(int index) {
        return Double.isNaN(numbers[index]) ? -1 : (int) Results.rounded(numbers[index]);
    }
}
