package org.texgl.runtime;

import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The process's drawing threads. They help with whichever jobs are on offer; a job that finds no room is done alone. */
public final class Workers implements Runnable {
    public static final int HELPERS = Program.OWN.settings.threads - 1;

    /** Long enough to bridge the gap between two jobs of a busy frame, as waking a thread takes longer. */
    private static final long SPIN_NANOS = 150_000;

    private static final AtomicReferenceArray<@Nullable Job> OFFERED = new AtomicReferenceArray<>(8);
    private static final AtomicReferenceArray<@Nullable Thread> THREADS = new AtomicReferenceArray<>(HELPERS);

    private final int number;

    private Workers(int number) {
        this.number = number;
    }

    /** Returns whether any thread will come. */
    static boolean offer(Job job, int helpers) {
        int slot = 0;
        while (helpers > 0 && slot < OFFERED.length() && !OFFERED.compareAndSet(slot, null, job)) {
            slot++;
        }
        int woken = 0;
        while (slot < OFFERED.length() && woken < helpers && wake(woken)) {
            woken++;
        }
        return woken > 0;
    }

    private static boolean wake(int number) {
        Thread thread = THREADS.get(number);
        LockSupport.unpark(thread);
        return thread != null || start(number);
    }

    private static synchronized boolean start(int number) {
        if (THREADS.get(number) == null) {
            THREADS.set(number, Daemons.start("texgl worker " + number, new Workers(number)));
        }
        return THREADS.get(number) != null;
    }

    static void withdraw(Job job) {
        for (int slot = 0; slot < OFFERED.length(); slot++) {
            if (job.equals(OFFERED.get(slot))) {
                OFFERED.compareAndSet(slot, job, null);
            }
        }
    }

    /** Whether they could read this memory. */
    public static boolean canReach(MemorySegment memory) {
        return memory.isAccessibleBy(Stranger.THREAD);
    }

    /** A thread that owns no memory, and is never started. */
    private static final class Stranger {
        static final Thread THREAD = new Thread(null, null, "texgl", 0, false);

        private Stranger() {}
    }

    @Override
    public void run() {
        while (true) {
            if (!helpAll() && !awaitWork()) {
                LockSupport.park();
            }
        }
    }

    /** A share of each job in turn, so that no program's long job holds up another's. */
    private boolean helpAll() {
        boolean helped = false;
        for (int slot = 0; slot < OFFERED.length(); slot++) {
            Job job = OFFERED.get(slot);
            if (job == null || number >= job.helpers) {
                continue;
            }
            // Its owner may stall, and must not keep the slot. It may also have been started again meanwhile.
            if ((job.hasUnclaimedParts() || OFFERED.compareAndSet(slot, job, null)) && job.hasUnclaimedParts()) {
                job.doShare(number);
                helped = true;
            }
        }
        return helped;
    }

    private boolean awaitWork() {
        for (long start = System.nanoTime(); System.nanoTime() - start < SPIN_NANOS; ) {
            if (helpAll()) {
                return true;
            }
            Thread.onSpinWait();
        }
        return false;
    }
}
