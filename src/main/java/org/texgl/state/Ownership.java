package org.texgl.state;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.texgl.state.command.Dispatcher;

/** Which thread a Java caller's context is current on. */
public final class Ownership {
    private static final ThreadLocal<@Nullable Ownership> CURRENT = new ThreadLocal<>();

    /** A context that roams is passed on to the threads that its thread starts. */
    private static final InheritableThreadLocal<@Nullable Ownership> ROAMING = new InheritableThreadLocal<>();

    private static final Set<String> ENTRANCES = Set.of("org.texgl.GL", "org.texgl.GLContext", "org.texgl.abi.Stubs");
    private static final long POLL_NANOS = 1_000_000;

    /** Runs on its thread whenever a frame ends or is looked at. */
    public volatile @Nullable Runnable betweenFrames;

    /** The object that the caller holds. */
    public final Object front;

    private final Context context;
    /** Written under the lock. */
    private volatile @Nullable Thread owner;

    private boolean roams;
    private volatile boolean ended;

    public Ownership(Context context, Object front) {
        this.context = context;
        this.front = front;
    }

    public static @Nullable Ownership current() {
        Ownership own = CURRENT.get();
        Ownership current = own != null && !own.ended ? own : ROAMING.get();
        return current == null || current.ended ? null : current;
    }

    /** From now on any thread may use it, and takes it over when the last one has left its call. A test may run on other threads than its set-up. */
    public synchronized void roam() {
        roams = true;
        ROAMING.set(this);
    }

    /** Does some work with the context on this thread, if its own is waiting for something else. That one's next call waits in turn. */
    public synchronized void borrowIfIdle(Runnable work) {
        Thread lender = owner;
        if (ended || (lender != null && lender.getState() == Thread.State.RUNNABLE)) {
            return;
        }
        owner = Thread.currentThread();
        try {
            if (lender == null || !isInCall(lender)) {
                CURRENT.set(this);
                work.run();
            }
        } finally {
            CURRENT.remove();
            owner = lender;
        }
    }

    /** Ask only once the thread is no longer the owner, so that its next call stops at the lock. */
    private static boolean isInCall(Thread thread) {
        boolean isBlocked = thread.getState() == Thread.State.BLOCKED;
        StackTraceElement[] frames = thread.getStackTrace();
        boolean isAtLock =
                isBlocked && frames.length > 0 && frames[0].getClassName().equals(Ownership.class.getName());
        return !isAtLock && Arrays.stream(frames).anyMatch(frame -> ENTRANCES.contains(frame.getClassName()));
    }

    public void endFrame() {
        take();
        Runnable work = betweenFrames;
        if (work != null) {
            work.run();
        }
    }

    public Context context() {
        return context;
    }

    public Dispatcher enter() {
        if (!Thread.currentThread().equals(owner) || context.debug.isDelivering()) {
            take();
        }
        return context.dispatcher;
    }

    public void take() {
        Ownership previous = CURRENT.get();
        claim();
        if (previous != null && !previous.equals(this) && Thread.currentThread().equals(previous.owner)) {
            previous.release();
        }
        CURRENT.set(this);
    }

    private synchronized void claim() {
        if (ended) {
            throw new IllegalStateException("the context is closed");
        }
        Thread last = owner;
        if (last != null && !last.equals(Thread.currentThread()) && last.isAlive()) {
            if (!roams) {
                throw new IllegalStateException(
                        "the context is current on thread \"" + last.getName() + "\"; call release() there first");
            }
            owner = Thread.currentThread();
            while (isInCall(last)) {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
        if (context.debug.isDelivering()) {
            throw new IllegalStateException("a debug listener must not use its context");
        }
        owner = Thread.currentThread();
    }

    public void release() {
        context.pipeline.flush();
        leave();
    }

    private synchronized void leave() {
        if (Thread.currentThread().equals(owner)) {
            owner = null;
        }
        if (equals(CURRENT.get())) {
            CURRENT.remove();
        }
    }

    /** Returns false if the context was already closed. */
    public synchronized boolean end() {
        if (ended) {
            return false;
        }
        claim();
        ended = true;
        leave();
        if (equals(ROAMING.get())) {
            ROAMING.remove();
        }
        return true;
    }

    public boolean hasEnded() {
        return ended;
    }
}
