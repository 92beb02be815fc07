package org.texgl.raster;

import java.util.Arrays;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;

/** For each tile, the list of primitives that may touch it, in the order of their arrival. */
final class Bins {
    static final int END = 0;
    private static final int MOST_ENTRIES = 1 << 17;

    private int columns;
    private int rows;
    private int[] heads = new int[0];
    private int[] tails = heads;
    private int[] used = heads;
    private int usedCount;
    /** Pairs of a primitive and the next entry. Entry 0 is never used. */
    private int[] entries = new int[256];

    private int entryCount = 1;

    /** Only while empty. */
    void cover(int width, int height) {
        columns = Math.ceilDiv(width, Tile.SIDE);
        rows = Math.ceilDiv(height, Tile.SIDE);
        if (heads.length < columns * rows) {
            heads = new int[columns * rows];
            tails = new int[heads.length];
            used = new int[heads.length];
        }
    }

    boolean canTake(Rect bounds) {
        return bounds.right <= columns * Tile.SIDE
                && bounds.top <= rows * Tile.SIDE
                && entryCount + columns * rows <= MOST_ENTRIES;
    }

    void add(int primitive, Rect bounds) {
        for (int row = bounds.bottom >> Tile.SHIFT; row << Tile.SHIFT < bounds.top; row++) {
            for (int column = bounds.left >> Tile.SHIFT; column << Tile.SHIFT < bounds.right; column++) {
                append(row * columns + column, primitive);
            }
        }
    }

    private void append(int tile, int primitive) {
        int entry = entryCount++;
        if (2 * entry == entries.length) {
            entries = Arrays.copyOf(entries, 4 * entry);
        }
        entries[2 * entry] = primitive;
        entries[2 * entry + 1] = END;
        if (heads[tile] == END) {
            heads[tile] = entry;
            used[usedCount++] = tile;
        } else {
            entries[2 * tails[tile] + 1] = entry;
        }
        tails[tile] = entry;
    }

    void clear() {
        for (int i = 0; i < usedCount; i++) {
            heads[used[i]] = END;
        }
        usedCount = 0;
        entryCount = 1;
    }

    int usedTiles() {
        return usedCount;
    }

    int left(int usedTile) {
        return used[usedTile] % columns * Tile.SIDE;
    }

    int bottom(int usedTile) {
        return used[usedTile] / columns * Tile.SIDE;
    }

    int first(int usedTile) {
        return heads[used[usedTile]];
    }

    int next(int entry) {
        return entries[2 * entry + 1];
    }

    int primitive(int entry) {
        return entries[2 * entry];
    }
}
