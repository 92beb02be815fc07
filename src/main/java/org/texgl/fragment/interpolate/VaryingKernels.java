package org.texgl.fragment.interpolate;

/**
 * The loops of a {@link VaryingInterpolator}. {@link ScalarVaryingKernels} defines their results.
 *
 * <p>A table has a value for each primitive of the block, and {@code owners} has each fragment's primitive. Owners never fall,
 * nor rise by more than 1. Where primitives are long, the loops "by runs" do the same from where each begins; after the last comes the count.
 */
interface VaryingKernels {
    /** Evaluates one primitive's shares at its pixels, with the bits in {@code flip} flipped, for the part at {@code at}. */
    void place(int[] pixels, int flip, Corners planes, Shares out, int at, int from, int end);

    /** Corrects a part for perspective, given the second and third vertices' 1/w over the first's. */
    void weigh(int[] owners, float[] ratiosB, float[] ratiosC, Shares shares, Shares out, int at, int count);

    /** The tables have the first vertex's value, and the changes to the others'. */
    void mix(int[] owners, float[] starts, float[] toB, float[] toC, Shares weights, float[] out, int at, int count);

    /** Gives each fragment its primitive's bits. */
    void spread(int[] owners, float[] table, float[] out, int at, int count);

    void weighByRuns(int[] runs, int primitives, float[] ratiosB, float[] ratiosC, Shares shares, Shares out, int at);

    void mixByRuns(
            int[] runs, int primitives, float[] starts, float[] toB, float[] toC, Shares weights, float[] out, int at);

    void spreadByRuns(int[] runs, int primitives, float[] table, float[] out, int at);

    /** Adds {@code start} to the pixels' columns or rows, with their lowest bits flipped by {@code flip}. */
    void locate(int[] pixels, int shift, int flip, float start, float[] out, int at, int count);
}
