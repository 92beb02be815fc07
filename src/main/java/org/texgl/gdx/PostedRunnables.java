package org.texgl.gdx;

import com.badlogic.gdx.Gdx;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Daemons;
import org.texgl.state.Ownership;

/**
 * What libGDX's {@code postRunnable} is given. A test has no loop of frames, so these run whenever a frame ends, and also while the
 * context's thread is waiting, which may be for one of them.
 */
final class PostedRunnables implements Runnable {
    static final PostedRunnables ALL = new PostedRunnables();

    private static final long FRAME_NANOS = 1_000_000_000 / 60;

    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();

    /** The context that libGDX has used last. */
    private volatile @Nullable Ownership context;

    private boolean isWatching;

    private PostedRunnables() {}

    void follow(Ownership current) {
        if (!current.equals(context)) {
            context = current;
        }
    }

    synchronized void post(Runnable runnable) {
        waiting.add(runnable);
        isWatching = isWatching || Daemons.start("texgl runnables", this::watch) != null;
    }

    /** What they post in turn waits for the next time. */
    @Override
    public void run() {
        for (int left = waiting.size(); left > 0; left--) {
            Runnable next = waiting.poll();
            if (next != null) {
                next.run();
            }
        }
    }

    private void watch() {
        do {
            LockSupport.parkNanos(FRAME_NANOS);
            Ownership last = context;
            try {
                if (last == null || last.hasEnded()) {
                    run();
                } else {
                    last.borrowIfIdle(this);
                }
            } catch (RuntimeException | AssertionError e) {
                Gdx.app.error("texgl", "a posted runnable has failed", e);
            }
        } while (goesOnWatching());
    }

    private synchronized boolean goesOnWatching() {
        isWatching = !waiting.isEmpty();
        return isWatching;
    }
}
