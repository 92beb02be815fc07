package org.texgl.simd;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Holds back some vector kernels until the JIT has compiled them, as cold vector code is ten times slower than scalar.
 * Steady use asks {@link Warmup} to exercise them; the gate opens when they keep up with the scalar path.
 */
public abstract class Gate {
    /** A gate's kernels take tens of milliseconds to compile and save a few microseconds a use, so fewer would not repay it. */
    private static final int USES_BEFORE_WARMUP = 5000;

    /** Threads may lose each other's counts, which does no harm. */
    private int uses;

    private final AtomicBoolean requested = new AtomicBoolean();
    private final CountDownLatch decided = new CountDownLatch(1);
    private volatile boolean open;

    /** Work that resembles real use, on data of its own. */
    public interface Trial extends AutoCloseable {
        /** Calls every kernel, even for a count of 0. */
        void run(boolean vector, int count);

        @Override
        default void close() {}
    }

    protected abstract Trial newTrial();

    public final boolean allows(Policy policy) {
        return policy != Policy.SCALAR && (open || request(policy));
    }

    @NotInlined
    private boolean request(Policy policy) {
        if (policy == Policy.AUTO && uses < USES_BEFORE_WARMUP) {
            uses++;
            return false;
        }
        if (!requested.get() && requested.compareAndSet(false, true)) {
            Warmup.submit(this);
        }
        if (policy == Policy.AUTO) {
            return false;
        }
        try {
            decided.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Simd.obstacle() == null;
    }

    final void decide(boolean useVectors) {
        open = useVectors;
        decided.countDown();
    }

    final void askAgainLater() {
        uses = 0;
        requested.set(false);
    }
}
