package org.texgl.runtime;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** One zeroed off-heap block, counted against a budget until it is freed. */
public final class Memory {
    private static final int CACHE_LINE = 64;

    /** What a block's owner keeps on the heap: a few objects, and this fraction of it for notes on its tiles. */
    private static final int OBJECT_BYTES = 512;

    private static final int BYTES_FOR_A_NOTE = 512;

    private final Budget budget;
    private final HeapShare.Claim claim;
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
        claim = new HeapShare.Claim(budget.heap);
        budget.charge(bytes);
        try {
            claim.set(OBJECT_BYTES + bytes / BYTES_FOR_A_NOTE);
            budget.add(this);
            arena = Arena.ofShared();
            segment = CHeap.allocate(arena, bytes, CACHE_LINE);
        } catch (BudgetException | OutOfMemoryError e) {
            budget.remove(this);
            refund(bytes);
            throw e instanceof BudgetException refusal
                    ? refusal
                    : new BudgetException("the system has no " + bytes + " bytes to give");
        }
        Collector.noteOffHeap(bytes);
    }

    public static long used() {
        return Program.current().budget.used();
    }

    /** Whether a block of this size could ever be given. */
    public static boolean fits(long bytes) {
        return bytes <= Program.current().budget.limit;
    }

    public static boolean hasRoomFor(long bytes) {
        return bytes <= Program.current().budget.limit - used();
    }

    public MemorySegment segment() {
        return segment;
    }

    public void free() {
        if (budget.remove(this)) {
            refund(segment.byteSize());
            arena.close();
            Collector.noteOffHeap(-segment.byteSize());
        }
    }

    private void refund(long bytes) {
        budget.charge(-bytes);
        claim.set(0);
    }
}
