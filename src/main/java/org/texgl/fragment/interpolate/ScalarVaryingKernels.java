package org.texgl.fragment.interpolate;

import org.texgl.framebuffer.Tile;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** The definition of the {@link VaryingKernels}. */
@NotInlined
final class ScalarVaryingKernels implements VaryingKernels {
    @Override
    public void shares(int[] pixels, int from, int end, float start, float slopeX, float slopeY, float[] out) {
        int left = pixels[from] & (Tile.SIDE - 1);
        int bottom = pixels[from] >> Tile.SHIFT;
        for (int i = from; i < end; i += Loops.one) {
            out[i] = (float) ((pixels[i] & (Tile.SIDE - 1)) - left) * slopeX
                    + (float) ((pixels[i] >> Tile.SHIFT) - bottom) * slopeY
                    + start;
        }
    }

    @Override
    public void weigh(
            float[] shareB,
            float[] shareC,
            float a,
            float b,
            float c,
            float[] weightB,
            float[] weightC,
            float[] inverseW,
            int from,
            int end) {
        float ratioB = b / a;
        float ratioC = c / a;
        for (int i = from; i < end; i += Loops.one) {
            float sum = shareB[i] * (ratioB - 1) + shareC[i] * (ratioC - 1) + 1;
            float scale = 1 / sum;
            weightB[i] = shareB[i] * ratioB * scale;
            weightC[i] = shareC[i] * ratioC * scale;
            inverseW[i] = sum * a;
        }
    }

    @Override
    public void mix(
            float[] weightB, float[] weightC, float start, float toB, float toC, float[] out, int from, int end) {
        for (int i = from; i < end; i += Loops.one) {
            out[i] = weightB[i] * toB + weightC[i] * toC + start;
        }
    }
}
