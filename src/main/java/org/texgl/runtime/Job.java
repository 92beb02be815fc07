package org.texgl.runtime;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Work in independent parts, which the thread that owns it shares with the {@link Workers}. Reused. */
public abstract class Job {
    /** Stands for the owner where a worker's number is expected. */
    protected static final int OWNER = -1;

    private static final int SPINS = 4000;
    private static final int LARGEST_SHARE = 64;

    /** A thread claims this fraction of the parts that are left, as neighbouring parts share cache lines. */
    private static final int SHARES = 8 * (Workers.HELPERS + 1);

    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private int parts;

    /** How many of the workers may help. */
    volatile int helpers;

    private volatile @Nullable Throwable failure;
    private final Object sleepers = new Object();
    private volatile boolean hasSleepers;

    protected abstract void work(int part, int worker);

    /** Returns at once if a worker will come, and otherwise when it is done. Call {@link #join} in either case. */
    public final void start(int partCount, int mostHelpers) {
        parts = partCount;
        helpers = mostHelpers;
        unfinished.set(partCount);
        unclaimed.set(partCount);
        if (!Workers.offer(this, Math.min(mostHelpers, partCount))) {
            help(OWNER);
        }
    }

    /** Helps to finish it, and throws what a part threw. */
    public final void join() {
        help(OWNER);
        Workers.withdraw(this);
        await();
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        }
    }

    /** Any thread may wait for it. */
    public final void await() {
        for (int spins = 0; spins < SPINS && !isDone(); spins++) {
            Thread.onSpinWait();
        }
        if (!isDone()) {
            sleepUntilDone();
        }
    }

    private void sleepUntilDone() {
        boolean wasInterrupted = false;
        synchronized (sleepers) {
            for (hasSleepers = true; !isDone(); hasSleepers = true) {
                try {
                    sleepers.wait();
                } catch (InterruptedException e) {
                    wasInterrupted = true;
                }
            }
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public final boolean isDone() {
        return unfinished.get() == 0;
    }

    final boolean hasUnclaimedParts() {
        return unclaimed.get() > 0;
    }

    private void help(int worker) {
        while (hasUnclaimedParts()) {
            doShare(worker);
        }
    }

    final void doShare(int worker) {
        int left = unclaimed.get();
        int share = Math.min(1 + left / SHARES, LARGEST_SHARE);
        if (left <= 0 || !unclaimed.compareAndSet(left, left - share)) {
            return;
        }
        try {
            for (int i = 0; i < share; i++) {
                work(parts - left + i, worker);
            }
        } catch (RuntimeException | Error e) {
            failure = e;
        }
        if (unfinished.addAndGet(-share) == 0 && hasSleepers) {
            synchronized (sleepers) {
                hasSleepers = false;
                sleepers.notifyAll();
            }
        }
    }
}
