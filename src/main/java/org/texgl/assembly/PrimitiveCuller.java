package org.texgl.assembly;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.PrimitiveSetup;
import org.texgl.raster.Scene;
import org.texgl.raster.tile.Primitive;
import org.texgl.raster.tile.PrimitiveBatch;
import org.texgl.raster.tile.VertexStore;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.transform.VertexState;
import org.texgl.transform.ViewVolume;

/**
 * Drops the primitives that cannot show, and sets up the others by the numbers of their vertices. Those that need more
 * go to the {@link PrimitiveClipper}. It belongs to one thread at a time.
 */
final class PrimitiveCuller {
    /** How many ints a batch may grow by in one go. A few large primitives can fill it. */
    private static final int GROWTH = 1 << 17;

    /** Fewer triangles are tested as quickly one by one. */
    private static final int LEAST_SIFTED = 16;

    private @Nullable TriangleSieve sieve;
    private final int[] kept = new int[Block.SIZE];
    private boolean facesMatter;

    /** The size of every point that needs no clipping, or -1 if points need more. */
    private float pointSize;

    private final PrimitiveSetup setup = new PrimitiveSetup();
    private final PrimitiveClipper clipper = new PrimitiveClipper(setup);

    /** What a draw's primitives have in common. */
    public static final class Inputs {
        final PrimitiveList list;
        final PrimitiveState state;
        final VertexState vertexState;
        final Scene scene;
        float[] vertices = new float[0];
        int rows;

        /** Where the vertex with the number {@link #lowest} is. */
        int first;

        int lowest;
        int stateBits;

        /** False if no vertex has any, as in most draws. */
        boolean hasCodes;

        int codesRow = Varying.CODES;

        /** Whether the list has been through a {@link TriangleSieve}. */
        boolean isSifted;

        Inputs(PrimitiveState state, VertexState vertexState, Scene scene, PrimitiveList list) {
            this.list = list;
            this.state = state;
            this.vertexState = vertexState;
            this.scene = scene;
        }

        /** Whether even a triangle that needs no clipping goes that way. */
        boolean needsClipper() {
            return vertexState.showsEdges || state.sink != null || state.numbersPrimitives;
        }

        int primitiveId(int primitive) {
            return state.numbersPrimitives ? list.primitiveIds[primitive] : 0;
        }

        int provoking(int primitive, int otherwise) {
            return state.needsProvoking() ? locate(primitive, 3) : otherwise;
        }

        int locate(int primitive, int corner) {
            return VertexStore.locate(first, rows, list.vertices[PrimitiveList.STRIDE * primitive + corner] - lowest);
        }
    }

    /** Returns the primitive that it stopped at, which is {@code end} unless the batch is full. */
    @NotInlined
    int cull(Inputs in, int from, int end, PrimitiveBatch batch) {
        setup.begin(in.scene, in.vertexState.volume.viewport, batch, in.stateBits);
        clipper.begin(in.state, in.vertexState, in.vertices, in.rows, in.scene.state.rows());
        facesMatter =
                in.state.backFlags != 0 || in.state.front.offset || in.state.back.offset || in.vertexState.isTwoSided();
        int limit = batch.size() + GROWTH;
        int next = from;
        if (in.list.corners == 3) {
            while (next < end && batch.size() < limit) {
                next = triangles(in, next, Math.min(end, next + Block.SIZE), batch, limit);
            }
            return next;
        }
        PrimitiveState state = in.state;
        pointSize = state.pointSizeAt(0);
        if (pointSize < state.fadeThreshold
                || state.sink != null
                || state.sprites
                || state.pointsShrink()
                || state.takesSizes
                || state.numbersPrimitives) {
            pointSize = -1;
        }
        for (; next < end && batch.size() < limit; next++) {
            clipper.primitiveId = in.primitiveId(next);
            if (in.list.corners == 2) {
                line(in, next);
            } else {
                point(in, in.locate(next, 0));
            }
        }
        return next;
    }

    /** Returns the triangle that it stopped at. */
    @NotInlined
    private int triangles(Inputs in, int from, int end, PrimitiveBatch batch, int limit) {
        boolean needsClipper = in.needsClipper();
        boolean sifts = end - from >= LEAST_SIFTED && !in.isSifted && !needsClipper;
        int count = sifts ? sieve().sift(in, from, end - from, kept, 0) : end - from;
        for (int i = 0; i < count; i++) {
            int index = sifts ? kept[i] : from + i;
            if (batch.size() >= limit) {
                return index;
            }
            int a = in.locate(index, 0);
            int b = in.locate(index, 1);
            int c = in.locate(index, 2);
            if (!(in.hasCodes || needsClipper) || !clip(in, index, a, b, c, needsClipper)) {
                triangle(in, index, a, b, c);
            }
        }
        return end;
    }

