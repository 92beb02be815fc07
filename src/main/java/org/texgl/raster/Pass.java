package org.texgl.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.runtime.Job;
import org.texgl.runtime.Workers;
import org.texgl.simd.NotInlined;

/** Batches of primitives with their states, and the job of drawing them a tile at a time. Reused. */
final class Pass extends Job {
    private static final int MOST_STATES = 1 << 10;
    /** Below one tile in this many, their order is not worth a search. */
    private static final int SPARSE = 16;

    private static final int STATE_BYTES = 4096;
    private static final int MOST_TABLE_FLOATS = 1 << 18;

    private static final @Nullable TileRenderer[] WORKERS_RENDERERS = new TileRenderer[Workers.HELPERS];

    PrimitiveBatch[] batches = new PrimitiveBatch[0];
    int batchCount;
    private DrawState[] states = new DrawState[0];

    /** The values of clears and pixel rectangles. */
    int[] ints = new int[64];

    int intCount;

    /** What the primitives' vertices are in, unless those are their batch's own. */
    float[] vertices = new float[0];

    Framebuffer target;
    int columns;

    private final Scene scene;
    private int stateCount;
    private int tableFloats;
    private int tileCount;
    private int[] tiles = new int[0];
    private boolean[] isListed = new boolean[0];

    Pass(Scene scene, Framebuffer target) {
        this.scene = scene;
        this.target = target;
    }

    long heapBytes() {
        long bytes = (long) STATE_BYTES * states.length + (long) Integer.BYTES * (ints.length + tiles.length);
        for (DrawState state : states) {
            bytes += (long) Float.BYTES * state.shader.tableSize();
        }
        for (PrimitiveBatch batch : batches) {
            bytes += batch.heapBytes();
        }
        return bytes;
    }

    boolean covers(Rect area) {
        return area.right <= columns * Tile.SIDE && Math.ceilDiv(area.top, Tile.SIDE) * columns <= tileCount;
    }

    /** Only while empty. */
    void cover(int width, int height) {
        columns = Math.ceilDiv(width, Tile.SIDE);
        tileCount = columns * Math.ceilDiv(height, Tile.SIDE);
        if (tiles.length < tileCount) {
            tiles = new int[tileCount];
            isListed = new boolean[tileCount];
        }
    }

    PrimitiveBatch openBatch() {
        if (batchCount == batches.length) {
            batches = Arrays.copyOf(batches, batchCount + 1);
            batches[batchCount] = new PrimitiveBatch();
        }
        batches[batchCount].cover(columns, tileCount);
        return batches[batchCount++];
    }

    DrawState stateOf(int header) {
        return states[header >> Primitive.STATE_SHIFT];
    }

    float[] verticesOf(PrimitiveBatch batch, int header) {
        return (header & Primitive.OWN_VERTICES) != 0 ? batch.ownVertices.floats : vertices;
    }

    boolean hasRoomForState() {
        return stateCount + 1 < MOST_STATES && tableFloats < MOST_TABLE_FLOATS;
    }

    /** Returns the copy's index. */
    int addState(DrawState state) {
        int index = copy(state);
        if (state.hasBackStencil) {
            int back = copy(state);
            states[back].tests.setStencil(state.backTests);
        }
        return index;
    }

    private int copy(DrawState state) {
        if (stateCount == states.length) {
            states = Arrays.copyOf(states, Math.max(2, 2 * stateCount));
            for (int i = stateCount; i < states.length; i++) {
                states[i] = new DrawState();
            }
        }
        states[stateCount].set(state);
        tableFloats += state.program == null ? 0 : state.program.routine().tableSize();
        return stateCount++;
    }

    /** Returns where they start. */
    int reserveInts(int count) {
        if (intCount + count > ints.length) {
            ints = Arrays.copyOf(ints, intCount + count + intCount / 2);
        }
        intCount += count;
        return intCount - count;
    }

    /** Returns how many tiles have anything to draw. */
    int listTiles() {
        int count = 0;
        for (int b = 0; b < batchCount; b++) {
            PrimitiveBatch batch = batches[b];
            for (int i = 0; i < batch.usedCount; i++) {
                int tile = batch.usedTiles[i];
                if (!isListed[tile]) {
                    isListed[tile] = true;
                    tiles[count++] = tile;
                }
            }
        }
        if (count * SPARSE < tileCount) {
            for (int i = 0; i < count; i++) {
                isListed[tiles[i]] = false;
            }
            return count;
        }
        // In rows, neighbours share pages and cache lines.
        for (int tile = 0, at = 0; at < count; tile++) {
            tiles[at] = tile;
            at += isListed[tile] ? 1 : 0;
            isListed[tile] = false;
        }
        return count;
    }

    @Override
    @NotInlined
    protected void work(int part, int worker) {
        TileRenderer renderer = worker == OWNER ? scene.renderer() : WORKERS_RENDERERS[worker];
        if (renderer == null) {
            renderer = new TileRenderer();
            WORKERS_RENDERERS[worker] = renderer;
        }
        if (!scene.program.isGone()) {
            renderer.render(this, tiles[part]);
        }
    }

    /** Helps to finish the drawing, and empties the pass. */
    void finish() {
        try {
            join();
        } finally {
            for (int i = 0; i < stateCount; i++) {
                states[i].releaseTextures();
            }
            for (int i = 0; i < batchCount; i++) {
                batches[i].clear();
            }
            stateCount = 0;
            tableFloats = 0;
            batchCount = 0;
            intCount = 0;
        }
    }
}
