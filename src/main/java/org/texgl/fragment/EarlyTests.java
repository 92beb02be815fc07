package org.texgl.fragment;

import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.depth.DepthStencilGate;
import org.texgl.fragment.depth.HierarchicalDepth;
import org.texgl.fragment.depth.SampleTests;
import org.texgl.fragment.interpolate.Gradients;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Tile;

/** Narrows a primitive's coverage by the stencil and depth tests, before its fragments join a block. */
final class EarlyTests {
    final HierarchicalDepth hierarchicalDepth = new HierarchicalDepth();

    private final Tile tile;
    private final Coverage coverage;
    private final Gradients gradients;
    private final SampleTests sampleTests;
    private final int[] noDepths = new int[Tile.PIXELS];

    EarlyTests(Tile tile, Coverage coverage, Gradients gradients) {
        this.tile = tile;
        this.coverage = coverage;
        this.gradients = gradients;
        sampleTests = new SampleTests(tile, coverage, gradients.depth);
    }

    /** Whether all of the coverage's box is sure to fail the depth test. */
    boolean hides() {
        return hierarchicalDepth.hides(gradients.depth, tile.format(), coverage.box);
    }

    /** Runs the tests for good. These two return how many fragments are left. */
    int decide(DrawState state) {
        FragmentTests tests = state.tests;
        return run(state, tests.stencilOn, tests.depthOn && !tests.stencilOn, tests.depthWrite);
    }

    /** Where the tests come late, this only spares shading what is hidden. */
    int foresee(DrawState state, boolean knowsDepths) {
        return run(state, false, knowsDepths && state.failsDepthsEarly(), false);
    }

    /** What an occlusion query counts, given the fragments that are left. */
    int samplesOf(int fragments) {
        return tile.isMultisampled ? sampleTests.countSamples() : fragments;
    }

    private int run(DrawState state, boolean stencils, boolean depthsAlone, boolean writesDepths) {
        if (tile.isMultisampled) {
            return sampleTests.run(state, stencils, depthsAlone, writesDepths);
        }
        FragmentTests tests = state.tests;
        int[] stored = tests.depthOn ? tile.edit(Framebuffer.DEPTH, tests.depthWrite) : noDepths;
        if (stencils) {
            DepthStencilGate.STENCIL
                    .kernels(state.policy)
                    .testStencils(coverage, gradients.depth, stored, tile.edit(Framebuffer.STENCIL, true), tests);
        } else if (depthsAlone) {
            DepthStencilGate.ofDepths(gradients.depth)
                    .kernels(state.policy)
                    .testDepths(coverage, gradients.depth, stored, tests.depth, writesDepths);
            int covered = coverage.count();
            hierarchicalDepth.noteResult(stored, coverage.box, covered);
            return covered;
        }
        return coverage.count();
    }
}
