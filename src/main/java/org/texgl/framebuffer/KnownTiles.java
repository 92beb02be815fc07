package org.texgl.framebuffer;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.texgl.runtime.HeapShare;

/**
 * Which tiles of a surface are known to hold one value throughout, or the result of some drawing. The memory is right
 * all the same; knowing spares reading it, and writing the same again.
 */
public final class KnownTiles {
    static final long UNKNOWN = 0;

    private static final long FROM_SIGNATURE = -1;

    /** The signature was asked for, and not drawn. */
    private static final long AWAITS_SIGNATURE = -2;

    /** The most ints that describe a tile's drawing. */
    private static final int MOST_SIGNATURE_INTS = 1 << 15;

    /** What all of the signatures may take, for each tile and at most. */
    private static final int INTS_FOR_A_TILE = 512;

    private static final int MOST_INTS = 1 << 20;

    /** A dozen triangles. A longer one takes a sixth as long to read as to draw, so a tile that keeps changing seldom has one. */
    public static final int SHORT_SIGNATURE_INTS = 157;

    private static final int CHANGES_BETWEEN_TRIES = 16;

    private final int width;
    private final int height;
    private final int columns;
    private final long[] marks;
    private final int[][] signatures;
    /** By tile: how often in a row it has been drawn anew. */
    private final byte[] changes;

    private boolean hasMarks;
    private final AtomicInteger intsLeft = new AtomicInteger();

    KnownTiles(int width, int height) {
        this.width = width;
        this.height = height;
        columns = Math.ceilDiv(width, Tile.SIDE);
        marks = new long[columns * Math.ceilDiv(height, Tile.SIDE)];
        signatures = new int[marks.length][];
        changes = new byte[marks.length];
    }

    /** Signatures are kept only if the heap has room for all of them. */
    void keepSignatures(HeapShare.Claim claim) {
        int ints = Math.min(marks.length * INTS_FOR_A_TILE, MOST_INTS);
        intsLeft.set(claim.trySet((long) Integer.BYTES * ints) ? ints : 0);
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
        return mark < 0 ? UNKNOWN : mark;
    }

    /** How long a signature is worth reading for the tile, which is about to be drawn. */
    public int mostInts(Tile tile) {
        int count = changes[indexOf(tile)];
        changes[indexOf(tile)] = (byte) ((count + 1) % CHANGES_BETWEEN_TRIES);
        return count < 2 ? MOST_SIGNATURE_INTS : SHORT_SIGNATURE_INTS;
    }

    public boolean holds(Tile tile, int[] signature, int length) {
        boolean holds = marks[indexOf(tile)] == FROM_SIGNATURE && wasGiven(tile, signature, length);
        changes[indexOf(tile)] = holds ? 0 : changes[indexOf(tile)];
        return holds;
    }

    /** Whether the tile was last given this signature, drawn or not. */
    public boolean wasGiven(Tile tile, int[] signature, int length) {
        int[] own = signatures[indexOf(tile)];
        return marks[indexOf(tile)] < 0 && own[0] == length && Arrays.equals(own, 1, 1 + length, signature, 0, length);
    }

    /** Notes the ints that describe the tile's drawing, which may have been put off. They are kept after their count. */
    public void setSignature(Tile tile, int[] signature, int length, boolean isDrawn) {
        int index = indexOf(tile);
        int room = signatures[index] == null ? 0 : signatures[index].length;
        if (room <= length || room > 8 * length + INTS_FOR_A_TILE / 4) {
            int wanted = 1 + length + length / 4;
            if (intsLeft.addAndGet(room - wanted) < 0) {
                intsLeft.addAndGet(wanted - room);
                return;
            }
            signatures[index] = new int[wanted];
        }
        signatures[index][0] = length;
        System.arraycopy(signature, 0, signatures[index], 1, length);
        set(tile, isDrawn ? FROM_SIGNATURE : AWAITS_SIGNATURE);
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
