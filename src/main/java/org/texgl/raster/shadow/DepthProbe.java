package org.texgl.raster.shadow;

import java.util.Arrays;
import org.texgl.color.Comparison;
import org.texgl.fragment.interpolate.BarycentricDepth;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.interpolate.Gradients;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.raster.tile.Pass;
import org.texgl.raster.tile.Primitive;
import org.texgl.raster.tile.PrimitiveBatch;
import org.texgl.raster.tile.SmallTriangle;
import org.texgl.raster.tile.TriangleScan;
import org.texgl.simd.NotInlined;

/**
 * Works out a few neighbouring depths of a tile, as a {@link TileRenderer} would leave them, without drawing the rest. It belongs to one
 * thread at a time.
 */
final class DepthProbe {

    private static final int SIGNS = 0x80808080;
    private static final int ALL_FOUR = 0xF;
    private static final int LEAST_CLASSIFIED = 512;
    private static final int BATCH_SHIFT = 24;

    /** A list has groups of ints: a box around all of the group's triangles, which are mostly neighbours, then a box and a primitive for each. */
    private static final int GROUP = 1 + 2 * 8;

    private final Gradients gradients = new Gradients();
    private final Corners corners = gradients.corners;
    private final BarycentricDepth smallDepth = new BarycentricDepth();
    private final Rect box = new Rect();
    private final Rect groupBox = new Rect();

    /** In rows of two, from the area's corner. */
    final int[] depths = new int[4];

    /** How many triangles follow a tile's clear. */
    @NotInlined
    static int count(Pass pass, int tile) {
        int count = -1;
        for (int number = 0; number < pass.batchCount; number++) {
            PrimitiveBatch batch = pass.batches[number];
            for (int entry = batch.bins[2 * tile]; entry != PrimitiveBatch.END; entry = batch.entries[entry + 1]) {
                count++;
            }
        }
        return count;
    }

    static int intsFor(int triangles) {
        return 2 * triangles + Math.ceilDiv(2 * triangles, GROUP - 1);
    }

    /** Lists those triangles for {@link #draw} to search, and returns where the list ends. */
    @NotInlined
    int list(Pass pass, int tile, int[] out, int at) {
        int left = tile % pass.columns * Tile.SIDE;
        int bottom = tile / pass.columns * Tile.SIDE;
        int end = at;
        int group = at - GROUP;
        for (int number = 0; number < pass.batchCount; number++) {
            PrimitiveBatch batch = pass.batches[number];
            int first = batch.bins[2 * tile];
            for (int entry = number == 0 ? batch.entries[first + 1] : first;
                    entry != PrimitiveBatch.END;
                    entry = batch.entries[entry + 1]) {
                Primitive.bounds(batch.primitives, batch.entries[entry], box)
                        .intersect(left, bottom, left + Tile.SIDE, bottom + Tile.SIDE);
                if (box.width() * box.height() >= LEAST_CLASSIFIED && misses(pass, batch, batch.entries[entry])) {
                    continue;
                }
                if (end == group + GROUP) {
                    group = end++;
                    groupBox.set(box);
                }
                out[group] = margins(groupBox.include(box), left, bottom);
                out[end++] = margins(box, left, bottom);
                out[end++] = number << BATCH_SHIFT | batch.entries[entry];
            }
        }
        return end;
    }

    /** Whether a triangle has no pixel in the box, as most long ones do not. */
    @NotInlined
    private boolean misses(Pass pass, PrimitiveBatch batch, int at) {
        int[] ints = batch.primitives;
        float[] v = pass.verticesOf(batch, ints[at + Primitive.HEADER]);
        return TriangleScan.classify(
                        fromCentre(v, ints[at + Primitive.A], Varying.X),
                        fromCentre(v, ints[at + Primitive.A], Varying.Y),
                        fromCentre(v, ints[at + Primitive.B], Varying.X),
                        fromCentre(v, ints[at + Primitive.B], Varying.Y),
                        fromCentre(v, ints[at + Primitive.C], Varying.X),
                        fromCentre(v, ints[at + Primitive.C], Varying.Y),
                        box,
                        0)
                < 0;
    }

    /** Subpixels from the centre of the target's first pixel. */
    private static int fromCentre(float[] v, int vertex, int axis) {
        return Varying.bits(v, vertex, axis) - Subpixel.HALF;
    }

    /** A byte for how far each side is from that of the tile, so that one subtraction compares all four. */
    private static int margins(Rect box, int left, int bottom) {
        return Rgba.pack(
                box.left - left, box.bottom - bottom, left + Tile.SIDE - box.right, bottom + Tile.SIDE - box.top);
    }

