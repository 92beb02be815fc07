package org.texgl.fragment.shade;

import org.texgl.fragment.state.Fog;

/** The fog equations for a block. {@link ScalarFogKernels} defines their results. */
interface FogKernels {
    /** A quadratic for 255 times 2 to the power of x, for x within a half of 0; it is within 0.2% of that. */
    float EXP_0 = 255;

    float EXP_1 = 255 * 0.7029f;
    float EXP_2 = 255 * 0.2399f;
    /** The bits of 16, an exponent beyond which fog hides everything. */
    int THICKEST_BITS = 0x41800000;

    /** How much of each channel the fog leaves; all of alpha. */
    void linearFog(Fog fog, float[] distances, int[] out, int count);

    void exponentialFog(Fog fog, float[] distances, int[] out, int count);
}
