package org.texgl.fragment.interpolate;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gate of the {@link VaryingKernels}. */
final class VaryingGate extends Gate<VaryingKernels> {
    static final VaryingGate ALL = new VaryingGate();

    private VaryingGate() {
        super(new ScalarVaryingKernels());
    }

    @Override
    protected Trial<VaryingKernels> newTrial() {
        int[] pixels = new int[Block.ROOM];
        float[] shares = new float[Block.ROOM];
        float[] out = new float[Block.ROOM];
        return (kernels, count) -> {
            kernels.shares(pixels, 0, count, 0, 1, 1, shares);
            kernels.weigh(shares, shares, 1, 1, 1, out, out, out, 0, count);
            kernels.mix(shares, shares, 1, 1, 1, out, 0, count);
        };
    }
}
