package org.texgl.assembly;

import org.texgl.fragment.state.Varying;
import org.texgl.raster.PrimitiveSetup;
import org.texgl.raster.tile.Primitive;
import org.texgl.simd.NotInlined;
import org.texgl.transform.Vertex;
import org.texgl.transform.VertexState;
import org.texgl.transform.ViewVolume;

/** The general way of a primitive: it is clipped exactly, and drawn in its polygon mode or fed back. */
final class PrimitiveClipper {
    private final Clipper clipper = new Clipper();
    private final RasterSink rasterSink;
    private final DepthSplitter splitter;
    private PrimitiveState state = new PrimitiveState();
    private ViewVolume volume = new ViewVolume();
    private PrimitiveSink sink;
    private float[] vertices = new float[0];
    private int rows;
    private boolean twoSided;
    private boolean showsColors;

    /** Whether the next line begins the stipple anew. */
    boolean restartsStipple;

    int primitiveId;

    PrimitiveClipper(PrimitiveSetup setup) {
        rasterSink = new RasterSink(setup);
        splitter = new DepthSplitter(clipper, rasterSink);
        sink = rasterSink;
    }

    void begin(PrimitiveState newState, VertexState vertexState, float[] newVertices, int newRows, int fragmentRows) {
        state = newState;
        volume = vertexState.volume;
        twoSided = vertexState.isTwoSided();
        showsColors = vertexState.showsColor || vertexState.showsSecondary;
        vertices = newVertices;
        rows = newRows;
        sink = state.sink != null ? state.sink : volume.clampsDepth() ? splitter : rasterSink;
        splitter.begin(volume);
        rasterSink.begin(state, fragmentRows);
    }

    private Vertex load(int vertex, int provoking, boolean back) {
        Vertex copy = clipper.newVertex();
        copy.load(vertices, vertex, rows);
        if (showsColors && (state.flat || back)) {
            copy.loadColors(vertices, state.flat ? provoking : vertex, rows, back);
            for (int row : state.smoothColorRows) {
                copy.values[row] = Varying.get(vertices, vertex, back ? Varying.backOf(row) : row);
            }
        }
        for (int row : state.flatRows) {
            copy.values[row] = Varying.get(vertices, provoking, back ? Varying.backOf(row) : row);
        }
        if (state.numbersPrimitives) {
            copy.values[Varying.PRIMITIVE_ID] = Float.intBitsToFloat(primitiveId);
        }
        return copy;
    }

    void point(int vertex) {
        clipper.begin(volume, rows);
        Vertex point = load(vertex, vertex, false);
        volume.project(point);
        sink.point(point, 0);
    }

    /** Takes a bit for each plane to cut it with. */
    void line(int a, int b, int provoking, int planes) {
        clipper.begin(volume, rows);
        Vertex from = load(a, provoking, false);
        Vertex to = load(b, provoking, false);
        for (int rest = planes; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            boolean fromInside = volume.distance(plane, from) >= 0;
            boolean toInside = volume.distance(plane, to) >= 0;
            if (!fromInside && !toInside) {
                return;
            } else if (!fromInside) {
                from = clipper.intersection(plane, to, from);
            } else if (!toInside) {
                to = clipper.intersection(plane, from, to);
            }
        }
        volume.project(from);
        volume.project(to);
        emitLine(from, to, 0);
    }

    private void emitLine(Vertex from, Vertex to, float depthOffset) {
        sink.line(from, to, restartsStipple, depthOffset);
        restartsStipple = false;
    }

    /** {@code flags} are those of {@link PrimitiveList}. */
    @NotInlined
    void triangle(int a, int b, int c, int provoking, int flags, int outside) {
        boolean isBack = orientation(a, b, c) > 0 == state.frontIsClockwise;
        PrimitiveState.Face face = isBack ? state.back : state.front;
        if (face.culled) {
            return;
        }
        clipper.begin(volume, rows);
        rasterSink.flags = Primitive.OWN_VERTICES + (isBack ? state.backFlags : 0);
        for (int i = 0; i < 3; i++) {
            int vertex = i == 0 ? a : i == 1 ? b : c;
            boolean isFlagged = (flags & PrimitiveList.HEEDS_EDGE_FLAGS) == 0
                    || (Varying.bits(vertices, vertex, Varying.CODES) & ViewVolume.NO_EDGE) == 0;
            clipper.vertices[i] = load(vertex, provoking, isBack && twoSided);
            clipper.vertices[i].edge = (flags >> i & 1) != 0 && isFlagged;
        }
        // The rasterizer cuts filled triangles to the viewport itself, which is cheaper and moves no edge.
        boolean exact = face.fill != PrimitiveState.Fill.SOLID || state.sink != null;
        int guard = (outside & ViewVolume.GUARD_BAND) == 0 ? 0 : ViewVolume.GUARD_BAND;
        int count =
                clipper.clip(exact ? outside & volume.hiding : (outside & volume.hiding & ~ViewVolume.SIDES) | guard);
        if (count >= 3) {
            emit(face, clipper.vertices, count);
        }
        rasterSink.flags = Primitive.OWN_VERTICES;
    }

    /** Positive if counter-clockwise. Clip coordinates give the sign even for a triangle that passes behind the eye. */
    private double orientation(int a, int b, int c) {
        return clip(a, 0) * minor(b, c) - clip(b, 0) * minor(a, c) + clip(c, 0) * minor(a, b);
    }

    private double minor(int a, int b) {
        return clip(a, 1) * clip(b, 3) - clip(b, 1) * clip(a, 3);
    }

    private double clip(int vertex, int axis) {
        return Varying.get(vertices, vertex, Varying.CLIP + axis);
    }

    private void emit(PrimitiveState.Face face, Vertex[] polygon, int count) {
        float farthest = 0;
        for (int i = 0; i < count; i++) {
            volume.project(polygon[i]);
            farthest = Math.max(farthest, polygon[i].values[Varying.Z]);
        }
        float offset = face.offset ? state.offset(steepestSlope(polygon, count), farthest) : 0;
        if (face.fill == PrimitiveState.Fill.SOLID) {
            sink.polygon(polygon, count, offset);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (polygon[i].edge && face.fill == PrimitiveState.Fill.LINES) {
                emitLine(polygon[i], polygon[(i + 1) % count], offset);
            } else if (polygon[i].edge) {
                sink.point(polygon[i], offset);
            }
        }
    }

    /** From the polygon's normal in window coordinates, summed over its edges. */
    private static float steepestSlope(Vertex[] polygon, int count) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0, j = count - 1; i < count; j = i++) {
            float[] p = polygon[j].values;
            float[] q = polygon[i].values;
            x += ((double) p[Varying.Z] - q[Varying.Z]) * ((double) p[Varying.Y] + q[Varying.Y]);
            y += ((double) p[Varying.Z] - q[Varying.Z]) * ((double) p[Varying.X] + q[Varying.X]);
            z += ((double) p[Varying.X] - q[Varying.X]) * ((double) p[Varying.Y] + q[Varying.Y]);
        }
        return z == 0 ? 0 : (float) (Math.max(Math.abs(x), Math.abs(y)) / Math.abs(z));
    }
}
