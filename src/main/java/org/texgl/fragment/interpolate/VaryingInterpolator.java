package org.texgl.fragment.interpolate;

import java.util.Arrays;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Interpolation;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.shader.code.Op;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Interpolates any rows of {@link Varying} in floats. It notes each fragment's place in its primitive as a block fills, and
 * works out values when they are asked for, also at the neighbouring pixels, which is how derivatives are found.
 */
public final class VaryingInterpolator {
    private static final int P = Varying.PITCH;

    /** With fewer fragments for each primitive, too many vectors of a run would be partly empty. */
    private static final int LEAST_RUN = 20;

    /** A tint this near a whole byte gives the same products as that byte, as none of those is within 1/510 of a half. */
    private static final float NEAR_A_BYTE = 0x1p-11f;

    private final Tile tile;
    private final PixelList fragments;
    private final Corners[] primitives = new Corners[Block.SIZE];
    private final int[] owners = new int[Block.ROOM];

    /** Where each primitive's fragments begin. */
    private final int[] runs = new int[Block.SIZE + 1];

    private final int[] colors = new int[Block.SIZE];
    private boolean hasRuns;

    /** Tables, with a value for each primitive. */
    private final float[] starts = new float[Block.ROOM];

    private final float[] toB = new float[Block.ROOM];
    private final float[] toC = new float[Block.ROOM];

    /** On the screen and in perspective, at the pixels' centres and at their centroids. */
    private final Shares shares = new Shares();

    private final Shares weights = new Shares();
    private Shares centroidShares = shares;
    private Shares centroidWeights = weights;
    private boolean isAffine;
    private boolean hasCentroids;
    private int primitiveCount;
    private int count;
    private Policy policy = Policy.SCALAR;

    public VaryingInterpolator(Tile tile, PixelList fragments) {
        this.tile = tile;
        this.fragments = fragments;
        for (int i = 0; i < primitives.length; i++) {
            primitives[i] = new Corners();
        }
    }

    public boolean isEmpty() {
        return primitiveCount == 0;
    }

    public void clear() {
        primitiveCount = 0;
    }

    /** Takes where its first fragment is in the block. */
    public void addPrimitive(Corners corners, int first) {
        runs[primitiveCount] = first;
        primitives[primitiveCount].set(corners);
        primitives[primitiveCount++].origin = Corners.NO_PLANES;
    }

    /** The block's last fragment is one of the last primitive's. */
    public void add(float b, float c) {
        int at = fragments.count - 1;
        shares.ofB[at] = b;
        shares.ofC[at] = c;
        owners[at] = primitiveCount - 1;
    }

    /** Adds the block's last fragments, none of which is left of the box or below it. */
    public void add(Gradients gradients, Rect box, int from, Policy given) {
        addPrimitive(gradients.corners, from);
        gradients.fitShares(box, primitives[primitiveCount - 1]);
        Arrays.fill(owners, from, fragments.count, primitiveCount - 1);
        VaryingGate.SHARES
                .kernels(given)
                .place(fragments.pixels, 0, primitives[primitiveCount - 1], shares, 0, from, fragments.count);
    }

    /** Call when the block is full, with the parts of its {@link Neighbours}. */
    @NotInlined
    public void weigh(Policy given, int parts) {
        policy = given;
        count = fragments.count;
        runs[primitiveCount] = count;
        hasRuns = count >= LEAST_RUN * primitiveCount;
        hasCentroids = false;
        for (int part = 1; part < parts; part++) {
            findNeighbours(part);
        }
        isAffine = true;
        for (int p = 0; p < primitiveCount; p += Loops.one) {
            Corners v = primitives[p];
            toB[p] = v.get(v.b, Varying.INVERSE_W) / v.get(v.a, Varying.INVERSE_W);
            toC[p] = v.get(v.c, Varying.INVERSE_W) / v.get(v.a, Varying.INVERSE_W);
            isAffine &= toB[p] == 1 && toC[p] == 1;
        }
        weigh(shares, weights, parts);
    }

