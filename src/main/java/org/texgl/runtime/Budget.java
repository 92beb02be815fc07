package org.texgl.runtime;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Memory that together may not exceed a limit. */
public final class Budget {
    private static final long MIB = 1 << 20;

    public final long limit;
    final HeapShare heap;
    private final Set<Memory> blocks = new HashSet<>();
    private long used;

    /** It has neighbours if other programs may use the same JVM. */
    public Budget(long limit, boolean hasNeighbours) {
        this.limit = limit;
        heap = new HeapShare(hasNeighbours);
    }

    public synchronized long used() {
        return used;
    }

    /** Takes a negative number to give some back. */
    synchronized void charge(long bytes) {
        if (bytes > limit - used) {
            throw new BudgetException(bytes + " more bytes exceed the budget of " + limit / MIB + " MiB, of which "
                    + used / MIB + " MiB are in use; delete objects or raise TEXGL_MEMORY_MB");
        }
        used += bytes;
    }

    synchronized void add(Memory block) {
        blocks.add(block);
    }

    /** Returns false if that has been done before. */
    synchronized boolean remove(Memory block) {
        return blocks.remove(block);
    }

    /** For a program that has ended. */
    public synchronized void freeAll() {
        for (Memory block : List.copyOf(blocks)) {
            block.free();
        }
        heap.close();
    }
}
