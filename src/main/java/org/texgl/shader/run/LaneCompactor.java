package org.texgl.shader.run;

import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/**
 * Moves the lanes that are still in a long loop to the front of its rows, so that the others cost nothing. Rays through a volume
 * end after very different numbers of turns.
 */
final class LaneCompactor {
    /** Kernels finish their last vector, which must not reach a lane that is left out. No vector has more lanes. */
    private static final int GRAIN = 16;

    private static final int TURNS_BETWEEN_COMPACTIONS = 8;

    /** The block's lanes, and how many of them the steps must run on now. */
    int fullCount;

    int count;

    private boolean isAllowed;
    private int turns;
    /** The end of the one loop whose lanes have been moved, while the count is less than full. */
    private int compacted;

    /** Pairs of lanes. A lane that is moved back has ended, and stays there. */
    private final int[] swaps = new int[2 * Block.SIZE];

    private int swapCount;

    void begin(int lanes, boolean allows) {
        fullCount = lanes;
        count = lanes;
        isAllowed = allows;
        turns = 0;
        swapCount = 0;
    }

    /** Call when the loop that ends at a step goes on. */
    void turn(Schedule schedule, int end, float[][] rows) {
        if (isAllowed && (count == fullCount || end == compacted) && ++turns % TURNS_BETWEEN_COMPACTIONS == 0) {
            compacted = end;
            count = compact(
                    rows,
                    schedule.carriedRows(end),
                    rows[schedule.routine.steps()[end].operands()[0]]);
        }
    }

    /** Call when it does not. */
    void leave(Schedule schedule, int end, float[][] rows) {
        if (count == fullCount) {
            turns = 0;
        } else if (end == compacted) {
            restore(rows, schedule.carriedRows(end));
            count = fullCount;
        }
    }

    /** Returns how many lanes the loop must still run on. With no rows to carry, that is all of them. */
    @NotInlined
    private int compact(float[][] rows, int[] carried, float[] mask) {
        int running = 0;
        for (int i = 0; i < count; i++) {
            running -= Float.floatToRawIntBits(mask[i]);
        }
        int kept = Math.ceilDiv(running, GRAIN) * GRAIN;
        if (kept >= count || carried.length == 0) {
            return count;
        }
        int first = swapCount;
        for (int back = kept, front = 0; back < count; back++) {
            if (Float.floatToRawIntBits(mask[back]) != 0) {
                while (Float.floatToRawIntBits(mask[front]) != 0) {
                    front++;
                }
                swaps[swapCount++] = front++;
                swaps[swapCount++] = back;
            }
        }
        for (int row : carried) {
            swap(rows[row], first, swapCount, 2);
        }
        return kept;
    }

    /** Puts every lane back. */
    @NotInlined
    private void restore(float[][] rows, int[] carried) {
        for (int row : carried) {
            swap(rows[row], swapCount - 2, -2, -2);
        }
        swapCount = 0;
    }

    private void swap(float[] row, int from, int end, int step) {
        for (int at = from; at != end; at += step) {
            float front = row[swaps[at]];
            row[swaps[at]] = row[swaps[at + 1]];
            row[swaps[at + 1]] = front;
        }
    }
}
