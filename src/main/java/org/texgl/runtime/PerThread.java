package org.texgl.runtime;

import org.jspecify.annotations.Nullable;

/** A scratch object for each thread that does parts of a {@link Job}. Each thread makes its own, so that no two share a cache line. */
public abstract class PerThread<T> {
    /** By worker. All owners share these. */
    private final @Nullable T[] workers;

    private @Nullable T owner;

    protected PerThread(@Nullable T[] workers) {
        this.workers = workers;
    }

    protected abstract T make();

    public final T of(int worker) {
        T object = worker == Job.OWNER ? owner : workers[worker];
        if (object == null) {
            object = make();
            if (worker == Job.OWNER) {
                owner = object;
            } else {
                workers[worker] = object;
            }
        }
        return object;
    }
}
