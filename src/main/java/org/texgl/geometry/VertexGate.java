package org.texgl.geometry;

import org.texgl.fragment.Varying;
import org.texgl.simd.Gate;
import org.texgl.simd.KernelGate;
import org.texgl.simd.Policy;

/** Picks the scalar or the vector form of each group of {@link VertexKernels}. */
enum VertexGate {
    POSITIONS,
    DIRECTIONS,
    LIGHTING,
    HIGHLIGHTS;

    @SuppressWarnings("ImmutableEnumChecker")
    private final KernelGate<VertexKernels> gate = new StageGate();

    VertexKernels kernels(Policy policy) {
        return gate.kernels(policy);
    }

    private final class StageGate extends KernelGate<VertexKernels> {
        StageGate() {
            super(VertexKernels.class, new ScalarVertexKernels(), "org.texgl.geometry.VectorVertexKernels");
        }

        @Override
        protected Trial newTrial() {
            return new StageTrial();
        }
    }

    private final class StageTrial implements Gate.Trial {
        private static final int OUT = 4 * Varying.PITCH;

        private final float[] w = new float[(Varying.CLIP + 4) * Varying.PITCH];
        private final float[] factors = {1, 1, 1, 1, 1, 1, 1, 1};
        private final ViewVolume volume = new ViewVolume();

        @Override
        public void run(boolean vector, int count) {
            VertexKernels kernels = gate.form(vector);
            switch (VertexGate.this) {
                case POSITIONS -> {
                    kernels.combine(w, 0, factors, 0, 1 + count % 2, OUT, count);
                    kernels.limit(w, 0, 1 + count % 2, 0, 1, OUT, count);
                    kernels.project(w, volume, count);
                }
                case DIRECTIONS -> {
                    kernels.normalize(w, 0, OUT, OUT, count);
                    kernels.dot(w, 0, 0, OUT, count);
                    kernels.multiplyAdd(w, 0, 0, 0, 1, 0, OUT, count);
                }
                case LIGHTING -> {
                    kernels.addScaled(w, 0, factors, OUT, count);
                    kernels.face(w, 0, 0, OUT, OUT, count);
                }
                case HIGHLIGHTS -> {
                    kernels.attenuate(w, 0, 0, factors, OUT, count);
                    kernels.power(w, 0, 2, 0, 0, 0, OUT, count);
                }
            }
        }
    }
}
