package org.texgl.geometry;

import org.texgl.fragment.Varying;

/** Clips and culls primitives, picks their colours, and applies the polygon mode and offset. */
public final class PrimitiveProcessor {
    public enum Fill {
        POINTS,
        LINES,
        SOLID
    }

    /** What is done with the polygons that face one way. */
    public static final class Face {
        public boolean culled;
        public Fill fill = Fill.SOLID;
        public boolean offset;
    }

    public final Face front = new Face();
    public final Face back = new Face();
    public boolean frontIsClockwise;
    public boolean flat;
    public boolean twoSided;
    public float offsetFactor;
    /** In units of window depth. */
    public float offsetBias;

    public PrimitiveSink sink;

    private final ViewVolume volume;
    private final Clipper clipper;
    private boolean restartStipple;

    public PrimitiveProcessor(ViewVolume volume, PrimitiveSink sink) {
        this.volume = volume;
        this.sink = sink;
        clipper = new Clipper(volume);
    }

    public boolean drawsOutlines() {
        return front.fill != Fill.SOLID || back.fill != Fill.SOLID;
    }

    void restartStipple() {
        restartStipple = true;
    }

    void point(Vertex vertex) {
        if (Transformer.isVisible(vertex)) {
            sink.point(vertex, 0);
        }
    }

    void line(Vertex first, Vertex second) {
        int outside = first.outside | second.outside;
        if ((first.outside & second.outside) != 0 || (outside & ViewVolume.NOT_FINITE) != 0) {
            return;
        }
        clipper.releaseVertices();
        Vertex from = first;
        Vertex to = second;
        if (flat) {
            from = clipper.copyOf(first);
            from.takeColors(second, false);
        }
        for (int rest = outside & ~ViewVolume.GUARD_BAND; rest != 0; rest &= rest - 1) {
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
        emitLine(from, to, 0);
    }

    private void emitLine(Vertex from, Vertex to, float depthOffset) {
        sink.line(from, to, restartStipple, depthOffset);
        restartStipple = false;
    }

    /**
     * @param provoking the vertex whose colours a flat triangle takes
     * @param edges bits 0 to 2 say whether the edges from a, b and c are on the boundary
     */
    void triangle(Vertex a, Vertex b, Vertex c, Vertex provoking, int edges) {
        int outside = a.outside | b.outside | c.outside;
        if ((a.outside & b.outside & c.outside) != 0 || (outside & ViewVolume.NOT_FINITE) != 0) {
            return;
        }
        boolean isBack = orientation(a.values, b.values, c.values) > 0 == frontIsClockwise;
        Face face = isBack ? back : front;
        if (face.culled) {
            return;
        }
        clipper.releaseVertices();
        Vertex[] vertices = clipper.vertices;
        vertices[0] = a;
        vertices[1] = b;
        vertices[2] = c;
        boolean backColors = isBack && twoSided;
        if (flat || backColors || face.fill != Fill.SOLID) {
            for (int i = 0; i < 3; i++) {
                Vertex copy = clipper.copyOf(vertices[i]);
                copy.takeColors(flat ? provoking : vertices[i], backColors);
                copy.edge = (edges >> i & 1) != 0;
                vertices[i] = copy;
            }
        }
        // The rasterizer cuts filled triangles to the viewport itself, which is cheaper and moves no edge.
        boolean exact = face.fill != Fill.SOLID || !(sink instanceof RasterSink);
        int count = clipper.clip(outside & ~(exact ? ViewVolume.GUARD_BAND : ViewVolume.SIDES));
        if (count >= 3) {
            emit(face, clipper.vertices, count);
        }
    }

    /** Positive if counter-clockwise. Clip coordinates give the sign even for a triangle that passes behind the eye. */
    private static double orientation(float[] a, float[] b, float[] c) {
        int x = Vertex.CLIP;
        int y = x + 1;
        int w = x + 3;
        return a[x] * ((double) b[y] * c[w] - (double) c[y] * b[w])
                - b[x] * ((double) a[y] * c[w] - (double) c[y] * a[w])
                + c[x] * ((double) a[y] * b[w] - (double) b[y] * a[w]);
    }

    private void emit(Face face, Vertex[] vertices, int count) {
        float offset = face.offset ? steepestSlope(vertices, count) * offsetFactor + offsetBias : 0;
        if (face.fill == Fill.SOLID) {
            sink.polygon(vertices, count, offset);
            return;
        }
        for (int i = 0; i < count; i++) {
            if (vertices[i].edge && face.fill == Fill.LINES) {
                emitLine(vertices[i], vertices[(i + 1) % count], offset);
            } else if (vertices[i].edge) {
                sink.point(vertices[i], offset);
            }
        }
    }

    /** From the polygon's normal in window coordinates, summed over its edges. */
    private static float steepestSlope(Vertex[] vertices, int count) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0, j = count - 1; i < count; j = i++) {
            float[] p = vertices[j].values;
            float[] q = vertices[i].values;
            x += ((double) p[Varying.Z] - q[Varying.Z]) * ((double) p[Varying.Y] + q[Varying.Y]);
            y += ((double) p[Varying.Z] - q[Varying.Z]) * ((double) p[Varying.X] + q[Varying.X]);
            z += ((double) p[Varying.X] - q[Varying.X]) * ((double) p[Varying.Y] + q[Varying.Y]);
        }
        return z == 0 ? 0 : (float) (Math.max(Math.abs(x), Math.abs(y)) / Math.abs(z));
    }
}
