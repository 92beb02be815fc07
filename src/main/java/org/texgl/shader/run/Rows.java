package org.texgl.shader.run;

import java.util.Arrays;
import org.texgl.color.FloatColors;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Table;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** The rows that one thread runs routines on. */
final class Rows {
    /** A row has room for three parts of a whole block; see {@link Neighbours}. */
    static final int LENGTH = 2 * Block.SIZE + Block.ROOM;

    /** So many are kept for the next routine. One that needs more has rows of its own; see {@link Schedule#borrowRows}. */
    static final int KEPT = 256;

    /** By number, for the present routine. */
    float[][] all = new float[0][];

    float[] table = new float[0];
    RowKernels kernels = new ScalarRowKernels();

    private float[][] own = all;
    private float[] ownTable = table;

    /** Rows that are filled with an entry of the table, for what cannot read it there: the row, its bits, and how far it is filled. */
    private float[][] spreads = all;

    private int[] spreadBits = new int[0];
    private int[] spreadLanes = spreadBits;

    void makeRoom(Routine routine) {
        int needed = Schedule.isLarge(routine) ? routine.fixedRows() : routine.rows() + 1;
        if (own.length < needed || own.length > Math.max(KEPT, needed)) {
            float[][] next = Arrays.copyOf(own, Math.max(needed, Math.min(own.length, KEPT)));
            for (int row = own.length; row < next.length; row++) {
                next[row] = new float[LENGTH];
            }
            own = next;
        }
        all = own;
    }

    /** All threads share a draw's values, so a routine that changes them gets a copy. */
    void use(float[] values, Table layout) {
        if (layout.hasCounters()) {
            ownTable = ownTable.length < layout.size ? new float[layout.size] : ownTable;
            System.arraycopy(values, 0, ownTable, 0, layout.size);
        }
        table = layout.hasCounters() ? ownTable : values;
    }

    /** Lets a large routine's rows follow those of its inputs and outputs. */
    void extendBy(float[][] borrowed, Routine routine) {
        System.arraycopy(own, 0, borrowed, 0, routine.fixedRows());
        all = borrowed;
    }

    /** Returns what it was extended by. */
    float[][] shrink(Routine routine) {
        float[][] borrowed = all;
        Arrays.fill(borrowed, 0, routine.fixedRows(), FloatColors.ZEROS);
        all = own;
        return borrowed;
    }

    /** So many lanes of the value at a place. Those that are needed together must have different slots. */
    float[] at(int place, int slot, int lanes) {
        return place >= 0 ? all[place] : spread(table[~place], slot, lanes);
    }

    @NotInlined
    private float[] spread(float value, int slot, int lanes) {
        if (slot >= spreads.length) {
            int old = spreads.length;
            spreads = Arrays.copyOf(spreads, slot + 1);
            Arrays.fill(spreads, old, slot + 1, new float[0]);
            spreadBits = Arrays.copyOf(spreadBits, slot + 1);
            spreadLanes = Arrays.copyOf(spreadLanes, slot + 1);
        }
        if (spreadLanes[slot] < lanes || spreadBits[slot] != Float.floatToRawIntBits(value)) {
            spreads[slot] = spreads[slot].length == 0 ? new float[LENGTH] : spreads[slot];
            kernels.fill(value, spreads[slot], lanes);
            spreadBits[slot] = Float.floatToRawIntBits(value);
            spreadLanes[slot] = lanes;
        }
        return spreads[slot];
    }

    void copy(int place, float[] out, int lanes) {
        if (place >= 0) {
            System.arraycopy(all[place], 0, out, 0, lanes);
        } else {
            kernels.fill(table[~place], out, lanes);
        }
    }
}
