package org.texgl.assembly;

import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.Primitive;
import org.texgl.raster.PrimitiveBatch;
import org.texgl.raster.PrimitiveSetup;
import org.texgl.raster.SampleGrid;
import org.texgl.raster.Scene;
import org.texgl.raster.VertexStore;
import org.texgl.simd.Loops;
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

    private static final int GROUP = 32;

    /** Three vertices and the index of each triangle that may show; the index is inverted for the clipper's. */
    private final int[] listed = new int[4 * GROUP];

    private boolean facesMatter;

    /** The size of every point that needs no clipping, or -1 if points need more. */
    private float pointSize;

    private final PrimitiveSetup setup = new PrimitiveSetup();
    private final PrimitiveClipper clipper = new PrimitiveClipper(setup);

    /** What a draw's primitives have in common. */
    public static final class Inputs {
        final PrimitiveList list = new PrimitiveList();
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

        Inputs(PrimitiveState state, VertexState vertexState, Scene scene) {
            this.state = state;
            this.vertexState = vertexState;
            this.scene = scene;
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
            for (; next < end && batch.size() < limit; next += GROUP) {
                triangles(in, next, Math.min(end, next + GROUP));
            }
            return Math.min(next, end);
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

    /** Whether a triangle shows is hard to foresee, so a loop with no such branch first lists those that may. */
    @NotInlined
    private void triangles(Inputs in, int from, int end) {
        PrimitiveState state = in.state;
        float[] v = in.vertices;
        int[] numbers = in.list.vertices;
        int first = in.first;
        int rows = in.rows;
        int lowest = in.lowest;
        boolean hasCodes = in.hasCodes;
        int special = in.vertexState.showsEdges || state.sink != null || state.numbersPrimitives ? -1 : 0;
        int keepsPositive = (state.frontIsClockwise ? state.back : state.front).culled ? 0 : -1;
        int keepsNegative = (state.frontIsClockwise ? state.front : state.back).culled ? 0 : -1;
        int count = 0;
        for (int index = from; index < end; index += Loops.one) {
            int a = VertexStore.locate(first, rows, numbers[PrimitiveList.STRIDE * index] - lowest);
            int b = VertexStore.locate(first, rows, numbers[PrimitiveList.STRIDE * index + 1] - lowest);
            int c = VertexStore.locate(first, rows, numbers[PrimitiveList.STRIDE * index + 2] - lowest);
            int clips = special;
            int shows = -1;
            if (hasCodes) {
                int codesA = Varying.bits(v, a, Varying.CODES);
                int codesB = Varying.bits(v, b, Varying.CODES);
                int codesC = Varying.bits(v, c, Varying.CODES);
                clips |= -((codesA | codesB | codesC) & ~ViewVolume.SIDES & Integer.MAX_VALUE) >> 31;
                shows = ((codesA & codesB & codesC & ViewVolume.HIDING) - 1) >> 31;
            }
            long area = area(v, a, b, c);
            int faces = ((int) (-area >> 63) & keepsPositive) | ((int) (area >> 63) & keepsNegative);
            listed[count] = a;
            listed[count + 1] = b;
            listed[count + 2] = c;
            listed[count + 3] = index ^ clips;
            count += (clips | (shows & faces)) & 4;
        }
        draw(in, in.scene.state.smoothPolygons ? count : keepTouching(v, count, in.scene.state.multisample));
    }

    /** Returns where the list then ends. */
    @NotInlined
    private int keepTouching(float[] v, int end, boolean multisample) {
        int count = 0;
        for (int at = 0; at < end; at += 4 * Loops.one) {
            int a = listed[at];
            int b = listed[at + 1];
            int c = listed[at + 2];
            int index = listed[at + 3];
            listed[count] = a;
            listed[count + 1] = b;
            listed[count + 2] = c;
            listed[count + 3] = index;
            count += (index >> 31
                            | SampleGrid.touches(
                                    Varying.bits(v, a, Varying.X),
                                    Varying.bits(v, a, Varying.Y),
                                    Varying.bits(v, b, Varying.X),
                                    Varying.bits(v, b, Varying.Y),
                                    Varying.bits(v, c, Varying.X),
                                    Varying.bits(v, c, Varying.Y),
                                    multisample))
                    & 4;
        }
        return count;
    }

    @NotInlined
    private void draw(Inputs in, int end) {
        for (int at = 0; at < end; at += 4 * Loops.one) {
            if (listed[at + 3] < 0) {
                clip(in, ~listed[at + 3], listed[at], listed[at + 1], listed[at + 2]);
            } else {
                triangle(in, listed[at + 3], listed[at], listed[at + 1], listed[at + 2]);
            }
        }
    }

    private static long area(float[] v, int a, int b, int c) {
        int x = Varying.bits(v, a, Varying.X);
        int y = Varying.bits(v, a, Varying.Y);
        return (long) (Varying.bits(v, b, Varying.X) - x) * (Varying.bits(v, c, Varying.Y) - y)
                - (long) (Varying.bits(v, c, Varying.X) - x) * (Varying.bits(v, b, Varying.Y) - y);
    }

    private void point(Inputs in, int vertex) {
        int codes = Varying.bits(in.vertices, vertex, Varying.CODES) & ~ViewVolume.NO_EDGE;
        if (in.vertexState.volume.hides(codes)) {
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
        } else if ((codesA & codesB & in.vertexState.volume.hiding) == 0 && (outside & ViewVolume.NOT_FINITE) == 0) {
            clipper.line(a, b, in.provoking(index, b), outside);
        }
    }

    private void clip(Inputs in, int index, int a, int b, int c) {
        int codesA = Varying.bits(in.vertices, a, Varying.CODES);
        int codesB = Varying.bits(in.vertices, b, Varying.CODES);
        int codesC = Varying.bits(in.vertices, c, Varying.CODES);
        int outside = codesA | codesB | codesC;
        clipper.restartsStipple |= (in.list.flags[index] & PrimitiveList.RESTARTS_STIPPLE) != 0;
        if ((codesA & codesB & codesC & in.vertexState.volume.hiding) == 0 && (outside & ViewVolume.NOT_FINITE) == 0) {
            clipper.primitiveId = in.primitiveId(index);
            clipper.triangle(a, b, c, in.provoking(index, a), in.list.flags[index], outside);
        }
    }

    private void triangle(Inputs in, int index, int a, int b, int c) {
        float[] v = in.vertices;
        PrimitiveState state = in.state;
        int flags = 0;
        float offset = 0;
        if (facesMatter) {
            long area = area(v, a, b, c);
            boolean isBack = area > 0 == state.frontIsClockwise;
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
