package org.texgl.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Notices when more threads want the cores than there are, as with a worker process for each core. Splitting work then only
 * adds waiting, so fewer threads help. It goes by how long the drawing thread waits for a core, which Linux tells.
 */
public final class Crowding {
    private static final long INTERVAL_NANOS = 50_000_000;
    private static final long LONGEST_HOLD_NANOS = 32 * INTERVAL_NANOS;

    /** A thread is crowded if it waits for a third as long as it runs. */
    private static final int RUN_PER_WAIT = 3;

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final Machine MACHINE = new Machine("");
    private static final Crowding PROCESS = new Crowding(Workers.HELPERS);

    /** Each thread's time on a core and time in the queue, when it last looked. */
    private static final ThreadLocal<long @Nullable []> LAST_TIMES = new ThreadLocal<>();

    private static volatile long nextLook = System.nanoTime();

    /** The last look of any thread. Threads may lose each other's, which does no harm. */
    private static long lastLooker;

    private static long lastLook;
    private static long lastProcessNanos;

    private final int most;
    private volatile int helpers;
    private long hold = INTERVAL_NANOS;
    private long lastChange;
    private boolean isTrying;

    Crowding(int most) {
        this.most = most;
        helpers = most;
    }

    static int helpers() {
        return PROCESS.helpers;
    }

    /** Call often, from the threads that draw. */
    public static void review() {
        long now = System.nanoTime();
        if (now - nextLook < 0 || PROCESS.most == 0) {
            return;
        }
        nextLook = now + INTERVAL_NANOS;
        long[] last = LAST_TIMES.get();
        long[] times = MACHINE.threadNanos();
        if (last == null || times[0] + times[1] - last[0] - last[1] > INTERVAL_NANOS / 4) {
            LAST_TIMES.set(times);
            boolean isOwnDoing = fillsCoresAlone(now);
            if (last != null) {
                PROCESS.note(now, times[0] - last[0], isOwnDoing ? 0 : times[1] - last[1]);
            }
        }
    }

    /** Whether one drawing thread's own process takes most of the cores. It then waits for the JIT, which soon ends. */
    private static boolean fillsCoresAlone(long now) {
        long used = MACHINE.processNanos();
        long looker = Thread.currentThread().threadId();
        boolean fills = looker == lastLooker && 4 * (used - lastProcessNanos) >= 3 * (now - lastLook) * CORES;
        lastLooker = looker;
        lastLook = now;
        lastProcessNanos = used;
        return fills;
    }

    /** Returns how many may help. More are tried again after a hold, which doubles each time that that fails. */
    synchronized int note(long now, long ran, long waited) {
        if (waited * RUN_PER_WAIT > ran) {
            hold = isTrying ? Math.min(2 * hold, LONGEST_HOLD_NANOS) : hold;
            helpers = helpers / 2;
            lastChange = now;
            isTrying = false;
        } else if (helpers < most && now - lastChange >= hold) {
            helpers = Math.min(most, 2 * helpers + 1);
            lastChange = now;
            isTrying = true;
        } else if (isTrying && now - lastChange > 4 * INTERVAL_NANOS) {
            hold = INTERVAL_NANOS;
            isTrying = false;
        }
        return helpers;
    }
}
