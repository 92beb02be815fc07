package org.texgl.raster;

import org.texgl.fragment.DrawState;
import org.texgl.fragment.Subpixel;
import org.texgl.fragment.Varying;
import org.texgl.framebuffer.Rect;

/** Queues points, lines and triangles. Vertices are laid out as {@link Varying} says. */
public final class PrimitiveSetup {
    /** Triangles are clipped only to a wide guard band, so they are also cut to this. */
    public final Rect viewport = new Rect();

    private final Scene scene;
    private final Rect bounds = new Rect();
    private final LineWalk walk = new LineWalk();
    private final float[] spriteVertex = new float[Varying.COUNT];
    private int stippleCounter;

    public PrimitiveSetup(Scene scene) {
        this.scene = scene;
    }

    public void triangle(Corner a, Corner b, Corner c, float depthOffset) {
        bounds.set(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE);
        include(a.values);
        include(b.values);
        include(c.values);
        if (toPixels(scene.state.smoothPolygons ? Subpixel.HALF : 0)
                && !bounds.intersect(viewport).isEmpty()) {
            Primitive triangle = scene.add(Primitive.Kind.TRIANGLE, bounds, 3, 0);
            triangle.depthOffset = depthOffset;
            triangle.vertices = scene.share(a);
            triangle.second = scene.share(b);
            triangle.third = scene.share(c);
        }
    }

    public void resetStipple() {
        stippleCounter = 0;
    }

    public void line(float[] a, float[] b, float depthOffset) {
        DrawState state = scene.state;
        bounds.set(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE);
        include(a);
        include(b);
        if (toPixels((int) ((state.lineWidth + 3) * Subpixel.HALF))) {
            Primitive line = scene.add(Primitive.Kind.LINE, bounds, 2, 0);
            line.depthOffset = depthOffset;
            line.detail = stippleCounter;
            scene.addVertex(a);
            scene.addVertex(b);
        }
        if (state.linePattern != DrawState.SOLID_LINE) {
            walk.set(a, 0, b, 0, state.lineWidth);
            stippleCounter = (stippleCounter + (state.smoothLines ? (int) Math.round(walk.length()) : walk.steps()))
                    % (16 * state.lineRepeat);
        }
    }

    public void point(float[] vertex, float size, float depthOffset) {
        int x = Subpixel.snap(vertex[Varying.X]);
        int y = Subpixel.snap(vertex[Varying.Y]);
        if (scene.state.smoothPoints) {
            bounds.set(x, y, x, y);
            toPixels((int) ((size + 1) * Subpixel.HALF) + 1);
        } else {
            int side = Math.max(1, Math.round(size));
            int reach = (side - 1) * Subpixel.HALF;
            bounds.setSized((x - reach) >> Subpixel.BITS, (y - reach) >> Subpixel.BITS, side, side)
                    .intersect(scene.clip);
        }
        if (!bounds.isEmpty()) {
            Primitive point = scene.add(Primitive.Kind.POINT, bounds, 1, 0);
            point.depthOffset = depthOffset;
            point.pointSize = size;
            scene.addVertex(vertex);
        }
    }

    /** Queues a sprite with three vertices: its centre, and what its values are one side to the right and one side up. */
    public void sprite(float[] vertex, float size, int replacedUnits, float depthOffset) {
        int x = Subpixel.snap(vertex[Varying.X]);
        int y = Subpixel.snap(vertex[Varying.Y]);
        bounds.set(x, y, x, y);
        if (!toPixels(Math.round(size * Subpixel.HALF))) {
            return;
        }
        Primitive sprite = scene.add(Primitive.Kind.SPRITE, bounds, 3, 0);
        sprite.depthOffset = depthOffset;
        sprite.pointSize = size;
        System.arraycopy(vertex, 0, spriteVertex, 0, Varying.COUNT);
        for (int corner = 0; corner < 3; corner++) {
            for (int rest = replacedUnits; rest != 0; rest &= rest - 1) {
                int s = Varying.texture(Integer.numberOfTrailingZeros(rest));
                spriteVertex[s] = corner == 1 ? 1.5f : 0.5f;
                spriteVertex[s + 1] = corner == 2 ? -0.5f : 0.5f;
                spriteVertex[s + 2] = 0;
                spriteVertex[s + 3] = 1;
            }
            scene.addVertex(spriteVertex);
        }
    }

    private void include(float[] vertex) {
        int x = Subpixel.snap(vertex[Varying.X]);
        int y = Subpixel.snap(vertex[Varying.Y]);
        bounds.set(
                Math.min(bounds.left, x),
                Math.min(bounds.bottom, y),
                Math.max(bounds.right, x),
                Math.max(bounds.top, y));
    }

    /** Turns subpixel bounds into the pixels whose centres are within a margin of them, and says if any are visible. */
    private boolean toPixels(int margin) {
        bounds.set(
                Subpixel.firstCentre(bounds.left - margin),
                Subpixel.firstCentre(bounds.bottom - margin),
                Subpixel.firstCentre(bounds.right + margin),
                Subpixel.firstCentre(bounds.top + margin));
        return !bounds.intersect(scene.clip).isEmpty();
    }
}
