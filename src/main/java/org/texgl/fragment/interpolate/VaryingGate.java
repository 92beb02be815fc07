package org.texgl.fragment.interpolate;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gates of the {@link VaryingKernels}. */
final class VaryingGate extends Gate<VaryingKernels> {
    static final VaryingGate SHARES = new VaryingGate();
    static final VaryingGate VALUES = new VaryingGate();
    static final VaryingGate RUNS = new VaryingGate();

    static final VaryingGate POSITIONS = new VaryingGate();

    private VaryingGate() {
        super(new ScalarVaryingKernels());
    }

    @Override
    protected Trial<VaryingKernels> newTrial() {
        int[] zeros = new int[Block.ROOM];
        float[] table = new float[3 * Block.ROOM];
        float[] out = new float[3 * Block.ROOM];
        Shares shares = new Shares();
        PrimitiveTable planes = new PrimitiveTable();
        int[] runs = new int[3];
        return (kernels, count) -> {
            if (equals(SHARES)) {
                kernels.place(zeros, 0, planes, 0, shares, 0, 0, count);
            } else if (equals(VALUES)) {
                kernels.weigh(zeros, table, shares, shares, 0, count);
                kernels.mix(zeros, table, 0, shares, out, 0, count);
                kernels.spread(zeros, table, 0, 2 + count % 2, out, 0, count);
            } else if (equals(RUNS)) {
                runs[1] = count / 2;
                runs[2] = count;
                kernels.weighByRuns(runs, 2, table, shares, shares, 0);
                kernels.mixByRuns(runs, 2, table, 0, shares, out, 0);

            } else {
                kernels.locate(zeros, 0, 0, 1, out, 0, count);
            }
        };
    }
}
