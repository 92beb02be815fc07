package org.texgl.sample;

/** Filters a block of samples. An instance has scratch space, so it belongs to one thread at a time. */
interface Sampler {
    /** Writes {@code count} texels, before any swizzle. A depth or a shadow result fills all four channels. */
    void sample(Sampling sampling, Coordinates in, int count, int[] out);
}
