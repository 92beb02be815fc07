package org.texgl.fragment;

import org.texgl.fragment.depth.ComparisonRange;
import org.texgl.fragment.interpolate.BarycentricInterpolator;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.DepthPlane;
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
    private final BarycentricInterpolator values;
    private final Corners corners;
    private final int[] ownDepths = new int[Samples.COUNT];
    private DrawState state = new DrawState();
    private int[] depths = new int[0];
    private int[] stencils = depths;
    private int[][] sampleDepths = new int[Samples.COUNT][0];
    private int[][] sampleStencils = sampleDepths;
    private boolean hasFloatDepth;
    private int depthShift;
    private float depthScale;

    /** Whether the depth test is the only one, and then its {@link ComparisonRange}. */
    private boolean testsDepthAlone;

    private int bias;
    private int limit;
    private boolean writesDepth;
    private boolean shades;

    /** The first vertex's: in fixed point, or the bits of a float. */
    private int depth;

    private float depthToB;
    private float depthToC;
    private boolean isNew;

    public BarycentricFragments(Tile tile, FragmentBlock block, Corners corners) {
        this.tile = tile;
        this.block = block;
        this.corners = corners;
        values = block.barycentric;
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
        hasFloatDepth = tile.format().hasFloatDepth();
        depthShift = DepthPlane.shift(tile.format());
        depthScale = hasFloatDepth ? 1 : (float) DepthPlane.scale(tile.format());
        testsDepthAlone = tests.depthOn && !tests.stencilOn && !block.testsLate;
        bias = ComparisonRange.of(tests.depth).bias();
        limit = ComparisonRange.of(tests.depth).limit();
        writesDepth = tests.depthWrite;
        shades = block.testsLate || state.drawBuffers != 0;
    }

    /** Call for each primitive, once its corners are set. */
    public void begin() {
        Corners v = corners;
        float z = v.get(v.a, Varying.Z);
        depth = hasFloatDepth
                ? Float.floatToRawIntBits((float) v.firstDepth())
                : (int) (v.firstDepth() * depthScale) + (1 << depthShift >> 1);
        depthToB = (v.get(v.b, Varying.Z) - z) * depthScale;
        depthToC = (v.get(v.c, Varying.Z) - z) * depthScale;
        isNew = true;
    }

    private int storedDepth(float change) {
        return hasFloatDepth
                ? DepthPlane.toStored(Float.intBitsToFloat(depth) + change)
                : DepthPlane.toStored(depth + (int) change, depthShift);
    }

    private boolean passes(int[] storedDepths, int[] storedStencils, int pixel, int z) {
        if (!testsDepthAlone) {
            return block.testsLate || state.tests.passes(storedDepths, storedStencils, pixel, z);
        }
        if (z - storedDepths[pixel] + bias >= limit) {
            return false;
        }
        if (writesDepth) {
            storedDepths[pixel] = z;
        }
        return true;
    }

    /** Whether fragments do nothing but pass or fail the depth test, and write their depths. */
    public boolean onlyTestsDepths() {
        return testsDepthAlone && writesDepth && !shades && !tile.isMultisampled && state.samplesPassed == null;
    }

    /** Whether a fragment passes is hard to foresee, so this has no branch on that. */
    public void testDepth(int pixel, float shareB, float shareC) {
        int stored = depths[pixel];
        int change = storedDepth(shareB * depthToB + shareC * depthToC) - stored;
        depths[pixel] = stored + (change & (int) (((long) (change + bias) - limit) >> 63));
    }

    /** Adds a fragment to a multisampled tile; {@code covered} has a bit for each of its samples. */
    @NotInlined
    public void add(int pixel, int covered, float shareB, float shareC) {
        Corners v = corners;
        float centre = shareB * depthToB + shareC * depthToC;
        float reach = state.multisample ? 1f / Samples.EIGHTHS : 0;
        float across = (v.slopeBx * depthToB + v.slopeCx * depthToC) * reach;
        float up = (v.slopeBy * depthToB + v.slopeCy * depthToC) * reach;
        int mask = covered & state.sampleMask;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sample = Integer.numberOfTrailingZeros(rest);
            int z = storedDepth(centre + Samples.x(sample) * across + Samples.y(sample) * up);
            ownDepths[sample] = z;
            if (!passes(sampleDepths[sample], sampleStencils[sample], pixel, z)) {
                mask ^= 1 << sample;
            }
        }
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
        int z = storedDepth(shareB * depthToB + shareC * depthToC);
        if (passes(depths, stencils, pixel, z)) {
            block.passed += block.testsLate ? 0 : 1;
            if (shades) {
                block.reserve(pixel, z);
                keep(shareB, shareC);
            }
        }
    }

    private void keep(float shareB, float shareC) {
        if (state.isInFloats()) {
            block.addShares(corners, isNew, shareB, shareC);
        }
        if (state.program != null) {
            isNew = false;
            return;
        }
        if (isNew || values.isEmpty()) {
            values.addPrimitive(state, corners);
            isNew = false;
        }
        values.add(shareB, shareC);
    }
}
