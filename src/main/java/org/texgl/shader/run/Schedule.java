package org.texgl.shader.run;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.LookUp;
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

    /** Whether it asks for a texture's size, which 8 bits cannot hold. */
    final boolean readsSizes;

    /** For each choice of {@link #loops}' flags. */
    private final AtomicReferenceArray<@Nullable FusedSteps @Nullable []> loops = new AtomicReferenceArray<>(4);

    /** By the step that ends a loop: the rows that last from one turn to the next. */
    private final AtomicReferenceArray<int @Nullable []> carriedRows;

    /** Threads may lose each other's counts, or fuse at once, which does no harm. */
    private int runs;

    public Schedule(Routine routine) {
        this.routine = routine;
        boolean asks = false;
        for (Step step : routine.steps()) {
            asks |= step.lookUp() != null && step.lookUp().kind() == LookUp.Kind.SIZE;
        }
        readsSizes = asks;
        carriedRows = new AtomicReferenceArray<>(routine.steps().length);
    }

    /** By step; empty until there are any. */
    @Nullable
    FusedSteps[] loops(Policy policy, boolean hasNeighbours, boolean readsOnlyBytes) {
        int choice = (hasNeighbours ? 1 : 0) + (readsOnlyBytes ? 2 : 0);
        @Nullable FusedSteps[] known = loops.get(choice);
        if (known == null && policy != Policy.SCALAR && (++runs > RUNS_BEFORE_FUSING || policy == Policy.VECTOR)) {
            known = Fuser.fuse(routine, hasNeighbours, readsOnlyBytes);
            loops.set(choice, known);
        }
        return known == null ? NONE : known;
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
                written.set(row);
            }
        }
        carried.clear(0, routine.broadcasts().length);
        return carried.stream().toArray();
    }
}
