package org.texgl.simd;

/**
 * Keeps C2 from unrolling a loop. For a short loop, those that it would add before and after cost more than they save; and
 * scalar kernels, which mostly serve until the vector ones are ready, then compile in a fifth of the time.
 */
public final class Loops {
    /** A step of 1 that is not a constant. */
    @SuppressWarnings("NonFinalStaticField")
    public static int one = 1;

    private Loops() {}
}
