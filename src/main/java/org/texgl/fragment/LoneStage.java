package org.texgl.fragment;

import org.texgl.sample.Coordinates;
import org.texgl.simd.Gate;
import org.texgl.simd.KernelGate;
import org.texgl.simd.Policy;

/** Picks the scalar or the vector form of each group of {@link LoneKernels}. */
enum LoneStage {
    COLORS,
    COORDINATES;

    @SuppressWarnings("ImmutableEnumChecker")
    private final KernelGate<LoneKernels> gate = new StageGate();

    LoneKernels kernels(Policy policy) {
        return gate.kernels(policy);
    }

    private final class StageGate extends KernelGate<LoneKernels> {
        StageGate() {
            super(LoneKernels.class, new ScalarLoneKernels(), "org.texgl.fragment.VectorLoneKernels");
        }

        @Override
        protected Trial newTrial() {
            return new StageTrial();
        }
    }

    private final class StageTrial implements Gate.Trial {
        private final float[] w = new float[LoneKernels.SIZE];
        private final int[] owners = new int[Coordinates.ROOM];
        private final int[] colors = new int[Coordinates.ROOM];
        private final float[] out = new float[Coordinates.ROOM];

        @Override
        public void run(boolean vector, int count) {
            LoneKernels kernels = gate.form(vector);
            if (LoneStage.this == COLORS) {
                kernels.spread(w, 0, 2 + count % 2, owners, w, count);
                kernels.correctShares(w, count);
                kernels.shiftIn(w, LoneKernels.SPREAD, -1, colors, 0, count);
            } else {
                kernels.correctSlopes(w, LoneKernels.SPREAD, LoneKernels.BX, count);
                kernels.divisor(w, LoneKernels.SPREAD, count);
                kernels.values(w, LoneKernels.SPREAD, 0, LoneKernels.ONE, out, 0, count);
                kernels.slopes(w, LoneKernels.SPREAD, out, out, out, 0, count);
            }
        }
    }
}
