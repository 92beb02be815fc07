package org.texgl.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.runtime.Job;
import org.texgl.runtime.Workers;

/** Batches of primitives with their states, and the job of drawing them a tile at a time. Reused. */
public final class Pass extends Job {
    private static final int MOST_STATES = 1 << 10;

    private static final @Nullable TileRenderer[] WORKERS_RENDERERS = new TileRenderer[Workers.HELPERS];

    public PrimitiveBatch[] batches = new PrimitiveBatch[0];
    public int batchCount;
    public DrawState[] states = new DrawState[0];

    /** The values of clears and pixel rectangles. */
    public int[] ints = new int[64];

    public int intCount;

    /** What the primitives' vertices are in, unless those are their batch's own. */
    public float[] vertices = new float[0];

    public Framebuffer target;
    public int columns;

    private final Scene scene;
    private int stateCount;
    private int tileCount;
    private int[] tiles = new int[0];
    private boolean[] isListed = new boolean[0];

    public Pass(Scene scene, Framebuffer target) {
        this.scene = scene;
        this.target = target;
    }

    public boolean covers(Rect area) {
        return area.right <= columns * Tile.SIDE && Math.ceilDiv(area.top, Tile.SIDE) * columns <= tileCount;
    }

    /** Only while empty. */
    public void cover(int width, int height) {
        columns = Math.ceilDiv(width, Tile.SIDE);
        tileCount = columns * Math.ceilDiv(height, Tile.SIDE);
        if (tiles.length < tileCount) {
            tiles = new int[tileCount];
            isListed = new boolean[tileCount];
        }
    }

    public PrimitiveBatch openBatch() {
        if (batchCount == batches.length) {
            batches = Arrays.copyOf(batches, batchCount + 1);
            batches[batchCount] = new PrimitiveBatch();
        }
        batches[batchCount].cover(columns, tileCount);
        return batches[batchCount++];
    }

    public boolean hasRoomForState() {
        return stateCount < MOST_STATES;
    }

    /** Returns the copy's index. */
    public int addState(DrawState state) {
        if (stateCount == states.length) {
            states = Arrays.copyOf(states, Math.max(2, 2 * stateCount));
            for (int i = stateCount; i < states.length; i++) {
                states[i] = new DrawState();
            }
        }
        states[stateCount].set(state);
        return stateCount++;
    }

    /** Returns where they start. */
    public int reserveInts(int count) {
        if (intCount + count > ints.length) {
            ints = Arrays.copyOf(ints, intCount + count + intCount / 2);
        }
        intCount += count;
        return intCount - count;
    }

    /** Returns how many tiles have anything to draw. */
    public int listTiles() {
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
        for (int i = 0; i < count; i++) {
            isListed[tiles[i]] = false;
        }
        return count;
    }

    @Override
    protected void work(int part, int worker) {
        TileRenderer renderer = worker == OWNER ? scene.renderer() : WORKERS_RENDERERS[worker];
        if (renderer == null) {
            renderer = new TileRenderer();
            WORKERS_RENDERERS[worker] = renderer;
        }
        renderer.render(this, tiles[part]);
    }

    /** Helps to finish the drawing, and empties the pass. */
    public void finish() {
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
            batchCount = 0;
            intCount = 0;
        }
    }
}
