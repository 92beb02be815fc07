package org.texgl.fragment.output;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gate of the {@link BlendKernels}. */
final class BlendGate extends Gate<BlendKernels> {
    static final BlendGate ALL = new BlendGate();

    private BlendGate() {
        super(new ScalarBlendKernels());
    }

    @Override
    protected Trial<BlendKernels> newTrial() {
        int[] colors = new int[Block.ROOM];
        return (kernels, count) -> kernels.addByAlpha(colors, 0, -1, colors, -1, -1, colors, count);
    }
}
