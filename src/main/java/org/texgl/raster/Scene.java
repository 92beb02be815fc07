package org.texgl.raster;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.runtime.Crowding;
import org.texgl.runtime.HeapShare;
import org.texgl.runtime.Program;
import org.texgl.simd.Warmup;

/**
 * What has been asked for and not yet drawn. Primitives gather in one pass while the workers draw the one before it,
 * and each has a bounded size.
 */
public final class Scene {
    /** The floats that one draw's vertices may take. */
    public static final int MOST_FLOATS = 5 << 18;

    static final int MOST_INTS = 1 << 19;

    /** The ints of primitives, bins and clipped vertices after which a pass is full. */
    private static final int FULL_SIZE = 1 << 19;

    private static final int MOST_BATCHES = 32;

    /** Below this many pixels, waking a worker costs more than it saves. */
    private static final long LEAST_SHARED_COST = 20_000;

    /** What a primitive's ints cost beyond its pixels, in pixels. */
    private static final int COST_OF_AN_INT = 6;

    private static final int COST_OF_A_SHADED_PIXEL = 4;

    /** An idle worker gets a pass once that costs this many times as much as loading and storing the whole frame. */
    private static final int EARLY_FRAMES = 2;

    /** The state for what is added next. Call {@link #stateChanged} after changing it. */
    public final DrawState state = new DrawState();

    /** The scissor box within the framebuffer. */
    public final Rect clip = new Rect();

    public final Program program = Program.current();
    Pass open;
    private Pass running;
    private VertexStore vertices = new VertexStore();
    private VertexStore spareVertices = new VertexStore();
    private @Nullable TileRenderer renderer;
    private final HeapShare.Claim claim = new HeapShare.Claim();

    /** The state's index in the open pass, or -1. */
    private int queuedState = -1;

    /** The size and cost of the open pass's batches before its last. */
    private int closedSize;

    private long closedCost;

    public Scene(Framebuffer target) {
        open = new Pass(this, target);
        running = new Pass(this, target);
    }

    public Framebuffer target() {
        return open.target;
    }

    public void setTarget(Framebuffer target) {
        flush();
        open.target = target;
        running.target = target;
    }

    public void stateChanged() {
        queuedState = -1;
    }

    TileRenderer renderer() {
        if (renderer == null) {
            renderer = new TileRenderer();
        }
        return renderer;
    }

    /** Starts a draw: makes room, and returns the store for its vertices, which stay valid until the next draw. */
    public VertexStore beginDraw(int floats, int ints) {
        program.requirePresent();
        boolean fits = vertices.used() + floats <= MOST_FLOATS && open.intCount + ints <= MOST_INTS;
        if (!fits
                || isFull()
                || (open.batchCount > 0 && cost() >= earlyCost() && running.isDone() && Warmup.helpers() > 0)) {
            submit(true);
            VertexStore free = spareVertices;
            spareVertices = vertices;
            vertices = free;
            vertices.clear();
        }
        return vertices;
    }

    private long earlyCost() {
        return LEAST_SHARED_COST
                + (long) EARLY_FRAMES
                        * (state.isInFloats() ? COST_OF_A_SHADED_PIXEL : 1)
                        * Math.max(1, target().format.samples())
                        * target().width()
                        * target().height();
    }

    private long cost() {
        PrimitiveBatch last = open.batches[open.batchCount - 1];
        return (closedCost + last.cost) * (state.isInFloats() ? COST_OF_A_SHADED_PIXEL : 1)
                + COST_OF_AN_INT * (long) (closedSize + last.size());
    }

    private boolean isFull() {
        return open.batchCount > 0
                && (closedSize + open.batches[open.batchCount - 1].size() >= FULL_SIZE
                        || open.batchCount >= MOST_BATCHES
                        || !open.hasRoomForState()
                        || !open.covers(clip));
    }

    /** Makes room for some more primitives of the present draw, and returns the state's part of their headers. */
    public int beginPrimitives() {
        if (isFull()) {
            submit(true);
        }
        if (open.batchCount == 0) {
            open.cover(Math.max(clip.right, target().width()), Math.max(clip.top, target().height()));
            open.openBatch();
        }
        if (queuedState < 0) {
            queuedState = open.addState(state);
        }
        return queuedState << Primitive.STATE_SHIFT;
    }

    public PrimitiveBatch lastBatch() {
        return open.batches[open.batchCount - 1];
    }

    /** A further batch, for another thread to fill. Call {@link #countBatches} when they are filled. */
    public PrimitiveBatch openBatch() {
        return open.openBatch();
    }

    public void countBatches() {
        closedSize = 0;
        closedCost = 0;
        for (int i = 0; i < open.batchCount - 1; i++) {
            closedSize += open.batches[i].size();
            closedCost += open.batches[i].cost;
        }
    }

    /** Waits for the running pass, and starts the open one. */
    private void submit(boolean goesOn) {
        running.finish();
        if (open.batchCount == 0) {
            return;
        }
        Crowding.review();
        Pass pass = open;
        boolean isShared = cost() >= LEAST_SHARED_COST;
        open = running;
        running = pass;
        queuedState = -1;
        closedSize = 0;
        closedCost = 0;
        pass.vertices = vertices.floats;
        int tiles = pass.listTiles();
        pass.target.draw(pass, tiles, isShared ? Math.min(Warmup.helpers(), goesOn ? tiles : tiles - 1) : 0);
    }

    /** Helps to finish the pass that is being drawn, which is quicker than waiting for it. */
    public void catchUp() {
        running.finish();
    }

    /** Draws all that is queued, and returns when the framebuffer holds it. */
    public void flush() {
        if (open.batchCount > 0 || running.batchCount > 0) {
            submit(false);
            running.finish();
            long floats = vertices.floats.length + (long) spareVertices.floats.length;
            if (!claim.trySet(Float.BYTES * floats + open.heapBytes() + running.heapBytes())) {
                releaseArrays();
            }
        }
        vertices.clear();
    }

    /** Lets go of the arrays that it has grown. Call it when nothing is queued. */
    public void releaseArrays() {
        open = new Pass(this, target());
        running = new Pass(this, target());
        vertices = new VertexStore();
        spareVertices = new VertexStore();
        claim.set(0);
    }
}
