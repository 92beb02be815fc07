package org.texgl.shader.run;

import java.util.Arrays;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gate of the {@link RowKernels}. */
final class RowGate extends Gate<RowKernels> {
    static final RowGate ALL = new RowGate();

    private RowGate() {
        super(new ScalarRowKernels());
    }

    @Override
    protected Trial<RowKernels> newTrial() {
        float[] ones = new float[Block.ROOM];
        float[] out = new float[Block.ROOM];
        float[][] channels = {ones, ones, ones, ones};
        int[] colors = new int[Block.ROOM];
        Arrays.fill(ones, 1);
        return (kernels, count) -> {
            kernels.fill(1, out, count);
            kernels.subtract(ones, 0, 0, out, count);
            kernels.subtractInPairs(ones, out, count);
            kernels.widen(colors, 0, out, count);
            kernels.narrow(channels, colors, count);
            kernels.addInts(ones, out, count);
        };
    }
}
