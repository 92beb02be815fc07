package org.texgl.shader.run;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.shader.generate.FusedSteps;
import org.texgl.shader.generate.Fuser;
import org.texgl.simd.Block;
import org.texgl.simd.Policy;

/** A routine, with the loops that can take over from the interpreter. They are worked out once it has run for a while. */
public final class Schedule {
    /** Most shaders of a program that has thousands are hardly used, and a variant takes over from most others before this. */
    private static final int RUNS_BEFORE_FUSING = 20;

    private static final @Nullable FusedSteps[] NONE = new FusedSteps[0];

    /** The most lanes, with any neighbours, that a large routine is run on. */
    public static final int LANES_IF_LARGE = Block.SIZE / 2;

    private static final int SHORT_ROW = LANES_IF_LARGE + Block.ROOM - Block.SIZE;

    public final Routine routine;

    /** Whether all of its look-ups filter: none fetches, gathers, or asks about the texture. */
    final boolean onlyFilters;

    /** Whether it needs texels themselves, which a shadow map whose drawing is put off cannot give. */
    public final boolean gathers;

    final Variants variants;

    /** Without neighbours, and with them. */
    private final AtomicReferenceArray<@Nullable FusedSteps @Nullable []> loops = new AtomicReferenceArray<>(2);

    /** For a large routine: sets of rows that no thread is using. */
    private final Queue<float[][]> spareRows = new ArrayDeque<>();

    /** By the step that ends a loop: the rows that last from one turn to the next. */
    private final AtomicReferenceArray<int @Nullable []> carriedRows;

    /** Threads may lose each other's counts, or fuse at once, which does no harm. */
    private int runs;

    public Schedule(Routine routine) {
        this(routine, new Variants(routine));
    }

    /** A variant has the variants of the routine that it is a copy of. */
    Schedule(Routine routine, Variants variants) {
        this.variants = variants;
        this.routine = routine;
        boolean filters = true;
        boolean anyGathers = false;
        for (Step step : routine.steps()) {
            filters &= step.lookUp() == null || step.lookUp().kind() == LookUp.Kind.SAMPLE;
            anyGathers |= step.lookUp() != null && step.lookUp().kind() == LookUp.Kind.GATHER;
        }
        onlyFilters = filters;
        gathers = anyGathers;
        carriedRows = new AtomicReferenceArray<>(routine.steps().length);
    }

    static boolean isLarge(Routine routine) {
        return routine.rows() >= Rows.KEPT;
    }

    public boolean isLarge() {
        return isLarge(routine);
    }

    /** The most fragments that it can be run on, so that its rows hold their neighbours too. */
    public int capacity() {
        return Math.min(
                Block.SIZE,
                (isLarge() ? LANES_IF_LARGE : 3 * Block.SIZE)
                        / Neighbours.appended(routine).parts());
    }

    /** Roughly what it keeps on the heap once each of so many threads has run it. */
    public long heapBytes(int threads) {
        return routine.heapBytes() + (isLarge() ? (long) threads * routine.rows() * SHORT_ROW * Float.BYTES : 0);
    }

    /** A large routine keeps its rows itself, so that they count as its program's, and go when it does. The last is for {@link TurnLimit}. */
    synchronized float[][] borrowRows() {
        return spareRows.isEmpty() ? new float[routine.rows() + 1][SHORT_ROW] : spareRows.remove();
    }

    synchronized void returnRows(float[][] rows) {
        spareRows.add(rows);
    }

    /** By step; empty until there are any. */
    @Nullable
    FusedSteps[] loops(Policy policy, boolean hasNeighbours) {
        int choice = hasNeighbours ? 1 : 0;
        @Nullable FusedSteps[] known = loops.get(choice);
        if (known == null && policy != Policy.SCALAR && (++runs > RUNS_BEFORE_FUSING || policy == Policy.VECTOR)) {
            known = Fuser.fuse(routine, hasNeighbours);
            loops.set(choice, known);
        }
        return known == null ? NONE : known;
    }

    /** Cuts the loop that begins at a step in two. */
    @Nullable
    FusedSteps[] halve(boolean hasNeighbours, @Nullable FusedSteps[] known, int first) {
        @Nullable FusedSteps[] halved = Fuser.halve(routine, known, first);
        loops.compareAndSet(hasNeighbours ? 1 : 0, known, halved);
        return halved;
    }

    int[] carriedRows(int endOfLoop) {
        int[] rows = carriedRows.get(endOfLoop);
        if (rows == null) {
            rows = findCarriedRows(endOfLoop);
            carriedRows.set(endOfLoop, rows);
        }
        return rows;
    }

    /** Those that a turn reads, or assigns to, before any other step has written them. None if it uses an array, which is too much to move. */
    private int[] findCarriedRows(int endOfLoop) {
        Step[] steps = routine.steps();
        BitSet written = new BitSet();
        BitSet carried = new BitSet();
        for (int at = steps[endOfLoop].immediate(); at <= endOfLoop; at++) {
            Step step = steps[at];
            if (step.op() == Op.LOAD || step.op() == Op.STORE) {
                return new int[0];
            }
            for (int[] places : List.of(step.operands(), step.choices())) {
                for (int place : places) {
                    if (place >= 0 && !written.get(place)) {
                        carried.set(place);
                    }
                }
            }
            for (int row : step.results()) {
                if (row != Step.UNREAD) {
                    written.set(row);
                }
            }
        }
        carried.set(TurnLimit.rowOf(routine));
        return carried.stream().toArray();
    }
}
