package org.texgl.raster;

import org.texgl.fragment.Coverage;
import org.texgl.fragment.DrawState;
import org.texgl.fragment.Subpixel;
import org.texgl.fragment.Varying;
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
    private int thickness;

    void set(float[] as, int a, float[] bs, int b, float width) {
        int x0 = Subpixel.snap(as[a + Varying.X]);
        int y0 = Subpixel.snap(as[a + Varying.Y]);
        int dx = Subpixel.snap(bs[b + Varying.X]) - x0;
        int dy = Subpixel.snap(bs[b + Varying.Y]) - y0;
        alongX = Math.abs(dx) >= Math.abs(dy);
        thickness = Math.max(1, Math.round(width));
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

    void cover(Tile tile, DrawState state, int stippleCounter, Coverage out) {
        out.fill(0);
        Rect box = out.box;
        int originU = alongX ? tile.left : tile.bottom;
        int originV = alongX ? tile.bottom : tile.left;
        int lowV = alongX ? box.bottom : box.left;
        int highV = alongX ? box.top : box.right;
        int steps = steps();
        // On a tie, the line that was moved left passes above the boundary only if it rises along x.
        int tie = alongX && dv * direction > 0 ? 0 : 1;
        for (int u = alongX ? box.left : box.bottom; u < (alongX ? box.right : box.top); u++) {
            int index = (originU + u - first) * direction;
            if (index >= 0 && index < steps && state.drawsLineFragment(stippleCounter + index)) {
                long position =
                        ((long) v0 * du + (long) dv * ((originU + u) * Subpixel.ONE + Subpixel.HALF - u0)) * direction;
                int start = (int) Math.floorDiv(position - tie, (long) Math.abs(du) * Subpixel.ONE) - originV;
                for (int v = Math.max(start, lowV); v < Math.min(start + thickness, highV); v++) {
                    out.add(alongX ? u : v, alongX ? v : u);
                }
            }
        }
    }
}
