package org.texgl.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Daemons;
import org.texgl.runtime.Settings;
import org.texgl.simd.Warmup;

/** The process's drawing threads. They help one job at a time; a context that finds them busy draws alone. */
final class Workers implements Runnable {
    private static final int MOST_THREADS = 256;
    private static final int HELPERS = Settings.number(
                    "TEXGL_THREADS",
                    Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
                    1,
                    MOST_THREADS)
            - 1;
    /** A thread claims this fraction of the tiles that are left. */
    static final int SHARES = 8 * (HELPERS + 1);
    /** Long enough to bridge the gap between two flushes of a busy frame. */
    private static final int SPINS = 2000;

    private static final AtomicReference<@Nullable TileJob> OFFERED = new AtomicReference<>();
    /** Guarded by holding the offer. */
    private static final List<Thread> THREADS = new ArrayList<>();

    private Workers() {}

    static boolean offer(TileJob job, int helpersWanted) {
        if (HELPERS == 0 || !OFFERED.compareAndSet(null, job)) {
            return false;
        }
        // While kernels are being compiled, a core is worth more to the JIT than to scalar drawing.
        int helpers = Math.min(Warmup.isRunning() ? HELPERS - 1 : HELPERS, helpersWanted);
        for (int i = 0; i < helpers && (i < THREADS.size() || startThread()); i++) {
            LockSupport.unpark(THREADS.get(i));
        }
        return true;
    }

    private static boolean startThread() {
        Thread thread = Daemons.start("texgl worker " + THREADS.size(), new Workers());
        return thread != null && THREADS.add(thread);
    }

    static void withdraw() {
        OFFERED.set(null);
    }

    @Override
    public void run() {
        TileRenderer renderer = new TileRenderer();
        int idle = 0;
        while (true) {
            TileJob job = OFFERED.get();
            if (job != null && job.hasUnclaimedTiles()) {
                job.help(renderer);
                idle = 0;
            } else if (idle++ < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park();
                idle = 0;
            }
        }
    }
}
