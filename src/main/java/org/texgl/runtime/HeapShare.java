package org.texgl.runtime;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * What one program's objects take of the Java heap, by estimate. In a JVM that we started, all programs together get half
 * of it, so it never fills: a full heap fails whoever allocates next, and may leave a class uninitialized for good.
 */
public final class HeapShare {
    private static final long HALF_THE_HEAP = Runtime.getRuntime().maxMemory() / 2;
    private static final Pool OF_THE_JVM = new Pool(() -> Collector.ownsJvm() ? HALF_THE_HEAP : Long.MAX_VALUE);

    private final Pool pool;
    private final boolean hasNeighbours;
    private long own;
    private boolean isClosed;

    /** What all programs together may claim. */
    static final class Pool {
        private final LongSupplier limit;
        private final AtomicLong claimed = new AtomicLong();

        Pool(LongSupplier limit) {
            this.limit = limit;
        }
    }

    HeapShare(boolean hasNeighbours) {
        this(OF_THE_JVM, hasNeighbours);
    }

    /** A program with neighbours leaves them as much as it has itself, so one that hoards starves no other. */
    HeapShare(Pool pool, boolean hasNeighbours) {
        this.pool = pool;
        this.hasNeighbours = hasNeighbours;
    }

    static long claimedByAll() {
        return OF_THE_JVM.claimed.get();
    }

    private synchronized boolean tryAdd(long bytes, boolean isNeeded) {
        if (isClosed) {
            return true;
        }
        // What only saves time stays in the first half, so that it never costs the program a context or an object.
        long left = pool.limit.getAsLong() / (isNeeded ? 1 : 2) - pool.claimed.addAndGet(bytes);
        if (bytes > 0 && left < (hasNeighbours ? own + bytes : 0)) {
            pool.claimed.addAndGet(-bytes);
            return false;
        }
        own += bytes;
        return true;
    }

    /** The program has ended. */
    synchronized void close() {
        pool.claimed.addAndGet(-own);
        own = 0;
        isClosed = true;
    }

    /** One owner's part of a program's share. One thread uses it at a time. */
    public static final class Claim {
        private final HeapShare share;
        private long bytes;

        /** Of the current program. */
        public Claim() {
            this(Program.current().budget.heap);
        }

        Claim(HeapShare share) {
            this.share = share;
        }

        /** For what the owner can do without. */
        public boolean trySet(long newBytes) {
            return trySet(newBytes, false);
        }

        private boolean trySet(long newBytes, boolean isNeeded) {
            long change = newBytes - bytes;
            if (change != 0 && !share.tryAdd(change, isNeeded)) {
                return false;
            }
            bytes = newBytes;
            if (change < 0) {
                Collector.noteGarbage(-change);
            }
            return true;
        }

        public void set(long newBytes) {
            if (!trySet(newBytes, true)) {
                throw new BudgetException("the program's contexts and objects fill its share of the Java heap; delete"
                        + " some, or put a larger -Xmx in TEXGL_JAVA_OPTIONS");
            }
        }

        void add(long more) {
            set(bytes + more);
        }
    }
}
