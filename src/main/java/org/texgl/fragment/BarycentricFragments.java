package org.texgl.fragment;

import org.texgl.fragment.depth.ComparisonRange;
import org.texgl.fragment.interpolate.BarycentricDepth;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/**
 * Makes and tests fragments one at a time, from the shares that a primitive's vertices have in each. For thin lines, and
 * for triangles and points of a few pixels, this costs less than fitting planes.
 */
public final class BarycentricFragments {
    private final Tile tile;
    private final FragmentBlock block;

    private final Corners corners;
    private final int[] ownDepths = new int[Samples.COUNT];
    private DrawState state = new DrawState();
    private int[] depths = new int[0];
    private int[] stencils = depths;
    private int[][] sampleDepths = new int[Samples.COUNT][0];
    private int[][] sampleStencils = sampleDepths;
    private final BarycentricDepth depth = new BarycentricDepth();

    /** Whether the depth test is the only one, and then its {@link ComparisonRange}. */
    private boolean testsDepthAlone;

    /** Whether a fragment that fails the depth test now would also fail it late. */
    private boolean failsEarly;

    private int bias;
    private int limit;
    private boolean writesDepth;
    private boolean shades;

    private boolean isNew;

    public BarycentricFragments(Tile tile, FragmentBlock block, Corners corners) {
        this.tile = tile;
        this.block = block;
        this.corners = corners;
    }

    /** Call for each run of primitives in one state. */
    public void use(DrawState newState) {
        if (!block.select(newState, FragmentBlock.Source.VERTICES, false)) {
            return;
        }
        state = newState;
        FragmentTests tests = state.tests;
        if (tile.isMultisampled) {
            sampleDepths = tests.depthOn ? tile.samples().edit(Framebuffer.DEPTH, tests.depthWrite) : sampleDepths;
            sampleStencils = tests.stencilOn ? tile.samples().edit(Framebuffer.STENCIL, true) : sampleStencils;
        } else {
            depths = tests.depthOn ? tile.edit(Framebuffer.DEPTH, tests.depthWrite) : depths;
            stencils = tests.stencilOn ? tile.edit(Framebuffer.STENCIL, true) : stencils;
        }
        depth.follow(tile.format());
        testsDepthAlone = tests.depthOn && !tests.stencilOn && !block.testsLate;
        failsEarly = block.testsLate && state.failsDepthsEarly();
        bias = ComparisonRange.of(tests.depth).bias();
        limit = ComparisonRange.of(tests.depth).limit();
        writesDepth = tests.depthWrite && testsDepthAlone;
        shades = block.testsLate || state.drawBuffers != 0;
    }

    /** Call for each primitive, once its corners are set. */
    public void begin() {
        depth.fit(corners);
        isNew = true;
    }

    private boolean passes(int[] storedDepths, int[] storedStencils, int pixel, int z) {
        if (testsDepthAlone || failsEarly) {
            return compare(storedDepths, pixel, z) != 0;
        }
        return block.testsLate || state.tests.passes(storedDepths, storedStencils, pixel, z);
    }

    /** Returns all bits set if it passes. That is hard to foresee, so this has no branch on it. */
    private int compare(int[] storedDepths, int pixel, int z) {
        int change = z - storedDepths[pixel];
        int passes = (int) (((long) (change + bias) - limit) >> 63);
        if (writesDepth) {
            storedDepths[pixel] += change & passes;
        }
        return passes;
    }

    /** Whether fragments do nothing but pass or fail the depth test, and write their depths. */
    public boolean onlyTestsDepths() {
        return writesDepth && !shades && !tile.isMultisampled && state.samplesPassed == null;
    }

    public void testDepth(int pixel, float shareB, float shareC) {
        compare(depths, pixel, depth.stored(depth.change(shareB, shareC)));
    }

    /** Adds a fragment to a multisampled tile; {@code covered} has a bit for each of its samples. */
    @NotInlined
    public void add(int pixel, int covered, float shareB, float shareC) {
        Corners v = corners;
        float centre = depth.change(shareB, shareC);
        float reach = state.multisample ? 1f / Samples.EIGHTHS : 0;
        float across = depth.change(v.slopeBx, v.slopeCx) * reach;
        float up = depth.change(v.slopeBy, v.slopeCy) * reach;
        int mask = covered & state.sampleMask;
        int failed = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sample = Integer.numberOfTrailingZeros(rest);
            int z = depth.stored(centre + Samples.x(sample) * across + Samples.y(sample) * up);
            ownDepths[sample] = z;
            if (testsDepthAlone || failsEarly) {
                failed |= (~compare(sampleDepths[sample], pixel, z) & 1) << sample;
            } else if (!passes(sampleDepths[sample], sampleStencils[sample], pixel, z)) {
                failed |= 1 << sample;
            }
        }
        // The late test sees all of the samples, unless none can pass it.
        mask ^= failsEarly && failed != mask ? 0 : failed;
        block.passed += block.testsLate ? 0 : Integer.bitCount(mask);
        if (mask != 0 && shades) {
            block.reserve(pixel, mask, ownDepths);
            keep(shareB, shareC);
        }
    }

    public void add(int pixel, float shareB, float shareC) {
        if (tile.isMultisampled) {
            add(pixel, Samples.ALL, shareB, shareC);
            return;
        }
        int z = depth.stored(depth.change(shareB, shareC));
        if (passes(depths, stencils, pixel, z)) {
            block.passed += block.testsLate ? 0 : 1;
            if (shades) {
                block.reserve(pixel, z);
                keep(shareB, shareC);
            }
        }
    }

    private void keep(float shareB, float shareC) {
        block.addShares(state, corners, isNew, shareB, shareC);
        isNew = false;
    }
}
