package org.texgl.fragment.interpolate;

import static org.texgl.fragment.interpolate.PrimitiveTable.PITCH;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.RATIO_C;
import static org.texgl.fragment.interpolate.PrimitiveTable.SHARE_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.SHARE_C;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BY;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CY;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_B;
import static org.texgl.fragment.interpolate.PrimitiveTable.TO_C;

import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/** The definition of the {@link VaryingKernels}. */
@NotInlined
final class ScalarVaryingKernels implements VaryingKernels {
    @Override
    public void place(int[] pixels, int flip, PrimitiveTable table, int column, Shares out, int at, int from, int end) {
        for (int i = from; i < end; i++) {
            float x = ((pixels[i] ^ flip) & (Tile.SIDE - 1)) - (table.origins[column] & (Tile.SIDE - 1));
            float y = ((pixels[i] ^ flip) >> Tile.SHIFT) - (table.origins[column] >> Tile.SHIFT);
            out.ofB[at + i] = x * table.floats[SLOPE_BX + column]
                    + y * table.floats[SLOPE_BY + column]
                    + table.floats[SHARE_B + column];
            out.ofC[at + i] = x * table.floats[SLOPE_CX + column]
                    + y * table.floats[SLOPE_CY + column]
                    + table.floats[SHARE_C + column];
        }
    }

    @Override
    public void weigh(int[] owners, float[] table, Shares shares, Shares out, int at, int count) {
        for (int i = 0; i < count; i++) {
            weigh(table, owners[i], shares, out, at + i);
        }
    }

    private static void weigh(float[] table, int column, Shares shares, Shares out, int i) {
        float ratioB = table[RATIO_B + column];
        float ratioC = table[RATIO_C + column];
        float scale = 1 / ((ratioB - 1) * shares.ofB[i] + (ratioC - 1) * shares.ofC[i] + 1);
        out.ofB[i] = shares.ofB[i] * ratioB * scale;
        out.ofC[i] = shares.ofC[i] * ratioC * scale;
    }

    @Override
    public void weighByRuns(int[] runs, int primitives, float[] table, Shares shares, Shares out, int at) {
        for (int p = 0; p < primitives; p++) {
            for (int i = at + runs[p]; i < at + runs[p + 1]; i++) {
                weigh(table, p, shares, out, i);
            }
        }
    }

    @Override
    public void mixByRuns(int[] runs, int primitives, float[] table, int value, Shares weights, float[] out, int at) {
        for (int p = 0; p < primitives; p++) {
            for (int i = at + runs[p]; i < at + runs[p + 1]; i++) {
                out[i] = weights.ofB[i] * table[value + TO_B + p]
                        + weights.ofC[i] * table[value + TO_C + p]
                        + table[value + p];
            }
        }
    }

    @Override
    public void mix(int[] owners, float[] table, int value, Shares weights, float[] out, int at, int count) {
        float[] ofB = weights.ofB;
        float[] ofC = weights.ofC;
        for (int i = 0; i < count; i++) {
            out[at + i] = ofB[at + i] * table[value + TO_B + owners[i]]
                    + ofC[at + i] * table[value + TO_C + owners[i]]
                    + table[value + owners[i]];
        }
    }

    @Override
    public void spread(int[] owners, float[] table, int from, int rows, float[] out, int at, int count) {
        for (int row = 0; row < rows * PITCH; row += PITCH) {
            for (int i = 0; i < count; i++) {
                out[at + row + i] = table[from + row + owners[i]];
            }
        }
    }

    @Override
    public void locate(int[] pixels, int shift, int flip, float start, float[] out, int at, int count) {
        for (int i = 0; i < count; i++) {
            out[at + i] = ((pixels[i] >> shift & (Tile.SIDE - 1)) ^ flip) + start;
        }
    }
}
