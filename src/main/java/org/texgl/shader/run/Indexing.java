package org.texgl.shader.run;

import org.texgl.simd.NotInlined;

/** The steps that take an index. Each costs the same however many elements there are. A lane that has skipped its index's branch may hold any. */
final class Indexing {
    private Indexing() {}

    @NotInlined
    static void gather(float[] table, int first, int end, float[] indices, float[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            int at = first + Float.floatToRawIntBits(indices[i]);
            out[i] = table[at >= 0 && at < end ? at : first];
        }
    }

    @NotInlined
    static void pick(Rows rows, int index, int[] choices, float[] out, int lanes) {
        float[][] all = rows.all;
        float[] table = rows.table;
        if (index < 0) {
            rows.copy(chosen(choices, table[~index]), out, lanes);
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

    private static int chosen(int[] choices, float index) {
        int bits = Float.floatToRawIntBits(index);
        return choices[bits >= 0 && bits < choices.length ? bits : 0];
    }
}
