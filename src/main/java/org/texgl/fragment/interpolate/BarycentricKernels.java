package org.texgl.fragment.interpolate;

/**
 * The loops of {@link BarycentricInputs}. They work in one array of rows with a column for each fragment, which begins as a
 * {@link PrimitiveTable} does. {@link ScalarBarycentricKernels} defines their results.
 */
interface BarycentricKernels {
    /** The reciprocal of q, and q's slopes. */
    int INVERSE_Q = PrimitiveTable.SHARE_B;

    int QX = INVERSE_Q + PrimitiveTable.PITCH;
    int QY = QX + PrimitiveTable.PITCH;

    /** The three rows of the value that is being worked on. */
    int VALUE = QY + PrimitiveTable.PITCH;

    int SIZE = VALUE + 3 * PrimitiveTable.PITCH;

    /** Moves the colours up by a byte, and puts a value below. Only the bits in {@code kept} stay. */
    void shiftIn(float[] values, int kept, int[] out, int at, int count);

    /** Puts the two rows of the shares' slopes along one axis in perspective. */
    void correctSlopes(float[] rows, int slopes, Shares shares, int count);

    /** Takes the value as q. */
    void divisor(float[] rows, Shares weights, int count);

    /** Interpolates the value, moves it up by {@code nudge} times its size unless it is constant, and divides it by q. */
    void values(float[] rows, Shares weights, float nudge, float[] out, int at, int count);

    /** The slopes of the value over q, given the quotients. */
    void slopes(float[] rows, float[] quotients, float[] outX, float[] outY, int at, int count);
}
