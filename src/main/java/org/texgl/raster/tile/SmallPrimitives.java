package org.texgl.raster.tile;

import org.texgl.fragment.BarycentricFragments;
import org.texgl.fragment.FragmentBlock;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/** Draws the triangles, lines and points that go a pixel at a time. They come in long runs that share a header. */
final class SmallPrimitives {
    private final Tile tile;
    private final Corners corners;
    private final BarycentricFragments barycentric;
    private final SmallTriangle triangle;
    private final LineWalk walk = new LineWalk();
    private final Rect box = new Rect();

    SmallPrimitives(Tile tile, FragmentBlock fragments, Corners corners) {
        this.tile = tile;
        this.corners = corners;
        barycentric = new BarycentricFragments(tile, fragments, corners);
        triangle = new SmallTriangle(corners, barycentric);
    }

    static boolean takes(Primitive.Kind kind) {
        return kind == Primitive.Kind.SMALL_TRIANGLE
                || kind == Primitive.Kind.THIN_LINE
                || kind == Primitive.Kind.SMALL_POINT;
    }

    /** Draws the run that begins at an entry of a bin, and returns the entry after it. */
    @NotInlined
    int draw(Pass pass, PrimitiveBatch batch, int first) {
        int[] entries = batch.entries;
        int[] ints = batch.primitives;
        int header = ints[entries[first] + Primitive.HEADER];
        Primitive.Kind kind = Primitive.kindOf(header);
        DrawState state = pass.stateOf(header);
        corners.use(pass.verticesOf(batch, header));
        corners.isBack = (header & Primitive.BACK_COLORS) != 0;
        corners.facesAway = (header & Primitive.FACES_AWAY) != 0;
        barycentric.use(state);
        int entry = first;
        do {
            int at = entries[entry];
            if (!Primitive.boundsIn(tile, ints, at, box).isEmpty()) {
                corners.depthOffset = Float.intBitsToFloat(ints[at + Primitive.DEPTH_OFFSET]);
                int a = ints[at + Primitive.A];
                if (kind == Primitive.Kind.SMALL_TRIANGLE) {
                    corners.set(a, ints[at + Primitive.B], ints[at + Primitive.C], ints[at + Primitive.PROVOKING]);
                    triangle.draw(tile, box, state);
                } else if (kind == Primitive.Kind.THIN_LINE) {
                    corners.set(a, ints[at + Primitive.B], a, ints[at + Primitive.PROVOKING]);
                    line(state, ints[at + Primitive.C]);
                } else {
                    corners.set(a, a, a, -1);
                    point();
                }
            }
            entry = entries[entry + 1];
        } while (entry != PrimitiveBatch.END && ints[entries[entry] + Primitive.HEADER] == header);
        return entry;
    }

    private void line(DrawState state, int stippleCounter) {
        walk.set(corners.vertices, corners.a, corners.b, state.lineWidth);
        barycentric.begin();
        walk.walkThin(tile, state, stippleCounter, box, corners, barycentric);
    }

    private void point() {
        corners.slopeBx = 0;
        corners.slopeBy = 0;
        corners.slopeCx = 0;
        corners.slopeCy = 0;
        barycentric.begin();
        int corner = box.bottom * Tile.SIDE + box.left;
        for (int rest = ((1 << box.width()) - 1) * 0x010101 & ((1 << (8 * box.height())) - 1);
                rest != 0;
                rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            barycentric.add(corner + (bit >> 3) * Tile.SIDE + (bit & 7), 0, 0);
        }
    }
}
