package org.texgl.raster.tile;

import org.texgl.fragment.BarycentricFragments;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/**
 * Tests each pixel centre in the box of a small triangle against its edges, by the rule of {@link TriangleScan}.
 *
 * <p>Four columns are tested at once, in the quarters of a long. In a mask of pixels, a quarter's low byte has a bit for
 * each row of its column, and its high byte those of the column four further on.
 */
public final class SmallTriangle {
    /** The pixels that it may span along each axis. */
    public static final int MOST_SIDE = 8;

    private static final long EACH_QUARTER = 0x0001_0001_0001_0001L;
    private static final long COLUMNS = 0x0003_0002_0001_0000L;
    private static final long SIGNS = EACH_QUARTER << 15;

    /** If no edge is this long along an axis, its measure at the samples of two by two pixels fits a quarter. */
    private static final int TINY = 2 * Subpixel.ONE;

    private static final long SAMPLE_COLUMNS = quarters(Samples.x(0), Samples.x(1), Samples.x(2), Samples.x(3));
    private static final long SAMPLE_ROWS = quarters(Samples.y(0), Samples.y(1), Samples.y(2), Samples.y(3));

    /** By its width, the pixels of a box as high as can be. */
    private static final long[] BY_WIDTH = new long[MOST_SIDE + 1];

    static {
        for (int column = 0; column < MOST_SIDE; column++) {
            BY_WIDTH[column + 1] = BY_WIDTH[column] | 0xFFL << (16 * (column & 3) + 8 * (column >> 2));
        }
    }

    private final long[] masks = new long[Samples.COUNT];
    private final Corners corners;
    private final BarycentricFragments out;

    SmallTriangle(Corners corners, BarycentricFragments out) {
        this.corners = corners;
        this.out = out;
    }

    private static long quarters(long a, long b, long c, long d) {
        return a + (b << 16) + (c << 32) + (d << 48);
    }

    /** The box is measured from the corner of the tile. */
    void draw(Tile tile, Rect box, DrawState state) {
        float[] v = corners.vertices;
        int x0 = Varying.bits(v, corners.a, Varying.X);
        int y0 = Varying.bits(v, corners.a, Varying.Y);
        int x1 = Varying.bits(v, corners.b, Varying.X) - x0;
        int y1 = Varying.bits(v, corners.b, Varying.Y) - y0;
        int x2 = Varying.bits(v, corners.c, Varying.X) - x0;
        int y2 = Varying.bits(v, corners.c, Varying.Y) - y0;
        int sign = (x1 * y2 - x2 * y1) >> 31 | 1;
        int area = (x1 * y2 - x2 * y1) * sign;
        // Each vertex has a measure that is 0 on the opposite edge, and the area at the vertex.
        int bx = y2 * sign;
        int by = -x2 * sign;
        int cx = -y1 * sign;
        int cy = x1 * sign;
        int x = (tile.left + box.left) * Subpixel.ONE + Subpixel.HALF - x0;
        int y = (tile.bottom + box.bottom) * Subpixel.ONE + Subpixel.HALF - y0;
        int b = bx * x + by * y;
        int c = cx * x + cy * y;
        if (state.multisample
                && state.stipple == null
                && Math.max(box.width(), box.height()) <= 2
                && area != 0
                && (Math.abs(x1) | Math.abs(y1) | Math.abs(x2) | Math.abs(y2) | Math.abs(x1 - x2) | Math.abs(y1 - y2))
                        < TINY) {
            drawTiny(area, b, bx, by, c, cx, cy, box);
            return;
        }
        long mask = state.multisample
                ? coverSamples(area, b, bx, by, c, cx, cy, box)
                : cover(area, b, bx, by, c, cx, cy, box);
        if (mask != 0 && area != 0) {
            float inverse = begin(area, bx, by, cx, cy);
            int corner = box.bottom * Tile.SIDE + box.left;
            int[] stipple = state.stipple;
            long pixels = stipple == null ? mask : stippled(mask, stipple, box);
            if (out.onlyTestsDepths()) {
                testDepths(pixels, corner, b, bx, by, c, cx, cy, inverse);
            } else {
                addFragments(pixels, corner, b, bx, by, c, cx, cy, inverse, state.multisample);
            }
        }
    }

