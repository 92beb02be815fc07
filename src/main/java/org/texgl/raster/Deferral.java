package org.texgl.raster;

import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ImageSet;

/** Decides which of a scene's passes is put off as {@link DeferredDepths}, and when that ends. Only one is at a time. */
final class Deferral {
    /** A smaller depth texture is drawn as quickly as it is put off. */
    private static final int LEAST_PIXELS = 512 * 512;

    private static final int LONGEST_PAUSE = 1024;

    /** Whether the open pass may yet be put off. */
    boolean isPossible;

    /** Whether a sampler has been offered the depths since the target was set. */
    boolean isRead;

    private @Nullable DeferredDepths depths;

    /** Putting off a pass that is drawn in the end is a loss, so the next ones are drawn at once: so many, and so many the next time. */
    private int pause;

    private int nextPause = 1;

    void follow(Framebuffer target) {
        isRead = false;
        isPossible = target.holdsOnlyDepths() && target.width() * target.height() >= LEAST_PIXELS;
        if (isPossible && pause > 0) {
            pause--;
            isPossible = false;
        }
    }

    boolean isActive() {
        return depths != null && depths.isActive();
    }

    boolean isIn(Framebuffer framebuffer) {
        return depths != null && depths.isIn(framebuffer);
    }

    /** Returns what is to take the open pass, or null if that must be drawn. */
    @Nullable
    DeferredDepths accept(Scene scene, Pass open, Pass running) {
        if (!isPossible || !open.startsWithDepthClear() || !open.goesOnWithDepths()) {
            return null;
        }
        makeWay(open, running);
        if (isActive()) {
            return null;
        }
        if (running.readsDeferred) {
            running.finish();
        }
        depths = depths != null ? depths : new DeferredDepths(new Pass(scene, open.target));
        return depths;
    }

    /** Ends any deferred drawing in the open pass's target. */
    void makeWay(Pass open, Pass running) {
        if (depths != null && depths.isIn(open.target)) {
            end(depths, running, !(open.startsWithDepthClear() && depths.isWithin(open.target)));
        }
    }

    void offer(ImageSet images, Sampling sampling, Pass running) {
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
    void draw(Pass running) {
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

    long heapBytes() {
        return depths == null ? 0 : depths.heapBytes();
    }

    /** Call when nothing is put off. */
    void releaseArrays() {
        depths = null;
    }
}
