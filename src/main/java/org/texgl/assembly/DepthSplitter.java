package org.texgl.assembly;

import org.texgl.transform.Vertex;
import org.texgl.transform.ViewVolume;

/**
 * Cuts primitives where they cross the near and far planes, and passes every piece on (ARB_depth_clamp). Clamping the
 * depths of each piece's vertices then clamps those of its fragments.
 */
final class DepthSplitter implements PrimitiveSink {
    private final Clipper clipper;
    private final RasterSink out;
    private ViewVolume volume = new ViewVolume();

    /** For each plane, the piece inside it and the piece outside. */
    private final Vertex[][] pieces = new Vertex[4][Clipper.MOST_VERTICES + 4];

    DepthSplitter(Clipper clipper, RasterSink out) {
        this.clipper = clipper;
        this.out = out;
    }

    void begin(ViewVolume newVolume) {
        volume = newVolume;
    }

    @Override
    public void point(Vertex vertex, float depthOffset) {
        out.point(vertex, depthOffset);
    }

    private boolean isInside(int plane, Vertex vertex) {
        return volume.distance(plane, vertex) >= 0;
    }

    private Vertex crossing(int plane, Vertex a, Vertex b) {
        Vertex vertex = isInside(plane, a) ? clipper.intersection(plane, a, b) : clipper.intersection(plane, b, a);
        volume.project(vertex);
        return vertex;
    }

    @Override
    public void line(Vertex from, Vertex to, boolean restart, float depthOffset) {
        splitLine(ViewVolume.NEAR, from, to, restart, depthOffset);
    }

    private void splitLine(int plane, Vertex from, Vertex to, boolean restart, float depthOffset) {
        if (plane > ViewVolume.FAR) {
            out.line(from, to, restart, depthOffset);
        } else if (isInside(plane, from) == isInside(plane, to)) {
            splitLine(plane + 1, from, to, restart, depthOffset);
        } else {
            Vertex middle = crossing(plane, from, to);
            splitLine(plane + 1, from, middle, restart, depthOffset);
            splitLine(plane + 1, middle, to, false, depthOffset);
        }
    }

    @Override
    public void polygon(Vertex[] vertices, int count, float depthOffset) {
        splitPolygon(ViewVolume.NEAR, vertices, count, depthOffset);
    }

    private void splitPolygon(int plane, Vertex[] vertices, int count, float depthOffset) {
        Vertex[] inner = pieces[2 * (plane - ViewVolume.NEAR)];
        Vertex[] outer = pieces[2 * (plane - ViewVolume.NEAR) + 1];
        int innerCount = 0;
        int outerCount = 0;
        for (int i = 0; i < count && Math.max(innerCount, outerCount) + 2 <= inner.length; i++) {
            Vertex next = vertices[(i + 1) % count];
            if (isInside(plane, vertices[i])) {
                inner[innerCount++] = vertices[i];
            } else {
                outer[outerCount++] = vertices[i];
            }
            if (isInside(plane, vertices[i]) != isInside(plane, next)) {
                inner[innerCount] = crossing(plane, vertices[i], next);
                outer[outerCount++] = inner[innerCount++];
            }
        }
        if (outerCount >= 3) {
            out.polygon(outer, outerCount, 0);
        }
        if (innerCount >= 3 && plane == ViewVolume.FAR) {
            out.polygon(inner, innerCount, depthOffset);
        } else if (innerCount >= 3) {
            splitPolygon(ViewVolume.FAR, inner, innerCount, depthOffset);
        }
    }
}
