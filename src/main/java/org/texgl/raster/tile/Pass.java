package org.texgl.raster.tile;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.runtime.Job;
import org.texgl.runtime.PerThread;
import org.texgl.runtime.Program;
import org.texgl.runtime.Workers;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ImageSet;

/** Batches of primitives with their states, and the job of drawing them a tile at a time. Reused. */
public final class Pass extends Job {
    private static final int MOST_STATES = 1 << 10;
    /** Below one tile in this many, their order is not worth a search. */
    private static final int SPARSE = 16;

    private static final int STATE_BYTES = 4096;
    private static final int MOST_TABLE_FLOATS = 1 << 18;

    private static final @Nullable TileRenderer[] WORKERS_RENDERERS = new TileRenderer[Workers.HELPERS];

    public PrimitiveBatch[] batches = new PrimitiveBatch[0];
    public int batchCount;
    private DrawState[] states = new DrawState[0];

    /** The values of clears and pixel rectangles. */
    public int[] ints = new int[64];

    public int intCount;

    /** What the primitives' vertices are in, unless those are their batch's own. */
    public float[] vertices = new float[0];

    public Framebuffer target;
    public int columns;

    /** Whether its samplers may ask for depths whose drawing was put off. */
    public boolean readsDeferred;

    private final Program program;
    private final PerThread<TileRenderer> renderers;
    private int stateCount;
    private int tableFloats;
    private int tileCount;
    private int[] tiles = new int[0];
    private boolean[] isListed = new boolean[0];

    public Pass(Program program, Framebuffer target) {
        this(program, target, new PerThread<>(WORKERS_RENDERERS) {
            @Override
            protected TileRenderer make() {
                return new TileRenderer();
            }
        });
    }

    private Pass(Program program, Framebuffer target, PerThread<TileRenderer> renderers) {
        this.program = program;
        this.target = target;
        this.renderers = renderers;
    }

    /** An empty pass for the same owner and target. */
    public Pass sibling() {
        return new Pass(program, target, renderers);
    }

    public long heapBytes() {
        long bytes = (long) STATE_BYTES * states.length + (long) Integer.BYTES * (ints.length + tiles.length);
        for (DrawState state : states) {
            bytes += (long) Float.BYTES * state.shader.tableSize();
        }
        for (PrimitiveBatch batch : batches) {
            bytes += batch.heapBytes();
        }
        return bytes;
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

    public DrawState stateOf(int header) {
        return states[header >> Primitive.STATE_SHIFT];
    }

    public float[] verticesOf(PrimitiveBatch batch, int header) {
        return (header & Primitive.OWN_VERTICES) != 0 ? batch.ownVertices.floats : vertices;
    }

    public boolean hasRoomForState() {
        return stateCount + 1 < MOST_STATES && tableFloats < MOST_TABLE_FLOATS;
    }

    /** Returns the copy's index. */
    public int addState(DrawSettings state) {
        int index = copy(state);
        if (state.hasBackStencil) {
            int back = copy(state);
            states[back].tests.setStencil(state.backTests);
        }
        return index;
    }

    private int copy(DrawSettings state) {
        if (stateCount == states.length) {
            states = Arrays.copyOf(states, Math.max(2, 2 * stateCount));
            for (int i = stateCount; i < states.length; i++) {
                states[i] = new DrawState();
            }
        }
        states[stateCount].capture(state);
        tableFloats += state.program == null ? 0 : state.program.routine().table().size;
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

    /** Whether it begins by clearing all of the target's depths, and nothing else. */
    public boolean startsWithDepthClear() {
        if (batchCount == 0 || batches[0].primitiveEnd == 0) {
            return false;
        }
        int[] first = batches[0].primitives;
        return Primitive.kindOf(first[Primitive.HEADER]) == Primitive.Kind.CLEAR
                && ints[first[Primitive.C] + Framebuffer.PLANES] == 1 << Framebuffer.DEPTH
                && first[Primitive.LOW_CORNER] == 0
                && first[Primitive.HIGH_CORNER] == (target.width() | target.height() << 16);
    }

    public int firstClearDepth() {
        return ints[batches[0].primitives[Primitive.C] + Framebuffer.DEPTH];
    }

    public boolean drawsDepthsIn(ImageSet images) {
        return states[0].drawsIn(Framebuffer.DEPTH, images);
    }

    /** Whether all that follows its first primitive is triangles that only test and write depths. */
    @NotInlined
    public boolean goesOnWithDepths() {
        int checked = -1;
        for (int b = 0; b < batchCount; b++) {
            int[] primitives = batches[b].primitives;
            for (int at = b == 0 ? Primitive.INTS : 0; at < batches[b].primitiveEnd; at += Primitive.INTS) {
                int header = primitives[at + Primitive.HEADER];
                if ((header & Primitive.KIND_BITS) > Primitive.Kind.TRIANGLE.code
                        || (header >> Primitive.STATE_SHIFT != checked
                                && !stateOf(header).onlyWritesDepths())) {
                    return false;
                }
                checked = header >> Primitive.STATE_SHIFT;
            }
        }
        return true;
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
        if (!program.isGone()) {
            renderers.of(worker).render(this, tiles[part]);
        }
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
            readsDeferred = false;
            tableFloats = 0;
            batchCount = 0;
            intCount = 0;
        }
    }
}
