package org.texgl.fragment;

import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Coordinates;
import org.texgl.sample.Sampling;
import org.texgl.texture.Shape;

/**
 * Makes fragments one at a time, from the shares that a primitive's vertices have in each. For thin lines, and for
 * triangles and points of a few pixels, this costs less than fitting planes and calling kernels.
 */
public final class LoneFragments {
    /** How the second and third vertices' shares change from pixel to pixel. Only mip levels need these. */
    public float slopeBx;

    public float slopeBy;
    public float slopeCx;
    public float slopeCy;

    /** Room for a small triangle's coverage of each sample. */
    public final long[] sampleMasks = new long[Samples.COUNT];

    private final Tile tile;
    private final FragmentBlock block;
    private final FragmentColors colors;
    private final Corners corners;
    private DrawState state = new DrawState();
    private int[] depths = new int[0];
    private int[] stencils = depths;
    private int[][] sampleDepths = new int[Samples.COUNT][0];
    private int[][] sampleStencils = sampleDepths;
    private final int[] ownDepths = new int[Samples.COUNT];
    private boolean hasFloatDepth;
    private int depthShift;
    private float depthScale;

    /** The first vertex's: in fixed point, or the bits of a float. */
    private int depth;

    private float depthToB;
    private float depthToC;

    public LoneFragments(Tile tile, FragmentBlock block, Corners corners) {
        this.tile = tile;
        this.block = block;
        this.corners = corners;
        colors = block.colors;
    }

    /** Call for each primitive, once its corners are set. */
    public void begin(DrawState newState) {
        if (block.select(newState, FragmentBlock.Source.VERTICES, false)) {
            use(newState);
        }
        if (state.tests.depthOn) {
            Corners v = corners;
            float z = v.get(v.a, Varying.Z);
            depth = hasFloatDepth
                    ? Float.floatToRawIntBits((float) v.firstDepth())
                    : (int) (v.firstDepth() * depthScale) + (1 << depthShift >> 1);
            depthToB = (v.get(v.b, Varying.Z) - z) * depthScale;
            depthToC = (v.get(v.c, Varying.Z) - z) * depthScale;
        }
    }

    private void use(DrawState newState) {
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
    }

    private int storedDepth(float change) {
        return hasFloatDepth
                ? DepthPlane.toStored(Float.intBitsToFloat(depth) + change)
                : DepthPlane.toStored(depth + (int) change, depthShift);
    }

