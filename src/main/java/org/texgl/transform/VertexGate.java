package org.texgl.transform;

import org.texgl.fragment.state.Varying;
import org.texgl.simd.Gate;

/** The gates of the {@link VertexKernels}. */
final class VertexGate extends Gate<VertexKernels> {
    static final VertexGate POSITIONS = new VertexGate();
    static final VertexGate DIRECTIONS = new VertexGate();
    static final VertexGate LIGHTING = new VertexGate();
    static final VertexGate HIGHLIGHTS = new VertexGate();

    private static final int OUT = 4 * Varying.PITCH;

    private VertexGate() {
        super(new ScalarVertexKernels());
    }

    @Override
    protected Trial<VertexKernels> newTrial() {
        float[] w = new float[(Varying.CLIP + 4) * Varying.PITCH];
        float[] factors = {1, 1, 1, 1, 1, 1, 1, 1};
        ViewVolume volume = new ViewVolume();
        return (kernels, given) -> {
            int count = Math.min(given, Varying.BLOCK);
            if (equals(POSITIONS)) {
                kernels.combine(w, 0, factors, 0, 1 + count % 2, OUT, count);
                kernels.limit(w, 0, 1 + count % 2, 0, 1, OUT, count);
                kernels.project(w, volume, count);
                kernels.classify(w, 1, 1, 1, count);
            } else if (equals(DIRECTIONS)) {
                kernels.normalize(w, 0, OUT, OUT, count);
                kernels.dot(w, 0, 0, OUT, count);
                kernels.multiplyAdd(w, 0, 0, 0, 1, 0, OUT, count);
            } else if (equals(LIGHTING)) {
                kernels.addScaled(w, 0, factors, OUT, count);
                kernels.face(w, 0, 0, OUT, OUT, count);
            } else {
                kernels.attenuate(w, 0, 0, factors, OUT, count);
                kernels.power(w, 0, 2, 0, 0, 0, OUT, count);
            }
        };
    }
}
