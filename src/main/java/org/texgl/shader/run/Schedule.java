package org.texgl.shader.run;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.shader.generate.FusedSteps;
import org.texgl.shader.generate.Fuser;
import org.texgl.simd.Policy;

/** A routine, with the loops that can take over from the interpreter. They are worked out once it has run for a while. */
public final class Schedule {
    /** Most shaders of a program that has thousands are hardly used. */
    private static final int RUNS_BEFORE_FUSING = 200;

    private static final @Nullable FusedSteps[] NONE = new FusedSteps[0];

    public final Routine routine;

    private volatile @Nullable FusedSteps[] loops = NONE;
    private volatile @Nullable FusedSteps[] loopsWithNeighbours = NONE;

    /** By the step that ends a loop: the rows that last from one turn to the next. */
    private final AtomicReferenceArray<int @Nullable []> carriedRows;

    /** Threads may lose each other's counts, or fuse at once, which does no harm. */
    private int runs;

    public Schedule(Routine routine) {
        this.routine = routine;
        carriedRows = new AtomicReferenceArray<>(routine.steps().length);
    }

    /** By step; empty until there are any. */
    @Nullable
    FusedSteps[] loops(Policy policy, boolean hasNeighbours) {
        @Nullable FusedSteps[] known = hasNeighbours ? loopsWithNeighbours : loops;
        if (known.length < routine.steps().length
                && policy != Policy.SCALAR
                && (++runs > RUNS_BEFORE_FUSING || policy == Policy.VECTOR)) {
            known = Fuser.fuse(routine, hasNeighbours);
            if (hasNeighbours) {
                loopsWithNeighbours = known;
            } else {
                loops = known;
            }
        }
        return known;
    }

    int[] carriedRows(int endOfLoop) {
        int[] rows = carriedRows.get(endOfLoop);
        if (rows == null) {
            rows = findCarriedRows(endOfLoop);
            carriedRows.set(endOfLoop, rows);
        }
        return rows;
    }

    /** Those that a turn reads, or assigns to, before any other step has written them. */
    private int[] findCarriedRows(int endOfLoop) {
        Step[] steps = routine.steps();
        BitSet written = new BitSet();
        BitSet carried = new BitSet();
        for (int at = steps[endOfLoop].immediate(); at <= endOfLoop; at++) {
            for (int row : steps[at].operands()) {
                carried.set(row, carried.get(row) || !written.get(row));
            }
            for (int row : steps[at].results()) {
                if (row >= 0) {
                    written.set(row);
                }
            }
        }
        carried.clear(0, routine.broadcasts().length);
        return carried.stream().toArray();
    }
}