    /** Adds a fragment to a multisampled tile; {@code covered} has a bit for each of its samples. */
    public void add(int pixel, int covered, float shareB, float shareC) {
        float centre = shareB * depthToB + shareC * depthToC;
        float reach = state.multisample ? 1f / Samples.EIGHTHS : 0;
        float across = (slopeBx * depthToB + slopeCx * depthToC) * reach;
        float up = (slopeBy * depthToB + slopeCy * depthToC) * reach;
        int mask = covered & state.sampleMask;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int sample = Integer.numberOfTrailingZeros(rest);
            int z = storedDepth(centre + Samples.x(sample) * across + Samples.y(sample) * up);
            ownDepths[sample] = z;
            if (!block.testsLate && !state.tests.passes(sampleDepths[sample], sampleStencils[sample], pixel, z)) {
                mask ^= 1 << sample;
            }
        }
        block.passed += block.testsLate ? 0 : Integer.bitCount(mask);
        if (mask != 0 && (block.testsLate || state.drawBuffers != 0)) {
            interpolate(block.reserve(pixel, mask, ownDepths), shareB, shareC);
        }
    }

    public void add(int pixel, float shareB, float shareC) {
        if (tile.isMultisampled) {
            add(pixel, Samples.ALL, shareB, shareC);
            return;
        }
        int z = storedDepth(shareB * depthToB + shareC * depthToC);
        if (!block.testsLate) {
            if (!state.tests.passes(depths, stencils, pixel, z)) {
                return;
            }
            block.passed++;
            if (state.drawBuffers == 0) {
                return;
            }
        }
        interpolate(block.reserve(pixel, z), shareB, shareC);
    }

    private void interpolate(int at, float linearB, float linearC) {
        Corners v = corners;
        float wa = v.get(v.a, Varying.INVERSE_W);
        float wb = v.get(v.b, Varying.INVERSE_W);
        float wc = v.get(v.c, Varying.INVERSE_W);
        float w = 1 / (wa + linearB * (wb - wa) + linearC * (wc - wa));
        float b = wb == wa && wc == wa ? linearB : linearB * wb * w;
        float c = wb == wa && wc == wa ? linearC : linearC * wc * w;
        if (state.showsPrimary) {
            int red = v.colorRow();
            colors.primary[at] = Rgba.pack(
                    channel(red, b, c), channel(red + 1, b, c), channel(red + 2, b, c), channel(red + 3, b, c));
        }
        if (state.colorSum) {
            int red = v.secondaryRow();
            colors.secondary[at] = Rgba.pack(channel(red, b, c), channel(red + 1, b, c), channel(red + 2, b, c), 0);
        }
        if (state.fog.isOn()) {
            colors.distances[at] = value(Varying.FOG, b, c);
        }
        if (state.enabledUnits() != 0) {
            float shrinkX = slopeBx * (wb - wa) + slopeCx * (wc - wa);
            float shrinkY = slopeBy * (wb - wa) + slopeCy * (wc - wa);
            texture(
                    at,
                    b,
                    c,
                    (slopeBx * wb - b * shrinkX) * w,
                    (slopeBy * wb - b * shrinkY) * w,
                    (slopeCx * wc - c * shrinkX) * w,
                    (slopeCy * wc - c * shrinkY) * w);
        }
    }

    private int channel(int row, float b, float c) {
        Corners v = corners;
        float start = v.get(v.colorA, row);
        float value = start + b * (v.get(v.colorB, row) - start) + c * (v.get(v.colorC, row) - start);
        return Math.min(Math.max((int) (value * 255 + 0.5f), 0), 255);
    }

    private float value(int row, float b, float c) {
        return corners.get(corners.a, row) + change(row, b, c);
    }

    private float change(int row, float b, float c) {
        Corners v = corners;
        float start = v.get(v.a, row);
        return b * (v.get(v.b, row) - start) + c * (v.get(v.c, row) - start);
    }

    /** The last four are the slopes of the shares in perspective. */
    private void texture(int at, float b, float c, float bx, float by, float cx, float cy) {
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            Sampling sampling = state.units[unit].sampling;
            Coordinates out = colors.coordinates(unit);
            int s = Varying.texture(unit);
            boolean divides = sampling.chain().shape != Shape.CUBE;
            float inverseQ = divides ? 1 / value(s + 3, b, c) : 1;
            out.s[at] = nudged(s, b, c) * inverseQ;
            out.t[at] = nudged(s + 1, b, c) * inverseQ;
            if (sampling.needsR()) {
                out.r[at] = value(s + 2, b, c) * inverseQ;
            }
            if (sampling.needsLod()) {
                float qx = divides ? change(s + 3, bx, cx) : 0;
                float qy = divides ? change(s + 3, by, cy) : 0;
                out.dsdx[at] = (change(s, bx, cx) - out.s[at] * qx) * inverseQ;
                out.dsdy[at] = (change(s, by, cy) - out.s[at] * qy) * inverseQ;
                out.dtdx[at] = (change(s + 1, bx, cx) - out.t[at] * qx) * inverseQ;
                out.dtdy[at] = (change(s + 1, by, cy) - out.t[at] * qy) * inverseQ;
                if (sampling.needsR()) {
                    out.drdx[at] = (change(s + 2, bx, cx) - out.r[at] * qx) * inverseQ;
                    out.drdy[at] = (change(s + 2, by, cy) - out.r[at] * qy) * inverseQ;
                }
            }
        }
    }

    /** As {@link Gradients} does, this sends a pixel that lies on a texel's edge to the texel that begins there. */
    private float nudged(int row, float b, float c) {
        float change = change(row, b, c);
        float start = corners.get(corners.a, row);
        return start + change + (change == 0 ? 0 : (Math.abs(start) + Math.abs(change)) * Gradients.ROUNDING_ERROR);
    }
}
