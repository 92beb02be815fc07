package org.texgl.assembly.sieve;

import org.texgl.simd.Block;

/**
 * The tests of a sieve for triangles, on rows of one array with a column for each triangle. {@link ScalarSieveKernels} defines
 * their results.
 */
public interface SieveKernels {
    int P = Block.ROOM;

    /** In subpixels. {@link #face} measures the second and third corners from the first. */
    int X0 = 0;

    int Y0 = P;
    int X1 = 2 * P;
    int Y1 = 3 * P;
    int X2 = 4 * P;
    int Y2 = 5 * P;

    /** Masks: whether it may face a way that is kept, and whether it may cover a sample. */
    int FACES = 6 * P;

    int TOUCHES = 7 * P;
    int SIZE = 8 * P;

    /** An int may not hold the area of a triangle that spans this much. */
    int LARGE = 1 << 15;

    /** Takes a mask for each sign of the area, and clears {@link #TOUCHES}. */
    void face(int[] w, int keepsPositive, int keepsNegative, int count);

    /** Marks the triangles that may cover the sample that is at this place in some pixel. Edges count as inside. */
    void touch(int[] w, int sampleX, int sampleY, int count);
}
