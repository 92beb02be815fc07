package org.texgl.raster;

import org.texgl.fragment.Coverage;
import org.texgl.fragment.DrawState;
import org.texgl.fragment.FragmentBlock;
import org.texgl.fragment.Gradients;
import org.texgl.fragment.Subpixel;
import org.texgl.fragment.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;

/** Draws the primitives of one tile after another. It belongs to one thread at a time. */
final class TileRenderer {
    private static final double TO_PIXELS = 1.0 / Subpixel.ONE;

    private final Tile tile = new Tile();
    private final Rect touched = new Rect();
    private final Coverage coverage = new Coverage();
    private final Gradients gradients = new Gradients();
    private final LineWalk walk = new LineWalk();
    private final Antialiaser antialiaser = new Antialiaser();
    private final FragmentBlock fragments = new FragmentBlock(tile, coverage, gradients);

    void render(Scene scene, int usedTile) {
        Bins bins = scene.bins;
        touched.set(scene.primitives[bins.primitive(bins.first(usedTile))].bounds);
        for (int entry = bins.first(usedTile); entry != Bins.END; entry = bins.next(entry)) {
            touched.include(scene.primitives[bins.primitive(entry)].bounds);
        }
        tile.open(scene.target, bins.left(usedTile), bins.bottom(usedTile), touched);
        fragments.reset();
        for (int entry = bins.first(usedTile); entry != Bins.END; entry = bins.next(entry)) {
            Primitive primitive = scene.primitives[bins.primitive(entry)];
            if (!coverage.box
                    .set(primitive.bounds)
                    .move(-tile.left, -tile.bottom)
                    .intersect(tile.area)
                    .isEmpty()) {
                draw(scene, primitive, scene.states[primitive.state]);
            }
        }
        fragments.flush();
        tile.close();
    }

    private void draw(Scene scene, Primitive primitive, DrawState state) {
        switch (primitive.kind) {
            case TRIANGLE -> triangle(scene.floats, primitive, state);
            case LINE -> line(scene.floats, primitive, state);
            case POINT -> point(scene.floats, primitive, state);
            case SPRITE -> sprite(scene.floats, primitive, state);
            case BITMAP, COLORS, DEPTHS -> pixels(scene, primitive, state);
            case RAW_DEPTHS -> overwrite(Framebuffer.DEPTH, state.tests.depthWrite ? -1 : 0, scene.ints, primitive);
            case STENCILS -> overwrite(Framebuffer.STENCIL, state.tests.stencilWriteMask, scene.ints, primitive);
            case CLEAR -> clear(scene.ints, primitive.detail, state);
        }
    }

    private int x(float[] floats, int vertex) {
        return Subpixel.snap(floats[vertex + Varying.X]) - tile.left * Subpixel.ONE - Subpixel.HALF;
    }

    private int y(float[] floats, int vertex) {
        return Subpixel.snap(floats[vertex + Varying.Y]) - tile.bottom * Subpixel.ONE - Subpixel.HALF;
    }

    private void triangle(float[] floats, Primitive primitive, DrawState state) {
        int a = primitive.vertices;
        int b = primitive.second;
        int c = primitive.third;
        int x0 = x(floats, a);
        int y0 = y(floats, a);
        int x1 = x(floats, b);
        int y1 = y(floats, b);
        int x2 = x(floats, c);
        int y2 = y(floats, c);
        if (!gradients.spanTriangle(
                x0 * TO_PIXELS, y0 * TO_PIXELS, x1 * TO_PIXELS, y1 * TO_PIXELS, x2 * TO_PIXELS, y2 * TO_PIXELS)) {
            return;
        }
        if (state.smoothPolygons) {
            antialiaser.triangle(
                    x0 * TO_PIXELS,
                    y0 * TO_PIXELS,
                    x1 * TO_PIXELS,
                    y1 * TO_PIXELS,
                    x2 * TO_PIXELS,
                    y2 * TO_PIXELS,
                    coverage);
        } else {
            TriangleScan.cover(x0, y0, x1, y1, x2, y2, coverage);
        }
        if (state.stipple != null) {
            coverage.stipple(state.stipple);
        }
        gradients.useVertices(floats, a, b, c);
        fragments.add(state, primitive.kind.source, primitive.depthOffset, state.smoothPolygons);
    }

