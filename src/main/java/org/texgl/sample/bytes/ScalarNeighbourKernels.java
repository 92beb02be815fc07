package org.texgl.sample.bytes;

import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** One sample at a time there is nothing to gain from neighbours, so these take the general way. */
@NotInlined
final class ScalarNeighbourKernels implements NeighbourKernels {
    @Override
    public boolean copy(ByteSampler run, Image image, int[] out) {
        Taps.fetchNearest(image, run.indices, run.length, out, run.from);
        return true;
    }

    @Override
    public boolean blend(ByteSampler run, Image image, int[] out) {
        run.fetchAndBlend(image, out);
        return true;
    }
}
