package org.texgl.fragment;

import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Tile;
import org.texgl.sample.Comparison;

/** The tests that a fragment must pass (OpenGL 1.5, sections 4.1.4 to 4.1.6). A test that is off always passes. */
public final class FragmentTests {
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
        alpha = other.alpha;
        alphaReference = other.alphaReference;
        stencilOn = other.stencilOn;
        stencil = other.stencil;
        stencilReference = other.stencilReference;
        stencilValueMask = other.stencilValueMask;
        stencilWriteMask = other.stencilWriteMask;
        onStencilFail = other.onStencilFail;
        onDepthFail = other.onDepthFail;
        onPass = other.onPass;
        depthOn = other.depthOn;
        depth = other.depth;
        depthWrite = other.depthWrite;
    }

    /** Whether the depth test alone decides, so that it can run before shading. */
    boolean canRunEarly() {
        return alpha == Comparison.ALWAYS && !stencilOn;
    }

    /** Tests fragments in order, moves the survivors to the front, and returns their number. */
    int apply(Tile tile, int[] pixels, int[] depths, int[] colors, int count) {
        int[] storedDepths = depthOn ? tile.edit(Framebuffer.DEPTH, depthWrite) : depths;
        int[] stencils = stencilOn ? tile.edit(Framebuffer.STENCIL, true) : depths;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int pixel = pixels[i];
            if (!alpha.passes(colors[i] >>> 24, alphaReference)) {
                continue;
            }
            boolean passes = !depthOn || depth.passes(depths[i], storedDepths[pixel]);
            if (stencilOn) {
                int stored = stencils[pixel];
                boolean stencilPasses = stencil.passes(stencilReference & stencilValueMask, stored & stencilValueMask);
                StencilOp op = !stencilPasses ? onStencilFail : passes ? onPass : onDepthFail;
                stencils[pixel] =
                        (stored & ~stencilWriteMask) | (op.apply(stored, stencilReference) & stencilWriteMask);
                passes &= stencilPasses;
            }
            if (passes) {
                if (depthOn && depthWrite) {
                    storedDepths[pixel] = depths[i];
                }
                pixels[kept] = pixel;
                colors[kept++] = colors[i];
            }
        }
        return kept;
    }
}
