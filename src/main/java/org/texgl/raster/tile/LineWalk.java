package org.texgl.raster.tile;

import org.texgl.fragment.BarycentricFragments;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;

/** The fragments of an aliased line, by the diamond-exit rule (OpenGL 1.5, sections 3.4.1 and 3.4.2). */
public final class LineWalk {
    /** All bits set if the major axis is y. */
    private int steep;
    /** Subpixel positions along the major axis u and the minor axis v. */
    private int u0;

    private int v0;
    private int du;
    private int dv;
    private int direction;
    private int first;
    private int last;
    public int thickness;

    /** The steps to walk, from the tile's corner, and the line's equation. */
    private int originU;

    private int from;
    private int to;
    private double start;
    private double scale;

    /** Short lines turn every which way, so this and what it calls choose with masks, and not with branches. */
    public void set(float[] vertices, int a, int b, float width) {
        int x0 = Varying.bits(vertices, a, Varying.X);
        int y0 = Varying.bits(vertices, a, Varying.Y);
        int dx = Varying.bits(vertices, b, Varying.X) - x0;
        int dy = Varying.bits(vertices, b, Varying.Y) - y0;
        steep = (Math.abs(dx) - Math.abs(dy)) >> 31;
        thickness = Math.max(1, (int) (width + 0.5f));
        u0 = major(x0, y0);
        v0 = major(y0, x0) - (thickness - 1) * Subpixel.HALF;
        du = major(dx, dy);
        dv = major(dy, dx);
        direction = du >> 31 | 1;
        first = firstNotLeft(u0, v0);
        last = firstNotLeft(u0 + du, v0 + dv);
    }

    boolean isAlongX() {
        return steep == 0;
    }

    private int major(int x, int y) {
        return x ^ ((x ^ y) & steep);
    }

    /** The first step whose diamond the line has not left at a point. Ties move the point slightly left, then down. */
    private int firstNotLeft(int u, int v) {
        int step = (u - 1) >> Subpixel.BITS;
        int offsetU = u - step * Subpixel.ONE - Subpixel.HALF;
        int offsetV = ((v - 1) & (Subpixel.ONE - 1)) + 1 - Subpixel.HALF;
        int inDiamond =
                (Math.abs(offsetU) + Math.abs(offsetV) - Subpixel.HALF + (-major(offsetU, offsetV) >> 31)) >> 31;
        int pastCentre = (-offsetU ^ direction) >> 31;
        return step + (direction & pastCentre & ~inDiamond);
    }

    public int steps() {
        return Math.max(0, (last - first) * direction);
    }

    public double length() {
        return Math.hypot(du, dv) / Subpixel.ONE;
    }

    /** Prepares to walk the steps within a box of a tile. */
    private void enter(Tile tile, Rect box) {
        originU = major(tile.left, tile.bottom);
        int backwards = direction >>> 31;
        from = Math.max(major(box.left, box.bottom), Math.min(first, last) + backwards - originU);
        to = steps() == 0 ? from : Math.min(major(box.right, box.top), Math.max(first, last) + backwards - originU);
        scale = 1.0 / ((double) Math.abs(du) * Subpixel.ONE);
        // On a tie, the line that was moved left passes above the boundary only if it rises along x. The half also
        // keeps
        // the quotient further from a whole number than rounding can move it.
        start = (long) v0 * du * direction + ((-dv * direction & ~steep) >>> 31) - 0.5;
    }

    /** Subpixels along the major axis from the line's start to a step's centre. */
    private int distanceTo(int u) {
        return (originU + u) * Subpixel.ONE + Subpixel.HALF - u0;
    }

    /** The pixel along the minor axis at which the line crosses a step; for a wide line, the lowest. */
    private int minorAt(int u) {
        return (int) Math.floor((start + (double) (dv * direction) * distanceTo(u)) * scale);
    }

    private boolean draws(DrawState state, int stippleCounter, int u) {
        return state.linePattern == DrawSettings.SOLID_LINE
                || state.drawsLineFragment(stippleCounter + (originU + u - first) * direction);
    }

    void walkThin(Tile tile, DrawState state, int stippleCounter, Rect box, Corners corners, BarycentricFragments out) {
        enter(tile, box);
        int originV = major(tile.bottom, tile.left);
        int lowV = major(box.bottom, box.left);
        int highV = major(box.top, box.right);
        float perSubpixel = (float) (scale * Subpixel.ONE) * direction;
        corners.slopeBx = perSubpixel * (Subpixel.ONE & ~steep);
        corners.slopeBy = perSubpixel * (Subpixel.ONE & steep);
        corners.slopeCx = 0;
        corners.slopeCy = 0;
        for (int u = from, end = to; u < end; u++) {
            int v = minorAt(u) - originV;
            if (v >= lowV && v < highV && draws(state, stippleCounter, u)) {
                out.add(major(v, u) * Tile.SIDE + major(u, v), distanceTo(u) * perSubpixel, 0);
            }
        }
    }

    /** Adds the pixels within the coverage's box. */
    void walkWide(Tile tile, DrawState state, int stippleCounter, Coverage out) {
        Rect box = out.box;
        enter(tile, box);
        for (int u = from; u < to; u++) {
            int lowest = minorAt(u) - major(tile.bottom, tile.left);
            int end = draws(state, stippleCounter, u) ? Math.min(lowest + thickness, major(box.top, box.right)) : 0;
            for (int v = Math.max(lowest, major(box.bottom, box.left)); v < end; v++) {
                out.add(major(u, v), major(v, u));
            }
        }
    }
}
