package org.texgl.runtime;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Gives memory back to the system, in a JVM that we started. Left alone, that would grow its heap to a quarter of the
 * machine before it collected the old generation, and the C library would keep most of what is freed.
 */
public final class Collector {
    /** This much may lie unused, on the heap and again off it. */
    private static final long SLACK = 12 << 20;

    private static final AtomicBoolean IS_REVIEWING = new AtomicBoolean();
    private static final AtomicLong OFF_HEAP = new AtomicLong();
    private static final AtomicLong RELEASED = new AtomicLong();
    private static volatile boolean ownsJvm;

    /** The most that has been off the heap since the last trim. A lost update only moves the next. */
    private static volatile long offHeapPeak;

    /** What the last collection left, and how much of the heap programs had claimed then. */
    private static volatile long live;

    private static volatile long claimed;

    private Collector() {}

    /** Called through JNI by the C library that started the JVM, once it has given {@link CHeap} its functions. */
    static void ownJvm() {
        ownsJvm = true;
    }

    static boolean ownsJvm() {
        return ownsJvm;
    }

    static void noteOffHeap(long change) {
        long now = OFF_HEAP.addAndGet(change);
        if (now > offHeapPeak) {
            offHeapPeak = now;
        } else if (ownsJvm && offHeapPeak - now > SLACK) {
            trim();
        }
    }

    static void noteGarbage(long bytes) {
        if (RELEASED.addAndGet(bytes) > SLACK / 4) {
            RELEASED.set(0);
            review();
        }
    }

    /** Collects if the heap has grown, or what is on it has shrunk. The work of that stays in step with the garbage. */
    public static void review() {
        if (!ownsJvm || !IS_REVIEWING.compareAndSet(false, true)) {
            return;
        }
        try {
            long slack = SLACK + live / 2;
            if (heapUsed() - live > slack || claimed - HeapShare.claimedByAll() > slack) {
                System.gc();
                live = heapUsed();
                claimed = HeapShare.claimedByAll();
                trim();
            }
        } finally {
            IS_REVIEWING.set(false);
        }
    }

    private static long heapUsed() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static void trim() {
        offHeapPeak = OFF_HEAP.get();
        CHeap.trim();
    }
}