    /** A plane gives a neighbour the very shares that it has as a fragment. */
    private void findNeighbours(int part) {
        int[] pixels = fragments.pixels;
        int at = part * count;
        for (int p = 0; p < primitiveCount; p += Loops.one) {
            Corners v = primitives[p];
            if (v.origin != Corners.NO_PLANES) {
                VaryingGate.SHARES.kernels(policy).place(pixels, flipOf(part), v, shares, at, runs[p], runs[p + 1]);
                continue;
            }
            for (int i = runs[p]; i < runs[p + 1]; i += Loops.one) {
                float across = (part & 1) * signOf(pixels[i], 0);
                float up = (part >> 1) * signOf(pixels[i], 1);
                shares.ofB[at + i] = shares.ofB[i] + across * v.slopeBx + up * v.slopeBy;
                shares.ofC[at + i] = shares.ofC[i] + across * v.slopeCx + up * v.slopeCy;
            }
        }
    }

    /** What makes a pixel its neighbour of a part. */
    private static int flipOf(int part) {
        return (part & 1) | (part >> 1) * Tile.SIDE;
    }

    /** 1 if a pixel's neighbour along an axis comes after it, and else -1. */
    private static int signOf(int pixel, int axis) {
        return 1 - 2 * (pixel >> (axis * Tile.SHIFT) & 1);
    }

    private void weigh(Shares from, Shares to, int parts) {
        for (int at = 0; !isAffine && at < parts * count; at += count) {
            if (hasRuns) {
                VaryingGate.RUNS.kernels(policy).weighByRuns(runs, primitiveCount, toB, toC, from, to, at);
            } else {
                VaryingGate.VALUES.kernels(policy).weigh(owners, toB, toC, from, to, at, count);
            }
        }
    }

    /** Call straight after {@link #weigh}, with a bit for each sample that each fragment has. */
    @NotInlined
    public void findCentroids(int[] masks, int parts) {
        if (centroidShares.equals(shares)) {
            centroidShares = new Shares();
            centroidWeights = new Shares();
        }
        for (int i = 0; i < parts * count; i++) {
            Corners v = primitives[owners[i % count]];
            int mask = masks[i % count];
            float x = mask == Samples.ALL || mask == 0
                    ? 0
                    : (float) Samples.x(Integer.numberOfTrailingZeros(mask)) / Samples.EIGHTHS;
            float y = mask == Samples.ALL || mask == 0
                    ? 0
                    : (float) Samples.y(Integer.numberOfTrailingZeros(mask)) / Samples.EIGHTHS;
            centroidShares.ofB[i] = shares.ofB[i] + x * v.slopeBx + y * v.slopeBy;
            centroidShares.ofC[i] = shares.ofC[i] + x * v.slopeCx + y * v.slopeCy;
        }
        weigh(centroidShares, centroidWeights, parts);
        hasCentroids = true;
    }

    /** The source is a row of {@link Varying}, or a constant of {@link FragmentProgram}. */
    @NotInlined
    public void interpolate(int source, Interpolation how, int parts, float[] out) {
        if (source == FragmentProgram.ZERO || source == FragmentProgram.ONE) {
            Arrays.fill(out, 0, parts * count, source == FragmentProgram.ONE ? 1 : 0);
            return;
        } else if (source != FragmentProgram.FRONT_FACING && source <= Varying.Y) {
            locate(source, parts, out);
            return;
        }
        boolean varies =
                source > Varying.INVERSE_W ? listValues(source, how == Interpolation.FLAT) : listSpecial(source);
        boolean isStraight = isAffine || source <= Varying.INVERSE_W || !how.isInPerspective();
        Shares chosen = hasCentroids && how.isCentroid()
                ? (isStraight ? centroidShares : centroidWeights)
                : isStraight ? shares : weights;
        VaryingKernels kernels = (hasRuns ? VaryingGate.RUNS : VaryingGate.VALUES).kernels(policy);
        // Each part's last vector spills into the next, so they go in rising order.
        for (int at = 0; at < parts * count; at += count) {
            if (hasRuns && varies) {
                kernels.mixByRuns(runs, primitiveCount, starts, toB, toC, chosen, out, at);
            } else if (hasRuns) {
                kernels.spreadByRuns(runs, primitiveCount, starts, out, at);
            } else if (varies) {
                kernels.mix(owners, starts, toB, toC, chosen, out, at, count);
            } else {
                kernels.spread(owners, starts, out, at, count);
            }
        }
    }

