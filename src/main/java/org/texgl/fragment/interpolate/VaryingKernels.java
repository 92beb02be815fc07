package org.texgl.fragment.interpolate;

/**
 * The loops of a {@link VaryingInterpolator}. {@link ScalarVaryingKernels} defines their results.
 *
 * <p>A table is a {@link PrimitiveTable}'s floats, and {@code owners} has each fragment's column. Owners never fall, nor rise by more than 1.
 * Where primitives are long, the loops "by runs" do the same from where each begins; after the last comes the count.
 */
interface VaryingKernels {
    /** Evaluates one primitive's shares at its pixels, with the bits in {@code flip} flipped, for the part at {@code at}. */
    void place(int[] pixels, int flip, PrimitiveTable table, int column, Shares out, int at, int from, int end);

    /** Corrects a part for perspective. */
    void weigh(int[] owners, float[] table, Shares shares, Shares out, int at, int count);

    /** Interpolates the value whose rows begin at {@code value}. */
    void mix(int[] owners, float[] table, int value, Shares weights, float[] out, int at, int count);

    /** Gives each fragment its primitive's bits in some rows, which are as far apart in {@code out}. */
    void spread(int[] owners, float[] table, int from, int rows, float[] out, int at, int count);

    void weighByRuns(int[] runs, int primitives, float[] table, Shares shares, Shares out, int at);

    void mixByRuns(int[] runs, int primitives, float[] table, int value, Shares weights, float[] out, int at);

    /** Adds {@code start} to the pixels' columns or rows, with their lowest bits flipped by {@code flip}. */
    void locate(int[] pixels, int shift, int flip, float start, float[] out, int at, int count);
}
