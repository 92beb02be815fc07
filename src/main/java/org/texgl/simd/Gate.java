package org.texgl.simd;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between the scalar and the vector form of some kernels. It holds the vector form back until the JIT has
 * compiled it, as cold vector code is ten times slower than scalar. Once enough time has been spent behind it, {@link Warmup} exercises it, and
 * the gate opens when it keeps up.
 *
 * @param <K> the kernels' interface, {@code XKernels}, whose forms {@code ScalarXKernels} and {@code VectorXKernels} have no state
 */
public abstract class Gate<K> {
    /** Roughly what a gate's kernels take to compile. Less time than this in their scalar form would not repay it. */
    private static final long NANOS_BEFORE_WARMUP = 15_000_000;

    private static final int TIMINGS = 4;

    final K scalar;

    /** Threads that each load one do no harm. */
    private @Nullable K vector;

    private volatile @Nullable K opened;

    /** Threads may lose each other's counts, which does no harm. */
    private int uses;

    /** In nanoseconds, while it was shut. */
    private long spent;

    private boolean isSlower;
    private final AtomicBoolean requested = new AtomicBoolean();
    private final CountDownLatch decided = new CountDownLatch(1);

    /** Work that resembles real use, on data of its own. */
    public interface Trial<K> extends AutoCloseable {
        /** Calls every kernel that is behind the gate, even for a count of 0. */
        void run(K kernels, int count);

        @Override
        default void close() {}
    }

    protected Gate(K scalar) {
        this.scalar = scalar;
    }

    protected abstract Trial<K> newTrial();

    public final K kernels(Policy policy) {
        if (policy == Policy.SCALAR) {
            return scalar;
        }
        Stopwatch.stop();
        K open = opened;
        return open != null ? open : request(policy);
    }

    /** Null while it is shut. This is no use of it. */
    protected final @Nullable K ifOpen() {
        return opened;
    }

    @SuppressWarnings("ReferenceEquality")
    public final boolean isVector(K kernels) {
        return scalar != kernels;
    }

    final K vector() {
        K loaded = vector != null ? vector : newVector();
        vector = loaded;
        return loaded;
    }

    protected K newVector() {
        return Simd.vectorFormOf(scalar);
    }

    /** Whether the vector form is ready. One vector's work gives cold code away, and runs far less of it than a whole block. */
    protected boolean keepsUp(Trial<K> trial, K kernels) {
        long usual = fastest(trial, scalar, Block.SIZE, TIMINGS);
        return 2 * fastest(trial, kernels, Simd.bits() / Integer.SIZE, 2) < 3 * usual
                && 2 * fastest(trial, kernels, Block.SIZE, TIMINGS) < 3 * usual;
    }

    /** In nanoseconds. */
    protected final long fastest(Trial<K> trial, K kernels, int count, int timings) {
        long fastest = Long.MAX_VALUE;
        for (int i = 0; i < timings; i++) {
            long start = System.nanoTime();
            trial.run(kernels, count);
            fastest = Math.min(fastest, System.nanoTime() - start);
        }
        return fastest;
    }

    /** Lets go of the vector form. */
    protected final void forget() {
        opened = null;
        vector = null;
        askAgainLater();
    }

    @NotInlined
    private K request(Policy policy) {
        if (policy == Policy.AUTO) {
            if (!isSlower && ++uses % Stopwatch.USES_FOR_A_TIMING == 0) {
                Stopwatch.start(this);
            }
            return scalar;
        }
        ask();
        try {
            decided.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Simd.obstacle() == null ? vector() : scalar;
    }

    /** Notes time that the scalar form has taken. */
    protected void spend(long nanos) {
        spent += nanos;
        if (spent >= NANOS_BEFORE_WARMUP) {
            ask();
        }
    }

    /** Of the gates that wait for the JIT, the one with the most goes first. */
    protected long urgency() {
        return spent;
    }

    final void ask() {
        if (!requested.get() && requested.compareAndSet(false, true)) {
            Warmup.submit(this);
        }
    }

    final boolean isOpen() {
        return opened != null;
    }

    /** The JIT has made slow code of the vector form. Returns whether other kernels take over its work. */
    protected boolean giveWay() {
        return false;
    }

    final void decide(boolean useVectors) {
        opened = useVectors ? vector() : null;
        isSlower = !useVectors;
        decided.countDown();
    }

    final void askAgainLater() {
        spent = 0;
        isSlower = false;
        requested.set(false);
    }
}
