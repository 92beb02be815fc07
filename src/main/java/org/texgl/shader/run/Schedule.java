package org.texgl.shader.run;

import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Routine;
import org.texgl.shader.generate.FusedSteps;
import org.texgl.shader.generate.Fuser;
import org.texgl.simd.Policy;

/** A routine, with the loops that can take over from the interpreter. They are worked out once it has run for a while. */
public final class Schedule {
    /** Most shaders of a program that has thousands are hardly used. */
    private static final int RUNS_BEFORE_FUSING = 200;

    private static final @Nullable FusedSteps[] NONE = new FusedSteps[0];

    public final Routine routine;

    private volatile @Nullable FusedSteps[] loops = NONE;

    /** Threads may lose each other's counts, or fuse at once, which does no harm. */
    private int runs;

    public Schedule(Routine routine) {
        this.routine = routine;
    }

    /** By step; empty until there are any. */
    @Nullable
    FusedSteps[] loops(Policy policy) {
        @Nullable FusedSteps[] known = loops;
        if (known.length < routine.steps().length
                && policy != Policy.SCALAR
                && (++runs > RUNS_BEFORE_FUSING || policy == Policy.VECTOR)) {
            known = Fuser.fuse(routine);
            loops = known;
        }
        return known;
    }
}
