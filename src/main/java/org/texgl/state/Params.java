package org.texgl.state;

import org.texgl.geometry.Matrix;
import org.texgl.pixel.DataType;

/** The values of a call that has a form for each type, such as glTexParameter. Reused. */
final class Params {
    private final double[] numbers = new double[Matrix.SIZE];
    private boolean integers;
    private boolean vector;

    private Params holding(boolean areIntegers, boolean isVector) {
        integers = areIntegers;
        vector = isVector;
        return this;
    }

    Params scalar(int value) {
        numbers[0] = value;
        return holding(true, false);
    }

    Params scalar(double value) {
        numbers[0] = value;
        return holding(false, false);
    }

    Params ofBytes(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = (byte) words[at + i];
        }
        return holding(true, true);
    }

    Params ofShorts(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = (short) words[at + i];
        }
        return holding(true, true);
    }

    Params ofInts(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = words[at + i];
        }
        return holding(true, true);
    }

    Params ofFloats(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = Float.intBitsToFloat(words[at + i]);
        }
        return holding(false, true);
    }

    Params ofDoubles(int[] words, int at, int count) {
        for (int i = 0; i < count; i++) {
            numbers[i] = Words.getDouble(words, at + 2 * i);
        }
        return holding(false, true);
    }

    /** Whether the call took a pointer. */
    boolean isVector() {
        return vector;
    }

    double number(int index) {
        return numbers[index];
    }

    /** Integers map linearly onto [-1, 1]. */
    double color(int index) {
        return integers ? (float) DataType.INT.toFraction(numbers[index]) : numbers[index];
    }

    /** NaN is no constant, not even GL_ZERO. */
    int constant(int index) {
        return Double.isNaN(numbers[index]) ? -1 : (int) Results.rounded(numbers[index]);
    }
}