    /**
     * Gives each fragment its primitive's 8-bit colour, and returns true, if each has only one.
     *
     * @param rows for each channel, its row of {@link Varying}, or -1 where {@code constants} has its value
     * @param flat a bit for each channel that is the provoking vertex's
     * @param mustBeBytes whether a colour that 8 bits cannot hold will not do
     */
    @NotInlined
    public boolean spreadColors(int[] rows, float[] constants, int flat, boolean mustBeBytes, int[] out) {
        for (int p = 0; p < primitiveCount; p += Loops.one) {
            Corners v = primitives[p];
            int changes = 0;
            int color = 0;
            for (int c = 0; c < 4; c += Loops.one) {
                int row = v.isBack ? Varying.backOf(rows[c]) : rows[c];
                boolean isFlat = (flat >> c & 1) != 0;
                float value = row < 0 ? constants[c] : v.get(isFlat ? v.colorA : v.a, row);
                if (row >= 0 && !isFlat) {
                    int bits = Float.floatToRawIntBits(value);
                    changes |=
                            (bits ^ Varying.bits(v.vertices, v.b, row)) | (bits ^ Varying.bits(v.vertices, v.c, row));
                }
                int level = Fixed.fractionToByte(value);
                changes |= !mustBeBytes || Math.abs(value * 255 - level) < NEAR_A_BYTE ? 0 : 1;
                color |= level << (Byte.SIZE * c);
            }
            if (changes != 0) {
                return false;
            }
            colors[p] = color;
        }
        for (int p = 0; p < primitiveCount; p += Loops.one) {
            PlaneGate.FILL.kernels(policy).fill(colors[p], out, runs[p], runs[p + 1]);
        }
        return true;
    }

    private void locate(int source, int parts, float[] out) {
        int axis = source < 0 ? source - FragmentProgram.NEIGHBOUR_SIGN : source;
        for (int part = 0, at = 0; part < parts; part++, at += count) {
            if (source >= 0) {
                VaryingGate.POSITIONS
                        .kernels(policy)
                        .locate(
                                fragments.pixels,
                                axis * Tile.SHIFT,
                                part >> axis & 1,
                                (axis == 0 ? tile.left : tile.bottom) + 0.5f,
                                out,
                                at,
                                count);
            }
            for (int i = 0; source < 0 && i < count; i++) {
                out[at + i] = signOf(fragments.pixels[i] ^ flipOf(part), axis);
            }
        }
    }

    /** Fills the tables, and returns whether the value changes within any primitive. So does the next. */
    private boolean listSpecial(int source) {
        boolean varies = source != FragmentProgram.FRONT_FACING && listValues(source, false);
        for (int p = 0; source != Varying.INVERSE_W && p < primitiveCount; p++) {
            starts[p] = source == Varying.Z
                    ? (float) primitives[p].firstDepth()
                    : Float.intBitsToFloat(primitives[p].facesAway ? 0 : Op.TRUE);
        }
        return varies;
    }

    @NotInlined
    private boolean listValues(int row, boolean isFlat) {
        int toBack = (Varying.backOf(row) - row) * P;
        int changes = 0;
        for (int p = 0; p < primitiveCount; p += Loops.one) {
            Corners v = primitives[p];
            float[] vertices = v.vertices;
            int at = row * P + (v.isBack ? toBack : 0);
            float a = vertices[at + (isFlat ? v.colorA : v.a)];
            float b = isFlat ? a : vertices[at + v.b];
            float c = isFlat ? a : vertices[at + v.c];
            int changeB = Float.floatToRawIntBits(b) ^ Float.floatToRawIntBits(a);
            int changeC = Float.floatToRawIntBits(c) ^ Float.floatToRawIntBits(a);
            starts[p] = a;
            toB[p] = b - a;
            toC[p] = c - a;
            changes |= changeB | changeC;
        }
        return changes != 0;
    }
}
