package org.texgl.raster;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.raster.shadow.Deferral;
import org.texgl.raster.tile.Pass;
import org.texgl.raster.tile.Primitive;
import org.texgl.raster.tile.PrimitiveBatch;
import org.texgl.raster.tile.VertexStore;
import org.texgl.runtime.Crowding;
import org.texgl.runtime.HeapShare;
import org.texgl.runtime.Program;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Warmup;
import org.texgl.texture.ImageSet;

/**
 * What has been asked for and not yet drawn. Primitives gather in one pass while the workers draw the one before it,
 * and each has a bounded size. A shadow map's pass may be put off, by the {@link Deferral}.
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

    /** A pass that may be put off can be so many times as large, as only a whole one can be. */
    private static final int DEFERRED_SCALE = 3;

    /** The state for what is added next. Call {@link #stateChanged} after changing it. */
    public final DrawSettings state = new DrawSettings();

    /** The scissor box within the framebuffer. */
    public final Rect clip = new Rect();

    /** Only a guide to how much of the target is drawn in. */
    public @Nullable Rect viewport;

    public final Program program = Program.current();
    Pass open;
    private Pass running;
    private VertexStore vertices = new VertexStore();
    private VertexStore spareVertices = new VertexStore();

    private final Deferral deferral = new Deferral();
    private final HeapShare.Claim claim = new HeapShare.Claim();

    /** A bit for each plane of the target whose texture the present draw samples. */
    public int planesSampled;

    /** The same for all of the open pass, and for the planes that may have been drawn in since the last flush. */
    private int planesSampledInPass;

    private int planesWritten;

    /** The state's index in the open pass, or -1. */
    private int queuedState = -1;

    /** The size and cost of the open pass's batches before its last. */
    private int closedSize;

    private long closedCost;

    public Scene(Framebuffer target) {
        open = new Pass(program, target);
        running = open.sibling();
    }

    public Framebuffer target() {
        return open.target;
    }

    /** Hands over what is queued for the present target, without waiting for it. Textures must then be set up again. */
    @NotInlined
    public void setTarget(Framebuffer target) {
        if (deferral.accepts(open, running)) {
            replaceOpen(deferral.exchange(open));
            vertices = deferral.activate(vertices);
        } else if (open.batchCount > 0) {
            submit(true);
            swapVertices();
        }
        open.target = target;
        planesWritten = 0;
        planesSampled = 0;
        deferral.follow(target);
    }

    /** Call for a texture that fragments will sample. Their passes come after any that draws in it, unless that was put off. */
    public void offerToFragments(ImageSet images, Sampling sampling) {
        deferral.offer(images, sampling, running);
    }

    /** Whether anything is still to be drawn in a framebuffer other than this. */
    public boolean hasWorkBeside(Framebuffer framebuffer) {
        return (running.batchCount > 0 && !running.target.equals(framebuffer)) || deferral.isActive();
    }

    /** Ends the drawing in all but the present target. */
    public void finishOtherTargets() {
        if (running.batchCount > 0 && !running.target.equals(target())) {
            running.finish();
        }
        deferral.draw(running);
    }

    /** Whether the present draw samples what an earlier one may still be drawing. Tiles are stored only as a pass ends. */
    public boolean samplesQueuedDrawing() {
        return (planesSampled & planesWritten) != 0;
    }

    public void stateChanged() {
        queuedState = -1;
    }

    /** Starts a draw: makes room, and returns the store for its vertices, which stay valid until the next draw. */
    public VertexStore beginDraw(int floats, int ints) {
        program.requirePresent();
        boolean fits = vertices.used() + floats <= scale() * MOST_FLOATS && open.intCount + ints <= MOST_INTS;
        if (!fits
                || isFull()
                || (open.batchCount > 0
                        && !deferral.isPossible()
                        && cost() >= earlyCost()
                        && running.isDone()
                        && Warmup.helpers() > 0)) {
            submit(true);
            swapVertices();
        }
        return vertices;
    }

    private int scale() {
        return deferral.isPossible() ? DEFERRED_SCALE : 1;
    }

    private void swapVertices() {
        VertexStore free = spareVertices;
        spareVertices = vertices;
        vertices = free;
        vertices.clear();
    }

    /** A small viewport in a large framebuffer loads and stores only its own tiles. */
    private long earlyCost() {
        long pixels = (long) target().width() * target().height();
        if (viewport != null) {
            pixels = Math.min(pixels, ((long) viewport.width() + Tile.SIDE) * ((long) viewport.height() + Tile.SIDE));
        }
        return LEAST_SHARED_COST
                + (long) EARLY_FRAMES
                        * (state.isInFloats() ? COST_OF_A_SHADED_PIXEL : 1)
                        * Math.max(1, target().format.samples())
                        * pixels;
    }

    private long cost() {
        PrimitiveBatch last = open.batches[open.batchCount - 1];
        return (closedCost + last.cost) * (state.isInFloats() ? COST_OF_A_SHADED_PIXEL : 1)
                + COST_OF_AN_INT * (long) (closedSize + last.size());
    }

    private boolean isFull() {
        return open.batchCount > 0
                && (closedSize + open.batches[open.batchCount - 1].size() >= scale() * FULL_SIZE
                        || open.batchCount >= scale() * MOST_BATCHES
                        || !open.hasRoomForState()
                        || !open.covers(clip));
    }

    /** Makes room for some more primitives of the present draw, and returns the state's part of their headers. */
    public int beginPrimitives() {
        // Tiles are drawn in any order, so what one draw samples, a later one of the same pass must not change.
        if (isFull() || (queuedState < 0 && (state.planesWritten() & planesSampledInPass) != 0)) {
            submit(true);
        }
        if (open.batchCount == 0) {
            open.cover(Math.max(clip.right, target().width()), Math.max(clip.top, target().height()));
            open.openBatch();
        }
        if (queuedState < 0) {
            queuedState = open.addState(state);
        }
        planesWritten |= state.planesWritten();
        planesSampledInPass |= planesSampled;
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
    @NotInlined
    private void submit(boolean goesOn) {
        running.finish();
        if (open.batchCount == 0) {
            return;
        }
        Crowding.review();
        deferral.noteSubmitted(open, running);

        Pass pass = open;
        boolean isShared = cost() >= LEAST_SHARED_COST;
        replaceOpen(running);
        running = pass;

        pass.vertices = vertices.floats;
        int tiles = pass.listTiles();
        pass.target.draw(pass, tiles, isShared ? Math.min(Warmup.helpers(), goesOn ? tiles : tiles - 1) : 0);
    }

    private void replaceOpen(Pass empty) {
        empty.target = target();
        open = empty;
        queuedState = -1;
        planesSampledInPass = 0;
        closedSize = 0;
        closedCost = 0;
    }

    /** Helps to finish the pass that is being drawn, which is quicker than waiting for it. */
    public void catchUp() {
        running.finish();
    }

    /** Draws all that is queued, and returns when the framebuffer holds it. */
    public void flush() {
        flushPasses();
        finishOtherTargets();
    }

    /** As {@link #flush}, for one who only touches the target and one other framebuffer. */
    public void flushFor(Framebuffer other) {
        flushPasses();
        if (deferral.isIn(other) || deferral.isIn(target())) {
            finishOtherTargets();
        }
    }

    @NotInlined
    private void flushPasses() {
        if (open.batchCount > 0 || running.batchCount > 0) {
            submit(false);
            running.finish();
            long floats = vertices.floats.length + (long) spareVertices.floats.length;
            if (!claim.trySet(Float.BYTES * floats + open.heapBytes() + running.heapBytes() + deferral.heapBytes())) {
                finishOtherTargets();
                releaseArrays();
            }
        }
        vertices.clear();
        planesWritten = 0;
        program.printWarnings();
    }

    /** Lets go of the arrays that it has grown. Call it when nothing is queued. */
    public void releaseArrays() {
        open = open.sibling();
        running = open.sibling();
        vertices = new VertexStore();
        spareVertices = new VertexStore();
        deferral.releaseArrays();
        claim.set(0);
    }
}
