package org.texgl.raster;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The drawing of a scene's tiles, which the calling thread shares with the {@link Workers}. Reused. */
final class TileJob {
    /** Below this many pixels, waking a worker costs more than it saves. */
    private static final long LEAST_SHARED_COST = 20_000;

    private static final int SPINS = 4000;

    private final Scene scene;
    private final AtomicInteger unclaimed = new AtomicInteger();
    private final AtomicInteger unfinished = new AtomicInteger();
    private @Nullable TileRenderer ownRenderer;
    private @Nullable Thread caller;
    private int tiles;
    private volatile @Nullable Throwable failure;

    TileJob(Scene scene) {
        this.scene = scene;
    }

    void run(int tileCount, long cost) {
        if (ownRenderer == null) {
            ownRenderer = new TileRenderer();
        }
        caller = Thread.currentThread();
        tiles = tileCount;
        unfinished.set(tileCount);
        unclaimed.set(tileCount);
        boolean shared = tileCount > 1 && cost >= LEAST_SHARED_COST && Workers.offer(this, tileCount - 1);
        help(ownRenderer);
        if (shared) {
            Workers.withdraw();
        }
        awaitWorkers();
        Throwable thrown = failure;
        failure = null;
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void awaitWorkers() {
        for (int spins = 0; unfinished.get() > 0; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.park(this);
            }
        }
    }

    boolean hasUnclaimedTiles() {
        return unclaimed.get() > 0;
    }

    void help(TileRenderer renderer) {
        for (int left = unclaimed.get(); left > 0; left = unclaimed.get()) {
            // Neighbouring tiles share cache lines, so a thread takes several while there are many.
            int share = 1 + left / Workers.SHARES;
            if (!unclaimed.compareAndSet(left, left - share)) {
                continue;
            }
            Thread waiting = caller;
            try {
                for (int i = 0; i < share; i++) {
                    renderer.render(scene, tiles - left + i);
                }
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            if (unfinished.addAndGet(-share) == 0 && !Thread.currentThread().equals(waiting)) {
                LockSupport.unpark(waiting);
            }
        }
    }
}
