package org.texgl.raster;

import java.util.Arrays;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.framebuffer.Rect;

/**
 * Finds the pixel centres inside a triangle, exactly. A centre on an edge belongs to the triangle on the edge's right
 * or, for a level edge, above it, so neighbours leave no gap and share no pixel.
 */
final class TriangleScan {
    private TriangleScan() {}

    /** Takes subpixel positions measured from the centre of the tile's first pixel. */
    static void cover(int x0, int y0, int x1, int y1, int x2, int y2, Coverage out) {
        if (y0 <= y1 && y0 <= y2) {
            coverFromLowest(x0, y0, x1, y1, x2, y2, out);
        } else if (y1 <= y2) {
            coverFromLowest(x1, y1, x0, y0, x2, y2, out);
        } else {
            coverFromLowest(x2, y2, x0, y0, x1, y1, out);
        }
    }

    /**
     * How a box lies to a triangle: -1 wholly outside an edge, 1 wholly inside, and otherwise 0. Its pixels are taken to
     * reach {@code margin} subpixels from their centres.
     */
    static int classify(int x0, int y0, int x1, int y1, int x2, int y2, Rect box, int margin) {
        int sign = Long.signum((long) (x1 - x0) * (y2 - y0) - (long) (x2 - x0) * (y1 - y0));
        return Math.min(
                side(x0, y0, x1, y1, sign, box, margin),
                Math.min(side(x1, y1, x2, y2, sign, box, margin), side(x2, y2, x0, y0, sign, box, margin)));
    }

    private static int side(int ax, int ay, int bx, int by, int sign, Rect box, int margin) {
        long slopeX = (long) (ay - by) * sign;
        long slopeY = (long) (bx - ax) * sign;
        long middle = slopeX * ((box.left + box.right - 1) * Subpixel.HALF - ax)
                + slopeY * ((box.bottom + box.top - 1) * Subpixel.HALF - ay);
        long reach = Math.abs(slopeX) * ((box.width() - 1) * Subpixel.HALF + margin)
                + Math.abs(slopeY) * ((box.height() - 1) * Subpixel.HALF + margin);
        return middle + reach < 0 ? -1 : middle - reach > 0 ? 1 : 0;
    }

    private static void coverFromLowest(int lowX, int lowY, int x1, int y1, int x2, int y2, Coverage out) {
        int midX = y1 <= y2 ? x1 : x2;
        int midY = Math.min(y1, y2);
        int highX = x1 + x2 - midX;
        int highY = Math.max(y1, y2);
        Rect box = out.box;
        int first = rowAt(lowY, box);
        int split = rowAt(midY, box);
        int end = rowAt(highY, box);
        Arrays.fill(out.rows, box.bottom, first, 0);
        scan(lowX, lowY, highX, highY, lowX, lowY, midX, midY, first, split, out);
        scan(lowX, lowY, highX, highY, midX, midY, highX, highY, split, end, out);
        Arrays.fill(out.rows, end, box.top, 0);
    }

    private static int rowAt(int y, Rect box) {
        return Math.min(Math.max((y + Subpixel.ONE - 1) >> Subpixel.BITS, box.bottom), box.top);
    }

    /** Covers rows between the rising edges a to b and c to d. */
    private static void scan(
            int ax, int ay, int bx, int by, int cx, int cy, int dx, int dy, int from, int to, Coverage out) {
        if (from >= to) {
            return;
        }
        double one = crossing(ax, ay, bx, by, from);
        double other = crossing(cx, cy, dx, dy, from);
        double oneStep = (double) (bx - ax) * Subpixel.ONE;
        double otherStep = (double) (dx - cx) * Subpixel.ONE;
        double oneScale = 1.0 / Subpixel.ONE / (by - ay);
        double otherScale = 1.0 / Subpixel.ONE / (dy - cy);
        int left = out.box.left;
        int right = out.box.right;
        long[] rows = out.rows;
        for (int y = from; y < to; y++) {
            int p = (int) (one * oneScale);
            int q = (int) (other * otherScale);
            rows[y] = Coverage.span(Math.max(Math.min(p, q), left), Math.min(Math.max(p, q), right));
            one += oneStep;
            other += otherStep;
        }
    }

    /**
     * The numerator of the first pixel at or right of an edge in a row. It is a whole number plus a half, which keeps
     * the quotient further from any whole number than the rounding of the reciprocal can move it.
     */
    private static double crossing(int ax, int ay, int bx, int by, int row) {
        return (double) (ax + Subpixel.ONE) * (by - ay) + (double) (bx - ax) * (row * Subpixel.ONE - ay) - 0.5;
    }
}
