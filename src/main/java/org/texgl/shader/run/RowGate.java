package org.texgl.shader.run;

import java.util.Arrays;
import org.texgl.shader.code.Op;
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
        int[] colors = new int[Block.ROOM];
        Arrays.fill(ones, 1);
        Op[] ops = Op.values();
        return (kernels, count) -> {
            for (int i = 0; ops[i].isArithmetic(); i++) {
                kernels.apply(ops[i], ones, ones, ones, out, count);
            }
            kernels.widen(colors, 0, out, 0, count);
        };
    }
}
