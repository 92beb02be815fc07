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
        float[] w = new float[BarycentricKernels.SIZE];
        int[] owners = new int[Block.ROOM];
        int[] colors = new int[Block.ROOM];
        float[] out = new float[Block.ROOM];
        int spread = BarycentricKernels.SPREAD;
        return (kernels, count) -> {
            if (equals(COLORS)) {
                kernels.spread(w, 0, 2 + count % 2, owners, w, count);
                kernels.correctShares(w, count);
                kernels.shiftIn(w, spread, -1, colors, 0, count);
            } else {
                kernels.correctSlopes(w, spread, BarycentricKernels.BX, count);
                kernels.divisor(w, spread, count);
                kernels.values(w, spread, 0, BarycentricKernels.ONE, out, 0, count);
                kernels.slopes(w, spread, out, out, out, 0, count);
            }
        };
    }
}
