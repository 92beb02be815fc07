package org.texgl.shader.run;

/** What the interpreter does to rows beside their arithmetic. {@link ScalarRowKernels} defines their results. */
interface RowKernels {

    void fill(float value, float[] out, int count);

    /** One channel of 8-bit colours, as fractions. */
    void widen(int[] colors, int shift, float[] out, int count);

    /** Makes {@link org.texgl.pixel.Rgba} colours. */
    void narrow(float[][] channels, int[] out, int count);

    /** So many values from {@code other} on, less those from {@code own} on. The differences go to the same place as those. */
    void subtract(float[] values, int other, int own, float[] out, int count);

    /** The other value of each pair, less this one. */
    void subtractInPairs(float[] values, float[] out, int count);

    /** Adds to the sums in place. It changes none past the count, as those may be the neighbours'. */
    void addInts(float[] values, float[] sums, int count);
}
