package org.texgl.framebuffer;

import java.util.Arrays;
import org.texgl.runtime.HeapShare;

/**
 * Which tiles of a surface are known to hold one value throughout, or the result of some drawing. The memory is right
 * all the same; knowing spares reading it, and writing the same again.
 */
public final class KnownTiles {
    static final long UNKNOWN = 0;

    private static final long FROM_SIGNATURE = -1;

    /** The most ints that describe a tile's drawing. */
    public static final int SIGNATURE_INTS = 157;

    private final int width;
    private final int height;
    private final int columns;
    private final long[] marks;
    private final int[][] signatures;
    private boolean hasMarks;
    private boolean keepsSignatures;

    KnownTiles(int width, int height) {
        this.width = width;
        this.height = height;
        columns = Math.ceilDiv(width, Tile.SIDE);
        marks = new long[columns * Math.ceilDiv(height, Tile.SIDE)];
        signatures = new int[marks.length][];
    }

    /** Signatures are kept only if the heap has room for all of them. */
    void keepSignatures(HeapShare.Claim claim) {
        keepsSignatures = claim.trySet((long) marks.length * Integer.BYTES * (1 + SIGNATURE_INTS));
    }

    /** The value is in its low half. */
    static long markOf(int value) {
        return 1L << Integer.SIZE | Integer.toUnsignedLong(value);
    }

    private int indexOf(Tile tile) {
        return (tile.bottom >> Tile.SHIFT) * columns + (tile.left >> Tile.SHIFT);
    }

    long get(Tile tile) {
        long mark = marks[indexOf(tile)];
        return mark == FROM_SIGNATURE ? UNKNOWN : mark;
    }

    public boolean holds(Tile tile, int[] signature, int length) {
        int[] own = signatures[indexOf(tile)];
        return marks[indexOf(tile)] == FROM_SIGNATURE
                && own[0] == length
                && Arrays.equals(own, 1, 1 + length, signature, 0, length);
    }

    /** Notes the ints that describe what has just been drawn in the tile. They are kept after their count. */
    public void setSignature(Tile tile, int[] signature, int length) {
        if (!keepsSignatures) {
            return;
        }
        int index = indexOf(tile);
        if (signatures[index] == null) {
            signatures[index] = new int[1 + signature.length];
        }
        signatures[index][0] = length;
        System.arraycopy(signature, 0, signatures[index], 1, length);
        set(tile, FROM_SIGNATURE);
    }

    /** Notes what the tile's area has become. */
    void set(Tile tile, long mark) {
        boolean isWhole = tile.area.width() == Math.min(Tile.SIDE, width - tile.left)
                && tile.area.height() == Math.min(Tile.SIDE, height - tile.bottom);
        marks[indexOf(tile)] = isWhole ? mark : UNKNOWN;
        if (!hasMarks) {
            hasMarks = true;
        }
    }

    void forget() {
        if (hasMarks) {
            Arrays.fill(marks, UNKNOWN);
            hasMarks = false;
        }
    }
}
