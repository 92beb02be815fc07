package org.texgl.raster;

import org.texgl.fragment.DrawState;
import org.texgl.fragment.LoneFragments;
import org.texgl.fragment.Subpixel;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;

/** Tests each pixel centre in the box of a small triangle against its edges, by the rule of {@link TriangleScan}. */
final class SmallTriangle {
    private static final int SIDE = PrimitiveSetup.SMALL_SIDE;

    private SmallTriangle() {}

    /** Takes subpixel positions measured from the centre of the tile's first pixel. */
    static void draw(int x0, int y0, int x1, int y1, int x2, int y2, Rect box, DrawState state, LoneFragments out) {
        int area = (x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0);
        int sign = area >> 31 | 1;
        // Each vertex has a measure that is 0 on the opposite edge, and the area at the vertex.
        int bx = (y2 - y0) * sign;
        int by = (x0 - x2) * sign;
        int cx = (y0 - y1) * sign;
        int cy = (x1 - x0) * sign;
        int x = box.left * Subpixel.ONE - x0;
        int y = box.bottom * Subpixel.ONE - y0;
        int b = bx * x + by * y;
        int c = cx * x + cy * y;
        int ax = -bx - cx;
        int ay = -by - cy;
        int a = area * sign - b - c;
        long mask = 0;
        long[] masks = out.sampleMasks;
        if (state.multisample) {
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                int dx = Samples.x(sample) * SampleScan.STEP;
                int dy = Samples.y(sample) * SampleScan.STEP;
                masks[sample] = cover(
                        inside(a + ax * dx + ay * dy, ax, ay),
                        ax,
                        ay,
                        inside(b + bx * dx + by * dy, bx, by),
                        bx,
                        by,
                        inside(c + cx * dx + cy * dy, cx, cy),
                        cx,
                        cy,
                        box.height(),
                        box.width());
                mask |= masks[sample];
            }
        } else {
            mask = cover(
                    inside(a, ax, ay),
                    ax,
                    ay,
                    inside(b, bx, by),
                    bx,
                    by,
                    inside(c, cx, cy),
                    cx,
                    cy,
                    box.height(),
                    box.width());
        }
        if (mask == 0 || area == 0) {
            return;
        }
        out.begin(state);
        float inverse = 1f / (area * sign);
        out.slopeBx = bx * Subpixel.ONE * inverse;
        out.slopeBy = by * Subpixel.ONE * inverse;
        out.slopeCx = cx * Subpixel.ONE * inverse;
        out.slopeCy = cy * Subpixel.ONE * inverse;
        int[] stipple = state.stipple;
        for (; mask != 0; mask &= mask - 1) {
            int bit = Long.numberOfTrailingZeros(mask);
            int column = bit & (SIDE - 1);
            int row = bit / SIDE;
            if (stipple == null
                    || (stipple[(box.bottom + row) % DrawState.STIPPLE_SIDE] >> (box.left + column) & 1) != 0) {
                int pixel = (box.bottom + row) * Tile.SIDE + box.left + column;
                float shareB = (b + (bx * column + by * row) * Subpixel.ONE) * inverse;
                float shareC = (c + (cx * column + cy * row) * Subpixel.ONE) * inverse;
                if (state.multisample) {
                    out.add(
                            pixel,
                            (int) ((masks[0] >>> bit & 1)
                                    | (masks[1] >>> bit & 1) << 1
                                    | (masks[2] >>> bit & 1) << 2
                                    | (masks[3] >>> bit & 1) << 3),
                            shareB,
                            shareC);
                } else {
                    out.add(pixel, shareB, shareC);
                }
            }
        }
    }

    /** A measure in whole pixels' steps, which is negative outside. A centre on an edge is inside if that faces left or down. */
    private static int inside(int measure, int slopeX, int slopeY) {
        return (measure + ((slopeX * 2 + Integer.signum(slopeY) - 1) >> 31)) >> Subpixel.BITS;
    }

    private static long cover(
            int a, int ax, int ay, int b, int bx, int by, int c, int cx, int cy, int height, int width) {
        long mask = 0;
        for (int left = 0; left < width; left += 4) {
            int rowA = a + left * ax;
            int rowB = b + left * bx;
            int rowC = c + left * cx;
            // A loop that the JIT cannot count is not unrolled, which for so few rows would cost more than it saves.
            for (long place = 1L << left, rows = 1L << height; rows > 1; place <<= SIDE, rows >>= 1) {
                int outside = (rowA | rowB | rowC) >>> 31
                        | ((rowA + ax) | (rowB + bx) | (rowC + cx)) >>> 31 << 1
                        | ((rowA + 2 * ax) | (rowB + 2 * bx) | (rowC + 2 * cx)) >>> 31 << 2
                        | ((rowA + 3 * ax) | (rowB + 3 * bx) | (rowC + 3 * cx)) >>> 31 << 3;
                mask |= (outside ^ 0xF) * place;
                rowA += ay;
                rowB += by;
                rowC += cy;
            }
        }
        return mask & (0x0101010101010101L * ((1 << width) - 1));
    }
}
