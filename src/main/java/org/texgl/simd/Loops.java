package org.texgl.simd;

/** Keeps C2 from unrolling short loops, where the loops that it would add before and after cost more than they save. */
public final class Loops {
    /** A step of 1 that is not a constant. */
    @SuppressWarnings("NonFinalStaticField")
    public static int one = 1;

    private Loops() {}
}
