package org.texgl.simd;

import org.jspecify.annotations.Nullable;

/**
 * Times some of the uses of shut gates. A use lasts until its thread comes to another gate. Threads may spoil each other's
 * timings, which does no harm, and once all of the gates in use are open nothing here is written.
 */
final class Stopwatch {
    static final int USES_FOR_A_TIMING = 7;

    /** The thread has then done other things too. */
    private static final long LONGEST_NANOS = 50_000;

    private static @Nullable Thread thread;
    private static @Nullable Gate<?> gate;
    private static long start;

    private Stopwatch() {}

    static void start(Gate<?> shut) {
        gate = shut;
        thread = Thread.currentThread();
        start = System.nanoTime();
    }

    @SuppressWarnings("ReferenceEquality")
    static void stop() {
        if (thread == Thread.currentThread()) {
            charge();
        }
    }

    @NotInlined
    private static void charge() {
        Gate<?> timed = gate;
        thread = null;
        gate = null;
        if (timed != null) {
            timed.spend(USES_FOR_A_TIMING * Math.clamp(System.nanoTime() - start, 0, LONGEST_NANOS));
        }
    }
}
