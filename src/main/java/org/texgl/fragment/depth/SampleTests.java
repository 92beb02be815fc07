package org.texgl.fragment.depth;

import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.framebuffer.TileSamples;
import org.texgl.simd.NotInlined;

/** The stencil and depth tests of a primitive's samples, where they need not wait for its colours. */
public final class SampleTests {
    private final Tile tile;
    private final Coverage coverage;
    private final DepthPlane plane;

    public SampleTests(Tile tile, Coverage coverage, DepthPlane plane) {
        this.tile = tile;
        this.coverage = coverage;
        this.plane = plane;
    }

    /**
     * Narrows the coverage of each sample, and returns how many pixels are left.
     *
     * @param stencils whether to run the stencil test, with any depth test
     * @param depths whether to run the depth test alone
     */
    @NotInlined
    public int run(DrawState state, boolean stencils, boolean depths, boolean writes) {
        boolean areAlike = !coverage.hasSamples && state.sampleMask == Samples.ALL && !stencils;
        if (areAlike && (!depths || testAsOne(state, writes))) {
            spread(Samples.ALL);
            coverage.hasSamples = true;
            coverage.isPartial = false;
            return coverage.count();
        }
        spread(state.sampleMask);
        FragmentTests tests = state.tests;

        for (int sample = 0; sample < Samples.COUNT; sample++) {
            Coverage own = coverage.samples[sample];
            int[] stored = tests.depthOn && (stencils || depths)
                    ? tile.edit(Framebuffer.DEPTH, sample, writes)
                    : own.fractions;
            plane.aim(tile.format(), state.multisample ? sample : Tile.MERGED);
            if (stencils) {
                DepthStencilGate.STENCIL
                        .kernels(state.policy)
                        .testStencils(own, plane, stored, tile.edit(Framebuffer.STENCIL, sample, true), tests);
            } else if (depths) {
                DepthStencilGate.ofDepths(plane)
                        .kernels(state.policy)
                        .testDepths(own, plane, stored, tests.depth, writes);
            }
        }
        return coverage.unite();
    }

    /** How many samples {@link #run} has left. */
    public int countSamples() {
        int count = 0;
        for (Coverage own : coverage.samples) {
            count += own.count();
        }
        return count;
    }

    private void spread(int mask) {
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            if ((mask >> sample & 1) == 0) {
                coverage.samples[sample].fill(0);
            } else if (!coverage.hasSamples) {
                coverage.samples[sample].copyRows(coverage);
            }
        }
    }

    /** Tests only each pixel's first sample, and returns true, if the others are sure to do as it does. */
    private boolean testAsOne(DrawState state, boolean writes) {
        TileSamples samples = tile.samples();
        boolean agree = state.multisample
                ? coverage.count() == tile.area.width() * tile.area.height() && samples.comparesAlike(plane)
                : samples.isMerged(Framebuffer.DEPTH);
        if (!agree) {
            return false;
        }
        plane.aim(tile.format(), state.multisample ? 0 : Tile.MERGED);
        DepthStencilGate.ofDepths(plane)
                .kernels(state.policy)
                .testDepths(coverage, plane, tile.edit(Framebuffer.DEPTH, writes), state.tests.depth, writes);
        if (writes && !state.multisample) {
            samples.merge(Framebuffer.DEPTH);
        } else if (writes && coverage.rows[0] != 0) {
            samples.setDepths(Samples.Form.SLOPED, plane.start, plane.slopeX, plane.slopeY, plane.offset);
        }
        return true;
    }
}
