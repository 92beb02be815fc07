package org.texgl.raster.tile;

import java.util.Arrays;
import org.texgl.framebuffer.Tile;

/** Primitives that one thread has set up, and for each tile the list of those that may touch it, in their order. */
public final class PrimitiveBatch {
    public static final int END = 0;

    public final VertexStore ownVertices = new VertexStore();
    public int[] primitives = new int[16 * Primitive.INTS];

    /** Pairs of a primitive and the next entry. Entry 0 is never used. */
    public int[] entries = new int[64];

    /** By tile: the first entry and the last. */
    public int[] bins = new int[0];

    int[] usedTiles = bins;
    int usedCount;
    int primitiveEnd;
    public int entryEnd = 2;

    /** Roughly how many pixels it costs to draw. */
    public long cost;

    private int columns;

    /** Only while empty. */
    public void cover(int tileColumns, int tiles) {
        columns = tileColumns;
        if (usedTiles.length < tiles) {
            bins = new int[2 * tiles];
            usedTiles = new int[tiles];
        }
    }

    /** Returns where its ints are, for the caller to add the rest. */
    public int add(int header, int left, int bottom, int right, int top) {
        int at = primitiveEnd;
        if (at == primitives.length) {
            primitives = Arrays.copyOf(primitives, 2 * at);
        }
        primitiveEnd += Primitive.INTS;
        primitives[at + Primitive.HEADER] = header;
        primitives[at + Primitive.LOW_CORNER] = left | bottom << 16;
        primitives[at + Primitive.HIGH_CORNER] = right | top << 16;
        cost += (long) (right - left) * (top - bottom);
        int first = (bottom >> Tile.SHIFT) * columns + (left >> Tile.SHIFT);
        if (((left ^ (right - 1)) | (bottom ^ (top - 1))) < Tile.SIDE) {
            append(first, at);
        } else {
            appendToEach(
                    first,
                    ((right - 1) >> Tile.SHIFT) - (left >> Tile.SHIFT),
                    ((top - 1) >> Tile.SHIFT) - (bottom >> Tile.SHIFT),
                    at);
        }
        return at;
    }

    private void appendToEach(int first, int moreColumns, int moreRows, int primitive) {
        for (int row = 0; row <= moreRows; row++) {
            for (int column = 0; column <= moreColumns; column++) {
                append(first + row * columns + column, primitive);
            }
        }
    }

    private void append(int tile, int primitive) {
        int entry = entryEnd;
        if (entry == entries.length) {
            entries = Arrays.copyOf(entries, 2 * entry);
        }
        entryEnd += 2;
        entries[entry] = primitive;
        entries[entry + 1] = END;
        if (bins[2 * tile] == END) {
            bins[2 * tile] = entry;
            usedTiles[usedCount++] = tile;
        } else {
            entries[bins[2 * tile + 1] + 1] = entry;
        }
        bins[2 * tile + 1] = entry;
    }

    /** How many ints and floats it holds. */
    public int size() {
        return primitiveEnd + entryEnd + ownVertices.used();
    }

    public long heapBytes() {
        return (long) Integer.BYTES
                * (primitives.length + entries.length + 2L * bins.length + ownVertices.floats.length);
    }

    public void clear() {
        for (int i = 0; i < usedCount; i++) {
            bins[2 * usedTiles[i]] = END;
        }
        usedCount = 0;
        primitiveEnd = 0;
        entryEnd = 2;
        cost = 0;
        ownVertices.clear();
    }
}
