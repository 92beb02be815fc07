package org.texgl.fragment.interpolate;

import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_BY;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CX;
import static org.texgl.fragment.interpolate.PrimitiveTable.SLOPE_CY;

import java.util.Arrays;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Interpolants;
import org.texgl.fragment.state.Interpolation;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Interpolates a draw's {@link Interpolants} between each fragment's three vertices. It notes the fragment's place in its primitive as a block fills, and
 * works out values when they are asked for, also at the neighbouring pixels, which is how derivatives are found.
 */
public final class VaryingInterpolator {
    /** With fewer fragments for each primitive, too many vectors of a run would be partly empty. */
    private static final int LEAST_RUN = 20;

    final PrimitiveTable table = new PrimitiveTable();

    /** On the screen, at the pixels' centres. */
    final Shares shares = new Shares();

    int count;

    private final Tile tile;
    private final PixelList fragments;
    private final int[] owners = new int[Block.ROOM];

    /** Where each primitive's fragments begin. */
    private final int[] runs = new int[Block.SIZE + 1];

    private final int[] colors = new int[Block.SIZE];
    private boolean hasRuns;

    /** The shares in perspective, and both kinds at the centroids. */
    private final Shares weights = new Shares();

    private Shares centroidShares = shares;
    private Shares centroidWeights = weights;
    private boolean hasCentroids;
    private Policy policy = Policy.SCALAR;
    private Interpolants values = new Interpolants();

    public VaryingInterpolator(Tile tile, PixelList fragments) {
        this.tile = tile;
        this.fragments = fragments;
    }

    public void clear() {
        table.count = 0;
        count = 0;
    }

    /** Adds a fragment of the last primitive, unless {@code isFirst}. */
    public void add(DrawState state, Corners corners, boolean isFirst, float b, float c) {
        if (isFirst || count == 0) {
            runs[table.add(state.interpolants, corners)] = count;
        }
        shares.ofB[count] = b;
        shares.ofC[count] = c;
        owners[count++] = table.count - 1;
    }

    /** Adds the rest of the block's fragments, none of which is left of the box or below it. */
    public void add(DrawState state, Gradients gradients, Rect box) {
        int column = table.add(state.interpolants, gradients.corners);
        runs[column] = count;
        gradients.fitShares(box, table, column);
        Arrays.fill(owners, count, fragments.count, column);
        VaryingGate.SHARES
                .kernels(state.policy)
                .place(fragments.pixels, 0, table, column, shares, 0, count, fragments.count);
        count = fragments.count;
    }

    /** Call when the block is full, with the parts of its {@link Neighbours}. */
    @NotInlined
    public void weigh(DrawState state, int parts) {
        policy = state.policy;
        values = state.interpolants;
        runs[table.count] = count;
        hasRuns = count >= LEAST_RUN * table.count;
        hasCentroids = false;
        for (int part = 1; part < parts; part++) {
            findNeighbours(part);
        }
        weigh(shares, weights, parts);
    }

    /** A plane gives a neighbour the very shares that it has as a fragment. */
    private void findNeighbours(int part) {
        int[] pixels = fragments.pixels;
        int at = part * count;
        for (int p = 0; p < table.count; p++) {
            if (table.origins[p] != PrimitiveTable.NO_ORIGIN) {
                VaryingGate.SHARES
                        .kernels(policy)
                        .place(pixels, flipOf(part), table, p, shares, at, runs[p], runs[p + 1]);
                continue;
            }
            for (int i = runs[p]; i < runs[p + 1]; i++) {
                move(i, p, (part & 1) * signOf(pixels[i], 0), (part >> 1) * signOf(pixels[i], 1), shares, at + i);
            }
        }
    }

    /** Gives the shares at a distance from a lane's. */
    private void move(int lane, int primitive, float x, float y, Shares out, int at) {
        float[] slopes = table.floats;
        out.ofB[at] = shares.ofB[lane] + x * slopes[SLOPE_BX + primitive] + y * slopes[SLOPE_BY + primitive];
        out.ofC[at] = shares.ofC[lane] + x * slopes[SLOPE_CX + primitive] + y * slopes[SLOPE_CY + primitive];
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
        for (int at = 0; !table.isAffine && at < parts * count; at += count) {
            if (hasRuns) {
                VaryingGate.RUNS.kernels(policy).weighByRuns(runs, table.count, table.floats, from, to, at);
            } else {
                VaryingGate.VALUES.kernels(policy).weigh(owners, table.floats, from, to, at, count);
            }
        }
    }

