package org.texgl.fragment;

import org.texgl.sample.Coordinates;
import org.texgl.simd.Gate;
import org.texgl.simd.KernelGate;
import org.texgl.simd.Policy;

/** Picks the scalar or the vector form of each group of {@link BarycentricKernels}. */
enum BarycentricGate {
    COLORS,
    COORDINATES;

    @SuppressWarnings("ImmutableEnumChecker")
    private final KernelGate<BarycentricKernels> gate = new StageGate();

    BarycentricKernels kernels(Policy policy) {
        return gate.kernels(policy);
    }

    private final class StageGate extends KernelGate<BarycentricKernels> {
        StageGate() {
            super(
                    BarycentricKernels.class,
                    new ScalarBarycentricKernels(),
                    "org.texgl.fragment.VectorBarycentricKernels");
        }

        @Override
        protected Trial newTrial() {
            return new StageTrial();
        }
    }

    private final class StageTrial implements Gate.Trial {
        private final float[] w = new float[BarycentricKernels.SIZE];
        private final int[] owners = new int[Coordinates.ROOM];
        private final int[] colors = new int[Coordinates.ROOM];
        private final float[] out = new float[Coordinates.ROOM];

        @Override
        public void run(boolean vector, int count) {
            BarycentricKernels kernels = gate.form(vector);
            if (BarycentricGate.this == COLORS) {
                kernels.spread(w, 0, 2 + count % 2, owners, w, count);
                kernels.correctShares(w, count);
                kernels.shiftIn(w, BarycentricKernels.SPREAD, -1, colors, 0, count);
            } else {
                kernels.correctSlopes(w, BarycentricKernels.SPREAD, BarycentricKernels.BX, count);
                kernels.divisor(w, BarycentricKernels.SPREAD, count);
                kernels.values(w, BarycentricKernels.SPREAD, 0, BarycentricKernels.ONE, out, 0, count);
                kernels.slopes(w, BarycentricKernels.SPREAD, out, out, out, 0, count);
            }
        }
    }
}
