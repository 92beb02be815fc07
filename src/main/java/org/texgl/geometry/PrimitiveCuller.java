package org.texgl.geometry;

import org.texgl.fragment.Subpixel;
import org.texgl.fragment.Varying;
import org.texgl.raster.Primitive;
import org.texgl.raster.PrimitiveBatch;
import org.texgl.raster.PrimitiveSetup;
import org.texgl.raster.Scene;
import org.texgl.raster.VertexStore;

/**
 * Drops the primitives that cannot show, and sets up the others by the numbers of their vertices. Those that need more
 * go to the {@link PrimitiveClipper}. It belongs to one thread at a time.
 */
public final class PrimitiveCuller {
    /** How many ints a batch may grow by in one go. A few large primitives can fill it. */
    private static final int GROWTH = 1 << 17;

    private final PrimitiveSetup setup = new PrimitiveSetup();
    private final PrimitiveClipper clipper = new PrimitiveClipper(setup);

    /** What a draw's primitives have in common. */
    public static final class Inputs {
        public final PrimitiveList list = new PrimitiveList();
        public final PrimitiveState state;
        public final VertexState vertexState;
        public final Scene scene;
        public float[] vertices = new float[0];
        public int rows;

        /** Where the vertex with the number {@link #lowest} is. */
        public int first;

        public int lowest;
        public int stateBits;

        public Inputs(PrimitiveState state, VertexState vertexState, Scene scene) {
            this.state = state;
            this.vertexState = vertexState;
            this.scene = scene;
        }

        public int locate(int primitive, int corner) {
            return VertexStore.locate(first, rows, list.vertices[PrimitiveList.STRIDE * primitive + corner] - lowest);
        }
    }

    /** Returns the primitive that it stopped at, which is {@code end} unless the batch is full. */
    public int cull(Inputs in, int from, int end, PrimitiveBatch batch) {
        setup.begin(in.scene, in.vertexState.volume.viewport, batch, in.stateBits);
        clipper.begin(in.state, in.vertexState, in.vertices, in.rows, in.scene.state.rows());
        int limit = batch.size() + GROWTH;
        int next = from;
        for (; next < end && batch.size() < limit; next++) {
            switch (in.list.corners) {
                case 3 -> triangle(in, next);
                case 2 -> line(in, next);
                default -> point(in, in.locate(next, 0));
            }
        }
        return next;
    }

    private void point(Inputs in, int vertex) {
        PrimitiveState state = in.state;
        if ((Varying.bits(in.vertices, vertex, Varying.CODES) & ~ViewVolume.NO_EDGE) != 0) {
            return;
        }
        if (state.sink != null || state.sprites || state.pointsShrink()) {
            clipper.point(vertex);
        } else {
            setup.point(in.vertices, vertex, state.pointSizeAt(0), 0, 0);
        }
    }

    private void line(Inputs in, int index) {
        int a = in.locate(index, 0);
        int b = in.locate(index, 1);
        int codesA = Varying.bits(in.vertices, a, Varying.CODES);
        int codesB = Varying.bits(in.vertices, b, Varying.CODES);
        int outside = (codesA | codesB) & ~ViewVolume.NO_EDGE;
        clipper.restartsStipple |= (in.list.flags[index] & PrimitiveList.RESTARTS_STIPPLE) != 0;
        if (outside == 0 && in.state.sink == null) {
            if (clipper.restartsStipple) {
                clipper.restartsStipple = false;
                setup.resetStipple();
            }
            setup.line(in.vertices, a, b, in.state.flat ? b : -1, 0, 0);
        } else if ((codesA & codesB & ViewVolume.HIDING) == 0 && (outside & ViewVolume.NOT_FINITE) == 0) {
            clipper.line(a, b, outside);
        }
    }

    private void triangle(Inputs in, int index) {
        float[] v = in.vertices;
        PrimitiveState state = in.state;
        int a = in.locate(index, 0);
        int b = in.locate(index, 1);
        int c = in.locate(index, 2);
        int codesA = Varying.bits(v, a, Varying.CODES);
        int codesB = Varying.bits(v, b, Varying.CODES);
        int codesC = Varying.bits(v, c, Varying.CODES);
        int outside = codesA | codesB | codesC;
        boolean isHidden = (codesA & codesB & codesC & ViewVolume.HIDING) != 0;
        if (in.vertexState.showsEdges || state.sink != null || (outside & ~ViewVolume.SIDES) != 0) {
            clipper.restartsStipple |= (in.list.flags[index] & PrimitiveList.RESTARTS_STIPPLE) != 0;
            if (!isHidden && (outside & ViewVolume.NOT_FINITE) == 0) {
                clipper.triangle(a, b, c, state.flat ? in.locate(index, 3) : a, in.list.flags[index], outside);
            }
            return;
        }
        int x = Varying.bits(v, a, Varying.X);
        int y = Varying.bits(v, a, Varying.Y);
        long area = (long) (Varying.bits(v, b, Varying.X) - x) * (Varying.bits(v, c, Varying.Y) - y)
                - (long) (Varying.bits(v, c, Varying.X) - x) * (Varying.bits(v, b, Varying.Y) - y);
        boolean isBack = area > 0 == state.frontIsClockwise;
        PrimitiveState.Face face = isBack ? state.back : state.front;
        if (!isHidden && !face.culled && area != 0) {
            int flags =
                    isBack && in.vertexState.lights() && in.vertexState.lightModel.twoSided ? Primitive.BACK_COLORS : 0;
            float offset = face.offset ? steepestSlope(v, a, b, c, area) * state.offsetFactor + state.offsetBias : 0;
            setup.triangle(v, a, b, c, state.flat ? in.locate(index, 3) : -1, flags, offset);
        }
    }

    /** The change of depth for a pixel. */
    private static float steepestSlope(float[] v, int a, int b, int c, long area) {
        float toB = Varying.get(v, b, Varying.Z) - Varying.get(v, a, Varying.Z);
        float toC = Varying.get(v, c, Varying.Z) - Varying.get(v, a, Varying.Z);
        float alongX = Math.abs(toB * span(v, a, c, Varying.Y) - toC * span(v, a, b, Varying.Y));
        float alongY = Math.abs(toB * span(v, a, c, Varying.X) - toC * span(v, a, b, Varying.X));
        return (alongX > alongY ? alongX : alongY) * Subpixel.ONE / (float) Math.abs(area);
    }

    private static float span(float[] v, int from, int to, int row) {
        return (float) (Varying.bits(v, to, row) - Varying.bits(v, from, row));
    }
}
