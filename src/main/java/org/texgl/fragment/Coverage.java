package org.texgl.fragment;

import java.util.Arrays;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;

/** The pixels of a tile that one primitive covers: a mask for each row, with x = 0 in the lowest bit. */
public final class Coverage {
    /** Where the masks are valid, measured from the tile's corner. */
    public final Rect box = new Rect();

    public final long[] rows = new long[Tile.SIDE];
    /** Room for the masks as they were before a test. */
    public final long[] earlierRows = new long[Tile.SIDE];

    /** For an antialiased primitive, how much of each pixel is covered, out of 255. */
    public final int[] fractions = new int[Tile.PIXELS];

    /** The mask of pixels {@code from} to {@code to}, exclusive; both are from 0 to 64. */
    public static long span(int from, int to) {
        return from < to ? -1L >>> (from - to) << from : 0;
    }

    public void fill(long mask) {
        Arrays.fill(rows, box.bottom, box.top, mask);
    }

    public void add(int x, int y) {
        if (x >= box.left && x < box.right && y >= box.bottom && y < box.top) {
            rows[y] |= 1L << x;
        }
    }

    public void addPart(int x, int y, double fraction) {
        if (fraction > 0) {
            rows[y] |= 1L << x;
            fractions[y * Tile.SIDE + x] = Rgba.quantize((float) fraction);
        }
    }

    public void stipple(int[] pattern) {
        for (int y = box.bottom; y < box.top; y++) {
            rows[y] &= Integer.toUnsignedLong(pattern[y % DrawState.STIPPLE_SIDE]) * 0x1_0000_0001L;
        }
    }

    public int count() {
        int count = 0;
        for (int y = box.bottom; y < box.top; y++) {
            count += Long.bitCount(rows[y]);
        }
        return count;
    }

    public void fillBox() {
        fill(span(box.left, box.right));
    }

    /** Whether the middle row is in so many runs that vectors would be mostly empty. */
    public boolean isSpeckled() {
        long row = rows[(box.bottom + box.top) >> 1];
        int runs = Long.bitCount(row & ~(row << 1));
        return runs > 1 && 4 * runs > Long.bitCount(row);
    }
}
