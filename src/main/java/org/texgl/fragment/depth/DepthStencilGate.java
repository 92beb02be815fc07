package org.texgl.fragment.depth;

import org.texgl.color.Comparison;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.fragment.state.StencilOp;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Block;
import org.texgl.simd.Gate;

/** The gates of the {@link DepthStencilKernels}. */
public final class DepthStencilGate extends Gate<DepthStencilKernels> {
    public static final DepthStencilGate STENCIL = new DepthStencilGate();
    public static final DepthStencilGate LATE_TESTS = new DepthStencilGate();
    private static final DepthStencilGate DEPTH = new DepthStencilGate();
    private static final DepthStencilGate FLOAT_DEPTH = new DepthStencilGate();

    private DepthStencilGate() {
        super(new ScalarDepthStencilKernels());
    }

    public static DepthStencilGate ofDepths(DepthPlane plane) {
        return plane.isFloat ? FLOAT_DEPTH : DEPTH;
    }

    @Override
    protected Trial<DepthStencilKernels> newTrial() {
        Coverage coverage = new Coverage();
        DepthPlane plane = new DepthPlane();
        plane.isFloat = equals(FLOAT_DEPTH);
        FragmentTests tests = new FragmentTests();
        tests.stencilOn = true;
        tests.depthOn = true;
        tests.onPass = StencilOp.INCREMENT;
        int[] tile = new int[Tile.ROOM];
        int[] block = new int[Block.ROOM];
        return (kernels, count) -> {
            coverage.coverForTrial(count);
            if (equals(STENCIL)) {
                tests.stencil = count % 2 == 0 ? Comparison.GEQUAL : Comparison.ALWAYS;
                kernels.testStencils(coverage, plane, tile, tile, tests);
            } else if (equals(LATE_TESTS)) {
                kernels.depths(plane, tile, 0, count, block);
                kernels.testAlphas(tile, Comparison.LESS, 1, block, count);
                kernels.testListedDepths(tile, tile, Comparison.LESS, block, count);
            } else {
                kernels.testDepths(coverage, plane, tile, Comparison.LEQUAL, count % 2 == 0);
            }
        };
    }
}
