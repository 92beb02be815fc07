package org.texgl.fragment.block;

import java.util.Arrays;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;

/** The pixels, or samples, that a block holds. Blending reads them all before it writes any, so none may come twice. */
public final class PixelScoreboard {
    /** A row's mask for each sample, a layer after another. Without multisampling only the first layer is used. */
    private final long[] rows = new long[Samples.COUNT * Tile.SIDE];

    private int layers = 1;

    public void follow(Tile tile) {
        layers = tile.isMultisampled ? Samples.COUNT : 1;
    }

    public void clear() {
        Arrays.fill(rows, 0, layers * Tile.SIDE, 0);
    }

    private long[] rowsOf(Coverage coverage, int layer) {
        return layers == 1 ? coverage.rows : coverage.samples[layer].rows;
    }

    public boolean overlaps(Coverage coverage) {
        long overlap = 0;
        for (int layer = 0; layer < layers; layer++) {
            long[] others = rowsOf(coverage, layer);
            for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
                overlap |= rows[layer * Tile.SIDE + y] & others[y];
            }
        }
        return overlap != 0;
    }

    public void add(Coverage coverage, int firstRow, int endRow) {
        for (int layer = 0; layer < layers; layer++) {
            long[] others = rowsOf(coverage, layer);
            for (int y = firstRow; y < endRow; y++) {
                rows[layer * Tile.SIDE + y] |= others[y];
            }
        }
    }

    /** {@code mask} has a bit for each layer. */
    public boolean has(int pixel, int mask) {
        long found = 0;
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            found |= rows[Integer.numberOfTrailingZeros(rest) * Tile.SIDE + (pixel >> Tile.SHIFT)];
        }
        return (found >>> pixel & 1) != 0;
    }

    public void add(int pixel, int mask) {
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            rows[Integer.numberOfTrailingZeros(rest) * Tile.SIDE + (pixel >> Tile.SHIFT)] |= 1L << pixel;
        }
    }
}