    /** Returns the reciprocal of the area. */
    private float begin(int area, int bx, int by, int cx, int cy) {
        float inverse = 1f / area;
        corners.slopeBx = bx * Subpixel.ONE * inverse;
        corners.slopeBy = by * Subpixel.ONE * inverse;
        corners.slopeCx = cx * Subpixel.ONE * inverse;
        corners.slopeCy = cy * Subpixel.ONE * inverse;
        out.begin();
        return inverse;
    }

    /** For a box of at most two by two pixels, the quarters of a long are a pixel's samples. */
    @NotInlined
    private void drawTiny(int area, int b, int bx, int by, int c, int cx, int cy, Rect box) {
        long firstA = samplesInside(area - b - c, -bx - cx, -by - cy);
        long firstB = samplesInside(b, bx, by);
        long firstC = samplesInside(c, cx, cy);
        long acrossB = bx * EACH_QUARTER * Samples.EIGHTHS;
        long acrossC = cx * EACH_QUARTER * Samples.EIGHTHS;
        long upB = by * EACH_QUARTER * Samples.EIGHTHS;
        long upC = cy * EACH_QUARTER * Samples.EIGHTHS;
        long aboveA = firstA - upB - upC;
        long signs = (firstA & firstB & firstC & SIGNS) >>> 15
                | ((firstA - acrossB - acrossC) & (firstB + acrossB) & (firstC + acrossC) & SIGNS) >>> 11
                | (aboveA & (firstB + upB) & (firstC + upC) & SIGNS) >>> 7
                | ((aboveA - acrossB - acrossC) & (firstB + upB + acrossB) & (firstC + upC + acrossC) & SIGNS) >>> 3;
        // Four bits for each pixel.
        int covered = (int) (signs | signs >>> 15 | signs >>> 30 | signs >>> 45)
                & ((1 << (4 * box.width())) - 1) * 0x101
                & ((1 << (8 * box.height())) - 1);
        if (covered == 0) {
            return;
        }
        float inverse = begin(area, bx, by, cx, cy);
        int corner = box.bottom * Tile.SIDE + box.left;
        while (covered != 0) {
            int shift = Integer.numberOfTrailingZeros(covered) & -4;
            int column = shift >> 2 & 1;
            int row = shift >> 3;
            out.add(
                    corner + row * Tile.SIDE + column,
                    covered >> shift & Samples.ALL,
                    share(b, bx, by, column, row, inverse),
                    share(c, cx, cy, column, row, inverse));
            covered &= ~(Samples.ALL << shift);
        }
    }

    /** As {@link #inside}, in steps of an eighth of a pixel, at each sample of one. */
    private static long samplesInside(int measure, int slopeX, int slopeY) {
        int first = (measure + bias(slopeX, slopeY)) >> (Subpixel.BITS - 3);
        return first * EACH_QUARTER + slopeX * SAMPLE_COLUMNS + slopeY * SAMPLE_ROWS + SIGNS;
    }

    /** Makes a measure negative on an edge that is not the triangle's. */
    public static int bias(int slopeX, int slopeY) {
        return (slopeX * 2 + (slopeY >> 31 | -slopeY >>> 31) - 1) >> 31;
    }

