package org.texgl.framebuffer;

import java.util.Arrays;

/**
 * Which tiles of a surface are known to hold one value throughout. The memory is right all the same; knowing spares
 * reading it, and writing it when the tile is cleared again.
 */
public final class UniformTiles {
    public static final long UNKNOWN = 0;

    private final int width;
    private final int height;
    private final int columns;
    private final long[] marks;
    private boolean hasMarks;

    public UniformTiles(int width, int height) {
        this.width = width;
        this.height = height;
        columns = Math.ceilDiv(width, Tile.SIDE);
        marks = new long[columns * Math.ceilDiv(height, Tile.SIDE)];
    }

    /** The value is in its low half. */
    public static long markOf(int value) {
        return 1L << Integer.SIZE | Integer.toUnsignedLong(value);
    }

    private int indexOf(Tile tile) {
        return (tile.bottom >> Tile.SHIFT) * columns + (tile.left >> Tile.SHIFT);
    }

    public long get(Tile tile) {
        return marks[indexOf(tile)];
    }

    /** Notes what the tile's area has become. */
    public void set(Tile tile, long mark) {
        boolean isWhole = tile.area.width() == Math.min(Tile.SIDE, width - tile.left)
                && tile.area.height() == Math.min(Tile.SIDE, height - tile.bottom);
        marks[indexOf(tile)] = isWhole ? mark : UNKNOWN;
        if (!hasMarks) {
            hasMarks = true;
        }
    }

    public void forget() {
        if (hasMarks) {
            Arrays.fill(marks, UNKNOWN);
            hasMarks = false;
        }
    }
}
