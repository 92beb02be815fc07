package org.texgl.fragment.shade;

import org.texgl.fragment.state.Fog;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gates of the {@link FogKernels}. */
final class FogGate extends Gate<FogKernels> {
    static final FogGate LINEAR = new FogGate();
    static final FogGate EXPONENTIAL = new FogGate();

    private FogGate() {
        super(new ScalarFogKernels());
    }

    @Override
    protected Trial<FogKernels> newTrial() {
        Fog fog = new Fog();
        float[] distances = new float[Block.ROOM];
        int[] out = new int[Block.ROOM];
        return equals(LINEAR)
                ? (kernels, count) -> kernels.linearFog(fog, distances, out, count)
                : (kernels, count) -> kernels.exponentialFog(fog, distances, out, count);
    }
}
