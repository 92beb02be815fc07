package org.texgl.fragment.state;

import org.texgl.color.Comparison;

/** The tests that a fragment must pass (OpenGL 1.5, sections 4.1.4 to 4.1.6). A test that is off always passes. */
public final class FragmentTests {
    /** Whether a program may discard a fragment, or sets its depth. */
    boolean awaitsProgram;

    public boolean alphaToCoverage;
    public boolean alphaToOne;
    public Comparison alpha = Comparison.ALWAYS;
    public int alphaReference;
    public boolean stencilOn;
    public Comparison stencil = Comparison.ALWAYS;
    public int stencilReference;
    public int stencilValueMask;
    public int stencilWriteMask;
    public StencilOp onStencilFail = StencilOp.KEEP;
    public StencilOp onDepthFail = StencilOp.KEEP;
    public StencilOp onPass = StencilOp.KEEP;
    public boolean depthOn;
    public Comparison depth = Comparison.ALWAYS;
    public boolean depthWrite;

    void set(FragmentTests other) {
        alphaToCoverage = other.alphaToCoverage;
        alphaToOne = other.alphaToOne;
        awaitsProgram = other.awaitsProgram;
        alpha = other.alpha;
        alphaReference = other.alphaReference;
        stencilOn = other.stencilOn;
        setStencil(other);
        depthOn = other.depthOn;
        depth = other.depth;
        depthWrite = other.depthWrite;
    }

    public void setStencil(FragmentTests other) {
        stencil = other.stencil;
        stencilReference = other.stencilReference;
        stencilValueMask = other.stencilValueMask;
        stencilWriteMask = other.stencilWriteMask;
        onStencilFail = other.onStencilFail;
        onDepthFail = other.onDepthFail;
        onPass = other.onPass;
    }

    public boolean needsColors() {
        return readsAlphas() || awaitsProgram;
    }

    public boolean readsAlphas() {
        return alpha != Comparison.ALWAYS || alphaToCoverage;
    }

    /** The stencil and depth tests for one fragment, with their changes to the buffers. */
    public boolean passes(int[] depths, int[] stencils, int pixel, int z) {
        boolean passes = !depthOn || depth.passes(z, depths[pixel]);
        if (stencilOn) {
            int stored = stencils[pixel];
            boolean stencilPasses = stencil.passes(stencilReference & stencilValueMask, stored & stencilValueMask);
            StencilOp op = !stencilPasses ? onStencilFail : passes ? onPass : onDepthFail;
            stencils[pixel] = (stored & ~stencilWriteMask) | (op.apply(stored, stencilReference) & stencilWriteMask);
            passes &= stencilPasses;
        }
        if (passes && depthOn && depthWrite) {
            depths[pixel] = z;
        }
        return passes;
    }
}
