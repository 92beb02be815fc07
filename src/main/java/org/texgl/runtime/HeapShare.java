package org.texgl.runtime;

import java.util.concurrent.atomic.AtomicLong;

/**
 * What one program's objects take of the Java heap, by estimate. In a JVM that we started, all programs together get half
 * of it, so it never fills: a full heap fails whoever allocates next, and may leave a class uninitialized for good.
 */
public final class HeapShare {
    private static final long FOR_ALL = Runtime.getRuntime().maxMemory() / 2;
    private static final AtomicLong CLAIMED = new AtomicLong();

    private final boolean hasNeighbours;
    private long own;
    private boolean isClosed;

    /** A program with neighbours leaves them as much as it has itself, so one that hoards starves no other. */
    HeapShare(boolean hasNeighbours) {
        this.hasNeighbours = hasNeighbours;
    }

    static long claimedByAll() {
        return CLAIMED.get();
    }

    private synchronized boolean tryAdd(long bytes) {
        if (isClosed) {
            return true;
        }
        long left = FOR_ALL - CLAIMED.addAndGet(bytes);
        if (bytes > 0 && Collector.ownsJvm() && left < (hasNeighbours ? own + bytes : 0)) {
            CLAIMED.addAndGet(-bytes);
            return false;
        }
        own += bytes;
        return true;
    }

    /** The program has ended. */
    synchronized void close() {
        CLAIMED.addAndGet(-own);
        own = 0;
        isClosed = true;
    }

    /** One owner's part of a program's share. One thread uses it at a time. */
    public static final class Claim {
        private final HeapShare share;
        private long bytes;

        /** Of the current program. */
        public Claim() {
            this(Program.current().budget);
        }

        Claim(Budget budget) {
            share = budget.heap;
        }

        public boolean trySet(long newBytes) {
            long change = newBytes - bytes;
            if (change != 0 && !share.tryAdd(change)) {
                return false;
            }
            bytes = newBytes;
            if (change < 0) {
                Collector.noteGarbage(-change);
            }
            return true;
        }

        public void set(long newBytes) {
            if (!trySet(newBytes)) {
                throw new BudgetException("the program's contexts and objects fill its share of the Java heap; delete"
                        + " some, or put a larger -Xmx in TEXGL_JAVA_OPTIONS");
            }
        }

        void add(long more) {
            set(bytes + more);
        }
    }
}
