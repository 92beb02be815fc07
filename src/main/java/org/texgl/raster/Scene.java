package org.texgl.raster;

import java.util.Arrays;
import org.texgl.fragment.DrawState;
import org.texgl.fragment.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;

/** Queued primitives and their data. It has a fixed capacity, and draws itself when it is full. */
public final class Scene {
    private static final int MOST_PRIMITIVES = 1 << 13;
    private static final int MOST_STATES = 1 << 9;
    private static final int MOST_FLOATS = 1 << 19;
    static final int MOST_INTS = 1 << 18;
    /** What a primitive costs beyond its pixels, in pixels. */
    private static final int SETUP_COST = 16;

    /** The state for what is added next. Call {@link #stateChanged} after changing it. */
    public final DrawState state = new DrawState();
    /** The scissor box within the framebuffer. */
    public final Rect clip = new Rect();

    final Bins bins = new Bins();
    Primitive[] primitives = new Primitive[0];
    DrawState[] states = new DrawState[0];
    float[] floats = new float[1024];
    int[] ints = new int[1024];
    Framebuffer target;
    private final TileJob job = new TileJob(this);
    private int primitiveCount;
    private int stateCount;
    private int floatCount;
    private int intCount;
    private long cost;

    /** Changes with each flush and each state, as those end or lay out anew the vertices that were queued. */
    private long generation;

    private boolean stateIsQueued;

    public Scene(Framebuffer target) {
        this.target = target;
    }

    public Framebuffer target() {
        return target;
    }

    public void setTarget(Framebuffer newTarget) {
        flush();
        target = newTarget;
    }

    public void stateChanged() {
        stateIsQueued = false;
    }

    /** Queues a primitive within {@code bounds}, with room for its vertices and ints. */
    Primitive add(Primitive.Kind kind, Rect bounds, int vertexCount, int intsNeeded) {
        int floatsNeeded = vertexCount * Varying.count(state.enabledUnits());
        if (primitiveCount == MOST_PRIMITIVES
                || stateCount == MOST_STATES
                || floatCount + floatsNeeded > MOST_FLOATS
                || intCount + intsNeeded > MOST_INTS
                || !bins.canTake(bounds)) {
            flush();
            bins.cover(Math.max(bounds.right, target.width()), Math.max(bounds.top, target.height()));
        }
        if (!stateIsQueued) {
            queueState();
        }
        if (primitiveCount == primitives.length
                || floatCount + floatsNeeded > floats.length
                || intCount + intsNeeded > ints.length) {
            grow(floatsNeeded, intsNeeded);
        }
        Primitive primitive = primitives[primitiveCount];
        primitive.kind = kind;
        primitive.state = stateCount - 1;
        primitive.bounds.set(bounds);
        primitive.vertices = floatCount;
        primitive.detail = intCount;
        primitive.depthOffset = 0;
        intCount += intsNeeded;
        cost += SETUP_COST + (long) bounds.width() * bounds.height();
        target.noteChange(bounds);
        bins.add(primitiveCount++, bounds);
        return primitive;
    }

    /** Appends a vertex of the primitive that was added last. */
    void addVertex(float[] vertex) {
        int count = Varying.count(state.enabledUnits());
        System.arraycopy(vertex, 0, floats, floatCount, count);
        floatCount += count;
    }

    /** Appends a corner unless it is there already, and returns where it is. */
    int share(Corner corner) {
        if (corner.generation != generation) {
            corner.generation = generation;
            corner.queuedAt = floatCount;
            addVertex(corner.values);
        }
        return corner.queuedAt;
    }

    private void queueState() {
        generation++;
        if (stateCount == states.length) {
            states = Arrays.copyOf(states, Math.max(2, 2 * stateCount));
            for (int i = stateCount; i < states.length; i++) {
                states[i] = new DrawState();
            }
        }
        states[stateCount++].set(state);
        stateIsQueued = true;
    }

    private void grow(int floatsNeeded, int intsNeeded) {
        if (primitiveCount == primitives.length) {
            primitives = Arrays.copyOf(primitives, Math.max(16, 2 * primitiveCount));
            for (int i = primitiveCount; i < primitives.length; i++) {
                primitives[i] = new Primitive();
            }
        }
        if (floatCount + floatsNeeded > floats.length) {
            floats = Arrays.copyOf(floats, 2 * floats.length);
        }
        if (intCount + intsNeeded > ints.length) {
            ints = Arrays.copyOf(ints, Math.min(MOST_INTS, 2 * (intCount + intsNeeded)));
        }
    }

    /** Draws all that is queued, and returns when the framebuffer holds it. */
    public void flush() {
        if (primitiveCount == 0) {
            return;
        }
        Framebuffer framebuffer = target;
        try {
            synchronized (framebuffer) {
                job.run(bins.usedTiles(), cost);
            }
        } finally {
            for (int i = 0; i < stateCount; i++) {
                states[i].releaseTextures();
            }
            bins.clear();
            primitiveCount = 0;
            stateCount = 0;
            floatCount = 0;
            intCount = 0;
            cost = 0;
            stateIsQueued = false;
        }
    }
}
