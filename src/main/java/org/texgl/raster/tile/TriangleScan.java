package org.texgl.raster.tile;

import java.util.Arrays;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/**
 * Finds the pixel centres inside a triangle, exactly. A centre on an edge belongs to the triangle on the edge's right
 * or, for a level edge, above it, so neighbours leave no gap and share no pixel.
 */
public final class TriangleScan {
    /** Crossings are in pixels, with this many bits of fraction. */
    private static final int FRACTION_BITS = 44;

    private static final double SCALE = 0x1p44 / Subpixel.ONE;

    /** Samples lie on lines a quarter of a pixel apart, in the order of their numbers. */
    private static final int QUARTER_BITS = 2;

    /** By a column from 0 to 64, the mask of those left of it. */
    private static final long[] LEFT_OF = new long[Tile.SIDE + 1];

    private static final long[] CENTRES = new long[Samples.COUNT];
    private static final long[] SAMPLES = new long[Samples.COUNT];

    static {
        for (int x = 0; x <= Tile.SIDE; x++) {
            LEFT_OF[x] = Coverage.span(0, x);
        }
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            SAMPLES[sample] = ((long) Samples.x(sample) << FRACTION_BITS) / Samples.EIGHTHS;
        }
    }

    /** The masks of all the samples' lines, from the bottom up. */
    private final long[] sampleLines = new long[Samples.COUNT * Tile.SIDE];

    /** What is being scanned: lines that are 1 &lt;&lt; {@code spacingBits} subpixels apart, and how far right their points lie in turn. */
    private long[] lines = sampleLines;

    private long[] offsets = CENTRES;
    private int spacingBits;
    private long columns;

    /** Takes subpixel positions measured from the centre of the tile's first pixel. */
    void cover(int x0, int y0, int x1, int y1, int x2, int y2, boolean multisample, Coverage out) {
        int rise = multisample ? SampleScan.REACH : 0;
        int shift = multisample ? QUARTER_BITS : 0;
        lines = multisample ? sampleLines : out.rows;
        offsets = multisample ? SAMPLES : CENTRES;
        spacingBits = Subpixel.BITS - shift;
        columns = Coverage.span(out.box.left, out.box.right);
        int bottom = out.box.bottom << shift;
        int top = out.box.top << shift;
        if (y0 <= y1 && y0 <= y2) {
            coverFromLowest(x0, y0 + rise, x1, y1 + rise, x2, y2 + rise, bottom, top);
        } else if (y1 <= y2) {
            coverFromLowest(x1, y1 + rise, x0, y0 + rise, x2, y2 + rise, bottom, top);
        } else {
            coverFromLowest(x2, y2 + rise, x0, y0 + rise, x1, y1 + rise, bottom, top);
        }
        if (multisample) {
            out.takeSamples(sampleLines);
        }
    }

    /**
     * How a box lies to a triangle: -1 wholly outside an edge, 1 wholly inside, and otherwise 0. Its pixels are taken to
     * reach {@code margin} subpixels from their centres.
     */
    public static int classify(int x0, int y0, int x1, int y1, int x2, int y2, Rect box, int margin) {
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

    @NotInlined
    private void coverFromLowest(int lowX, int lowY, int x1, int y1, int x2, int y2, int bottom, int top) {
        int midX = y1 <= y2 ? x1 : x2;
        int midY = Math.min(y1, y2);
        int highX = x1 + x2 - midX;
        int highY = Math.max(y1, y2);
        int first = lineAt(lowY, bottom, top);
        int split = lineAt(midY, bottom, top);
        int end = lineAt(highY, bottom, top);
        Arrays.fill(lines, bottom, first, 0);
        scan(lowX, lowY, highX, highY, lowX, lowY, midX, midY, first, split);
        scan(lowX, lowY, highX, highY, midX, midY, highX, highY, split, end);
        Arrays.fill(lines, end, top, 0);
    }

    private int lineAt(int y, int bottom, int top) {
        return Math.min(Math.max((y + (1 << spacingBits) - 1) >> spacingBits, bottom), top);
    }

    /** Covers lines between the rising edges a to b and c to d. A step that overflows is of an edge that crosses only one. */
    @NotInlined
    private void scan(int ax, int ay, int bx, int by, int cx, int cy, int dx, int dy, int from, int to) {
        if (from >= to) {
            return;
        }
        double oneScale = SCALE / (by - ay);
        double otherScale = SCALE / (dy - cy);
        long one = (long) (crossing(ax, ay, bx, by, from << spacingBits) * oneScale);
        long other = (long) (crossing(cx, cy, dx, dy, from << spacingBits) * otherScale);
        long oneStep = (long) ((double) (bx - ax) * (1 << spacingBits) * oneScale);
        long otherStep = (long) ((double) (dx - cx) * (1 << spacingBits) * otherScale);
        long[] out = lines;
        long[] shifts = offsets;
        long kept = columns;
        for (int line = from; line < to; line++) {
            long shift = shifts[line & (Samples.COUNT - 1)];
            out[line] = (leftOf(one - shift) ^ leftOf(other - shift)) & kept;
            one += oneStep;
            other += otherStep;
        }
    }

    private static long leftOf(long crossing) {
        return LEFT_OF[Math.min(Math.max((int) (crossing >> FRACTION_BITS), 0), Tile.SIDE)];
    }

    /**
     * The numerator of the first pixel at or right of an edge on a line. It is a whole number plus a half, which keeps
     * the quotient further from any whole number than rounding can move it.
     */
    private static double crossing(int ax, int ay, int bx, int by, int y) {
        return (double) (ax + Subpixel.ONE) * (by - ay) + (double) (bx - ax) * (y - ay) - 0.5;
    }
}