    Shares weights() {
        return table.isAffine ? shares : weights;
    }

    /** Call straight after {@link #weigh}, with a bit for each sample that each fragment has. */
    @NotInlined
    public void findCentroids(int[] masks, int parts) {
        if (centroidShares.equals(shares)) {
            centroidShares = new Shares();
            centroidWeights = new Shares();
        }
        for (int i = 0; i < parts * count; i++) {
            int mask = masks[i % count];
            int sample = Integer.numberOfTrailingZeros(mask);
            boolean isCentred = mask == Samples.ALL || mask == 0;
            float x = isCentred ? 0 : (float) Samples.x(sample) / Samples.EIGHTHS;
            float y = isCentred ? 0 : (float) Samples.y(sample) / Samples.EIGHTHS;
            move(i, owners[i % count], x, y, centroidShares, i);
        }
        weigh(centroidShares, centroidWeights, parts);
        hasCentroids = true;
    }

    /** Takes the value's number among the {@link Interpolants}. */
    @NotInlined
    public void interpolate(int value, int parts, float[] out) {
        int source = values.sources[value];
        if (source == FragmentProgram.ZERO || source == FragmentProgram.ONE) {
            Arrays.fill(out, 0, parts * count, source == FragmentProgram.ONE ? 1 : 0);
            return;
        } else if (source != FragmentProgram.FRONT_FACING && source <= Varying.Y) {
            locate(source, parts, out);
            return;
        }
        Interpolation how = values.interpolations[value];
        boolean isStraight = table.isAffine || !how.isInPerspective();
        Shares chosen = hasCentroids && how.isCentroid()
                ? (isStraight ? centroidShares : centroidWeights)
                : isStraight ? shares : weights;
        int rows = PrimitiveTable.rowsOf(value);
        // Each part's last vector spills into the next, so they go in rising order.
        for (int at = 0; at < parts * count; at += count) {
            if (how == Interpolation.FLAT) {
                spread(rows, 1, out, at);
            } else if (hasRuns) {
                VaryingGate.RUNS.kernels(policy).mixByRuns(runs, table.count, table.floats, rows, chosen, out, at);
            } else {
                VaryingGate.VALUES.kernels(policy).mix(owners, table.floats, rows, chosen, out, at, count);
            }
        }
    }

    /** Gives each fragment its primitive's column of some rows of the table. */
    void spread(int from, int rows, float[] out, int at) {
        VaryingGate.VALUES.kernels(policy).spread(owners, table.floats, from, rows, out, at, count);
    }

    /**
     * Gives each fragment its primitive's 8-bit colour, and returns true, if each has only one.
     *
     * @param channels for each, its number among the {@link Interpolants}, or -1 where {@code constants} has its value
     * @param mustBeBytes whether a colour that 8 bits cannot hold will not do
     */
    @NotInlined
    public boolean spreadColors(int[] channels, float[] constants, boolean mustBeBytes, int[] out) {
        if (!table.findColors(channels, constants, mustBeBytes, colors)) {
            return false;
        }
        for (int p = 0; p < table.count; p++) {
            PlaneGate.FILL.kernels(policy).fill(colors[p], out, runs[p], runs[p + 1]);
        }
        return true;
    }

    private void locate(int source, int parts, float[] out) {
        int axis = source < 0 ? source - FragmentProgram.NEIGHBOUR_SIGN : source;
        float start = (axis == 0 ? tile.left : tile.bottom) + 0.5f;
        for (int part = 0, at = 0; part < parts; part++, at += count) {
            if (source >= 0) {
                VaryingGate.POSITIONS
                        .kernels(policy)
                        .locate(fragments.pixels, axis * Tile.SHIFT, part >> axis & 1, start, out, at, count);
            }
            for (int i = 0; source < 0 && i < count; i++) {
                out[at + i] = signOf(fragments.pixels[i] ^ flipOf(part), axis);
            }
        }
    }
}