    private TriangleSieve sieve() {
        sieve = sieve == null ? new TriangleSieve() : sieve;
        return sieve;
    }

    private static long area(float[] v, int a, int b, int c) {
        int x = Varying.bits(v, a, Varying.X);
        int y = Varying.bits(v, a, Varying.Y);
        return (long) (Varying.bits(v, b, Varying.X) - x) * (Varying.bits(v, c, Varying.Y) - y)
                - (long) (Varying.bits(v, c, Varying.X) - x) * (Varying.bits(v, b, Varying.Y) - y);
    }

    private void point(Inputs in, int vertex) {
        int codes = Varying.bits(in.vertices, vertex, Varying.CODES) & ~ViewVolume.NO_EDGE;
        if (in.vertexState.volume.hides(in.scene.state.cutsToViewport ? codes & ~ViewVolume.SIDES : codes)) {
            return;
        }
        if (codes != 0 || pointSize < 0) {
            clipper.point(vertex);
        } else {
            setup.point(in.vertices, vertex, pointSize, 0, 0);
        }
    }

    private void line(Inputs in, int index) {
        int a = in.locate(index, 0);
        int b = in.locate(index, 1);
        int codesA = Varying.bits(in.vertices, a, Varying.CODES);
        int codesB = Varying.bits(in.vertices, b, Varying.CODES);
        int outside = (codesA | codesB) & ~ViewVolume.NO_EDGE;
        clipper.restartsStipple |= (in.list.flags[index] & PrimitiveList.RESTARTS_STIPPLE) != 0;
        if (outside == 0 && in.state.sink == null && !in.state.numbersPrimitives) {
            if (clipper.restartsStipple) {
                clipper.restartsStipple = false;
                setup.resetStipple();
            }
            setup.line(in.vertices, a, b, in.provoking(index, -1), 0, 0);
            return;
        }
        int hiding = in.vertexState.volume.hiding;
        int planes = outside & hiding;
        if (in.scene.state.cutsToViewport && in.scene.state.lineWidth > 1) {
            hiding &= ~ViewVolume.SIDES;
            planes = (outside & hiding) | ((outside & ViewVolume.GUARD_BAND) == 0 ? 0 : ViewVolume.GUARD_BAND);
        }
        if ((codesA & codesB & hiding) == 0 && (outside & ViewVolume.NOT_FINITE) == 0) {
            clipper.line(a, b, in.provoking(index, b), planes);
        }
    }

    /** Returns false if the triangle can be set up as it is. */
    private boolean clip(Inputs in, int index, int a, int b, int c, boolean needsClipper) {
        int codesA = Varying.bits(in.vertices, a, Varying.CODES);
        int codesB = Varying.bits(in.vertices, b, Varying.CODES);
        int codesC = Varying.bits(in.vertices, c, Varying.CODES);
        int outside = codesA | codesB | codesC;
        if (!needsClipper && (outside & ~ViewVolume.SIDES) == 0) {
            return (codesA & codesB & codesC) != 0;
        }
        clipper.restartsStipple |= (in.list.flags[index] & PrimitiveList.RESTARTS_STIPPLE) != 0;
        if ((codesA & codesB & codesC & in.vertexState.volume.hiding) == 0 && (outside & ViewVolume.NOT_FINITE) == 0) {
            clipper.primitiveId = in.primitiveId(index);
            clipper.triangle(a, b, c, in.provoking(index, a), in.list.flags[index], outside);
        }
        return true;
    }

    private void triangle(Inputs in, int index, int a, int b, int c) {
        float[] v = in.vertices;
        PrimitiveState state = in.state;
        int flags = 0;
        float offset = 0;
        long area = area(v, a, b, c);
        boolean isBack = area > 0 == state.frontIsClockwise;
        if (area == 0 || (state.back.culled && isBack) || (state.front.culled && !isBack)) {
            return;
        }
        if (facesMatter) {
            flags = isBack && in.vertexState.isTwoSided() ? Primitive.BACK_COLORS : 0;
            flags += isBack ? state.backFlags : 0;
            offset = (isBack ? state.back : state.front).offset
                    ? state.offset(
                            steepestSlope(v, a, b, c, area),
                            Math.max(
                                    Varying.get(v, a, Varying.Z),
                                    Math.max(Varying.get(v, b, Varying.Z), Varying.get(v, c, Varying.Z))))
                    : 0;
        }
        setup.triangle(v, a, b, c, in.provoking(index, -1), flags, offset);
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
