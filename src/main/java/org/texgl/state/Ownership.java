package org.texgl.state;

import org.jspecify.annotations.Nullable;
import org.texgl.state.command.Dispatcher;

/** Which thread a Java caller's context is current on. */
public final class Ownership {
    private static final ThreadLocal<@Nullable Ownership> CURRENT = new ThreadLocal<>();

    /** The object that the caller holds. */
    public final Object front;

    private final Context context;
    /** Written under the lock. A thread can read itself here only if it wrote that, so reads need no lock. */
    private @Nullable Thread owner;

    private boolean ended;

    public Ownership(Context context, Object front) {
        this.context = context;
        this.front = front;
    }

    public static @Nullable Ownership current() {
        return CURRENT.get();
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
        if (previous != null && !previous.equals(this)) {
            previous.release();
        }
        CURRENT.set(this);
    }

    private synchronized void claim() {
        if (ended) {
            throw new IllegalStateException("the context is closed");
        }
        if (owner != null && !owner.equals(Thread.currentThread()) && owner.isAlive()) {
            throw new IllegalStateException(
                    "the context is current on thread \"" + owner.getName() + "\"; call release() there first");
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
        owner = null;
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
        return true;
    }
}