    /** Fills {@link #depths} for an area of at most two by two pixels in one tile, given that tile's list. Returns how many triangles it looked at. */
    @NotInlined
    int draw(Pass pass, int[] list, int from, int end, int clearDepth, Rect area) {
        int last = Tile.SIDE - 1;
        int reach = Rgba.pack((area.right - 1) & last, (area.top - 1) & last, ~area.left & last, ~area.bottom & last)
                | SIGNS;
        Arrays.fill(depths, clearDepth);
        int tried = 0;
        for (int group = from; group < end; group += GROUP) {
            int stop = ((reach - list[group]) & SIGNS) == SIGNS ? Math.min(end, group + GROUP) : group;
            for (int at = group + 1; at < stop; at += 2) {
                if (((reach - list[at]) & SIGNS) == SIGNS) {
                    add(
                            pass,
                            pass.batches[list[at + 1] >>> BATCH_SHIFT],
                            list[at + 1] & ((1 << BATCH_SHIFT) - 1),
                            area);
                    tried++;
                }
            }
        }
        return tried;
    }

    /** The measures and the rule for edges are those of {@link SmallTriangle}. */
    @NotInlined
    private void add(Pass pass, PrimitiveBatch batch, int at, Rect area) {
        int[] ints = batch.primitives;
        int header = ints[at + Primitive.HEADER];
        float[] v = pass.verticesOf(batch, header);
        int x0 = Varying.bits(v, ints[at + Primitive.A], Varying.X);
        int y0 = Varying.bits(v, ints[at + Primitive.A], Varying.Y);
        long x1 = (long) Varying.bits(v, ints[at + Primitive.B], Varying.X) - x0;
        long y1 = (long) Varying.bits(v, ints[at + Primitive.B], Varying.Y) - y0;
        long x2 = (long) Varying.bits(v, ints[at + Primitive.C], Varying.X) - x0;
        long y2 = (long) Varying.bits(v, ints[at + Primitive.C], Varying.Y) - y0;
        long sign = (x1 * y2 - x2 * y1) >> 63 | 1;
        long size = (x1 * y2 - x2 * y1) * sign;
        long slopeBx = y2 * sign;
        long slopeCx = -y1 * sign;
        long slopeBy = -x2 * sign;
        long slopeCy = x1 * sign;
        int across = area.left * Subpixel.ONE + Subpixel.HALF - x0;
        int up = area.bottom * Subpixel.ONE + Subpixel.HALF - y0;
        long b = slopeBx * across + slopeBy * up;
        long c = slopeCx * across + slopeCy * up;
        int outside = outside(size - b - c, -slopeBx - slopeCx, -slopeBy - slopeCy)
                | outside(b, slopeBx, slopeBy)
                | outside(c, slopeCx, slopeCy);
        if (outside == ALL_FOUR || size == 0) {
            return;
        }
        boolean isSmall = (header & Primitive.KIND_BITS) == Primitive.Kind.SMALL_TRIANGLE.code;
        fit(pass.target.format, v, ints, at, isSmall, area);
        Primitive.bounds(ints, at, box).intersect(area);
        int columns = ((1 << box.width()) - 1) << (box.left - area.left);
        int rows = ((1 << (2 * box.height())) - 1) << (2 * (box.bottom - area.bottom));
        Comparison test = pass.stateOf(header).tests.depth;
        for (int rest = ~outside & columns * 5 & rows; rest != 0; rest &= rest - 1) {
            int pixel = Integer.numberOfTrailingZeros(rest);
            int x = pixel & 1;
            int y = pixel >> 1;
            int depth = isSmall
                    ? smallDepth.stored(smallDepth.change(
                            (b + (slopeBx * x + slopeBy * y) * Subpixel.ONE) * (1f / size),
                            (c + (slopeCx * x + slopeCy * y) * Subpixel.ONE) * (1f / size)))
                    : gradients.depth.storedAt((area.bottom % Tile.SIDE + y) * Tile.SIDE + area.left % Tile.SIDE + x);
            depths[pixel] = test.passes(depth, depths[pixel]) ? depth : depths[pixel];
        }
    }

    /** A bit for each of the four pixels that an edge leaves out, given its measure at the first. */
    private static int outside(long measure, long slopeX, long slopeY) {
        long first = measure + SmallTriangle.bias((int) slopeX, (int) slopeY);
        long above = first + slopeY * Subpixel.ONE;
        return (int) (first >>> 63
                | (first + slopeX * Subpixel.ONE) >>> 63 << 1
                | above >>> 63 << 2
                | (above + slopeX * Subpixel.ONE) >>> 63 << 3);
    }

    @NotInlined
    private void fit(FramebufferFormat format, float[] v, int[] ints, int at, boolean isSmall, Rect area) {
        corners.use(v);
        corners.set(ints[at + Primitive.A], ints[at + Primitive.B], ints[at + Primitive.C], -1);
        corners.depthOffset = Float.intBitsToFloat(ints[at + Primitive.DEPTH_OFFSET]);
        if (isSmall) {
            smallDepth.follow(format);
            smallDepth.fit(corners);
            return;
        }
        gradients.spanTriangle(area.left & -Tile.SIDE, area.bottom & -Tile.SIDE);
        gradients.fitDepth(format);
    }
}
