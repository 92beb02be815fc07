package org.texgl.runtime;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Starts the library's background threads. */
public final class Daemons {
    private static final int STACK_BYTES = 1 << 20;
    private static final Queue<Request> REQUESTS = new ConcurrentLinkedQueue<>();
    private static volatile @Nullable Thread starter;

    private record Request(Thread thread, Semaphore done) {}

    private Daemons() {}

    /**
     * From now on, threads descend from the caller. A thread inherits its parent's signal mask, so one that came from a
     * thread of a C host would take the host's signals.
     */
    public static void descendFromThisThread() {
        starter = start("texgl starter", new Starter());
    }

    /** Returns null if the system has no more threads to give. */
    public static @Nullable Thread start(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, STACK_BYTES, false);
        thread.setDaemon(true);
        Request request = new Request(thread, new Semaphore(0));
        Thread parent = starter;
        if (parent == null) {
            serve(request);
        } else {
            REQUESTS.add(request);
            LockSupport.unpark(parent);
        }
        request.done.acquireUninterruptibly();
        return thread.getState() == Thread.State.NEW ? null : thread;
    }

    private static void serve(Request request) {
        try {
            request.thread.start();
        } catch (OutOfMemoryError expected) {
            // The thread stays new, which tells the caller.
        } finally {
            request.done.release();
        }
    }

    private static final class Starter implements Runnable {
        @Override
        public void run() {
            while (true) {
                Request request = REQUESTS.poll();
                if (request == null) {
                    LockSupport.park();
                } else {
                    serve(request);
                }
            }
        }
    }
}
