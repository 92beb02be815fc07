package org.texgl.raster.shadow;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.raster.tile.Pass;
import org.texgl.raster.tile.VertexStore;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ImageSet;

/** Decides which of a scene's passes is put off as {@link DeferredDepths}, and when that ends. Only one is at a time. */
public final class Deferral {
    /** A smaller depth texture is drawn as quickly as it is put off. */
    private static final int LEAST_PIXELS = 512 * 512;

    private static final int LONGEST_PAUSE = 1024;

    /** Whether the open pass may yet be put off. */
    private boolean isPossible;

    /** Whether a sampler has been offered the depths since the target was set. */
    private boolean isRead;

    private @Nullable DeferredDepths depths;

    /** Putting off a pass that is drawn in the end is a loss, so the next ones are drawn at once: so many, and so many the next time. */
    private int pause;

    private int nextPause = 1;

    public void follow(Framebuffer target) {
        isRead = false;
        isPossible = target.holdsOnlyDepths() && target.width() * target.height() >= LEAST_PIXELS;
        if (isPossible && pause > 0) {
            pause--;
            isPossible = false;
        }
    }

    public boolean isActive() {
        return depths != null && depths.isActive();
    }

    public boolean isIn(Framebuffer framebuffer) {
        return depths != null && depths.isIn(framebuffer);
    }

    public boolean isPossible() {
        return isPossible;
    }

    /** Whether the open pass is to be put off, by the next two calls. */
    public boolean accepts(Pass open, Pass running) {
        if (!isPossible || !open.startsWithDepthClear() || !open.goesOnWithDepths()) {
            return false;
        }
        makeWay(open, running);
        if (isActive()) {
            return false;
        }
        if (running.readsDeferred) {
            running.finish();
        }
        depths = depths != null ? depths : new DeferredDepths(open.sibling());
        return true;
    }

    /** These two keep the pass and its vertices, and return empty ones. */
    public Pass exchange(Pass open) {
        DeferredDepths keeper = Objects.requireNonNull(depths);
        Pass empty = keeper.pass;
        keeper.pass = open;
        return empty;
    }

    public VertexStore activate(VertexStore vertices) {
        return Objects.requireNonNull(depths).activate(vertices);
    }

    /** Call when the open pass is about to be drawn. */
    public void noteSubmitted(Pass open, Pass running) {
        makeWay(open, running);
        isPossible = false;
        open.readsDeferred = isRead;
    }

    /** Ends any deferred drawing in the open pass's target. */
    private void makeWay(Pass open, Pass running) {
        if (depths != null && depths.isIn(open.target)) {
            end(depths, running, !(open.startsWithDepthClear() && depths.isWithin(open.target)));
        }
    }

    public void offer(ImageSet images, Sampling sampling, Pass running) {
        if (depths == null || !depths.isIn(images)) {
            return;
        }
        if (depths.serves(sampling)) {
            sampling.undrawn = depths;
            isRead = true;
        } else {
            draw(running);
        }
    }

    /** Draws all that is put off. */
    public void draw(Pass running) {
        if (depths != null && depths.isActive()) {
            end(depths, running, true);
        }
    }

    @NotInlined
    @SuppressWarnings("ReferenceEquality") // A draw that filled a pass leaves its vertices to the next.
    private void end(DeferredDepths ended, Pass running, boolean draws) {
        if (draws || running.readsDeferred || running.vertices == ended.vertices.floats) {
            running.finish();
        }
        pause = draws ? nextPause : 0;
        nextPause = draws ? Math.min(4 * nextPause, LONGEST_PAUSE) : 1;
        ended.end(draws);
    }

    public long heapBytes() {
        return depths == null ? 0 : depths.heapBytes();
    }

    /** Call when nothing is put off. */
    public void releaseArrays() {
        depths = null;
    }
}
