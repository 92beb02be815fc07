package org.texgl.simd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.BudgetException;
import org.texgl.runtime.Daemons;
import org.texgl.runtime.Program;
import org.texgl.runtime.Workers;

/** The background threads that get vector kernels compiled. Each ends when no gate is waiting. */
public final class Warmup implements Runnable {
    /**
     * The JIT compiles a kernel after thousands of calls. Until then, work in it runs the Vector API's fallback code, which
     * is slow and would itself be compiled. So only one call in this many has any. With far fewer, the JIT
     * does not trust what it saw of a loop, and may box its vectors for good.
     */
    private static final int EMPTY_CALLS = 32;

    /** The threshold rises with the JIT's queue, so the calls come in bursts until the kernels keep up. */
    private static final int CALLS_PER_BURST = 2048;

    /** Set where the JVM's options have kernels compiled after a few calls, by the time that they return. */
    private static final boolean IS_EAGER = Boolean.getBoolean("texgl.internal.eagerKernels");

    /** More than that takes, as a trial may call a kernel in only some of its runs. */
    private static final int EAGER_CALLS = 32;

    private static final int EAGER_ROUNDS = 4;

    /** They mostly wait for the JIT. With several, it always has a kernel to take next, and so takes nothing else. */
    private static final int MOST_THREADS = IS_EAGER ? 4 : 1;

    /** The JIT's threshold is not reached in fewer. */
    private static final int LEAST_BURSTS = 3;

    private static final int BURSTS = 16;
    private static final int SCALAR_INTERVAL = 16;

    private static final long PAUSE_NANOS = 4_000_000;
    /** How many rounds a kernel gets before it is taken to be slower for good: about 20 seconds. */
    private static final int MOST_ROUNDS = 4000;

    /** After so many it has most likely been compiled, and is slow all the same: it lags. */
    private static final int USUAL_ROUNDS = IS_EAGER ? 32 : 1000;

    /** The gates that have been submitted, and neither are decided nor lag. */
    private static final AtomicInteger COMPILING = new AtomicInteger();

    private static final Queue<Gate<?>> WAITING = new ArrayDeque<>();
    /** Changed only under the class's lock. */
    private static volatile int threads;

    public static boolean isRunning() {
        return threads > 0;
    }

    private Warmup() {}

    /** While kernels are being compiled, a core is worth more to the JIT than to scalar drawing. */
    public static int helpers() {
        return Math.min(Program.current().helpers(), COMPILING.get() > 0 ? Workers.HELPERS - 1 : Workers.HELPERS);
    }

    /** Has these gates' kernels compiled, and returns how many of them then keep up. */
    public static long tryOut(List<? extends Gate<?>> gates) {
        gates.forEach(Gate::ask);
        while (COMPILING.get() > 0) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return gates.stream().filter(Gate::isOpen).count();
    }

    static synchronized void submit(Gate<?> gate) {
        if (threads < MOST_THREADS && Daemons.start("texgl warm-up", new Warmup()) != null) {
            threads++;
        }
        if (threads > 0) {
            COMPILING.incrementAndGet();
            WAITING.add(gate);
        } else {
            gate.decide(false);
        }
    }

    private static synchronized @Nullable Gate<?> next(boolean idle) {
        Gate<?> gate = null;
        for (Gate<?> each : WAITING) {
            gate = gate == null || each.urgency() > gate.urgency() ? each : gate;
        }
        WAITING.remove(gate);
        if (gate == null && idle) {
            threads--;
        }
        return gate;
    }

    @Override
    public void run() {
        List<Attempt<?>> attempts = new ArrayList<>();
        while (true) {
            Gate<?> gate = next(attempts.isEmpty());
            if (gate != null) {
                Attempt<?> attempt = new Attempt<>(gate);
                // An eager attempt blocks while it is compiled, so the next gate is left to another thread.
                if (!IS_EAGER || !attempt.advance()) {
                    attempts.add(attempt);
                }
            } else if (attempts.isEmpty()) {
                return;
            } else {
                for (Iterator<Attempt<?>> each = attempts.iterator(); each.hasNext(); ) {
                    if (each.next().advance()) {
                        each.remove();
                    }
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }

    private static final class Attempt<K> {
        private final Gate<K> gate;
        private Gate.@Nullable Trial<K> trial;
        private int rounds;
        private boolean lags;

        Attempt(Gate<K> gate) {
            this.gate = gate;
        }

        /** Returns whether the gate is decided. */
        boolean advance() {
            try {
                if (Simd.FORCED_BITS > 0 || Simd.obstacle() != null) {
                    return finish(Simd.obstacle() == null);
                }
                if (trial == null) {
                    trial = gate.newTrial();
                }
                if (IS_EAGER && rounds < EAGER_ROUNDS) {
                    for (int i = 0; i < EAGER_CALLS; i++) {
                        trial.run(gate.vector(), lanes() + (i & 1));
                    }
                } else if (rounds < BURSTS || rounds % BURSTS == 0) {
                    burst(trial);
                }
                boolean keepsUp = (IS_EAGER || rounds + 1 >= LEAST_BURSTS) && gate.keepsUp(trial, gate.vector());

                if (keepsUp || ++rounds == MOST_ROUNDS) {
                    Simd.recordTrial(keepsUp);
                    return finish(keepsUp);
                }
                if (rounds == USUAL_ROUNDS) {
                    if (gate.giveWay()) {
                        return finish(false);
                    }
                    lags = true;
                    Simd.countSlowKernels(1);
                    COMPILING.decrementAndGet();
                }
                return false;
            } catch (BudgetException | OutOfMemoryError e) {
                // The scalar path still gives the right picture, and there may be memory later.
                finish(false);
                gate.askAgainLater();
                return true;
            } catch (RuntimeException | LinkageError e) {
                // A thread may be waiting for the decision, and must not wait for ever.
                return finish(false);
            }
        }

        private boolean finish(boolean useVectors) {
            if (trial != null) {
                trial.close();
            }
            gate.decide(useVectors);
            if (!lags) {
                COMPILING.decrementAndGet();
            } else if (useVectors) {
                Simd.countSlowKernels(-1);
            }
            return true;
        }

        private static int lanes() {
            return Simd.bits() / Integer.SIZE;
        }

        /** The scalar form runs a little too, as a cold vector kernel would keep up with an interpreted one. */
        private void burst(Gate.Trial<K> trial) {
            int lanes = lanes();
            for (int i = 0; i < CALLS_PER_BURST; i++) {
                trial.run(gate.vector(), i % EMPTY_CALLS == 0 ? lanes + (i / EMPTY_CALLS & 1) : 0);
                if (i % SCALAR_INTERVAL == 0) {
                    trial.run(gate.scalar, lanes);
                }
            }
        }
    }
}
