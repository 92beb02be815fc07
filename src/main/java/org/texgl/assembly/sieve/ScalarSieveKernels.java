package org.texgl.assembly.sieve;

import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.simd.NotInlined;

/** The definition of the {@link SieveKernels}. */
@NotInlined
final class ScalarSieveKernels implements SieveKernels {
    @Override
    public void face(int[] w, int keepsPositive, int keepsNegative, int count) {
        for (int i = 0; i < count; i++) {
            int x1 = w[X1 + i] - w[X0 + i];
            int y1 = w[Y1 + i] - w[Y0 + i];
            int x2 = w[X2 + i] - w[X0 + i];
            int y2 = w[Y2 + i] - w[Y0 + i];
            int area = x1 * y2 - x2 * y1;
            int isLarge = (LARGE - 1 - (Math.abs(x1) | Math.abs(y1) | Math.abs(x2) | Math.abs(y2))) >> 31;
            w[X1 + i] = x1;
            w[Y1 + i] = y1;
            w[X2 + i] = x2;
            w[Y2 + i] = y2;
            w[FACES + i] = isLarge | (-area >> 31 & keepsPositive) | (area >> 31 & keepsNegative);
            w[TOUCHES + i] = 0;
        }
    }

    /** It looks only at the triangles whose fate that can change. */
    @Override
    public void touch(int[] w, int sampleX, int sampleY, int count) {
        for (int i = 0; i < count; i++) {
            if ((w[FACES + i] & ~w[TOUCHES + i]) == 0) {
                continue;
            }
            int x1 = w[X1 + i];
            int y1 = w[Y1 + i];
            int x2 = w[X2 + i];
            int y2 = w[Y2 + i];
            int left = Math.min(0, Math.min(x1, x2));
            int bottom = Math.min(0, Math.min(y1, y2));
            int x = left + ((sampleX - w[X0 + i] - left) & (Subpixel.ONE - 1));
            int y = bottom + ((sampleY - w[Y0 + i] - bottom) & (Subpixel.ONE - 1));
            int pastRight = x - Math.max(0, Math.max(x1, x2));
            int pastTop = y - Math.max(0, Math.max(y1, y2));
            int b = x * y2 - y * x2;
            int c = y * x1 - x * y1;
            int a = x1 * y2 - x2 * y1 - b - c;
            int hasSeveral = (pastRight + Subpixel.ONE) | (pastTop + Subpixel.ONE);
            w[TOUCHES + i] = (pastRight & pastTop & (hasSeveral | ~((a | b | c) & (-a | -b | -c)))) >> 31;
        }
    }
}
