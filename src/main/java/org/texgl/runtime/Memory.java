package org.texgl.runtime;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** One zeroed off-heap block, counted against a budget until it is freed. */
public final class Memory {
    private static final int CACHE_LINE = 64;

    private final Budget budget;
    private final Arena arena;
    private final MemorySegment segment;

    /** Takes the current program's budget, as the static methods do. */
    public Memory(long bytes) {
        this(Program.current().budget, bytes);
    }

    @SuppressWarnings("MustBeClosedChecker") // free() closes the arena.
    public Memory(Budget budget, long bytes) {
        this.budget = budget;
        if (bytes < 0) {
            throw new IllegalArgumentException("the size is negative");
        }
        budget.charge(this, bytes);
        try {
            arena = Arena.ofShared();
            segment = ZeroPages.allocate(arena, bytes, CACHE_LINE);
        } catch (OutOfMemoryError e) {
            budget.refund(this, bytes);
            throw new BudgetException("the system has no " + bytes + " bytes to give");
        }
    }

    public static long used() {
        return Program.current().budget.used();
    }

    /** Whether a block of this size could ever be given. */
    public static boolean fits(long bytes) {
        return bytes <= Program.current().budget.limit;
    }

    public static void checkFits(long bytes) {
        if (!fits(bytes)) {
            throw Program.current().budget.exceededBy(bytes);
        }
    }

    /** Memory that the garbage collector frees, for data that another thread may still be reading. */
    public static MemorySegment onHeap(long bytes) {
        checkFits(bytes);
        return MemorySegment.ofArray(new long[(int) Math.min(Integer.MAX_VALUE, (bytes + 7) / 8)])
                .asSlice(0, bytes);
    }

    public MemorySegment segment() {
        return segment;
    }

    public void free() {
        if (budget.refund(this, segment.byteSize())) {
            arena.close();
        }
    }
}