    /** A shadow map's way, apart so that the JIT compiles it soon, and small. */
    @NotInlined
    private void testDepths(long mask, int corner, int b, int bx, int by, int c, int cx, int cy, float inverse) {
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            int column = columnOf(bit);
            int row = bit & 7;
            out.testDepth(
                    corner + row * Tile.SIDE + column,
                    share(b, bx, by, column, row, inverse),
                    share(c, cx, cy, column, row, inverse));
        }
    }

    @NotInlined
    private void addFragments(
            long mask, int corner, int b, int bx, int by, int c, int cx, int cy, float inverse, boolean hasSamples) {
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            int column = columnOf(bit);
            int row = bit & 7;
            float shareB = share(b, bx, by, column, row, inverse);
            float shareC = share(c, cx, cy, column, row, inverse);
            if (hasSamples) {
                out.add(corner + row * Tile.SIDE + column, samplesAt(bit), shareB, shareC);
            } else {
                out.add(corner + row * Tile.SIDE + column, shareB, shareC);
            }
        }
    }

    private static float share(int measure, int slopeX, int slopeY, int column, int row, float inverse) {
        return (measure + (slopeX * column + slopeY * row) * Subpixel.ONE) * inverse;
    }

    private static int columnOf(int bit) {
        return bit >> 4 | (bit >> 1 & 4);
    }

    private int samplesAt(int bit) {
        return (int) ((masks[0] >>> bit & 1)
                | (masks[1] >>> bit & 1) << 1
                | (masks[2] >>> bit & 1) << 2
                | (masks[3] >>> bit & 1) << 3);
    }

    private static long stippled(long mask, int[] stipple, Rect box) {
        long kept = 0;
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Long.numberOfTrailingZeros(rest);
            kept |= (stipple[(box.bottom + (bit & 7)) % DrawSettings.STIPPLE_SIDE] >> (box.left + columnOf(bit)) & 1L)
                    << bit;
        }
        return kept;
    }

    @NotInlined
    private long coverSamples(int area, int b, int bx, int by, int c, int cx, int cy, Rect box) {
        long any = 0;
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            int dx = Samples.x(sample) * SampleScan.STEP;
            int dy = Samples.y(sample) * SampleScan.STEP;
            masks[sample] = cover(area, b + bx * dx + by * dy, bx, by, c + cx * dx + cy * dy, cx, cy, box);
            any |= masks[sample];
        }
        return any;
    }

    /**
     * A measure in whole pixels' steps at four columns, with each quarter's top bit set inside. A centre on an edge is
     * inside if that faces left or down. So close to so small a triangle, no measure overflows its quarter.
     */
    private static long inside(int measure, int slopeX, int slopeY) {
        int first = (measure + bias(slopeX, slopeY)) >> Subpixel.BITS;
        return first * EACH_QUARTER + slopeX * COLUMNS + SIGNS;
    }

    private static long cover(int area, int b, int bx, int by, int c, int cx, int cy, Rect box) {
        int ax = -bx - cx;
        long firstA = inside(area - b - c, ax, -by - cy);
        long firstB = inside(b, bx, by);
        long firstC = inside(c, cx, cy);
        long upB = by * EACH_QUARTER;
        long upC = cy * EACH_QUARTER;
        long mask = fourRows(firstA, firstB, upB, firstC, upC);
        // Most need no more, and so have no loop whose length the processor would have to guess.
        for (int part = Math.max(box.width(), box.height()) > 4 ? 3 : 0; part > 0; part--) {
            long across = 4L * (part >> 1) * EACH_QUARTER;
            int up = 4 * (part & 1);
            mask |= fourRows(
                            firstA + ax * across - up * (upB + upC),
                            firstB + bx * across + up * upB,
                            upB,
                            firstC + cx * across + up * upC,
                            upC)
                    << (4 * part);
        }
        return mask & BY_WIDTH[box.width()] & (0x0101_0101_0101_0101L * ((1 << box.height()) - 1));
    }

    private static long fourRows(long a, long b, long upB, long c, long upC) {
        long upA = -upB - upC;
        return (a & b & c & SIGNS) >>> 15
                | ((a + upA) & (b + upB) & (c + upC) & SIGNS) >>> 14
                | ((a + 2 * upA) & (b + 2 * upB) & (c + 2 * upC) & SIGNS) >>> 13
                | ((a + 3 * upA) & (b + 3 * upB) & (c + 3 * upC) & SIGNS) >>> 12;
    }
}
