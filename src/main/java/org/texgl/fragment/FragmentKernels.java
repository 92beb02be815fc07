package org.texgl.fragment;

import org.texgl.sample.Comparison;

/** The rasterizer's inner loops. {@link ScalarFragmentKernels} defines their results. */
interface FragmentKernels {
    /** A quadratic for 255 times 2 to the power of x, for x within a half of 0; it is within 0.2% of that. */
    float EXP_0 = 255;

    float EXP_1 = 255 * 0.7029f;
    float EXP_2 = 255 * 0.2399f;
    /** The bits of 16, an exponent beyond which fog hides everything. */
    int THICKEST_BITS = 0x41800000;

    /** Removes the fragments that fail from the coverage. */
    void testDepths(Coverage coverage, Gradients gradients, int[] stored, Comparison test, boolean write);

    /** The same for the stencil test, followed by any depth test. */
    void testStencils(Coverage coverage, Gradients gradients, int[] depths, int[] stencils, FragmentTests tests);

    /** Adds the covered pixels of some rows. */
    void list(long[] rows, int firstRow, int endRow, PixelList fragments);

    void read(PixelList fragments, int[] tile, int[] out);

    void write(PixelList fragments, int[] values, int[] tile);

    void depths(Gradients gradients, int[] pixels, int from, int end, int[] out);

    /** These two leave all bits set in {@code kept} for the fragments that pass. */
    void testAlphas(int[] colors, Comparison test, int reference, int[] kept, int count);

    void testListedDepths(int[] depths, int[] stored, Comparison test, int[] kept, int count);

    /** As {@link #write}, for the fragments whose {@code marks} have any of these bits. */
    void writeMarked(PixelList fragments, int[] values, int[] marks, int bits, int[] tile);

    void fill(int value, int[] out, int from, int end);

    /** Fills in the positions, and the reciprocals of the divisor. */
    void inverses(Perspective part, float[] planes);

    void values(Perspective part, float[] planes, int plane, float[] out);

    void valuesAndSlopes(Perspective part, float[] planes, int plane, float[] out, float[] slopesX, float[] slopesY);

    /** Packs four planes into colours, of which the bits in {@code mask} are kept. */
    void colors(Perspective part, float[] planes, int plane, int mask, int[] out);

    /** How much of each channel the fog leaves; all of alpha. */
    void linearFog(Fog fog, float[] distances, int[] out, int count);

    void exponentialFog(Fog fog, float[] distances, int[] out, int count);
}
