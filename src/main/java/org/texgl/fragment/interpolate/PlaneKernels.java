package org.texgl.fragment.interpolate;

/** Evaluates planes at the fragments of a block. {@link ScalarPlaneKernels} defines their results. */
interface PlaneKernels {

    void fill(int value, int[] out, int from, int end);

    /** Fills in the positions, and the reciprocals of the divisor. */
    void inverses(Perspective part, float[] planes);

    void values(Perspective part, float[] planes, int plane, float[] out);

    void valuesAndSlopes(Perspective part, float[] planes, int plane, float[] out, float[] slopesX, float[] slopesY);

    /** Packs four planes into colours, of which the bits in {@code mask} are kept. */
    void colors(Perspective part, float[] planes, int plane, int mask, int[] out);
}
