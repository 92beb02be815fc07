package org.texgl.fragment.interpolate;

/** The loops of a {@link VaryingInterpolator}, each over one primitive's fragments. {@link ScalarVaryingKernels} defines their results. */
interface VaryingKernels {
    /** A plane, from its value at the first of the pixels. */
    void shares(int[] pixels, int from, int end, float start, float slopeX, float slopeY, float[] out);

    /** Corrects shares for perspective, given 1/w at each vertex. */
    void weigh(
            float[] shareB,
            float[] shareC,
            float a,
            float b,
            float c,
            float[] weightB,
            float[] weightC,
            float[] inverseW,
            int from,
            int end);

    void mix(float[] weightB, float[] weightC, float start, float toB, float toC, float[] out, int from, int end);
}
