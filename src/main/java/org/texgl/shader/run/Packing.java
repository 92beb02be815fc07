package org.texgl.shader.run;

import org.texgl.simd.Policy;

/** Converts between 8-bit colours and a row of floats for each channel. */
public final class Packing {
    private Packing() {}

    public static int[] narrow(Policy policy, float[][] channels, int[] out, int count) {
        RowGate.ALL.kernels(policy).narrow(channels, out, count);
        return out;
    }

    public static float[][] widen(Policy policy, int[] colors, float[][] out, int count) {
        RowKernels kernels = RowGate.ALL.kernels(policy);
        for (int c = 0; c < 4; c++) {
            kernels.widen(colors, Byte.SIZE * c, out[c], count);
        }
        return out;
    }
}
