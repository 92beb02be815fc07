package org.texgl.fragment.interpolate;

import java.util.Arrays;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Tile;
import org.texgl.shader.code.Op;
import org.texgl.shader.run.RowInterpreter;
import org.texgl.simd.Block;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Interpolates any rows of {@link Varying} in floats. It notes each fragment's place in its primitive as a block fills, and
 * works out values when they are asked for, also at the neighbouring pixels, which is how derivatives are found.
 */
public final class VaryingInterpolator {
    private static final int LENGTH = RowInterpreter.ROW_LENGTH;

    /** Some fragments of one primitive. */
    private static final class Run {
        final Corners corners = new Corners();
        int from;
        int end;
    }

    private final Tile tile;
    private final PixelList fragments;
    private final Run[] runs = new Run[Block.SIZE];
    private int runCount;

    /** The shares of the second and third vertices: on the screen, and in perspective. */
    private final float[] shareB = new float[LENGTH];

    private final float[] shareC = new float[LENGTH];
    private final float[] weightB = new float[LENGTH];
    private final float[] weightC = new float[LENGTH];
    private final float[] inverseW = new float[LENGTH];
    private int count;

    public VaryingInterpolator(Tile tile, PixelList fragments) {
        this.tile = tile;
        this.fragments = fragments;
        Arrays.setAll(runs, _ -> new Run());
    }

    public boolean isEmpty() {
        return runCount == 0;
    }

    public void clear() {
        runCount = 0;
    }

    /** A primitive's fragments begin at that place in the block. */
    public void addPrimitive(Corners corners, int from) {
        Run run = runs[runCount++];
        run.corners.set(corners);
        run.from = from;
        run.end = from;
    }

    /** Adds a fragment of the last primitive. */
    public void add(float b, float c) {
        int at = runs[runCount - 1].end++;
        shareB[at] = b;
        shareC[at] = c;
    }

    /** Adds the block's last fragments, from the planes of a primitive's shares. */
    public void add(Gradients gradients, int from, Policy policy) {
        addPrimitive(gradients.corners, from);
        Run run = runs[runCount - 1];
        run.end = fragments.count;
        int first = fragments.pixels[from];
        gradients.fitShares(run.corners);
        VaryingKernels kernels = VaryingGate.ALL.kernels(policy);
        kernels.shares(
                fragments.pixels,
                from,
                run.end,
                gradients.shareAt(first, true),
                run.corners.slopeBx,
                run.corners.slopeBy,
                shareB);
        kernels.shares(
                fragments.pixels,
                from,
                run.end,
                gradients.shareAt(first, false),
                run.corners.slopeCx,
                run.corners.slopeCy,
                shareC);
    }

    /** Call when the block is full, with 1 part, or 3 for the neighbours too. */
    @NotInlined
    public void weigh(Policy policy, int parts) {
        count = fragments.count;
        VaryingKernels kernels = VaryingGate.ALL.kernels(policy);
        for (int part = 1; part < parts; part++) {
            stepToNeighbours(part);
        }
        // Each run's last vector spills into the next, so they go in rising order.
        for (int at = 0; at < parts * count; at += count) {
            for (int r = 0; r < runCount; r++) {
                Run run = runs[r];
                Corners v = run.corners;
                kernels.weigh(
                        shareB,
                        shareC,
                        v.get(v.a, Varying.INVERSE_W),
                        v.get(v.b, Varying.INVERSE_W),
                        v.get(v.c, Varying.INVERSE_W),
                        weightB,
                        weightC,
                        inverseW,
                        at + run.from,
                        at + run.end);
            }
        }
    }

    /** The neighbours are those in a pixel's square of two by two. */
    private int signAt(int fragment, int part) {
        return 1 - 2 * (fragments.pixels[fragment] >> ((part - 1) * Tile.SHIFT) & 1);
    }

    private void stepToNeighbours(int part) {
        for (int r = 0; r < runCount; r++) {
            Corners v = runs[r].corners;
            float stepB = part == 1 ? v.slopeBx : v.slopeBy;
            float stepC = part == 1 ? v.slopeCx : v.slopeCy;
            for (int i = runs[r].from; i < runs[r].end; i += Loops.one) {
                float sign = signAt(i, part);
                shareB[part * count + i] = shareB[i] + sign * stepB;
                shareC[part * count + i] = shareC[i] + sign * stepC;
            }
        }
    }

    /** The source is a row of {@link Varying}, or a constant of {@link FragmentProgram}. */
    @NotInlined
    public void interpolate(Policy policy, int source, int parts, float[] out) {
        for (int part = 0, at = 0; part < parts; part++, at += count) {
            if (source >= Varying.COLOR || source == Varying.Z) {
                interpolateRow(VaryingGate.ALL.kernels(policy), source, at, out);
            } else if (source == Varying.INVERSE_W) {
                System.arraycopy(inverseW, at, out, at, count);
            } else if (source == FragmentProgram.FRONT_FACING) {
                for (int r = 0; r < runCount; r++) {
                    Arrays.fill(
                            out,
                            at + runs[r].from,
                            at + runs[r].end,
                            Float.intBitsToFloat(runs[r].corners.facesAway ? 0 : Op.TRUE));
                }
            } else if (source <= FragmentProgram.ZERO) {
                Arrays.fill(out, at, at + count, source == FragmentProgram.ONE ? 1 : 0);
            } else {
                locate(source, part, at, out);
            }
        }
    }

    private void locate(int source, int part, int at, float[] out) {
        int axis = source < 0 ? source - FragmentProgram.NEIGHBOUR_SIGN : source;
        float centre = (axis == 0 ? tile.left : tile.bottom) + 0.5f;
        int flip = part == axis + 1 ? 1 : 0;
        for (int i = 0; i < count; i++) {
            out[at + i] = source < 0
                    ? signAt(i, axis + 1)
                    : centre + ((fragments.pixels[i] >> (axis * Tile.SHIFT) & (Tile.SIDE - 1)) ^ flip);
        }
    }

    private void interpolateRow(VaryingKernels kernels, int source, int at, float[] out) {
        boolean isPrimary = source >= Varying.COLOR && source < Varying.COLOR + 4;
        boolean isColor = isPrimary || (source >= Varying.SECONDARY && source < Varying.SECONDARY + 3);
        boolean isDepth = source == Varying.Z;
        for (int r = 0; r < runCount; r++) {
            Run run = runs[r];
            Corners v = run.corners;
            int row = !isColor
                    ? source
                    : isPrimary ? source - Varying.COLOR + v.colorRow() : source - Varying.SECONDARY + v.secondaryRow();
            float a = v.get(isColor ? v.colorA : v.a, row);
            float b = v.get(isColor ? v.colorB : v.b, row);
            float c = v.get(isColor ? v.colorC : v.c, row);
            kernels.mix(
                    isDepth ? shareB : weightB,
                    isDepth ? shareC : weightC,
                    isDepth ? (float) v.firstDepth() : a,
                    b == a ? 0 : b - a,
                    c == a ? 0 : c - a,
                    out,
                    at + run.from,
                    at + run.end);
        }
    }
}
