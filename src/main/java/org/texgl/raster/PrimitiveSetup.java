package org.texgl.raster;

import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Rect;
import org.texgl.raster.tile.LineWalk;
import org.texgl.raster.tile.Primitive;
import org.texgl.raster.tile.PrimitiveBatch;
import org.texgl.raster.tile.SampleScan;
import org.texgl.raster.tile.SmallTriangle;
import org.texgl.raster.tile.VertexStore;

/** Finds the pixels that points, lines and triangles may touch, and adds them to a batch. One thread uses it. */
public final class PrimitiveSetup {
    /** A triangle is small if it spans no more than {@link SmallTriangle#MOST_SIDE}, and its box has no more pixels than this. */
    private static final int SMALL_AREA = 30;

    private static final int SMALL_POINT_SIDE = 3;

    private final Rect clip = new Rect();

    /** Triangles are clipped only to a wide guard band, so they are also cut to the viewport. */
    private final Rect triangleClip = new Rect();

    private final Rect bounds = new Rect();
    private final LineWalk walk = new LineWalk();
    private PrimitiveBatch batch = new PrimitiveBatch();
    private DrawSettings state = new DrawSettings();
    private int stateBits;
    private int stippleCounter;

    public void begin(Scene scene, Rect viewport, PrimitiveBatch newBatch, int newStateBits) {
        state = scene.state;
        batch = newBatch;
        stateBits = newStateBits;
        triangleClip.set(scene.clip).intersect(viewport);
        clip.set(state.cutsToViewport ? triangleClip : scene.clip);
    }

    /** Where vertices go that are made here, for primitives that have {@link Primitive#OWN_VERTICES}. */
    public VertexStore ownVertices() {
        return batch.ownVertices;
    }

    public void triangle(float[] vertices, int a, int b, int c, int provoking, int flags, float depthOffset) {
        int x0 = Varying.bits(vertices, a, Varying.X);
        int x1 = Varying.bits(vertices, b, Varying.X);
        int x2 = Varying.bits(vertices, c, Varying.X);
        int y0 = Varying.bits(vertices, a, Varying.Y);
        int y1 = Varying.bits(vertices, b, Varying.Y);
        int y2 = Varying.bits(vertices, c, Varying.Y);
        int margin = state.smoothPolygons ? Subpixel.HALF : state.multisample ? SampleScan.REACH : 0;
        int left = Subpixel.firstCentre(Math.min(x0, Math.min(x1, x2)) - margin);
        int right = Subpixel.firstCentre(Math.max(x0, Math.max(x1, x2)) + margin);
        int bottom = Subpixel.firstCentre(Math.min(y0, Math.min(y1, y2)) - margin);
        int top = Subpixel.firstCentre(Math.max(y0, Math.max(y1, y2)) + margin);
        // The two ways round depths differently, so no state that passes may differ in can decide between them.
        boolean small = Math.max(right - left, top - bottom) <= SmallTriangle.MOST_SIDE
                && (right - left) * (top - bottom) <= SMALL_AREA
                && !state.smoothPolygons;
        left = Math.max(left, triangleClip.left);
        right = Math.min(right, triangleClip.right);
        bottom = Math.max(bottom, triangleClip.bottom);
        top = Math.min(top, triangleClip.top);
        if (left < right && bottom < top) {
            Primitive.Kind kind = small ? Primitive.Kind.SMALL_TRIANGLE : Primitive.Kind.TRIANGLE;
            fill(batch.add((kind.code | stateBits) + flags, left, bottom, right, top), a, b, c, provoking, depthOffset);
        }
    }

    private void fill(int at, int a, int b, int c, int provoking, float depthOffset) {
        int[] ints = batch.primitives;
        ints[at + Primitive.A] = a;
        ints[at + Primitive.B] = b;
        ints[at + Primitive.C] = c;
        ints[at + Primitive.PROVOKING] = provoking;
        ints[at + Primitive.DEPTH_OFFSET] = Float.floatToRawIntBits(depthOffset);
    }

    private int add(Primitive.Kind kind, int flags) {
        return batch.add((kind.code | stateBits) + flags, bounds.left, bounds.bottom, bounds.right, bounds.top);
    }

    public void resetStipple() {
        stippleCounter = 0;
    }

    public void line(float[] vertices, int a, int b, int provoking, int flags, float depthOffset) {
        int x0 = Varying.bits(vertices, a, Varying.X);
        int y0 = Varying.bits(vertices, a, Varying.Y);
        int x1 = Varying.bits(vertices, b, Varying.X);
        int y1 = Varying.bits(vertices, b, Varying.Y);
        walk.set(vertices, a, b, state.lineWidth);
        boolean hasArea = state.smoothLines || state.multisample;
        boolean thin = !hasArea && walk.thickness == 1;
        bounds.set(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
        if ((hasArea || walk.steps() > 0)
                && toPixels(thin ? Subpixel.ONE + 1 : (int) ((state.lineWidth + 3) * Subpixel.HALF))) {
            fill(
                    add(thin ? Primitive.Kind.THIN_LINE : Primitive.Kind.LINE, flags),
                    a,
                    b,
                    stippleCounter,
                    provoking,
                    depthOffset);
        }
        if (state.linePattern != DrawSettings.SOLID_LINE) {
            stippleCounter = (stippleCounter + (hasArea ? (int) Math.round(walk.length()) : walk.steps()))
                    % (16 * state.lineRepeat);
        }
    }

    public void point(float[] vertices, int vertex, float size, int flags, float depthOffset) {
        int x = Varying.bits(vertices, vertex, Varying.X);
        int y = Varying.bits(vertices, vertex, Varying.Y);
        int side = Math.max(1, (int) (size + 0.5f));
        boolean isRound = state.smoothPoints || state.multisample;
        if (isRound) {
            bounds.set(x, y, x, y);
            toPixels((int) ((size + 1) * Subpixel.HALF) + 1);
        } else {
            int left = (x - (side - 1) * Subpixel.HALF) >> Subpixel.BITS;
            int bottom = (y - (side - 1) * Subpixel.HALF) >> Subpixel.BITS;
            bounds.set(left, bottom, left + side, bottom + side).intersect(clip);
        }
        if (!bounds.isEmpty()) {
            Primitive.Kind kind =
                    !isRound && side <= SMALL_POINT_SIDE ? Primitive.Kind.SMALL_POINT : Primitive.Kind.POINT;
            fill(add(kind, flags), vertex, vertex, vertex, Float.floatToRawIntBits(size), depthOffset);
        }
    }

    /** A sprite has three vertices of its own: its centre, and what its values are one side to the right and one side up. */
    public void sprite(int centre, int toRight, int above, float size, int flags, float depthOffset) {
        int x = Varying.bits(batch.ownVertices.floats, centre, Varying.X);
        int y = Varying.bits(batch.ownVertices.floats, centre, Varying.Y);
        bounds.set(x, y, x, y);
        if (toPixels(Math.round(size * Subpixel.HALF) + (state.multisample ? SampleScan.REACH : 0))) {
            fill(add(Primitive.Kind.SPRITE, flags), centre, toRight, above, Float.floatToRawIntBits(size), depthOffset);
        }
    }

    /** Turns subpixel bounds into the pixels whose centres are within a margin of them, and says if any are visible. */
    private boolean toPixels(int margin) {
        bounds.set(
                Subpixel.firstCentre(bounds.left - margin),
                Subpixel.firstCentre(bounds.bottom - margin),
                Subpixel.firstCentre(bounds.right + margin),
                Subpixel.firstCentre(bounds.top + margin));
        return !bounds.intersect(clip).isEmpty();
    }
}
