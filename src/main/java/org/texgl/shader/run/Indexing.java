package org.texgl.shader.run;

import java.util.Arrays;
import org.texgl.simd.NotInlined;

/** The steps that take an index. Each costs the same however many elements there are. A lane that has skipped its index's branch may hold any. */
final class Indexing {
    private Indexing() {}

    @NotInlined
    static void gather(Rows rows, int first, int end, float[] indices, float[] out, int lanes) {
        float[] table = rows.table;
        int differing = isSameForAll(indices, lanes) ? 1 : lanes;
        for (int i = 0; i < differing; i++) {
            int at = first + Float.floatToRawIntBits(indices[i]);
            out[i] = table[at >= 0 && at < end ? at : first];
        }
        if (differing < lanes) {
            rows.kernels.fill(out[0], out, lanes);
        }
    }

    @NotInlined
    static void pick(Rows rows, int index, int[] choices, float[] out, int lanes) {
        float[][] all = rows.all;
        float[] table = rows.table;
        if (index < 0 || isSameForAll(all[index], lanes)) {
            rows.copy(chosen(choices, index < 0 ? table[~index] : all[index][0]), out, lanes);
            return;
        }
        float[] indices = all[index];
        for (int i = 0; i < lanes; i++) {
            int place = chosen(choices, indices[i]);
            out[i] = place < 0 ? table[~place] : all[place][i];
        }
    }

    @NotInlined
    static void store(float[][] rows, int[] elements, float[] indices, float[] values, float[] mask, int lanes) {
        for (int i = 0; i < lanes; i++) {
            if (Float.floatToRawIntBits(mask[i]) != 0) {
                rows[chosen(elements, indices[i])][i] = values[i];
            }
        }
    }

    /** As a loop's counter is, until some lanes leave. */
    private static boolean isSameForAll(float[] indices, int lanes) {
        // The comparison takes any two NaNs for equal, and those are the bits of negative indices.
        return lanes > 0 && !Float.isNaN(indices[0]) && Arrays.equals(indices, 0, lanes - 1, indices, 1, lanes);
    }

    private static int chosen(int[] choices, float index) {
        int bits = Float.floatToRawIntBits(index);
        return choices[bits >= 0 && bits < choices.length ? bits : 0];
    }
}
