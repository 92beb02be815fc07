package org.texgl.fragment.interpolate;

import static org.texgl.fragment.interpolate.PrimitiveTable.PITCH;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_C;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BY;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CY;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_C;

import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of the {@link BarycentricKernels}. */
@NotInlined
final class ScalarBarycentricKernels implements BarycentricKernels {
    @Override
    public void shiftIn(float[] values, int kept, int[] out, int at, int count) {
        for (int i = 0; i < count; i++) {
            // Halves round up, as they do for a primitive of one colour.
            float level = values[i] * 255 + 0.5f;
            float rounded = level + Fixed.ROUNDER;
            int bits = Float.floatToRawIntBits(rounded)
                    + (Float.floatToRawIntBits(level - (rounded - Fixed.ROUNDER)) >> 31);
            out[at + i] = (out[at + i] << 8 & kept)
                    | (Math.min(Math.max(bits, Fixed.ROUNDER_BITS), Fixed.ROUNDER_BITS + 255) & 0xFF);
        }
    }

    @Override
    public void correctSlopes(float[] rows, int slopes, Shares shares, int count) {
        for (int i = 0; i < count; i++) {
            float ratioB = rows[RATIO_B + i];
            float ratioC = rows[RATIO_C + i];
            float scale = 1 / ((ratioB - 1) * shares.ofB[i] + (ratioC - 1) * shares.ofC[i] + 1);
            float shrink = (ratioB - 1) * rows[slopes + i] + (ratioC - 1) * rows[slopes + PITCH + i];
            rows[slopes + i] = (rows[slopes + i] * ratioB - shares.ofB[i] * ratioB * scale * shrink) * scale;
            rows[slopes + PITCH + i] =
                    (rows[slopes + PITCH + i] * ratioC - shares.ofC[i] * ratioC * scale * shrink) * scale;
        }
    }

    private static float change(float[] rows, int i, float b, float c) {
        return rows[VALUE + TO_B + i] * b + rows[VALUE + TO_C + i] * c;
    }

    @Override
    public void divisor(float[] rows, Shares weights, int count) {
        for (int i = 0; i < count; i++) {
            rows[INVERSE_Q + i] = 1 / (change(rows, i, weights.ofB[i], weights.ofC[i]) + rows[VALUE + i]);
            rows[QX + i] = change(rows, i, rows[SLOPE_BX + i], rows[SLOPE_CX + i]);
            rows[QY + i] = change(rows, i, rows[SLOPE_BY + i], rows[SLOPE_CY + i]);
        }
    }

    @Override
    public void values(float[] rows, Shares weights, float nudge, float[] out, int at, int count) {
        for (int i = 0; i < count; i++) {
            float change = change(rows, i, weights.ofB[i], weights.ofC[i]);
            float step = change == 0 ? 0 : (Math.abs(rows[VALUE + i]) + Math.abs(change)) * nudge;
            out[at + i] = (rows[VALUE + i] + change + step) * rows[INVERSE_Q + i];
        }
    }

    @Override
    public void slopes(float[] rows, float[] quotients, float[] outX, float[] outY, int at, int count) {
        for (int i = 0; i < count; i++) {
            float alongX = change(rows, i, rows[SLOPE_BX + i], rows[SLOPE_CX + i]);
            float alongY = change(rows, i, rows[SLOPE_BY + i], rows[SLOPE_CY + i]);
            outX[at + i] = (alongX - quotients[at + i] * rows[QX + i]) * rows[INVERSE_Q + i];
            outY[at + i] = (alongY - quotients[at + i] * rows[QY + i]) * rows[INVERSE_Q + i];
        }
    }
}
