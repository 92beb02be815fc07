package org.texgl.fragment.depth;

import org.texgl.color.Comparison;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.DepthPlane;

/** The inner loops of the alpha, stencil and depth tests. {@link ScalarDepthStencilKernels} defines their results. */
public interface DepthStencilKernels {

    /** Removes the fragments that fail from the coverage. */
    void testDepths(Coverage coverage, DepthPlane plane, int[] stored, Comparison test, boolean write);

    /** The same for the stencil test, followed by any depth test. */
    void testStencils(Coverage coverage, DepthPlane plane, int[] depths, int[] stencils, FragmentTests tests);

    void depths(DepthPlane plane, int[] pixels, int from, int end, int[] out);

    /** These two leave all bits set in {@code kept} for the fragments that pass. */
    void testAlphas(int[] colors, Comparison test, int reference, int[] kept, int count);

    void testListedDepths(int[] depths, int[] stored, Comparison test, int[] kept, int count);
}
