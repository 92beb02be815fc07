package org.texgl.raster;

import java.util.Arrays;
import org.texgl.fragment.Coverage;
import org.texgl.fragment.DrawState;
import org.texgl.framebuffer.Tile;

/**
 * The triangles of a tile that have passed their tests and wait to be shaded. Each replaces the colour below it, so
 * only the last one at a pixel needs shading there.
 */
public final class OpaqueTriangles {
    private static final int MOST = 256;

    private final int[] batches = new int[MOST];
    private final int[] primitives = new int[MOST];

    /** The coverage masks of each one's rows, one triangle after another. */
    private final long[] masks = new long[32 * Tile.SIDE];

    private final long[] hidden = new long[Tile.SIDE];
    private int count;
    private int maskCount;
    private int drawBuffers;

    public boolean isEmpty() {
        return count == 0;
    }

    public boolean accepts(DrawState state) {
        return count == 0
                || (state.drawBuffers == drawBuffers && count < MOST && maskCount + Tile.SIDE <= masks.length);
    }

    public void add(int batch, int primitive, DrawState state, Coverage coverage) {
        drawBuffers = state.drawBuffers;
        batches[count] = batch;
        primitives[count++] = primitive;
        System.arraycopy(coverage.rows, coverage.box.bottom, masks, maskCount, coverage.box.height());
        maskCount += coverage.box.height();
    }

    public int lastBatch() {
        return batches[count - 1];
    }

    public int lastPrimitive() {
        return primitives[count - 1];
    }

    /** Moves what shows of the last triangle into a coverage that has its box, and returns how many pixels that is. */
    public int takeLast(Coverage out) {
        maskCount -= out.box.height();
        int pixels = 0;
        for (int y = out.box.bottom, at = maskCount; y < out.box.top; y++, at++) {
            out.rows[y] = masks[at] & ~hidden[y];
            hidden[y] |= masks[at];
            pixels += Long.bitCount(out.rows[y]);
        }
        if (--count == 0) {
            Arrays.fill(hidden, 0);
        }
        return pixels;
    }

    public void clear() {
        count = 0;
        maskCount = 0;
        Arrays.fill(hidden, 0);
    }
}
