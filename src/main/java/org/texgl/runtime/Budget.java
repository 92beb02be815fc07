package org.texgl.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Off-heap blocks that together may not exceed a limit. */
public final class Budget {
    private static final long MIB = 1 << 20;

    public final long limit;
    private final Set<Memory> blocks = new HashSet<>();
    private long used;

    public Budget(long limit) {
        this.limit = limit;
    }

    public synchronized long used() {
        return used;
    }

    synchronized void charge(Memory block, long bytes) {
        if (bytes > limit - used) {
            throw exceededBy(bytes);
        }
        blocks.add(block);
        used += bytes;
    }

    /** Returns false if that has been done before. */
    synchronized boolean refund(Memory block, long bytes) {
        boolean wasCharged = blocks.remove(block);
        used -= wasCharged ? bytes : 0;
        return wasCharged;
    }

    BudgetException exceededBy(long bytes) {
        return new BudgetException(bytes + " more bytes exceed the budget of " + limit / MIB + " MiB, of which "
                + used() / MIB + " MiB are in use; delete objects or raise TEXGL_MEMORY_MB");
    }

    public synchronized void freeAll() {
        for (Memory block : List.copyOf(blocks)) {
            block.free();
        }
    }
}
