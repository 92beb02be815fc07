package org.texgl.environment;

import org.texgl.color.FloatColors;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gate of the {@link CombinerKernels}. */
public final class CombinerGate extends Gate<CombinerKernels> {
    public static final CombinerGate ALL = new CombinerGate();

    private CombinerGate() {
        super(new ScalarCombinerKernels());
    }

    @Override
    protected Trial<CombinerKernels> newTrial() {
        FloatColors colors = new FloatColors();
        int[] ints = new int[Block.ROOM];
        int[] more = new int[Block.ROOM];
        float[] row = colors.own[0];
        return (kernels, count) -> {
            kernels.widen(ints, 0, row, count);
            kernels.sum(row, row, 1, row, row, 0, 1, count % 2 == 0, row, count);
            kernels.narrow(colors.channels, ints, count);
            kernels.modulate(colors.channels, ints, more, count);
        };
    }
}
