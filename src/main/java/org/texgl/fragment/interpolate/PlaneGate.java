package org.texgl.fragment.interpolate;

import org.texgl.fragment.state.Varying;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gates of the {@link PlaneKernels}. */
final class PlaneGate extends Gate<PlaneKernels> {
    static final PlaneGate FILL = new PlaneGate();
    static final PlaneGate INVERSES = new PlaneGate();
    static final PlaneGate VALUES = new PlaneGate();
    static final PlaneGate SLOPES = new PlaneGate();
    static final PlaneGate COLORS = new PlaneGate();

    private PlaneGate() {
        super(new ScalarPlaneKernels());
    }

    @Override
    protected Trial<PlaneKernels> newTrial() {
        Perspective part = new Perspective();
        float[] planes = new float[3 * Varying.COUNT];
        int[] ints = new int[Block.ROOM];
        float[] floats = new float[Block.ROOM];
        return (kernels, count) -> {
            part.select(ints, 0, count);
            part.divisor = 0;
            if (equals(FILL)) {
                kernels.fill(1, ints, 0, count);
            } else if (equals(INVERSES)) {
                kernels.inverses(part, planes);
            } else if (equals(VALUES)) {
                kernels.values(part, planes, 0, floats);
            } else if (equals(SLOPES)) {
                kernels.valuesAndSlopes(part, planes, 0, floats, floats, floats);
            } else {
                kernels.colors(part, planes, 0, -1, ints);
            }
        };
    }
}
