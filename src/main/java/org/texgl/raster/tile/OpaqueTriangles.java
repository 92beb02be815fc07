package org.texgl.raster.tile;

import java.util.Arrays;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;

/**
 * The triangles of a tile that have passed their tests and wait to be shaded. Each replaces the colour below it, so
 * only the last one at a pixel needs shading there.
 */
final class OpaqueTriangles {
    private static final int MOST = 256;

    private final int[] batches = new int[MOST];
    private final int[] primitives = new int[MOST];

    /** The coverage masks of each one's rows, one triangle after another. */
    private final long[] masks = new long[64 * Tile.SIDE];

    /** In a multisampled tile, these and the masks have a layer for each sample. */
    private final long[] hidden = new long[Samples.COUNT * Tile.SIDE];

    private int layers = 1;
    private int count;
    private int maskCount;
    private int drawBuffers;

    boolean isEmpty() {
        return count == 0;
    }

    boolean accepts(DrawState state) {
        return count == 0
                || (state.drawBuffers == drawBuffers && count < MOST && maskCount + layers * Tile.SIDE <= masks.length);
    }

    void add(int batch, int primitive, DrawState state, Coverage coverage) {
        drawBuffers = state.drawBuffers;
        batches[count] = batch;
        primitives[count++] = primitive;
        for (int layer = 0; layer < layers; layer++) {
            System.arraycopy(rowsOf(coverage, layer), coverage.box.bottom, masks, maskCount, coverage.box.height());
            maskCount += coverage.box.height();
        }
    }

    private long[] rowsOf(Coverage coverage, int layer) {
        return layers == 1 ? coverage.rows : coverage.samples[layer].rows;
    }

    int lastBatch() {
        return batches[count - 1];
    }

    int lastPrimitive() {
        return primitives[count - 1];
    }

    /** Moves what shows of the last triangle into a coverage that has its box, and returns how many pixels that is. */
    int takeLast(Coverage out) {
        for (int layer = layers - 1; layer >= 0; layer--) {
            maskCount -= out.box.height();
            long[] rows = rowsOf(out, layer);
            for (int y = out.box.bottom, at = maskCount; y < out.box.top; y++, at++) {
                rows[y] = masks[at] & ~hidden[layer * Tile.SIDE + y];
                hidden[layer * Tile.SIDE + y] |= masks[at];
            }
        }

        if (--count == 0) {
            Arrays.fill(hidden, 0, layers * Tile.SIDE, 0);
        }
        return layers > 1 ? out.unite() : out.count();
    }

    void follow(Tile tile) {
        layers = tile.isMultisampled ? Samples.COUNT : 1;
        if (count > 0) {
            // The last tile ended in a failure.
            count = 0;
            maskCount = 0;
            Arrays.fill(hidden, 0);
        }
    }
}
