package org.texgl.sample.bytes;

import org.texgl.texture.Image;

/** Filters a run whose texels seem to lie side by side. Each returns whether they did; if not, what it wrote means nothing. */
interface NeighbourKernels {
    /** A nearest filter. */
    boolean copy(ByteSampler run, Image image, int[] out);

    /** A bilinear one. */
    boolean blend(ByteSampler run, Image image, int[] out);
}
