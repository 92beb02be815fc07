package org.texgl.fragment.depth;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Tile;

/** The alpha, stencil and depth tests of fragments that had to be shaded first. */
public final class LateTests {
    private LateTests() {}

    /** Tests a block in which no pixel comes twice. Sets all bits in {@code kept} for each that passes, and counts those. */
    public static int apply(
            DrawState state,
            Tile tile,
            int sample,
            PixelList fragments,
            int[] depths,
            int[] colors,
            int @Nullable [] covered,
            int[] kept,
            int[] scratch) {
        FragmentTests tests = state.tests;
        DepthStencilKernels kernels = DepthStencilGate.LATE_TESTS.kernels(state.policy);
        int count = fragments.count;
        kernels.testAlphas(colors, tests.alpha, tests.alphaReference, kept, count);
        if (covered != null) {
            for (int i = 0; i < count; i++) {
                kept[i] &= covered[i];
            }
        }
        int[] storedDepths = tests.depthOn ? tile.edit(Framebuffer.DEPTH, sample, tests.depthWrite) : depths;
        if (tests.stencilOn) {
            int[] stencils = tile.edit(Framebuffer.STENCIL, sample, true);
            for (int i = 0; i < count; i++) {
                kept[i] = kept[i] != 0 && tests.passes(storedDepths, stencils, fragments.pixels[i], depths[i]) ? -1 : 0;
            }
        } else if (tests.depthOn) {
            fragments.read(state.policy, storedDepths, scratch);
            kernels.testListedDepths(depths, scratch, tests.depth, kept, count);
            if (tests.depthWrite) {
                fragments.writeMarked(state.policy, depths, kept, -1, storedDepths);
            }
        }
        int passed = 0;
        for (int i = 0; state.samplesPassed != null && i < count; i++) {
            passed -= kept[i];
        }
        return passed;
    }
}
