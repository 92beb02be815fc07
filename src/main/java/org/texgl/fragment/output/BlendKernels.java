package org.texgl.fragment.output;

/** The commonest blends in one loop. {@link ScalarBlendKernels} defines their results. */
interface BlendKernels {
    /**
     * Adds the two colours, each times its factors. In each channel, a factor is the bits of the source's alpha that are kept, and then
     * flipped: so it is 0, 1, that alpha, or 1 less it.
     */
    void addByAlpha(
            int[] source,
            int sourceKept,
            int sourceFlipped,
            int[] destination,
            int destinationKept,
            int destinationFlipped,
            int[] out,
            int count);
}
