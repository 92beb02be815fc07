package org.texgl.shader.run;

/** What the interpreter does to rows beside their arithmetic. {@link ScalarRowKernels} defines their results. */
interface RowKernels {

    void fill(float value, float[] out, int count);

    /** One channel of 8-bit colours, as fractions. */
    void widen(int[] colors, int shift, float[] out, int count);

    /** The part of the values that starts at {@code part}, less their first part. The two rows may be the same. */
    void subtractParts(float[] values, int part, float[] out, int count);

    /** Adds to the sums in place. It changes none past the count, as those may be the neighbours'. */
    void addInts(float[] values, float[] sums, int count);
}