    private void line(float[] floats, Primitive primitive, DrawState state) {
        int a = primitive.vertices;
        int b = a + Varying.count(state.enabledUnits());
        double x = x(floats, a) * TO_PIXELS;
        double y = y(floats, a) * TO_PIXELS;
        double dx = x(floats, b) * TO_PIXELS - x;
        double dy = y(floats, b) * TO_PIXELS - y;
        if (dx == 0 && dy == 0) {
            return;
        }
        if (state.smoothLines) {
            antialiaser.line(x, y, x + dx, y + dy, state, primitive.detail, coverage);
            gradients.spanLine(x, y, dx, dy);
        } else {
            walk.set(floats, a, floats, b, state.lineWidth);
            walk.cover(tile, state, primitive.detail, coverage);
            // The fragments of a column share their values, so those follow the major axis alone.
            gradients.spanLine(x, y, walk.alongX ? dx : 0, walk.alongX ? 0 : dy);
        }
        gradients.useVertices(floats, a, b, a);
        fragments.add(state, primitive.kind.source, primitive.depthOffset, state.smoothLines);
    }

    private void point(float[] floats, Primitive primitive, DrawState state) {
        int vertex = primitive.vertices;
        if (state.smoothPoints) {
            Antialiaser.point(
                    x(floats, vertex) * TO_PIXELS, y(floats, vertex) * TO_PIXELS, primitive.pointSize / 2, coverage);
        } else {
            coverage.fill(Coverage.span(coverage.box.left, coverage.box.right));
        }
        addUniform(floats, primitive, state, state.smoothPoints);
    }

    private void sprite(float[] floats, Primitive primitive, DrawState state) {
        int centre = primitive.vertices;
        int stride = Varying.count(state.enabledUnits());
        double x = x(floats, centre) * TO_PIXELS;
        double y = y(floats, centre) * TO_PIXELS;
        coverage.fill(Coverage.span(coverage.box.left, coverage.box.right));
        gradients.spanTriangle(x, y, x + primitive.pointSize, y, x, y + primitive.pointSize);
        gradients.useVertices(floats, centre, centre + stride, centre + 2 * stride);
        fragments.add(state, primitive.kind.source, primitive.depthOffset, false);
    }

    private void addUniform(float[] floats, Primitive primitive, DrawState state, boolean smooth) {
        gradients.spanPoint();
        gradients.useVertices(floats, primitive.vertices, primitive.vertices, primitive.vertices);
        fragments.add(state, primitive.kind.source, primitive.depthOffset, smooth);
    }

    /** Where the scene's ints hold a rectangle's value for a pixel of the tile. */
    private int valueIndex(Primitive primitive, int x, int y) {
        Rect bounds = primitive.bounds;
        return primitive.detail + (tile.bottom + y - bounds.bottom) * bounds.width() + tile.left + x - bounds.left;
    }

    private void pixels(Scene scene, Primitive primitive, DrawState state) {
        Rect box = coverage.box;
        coverage.fill(Coverage.span(box.left, box.right));
        for (int y = box.bottom; y < box.top; y++) {
            int at = valueIndex(primitive, box.left, y);
            if (primitive.kind != Primitive.Kind.BITMAP) {
                System.arraycopy(scene.ints, at, fragments.given, y * Tile.SIDE + box.left, box.width());
                continue;
            }
            for (int x = box.left; x < box.right; x++) {
                coverage.rows[y] ^= (long) (scene.ints[at++] ^ 1) << x;
            }
        }
        addUniform(scene.floats, primitive, state, false);
    }

    private void overwrite(int plane, int mask, int[] ints, Primitive primitive) {
        fragments.flush();
        int[] stored = tile.edit(plane, true);
        Rect box = coverage.box;
        for (int y = box.bottom; y < box.top; y++) {
            for (int x = box.left; x < box.right; x++) {
                int pixel = y * Tile.SIDE + x;
                stored[pixel] = (stored[pixel] & ~mask) | (ints[valueIndex(primitive, x, y)] & mask);
            }
        }
    }

    private void clear(int[] ints, int at, DrawState state) {
        fragments.flush();
        int stencilMask = state.tests.stencilWriteMask;
        for (int rest = ints[at + Framebuffer.PLANES]; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            int mask = switch (plane) {
                case Framebuffer.DEPTH -> -1;
                case Framebuffer.STENCIL -> stencilMask == FramebufferFormat.STENCIL_MAX ? -1 : stencilMask;
                default -> state.blend.writeMask;
            };
            if (tile.target().plane(plane).isDeep()) {
                tile.clearDeep(plane, coverage.box, ints, at + Framebuffer.PLANES + 1, mask);
            } else {
                tile.clear(plane, coverage.box, ints[at + plane], mask);
            }
        }
    }
}
