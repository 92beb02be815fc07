package org.texgl.sample;

import org.texgl.simd.Policy;

/** Filters a block of samples. An instance has scratch space, so it belongs to one thread at a time. */
interface Sampler {
    /** Writes {@code count} texels, before any swizzle. A depth or a shadow result fills all four channels. */
    /** The policy is for kernels that have gates of their own. */
    void sample(Policy policy, Sampling sampling, Coordinates in, int count, int[] out);
}
