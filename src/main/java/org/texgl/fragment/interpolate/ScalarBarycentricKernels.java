package org.texgl.fragment.interpolate;

import org.texgl.simd.Fixed;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** The definition of the {@link BarycentricKernels}. */
@NotInlined
final class ScalarBarycentricKernels implements BarycentricKernels {
    @Override
    public void spread(float[] table, int from, int rows, int[] owners, float[] w, int count) {
        for (int row = 0; row < rows * P; row += P) {
            for (int i = 0; i < count; i++) {
                w[SPREAD + row + i] = table[from + row + owners[i]];
            }
        }
    }

    @Override
    public void correctShares(float[] w, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            float ratioB = w[SPREAD + P + i] / w[SPREAD + i];
            float ratioC = w[SPREAD + 2 * P + i] / w[SPREAD + i];
            float scale = 1 / ((ratioB - 1) * w[B + i] + (ratioC - 1) * w[C + i] + 1);
            w[RATIO_B + i] = ratioB;
            w[RATIO_C + i] = ratioC;
            w[SCALE + i] = scale;
            w[B + i] = w[B + i] * ratioB * scale;
            w[C + i] = w[C + i] * ratioC * scale;
        }
    }

    @Override
    public void correctSlopes(float[] w, int given, int to, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            float shrink = (w[RATIO_B + i] - 1) * w[given + i] + (w[RATIO_C + i] - 1) * w[given + P + i];
            w[to + i] = (w[given + i] * w[RATIO_B + i] - w[B + i] * shrink) * w[SCALE + i];
            w[to + P + i] = (w[given + P + i] * w[RATIO_C + i] - w[C + i] * shrink) * w[SCALE + i];
        }
    }

    /** How much a value changes with the two rows of shares at {@code shares}. */
    private static float change(float[] w, int value, int shares, int i) {
        float first = w[value + i];
        return (w[value + P + i] - first) * w[shares + i] + (w[value + 2 * P + i] - first) * w[shares + P + i];
    }

    @Override
    public void shiftIn(float[] w, int value, int kept, int[] out, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            // Halves round up, as they do for a primitive of one colour.
            float level = (change(w, value, B, i) + w[value + i]) * 255 + 0.5f;
            float rounded = level + Fixed.ROUNDER;
            int bits = Float.floatToRawIntBits(rounded)
                    + (Float.floatToRawIntBits(level - (rounded - Fixed.ROUNDER)) >> 31);
            out[at + i] = (out[at + i] << 8 & kept)
                    | (Math.min(Math.max(bits, Fixed.ROUNDER_BITS), Fixed.ROUNDER_BITS + 255) & 0xFF);
        }
    }

    @Override
    public void divisor(float[] w, int value, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            w[INVERSE_Q + i] = 1 / (change(w, value, B, i) + w[value + i]);
            w[QX + i] = change(w, value, BX, i);
            w[QY + i] = change(w, value, BY, i);
        }
    }

    @Override
    public void values(float[] w, int value, float nudge, int scale, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            float change = change(w, value, B, i);
            float step = change == 0 ? 0 : (Math.abs(w[value + i]) + Math.abs(change)) * nudge;
            out[at + i] = (w[value + i] + change + step) * w[scale + i];
        }
    }

    @Override
    public void slopes(float[] w, int value, float[] quotients, float[] outX, float[] outY, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            outX[at + i] = (change(w, value, BX, i) - quotients[at + i] * w[QX + i]) * w[INVERSE_Q + i];
            outY[at + i] = (change(w, value, BY, i) - quotients[at + i] * w[QY + i]) * w[INVERSE_Q + i];
        }
    }
}
