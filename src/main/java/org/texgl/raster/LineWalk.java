package org.texgl.raster;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.Coverage;
import org.texgl.fragment.DrawState;
import org.texgl.fragment.LoneFragments;
import org.texgl.fragment.Subpixel;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;

/** The fragments of an aliased line, by the diamond-exit rule (OpenGL 1.5, sections 3.4.1 and 3.4.2). */
final class LineWalk {
    boolean alongX;
    /** Subpixel positions along the major axis u and the minor axis v. */
    private int u0;

    private int v0;
    private int du;
    private int dv;
    private int direction;
    private int first;
    private int last;
    int thickness;

    void set(int x0, int y0, int x1, int y1, float width) {
        int dx = x1 - x0;
        int dy = y1 - y0;
        alongX = Math.abs(dx) >= Math.abs(dy);
        thickness = Math.max(1, (int) (width + 0.5f));
        u0 = alongX ? x0 : y0;
        v0 = (alongX ? y0 : x0) - (thickness - 1) * Subpixel.HALF;
        du = alongX ? dx : dy;
        dv = alongX ? dy : dx;
        direction = du < 0 ? -1 : 1;
        first = firstNotLeft(u0, v0);
        last = firstNotLeft(u0 + du, v0 + dv);
    }

    /** The first step whose diamond the line has not left at a point. Ties move the point slightly left, then down. */
    private int firstNotLeft(int u, int v) {
        int step = (u - 1) >> Subpixel.BITS;
        int offsetU = u - step * Subpixel.ONE - Subpixel.HALF;
        int offsetV = ((v - 1) & (Subpixel.ONE - 1)) + 1 - Subpixel.HALF;
        int distance = Math.abs(offsetU) + Math.abs(offsetV);
        boolean inDiamond = distance < Subpixel.HALF || (distance == Subpixel.HALF && (alongX ? offsetU : offsetV) > 0);
        boolean pastCentre = direction > 0 ? offsetU > 0 : offsetU <= 0;
        return !inDiamond && pastCentre ? step + direction : step;
    }

    int steps() {
        return Math.max(0, (last - first) * direction);
    }

    double length() {
        return Math.hypot(du, dv) / Subpixel.ONE;
    }

    /** The pixel along the minor axis at which the line crosses a step; for a wide line, the lowest. */
    private int minorAt(int step, double scale) {
        // On a tie, the line that was moved left passes above the boundary only if it rises along x.
        double tie = alongX && dv * direction > 0 ? 0.5 : -0.5;
        // The half keeps the quotient further from a whole number than rounding can move it.
        double position =
                ((double) v0 * du + (double) dv * (step * Subpixel.ONE + Subpixel.HALF - u0)) * direction + tie;
        return (int) Math.floor(position * scale);
    }

    /** Walks the steps within the coverage's box. A thin line's fragments go to {@code lone}, and a wide one's to the coverage. */
    void walk(Tile tile, DrawState state, int stippleCounter, Coverage out, @Nullable LoneFragments lone) {
        Rect box = out.box;
        int originU = alongX ? tile.left : tile.bottom;
        int originV = alongX ? tile.bottom : tile.left;
        int lowV = alongX ? box.bottom : box.left;
        int highV = alongX ? box.top : box.right;
        int from = Math.max(alongX ? box.left : box.bottom, (direction > 0 ? first : last + 1) - originU);
        int to = Math.min(alongX ? box.right : box.top, (direction > 0 ? last : first + 1) - originU);
        double scale = 1.0 / ((double) Math.abs(du) * Subpixel.ONE);
        float perSubpixel = (float) (scale * Subpixel.ONE) * direction;
        if (lone != null) {
            lone.slopeBx = alongX ? perSubpixel * Subpixel.ONE : 0;
            lone.slopeBy = alongX ? 0 : perSubpixel * Subpixel.ONE;
            lone.slopeCx = 0;
            lone.slopeCy = 0;
        }
        for (int u = from; u < to; u++) {
            int step = originU + u;
            if (state.linePattern != DrawState.SOLID_LINE
                    && !state.drawsLineFragment(stippleCounter + (step - first) * direction)) {
                continue;
            }
            int start = minorAt(step, scale) - originV;
            if (lone == null) {
                for (int v = Math.max(start, lowV); v < Math.min(start + thickness, highV); v++) {
                    out.add(alongX ? u : v, alongX ? v : u);
                }
            } else if (start >= lowV && start < highV) {
                lone.add(
                        alongX ? start * Tile.SIDE + u : u * Tile.SIDE + start,
                        (step * Subpixel.ONE + Subpixel.HALF - u0) * perSubpixel,
                        0);
            }
        }
    }
}
