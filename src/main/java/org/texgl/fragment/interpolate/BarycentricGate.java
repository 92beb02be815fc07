package org.texgl.fragment.interpolate;

import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gates of the {@link BarycentricKernels}. */
final class BarycentricGate extends Gate<BarycentricKernels> {
    static final BarycentricGate COLORS = new BarycentricGate();
    static final BarycentricGate COORDINATES = new BarycentricGate();

    private BarycentricGate() {
        super(new ScalarBarycentricKernels());
    }

    @Override
    protected Trial<BarycentricKernels> newTrial() {
        float[] rows = new float[BarycentricKernels.SIZE];
        int[] colors = new int[Block.ROOM];
        float[] out = new float[Block.ROOM];
        Shares shares = new Shares();
        return (kernels, count) -> {
            if (equals(COLORS)) {
                kernels.shiftIn(out, -1, colors, 0, count);
            } else {
                kernels.correctSlopes(rows, PrimitiveTable.SLOPE_BX, shares, count);
                kernels.divisor(rows, shares, count);
                kernels.values(rows, shares, 0, out, 0, count);
                kernels.slopes(rows, out, out, out, 0, count);
            }
        };
    }
}
