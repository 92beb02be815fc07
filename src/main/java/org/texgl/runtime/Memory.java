package org.texgl.runtime;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicLong;

/** One zeroed off-heap block, counted against the process's budget until it is freed. */
public final class Memory {
    private static final long MIB = 1 << 20;
    private static final int CACHE_LINE = 64;
    private static final long BUDGET = Settings.number("TEXGL_MEMORY_MB", 4096, 1, Integer.MAX_VALUE) * MIB;
    private static final AtomicLong USED = new AtomicLong();

    private final Arena arena;
    private final MemorySegment segment;

    @SuppressWarnings("MustBeClosedChecker") // free() closes the arena.
    public Memory(long bytes) {
        checkFits(bytes);
        if (USED.addAndGet(bytes) > BUDGET) {
            USED.addAndGet(-bytes);
            throw overBudget(bytes);
        }
        arena = Arena.ofShared();
        try {
            segment = arena.allocate(bytes, CACHE_LINE);
        } catch (OutOfMemoryError e) {
            USED.addAndGet(-bytes);
            throw new BudgetException("the system has no " + bytes + " bytes to give");
        }
    }

    public static long used() {
        return USED.get();
    }

    /** Whether a block of this size could ever be given. */
    public static boolean fits(long bytes) {
        return bytes <= BUDGET;
    }

    public static void checkFits(long bytes) {
        if (!fits(bytes)) {
            throw overBudget(bytes);
        }
    }

    /** Memory that the garbage collector frees, for data that another thread may still be reading. */
    public static MemorySegment onHeap(long bytes) {
        checkFits(bytes);
        return MemorySegment.ofArray(new long[(int) Math.min(Integer.MAX_VALUE, (bytes + 7) / 8)])
                .asSlice(0, bytes);
    }

    private static BudgetException overBudget(long bytes) {
        return new BudgetException(bytes + " more bytes exceed the budget of " + BUDGET / MIB + " MiB, of which "
                + USED.get() / MIB + " MiB are in use; delete objects or raise TEXGL_MEMORY_MB");
    }

    public MemorySegment segment() {
        return segment;
    }

    public void free() {
        arena.close();
        USED.addAndGet(-segment.byteSize());
    }
}
