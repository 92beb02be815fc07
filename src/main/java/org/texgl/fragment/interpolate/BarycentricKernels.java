package org.texgl.fragment.interpolate;

import org.texgl.simd.Block;

/**
 * Interpolates a run of barycentric fragments, each between its own three vertices. They work in one array of rows, with a
 * column for each fragment. {@link ScalarBarycentricKernels} defines their results.
 */
interface BarycentricKernels {
    int P = Block.ROOM;

    /** The second and third vertices' shares, and how those change from pixel to pixel. */
    int B = 0;

    int C = P;
    int BX = 2 * P;
    int CX = 3 * P;
    int BY = 4 * P;
    int CY = 5 * P;

    /** Those vertices' 1/w over the first's, and the reciprocal of that ratio at the fragment. */
    int RATIO_B = 6 * P;

    int RATIO_C = 7 * P;
    int SCALE = 8 * P;

    int INVERSE_Q = 9 * P;
    int QX = 10 * P;
    int QY = 11 * P;
    int ONE = 12 * P;

    /** What {@link #spread} writes. A value takes three rows, one for each vertex. */
    int SPREAD = 13 * P;

    int VALUE = 3 * P;
    int SIZE = SPREAD + 4 * VALUE;

    /** Gives each fragment its primitive's column of some rows. Owners never fall, nor rise by more than 1. */
    void spread(float[] table, int from, int rows, int[] owners, float[] w, int count);

    /** Puts the shares in perspective, by the spread value of 1/w. */
    void correctShares(float[] w, int count);

    /** Puts a pair of the shares' slopes in perspective, from the rows at {@code given} to those at {@code to}. */
    void correctSlopes(float[] w, int given, int to, int count);

    /** Moves the colours up by a byte, and puts a value below. Only the bits in {@code kept} stay. */
    void shiftIn(float[] w, int value, int kept, int[] out, int at, int count);

    /** Fills the rows of q from a value. */
    void divisor(float[] w, int value, int count);

    /** Interpolates a value, moves it up by {@code nudge} times its size unless it is constant, and scales it by a row. */
    void values(float[] w, int value, float nudge, int scale, float[] out, int at, int count);

    /** The slopes of a value over q, given the quotients. */
    void slopes(float[] w, int value, float[] quotients, float[] outX, float[] outY, int at, int count);
}
