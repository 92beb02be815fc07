package org.texgl.assembly;

import org.texgl.transform.Vertex;

/** Where clipped primitives go: to the rasterizer, or into a feedback or selection buffer. */
public interface PrimitiveSink {
    void point(Vertex vertex, float depthOffset);

    /** With {@code restart}, the line stipple begins anew. */
    void line(Vertex from, Vertex to, boolean restart, float depthOffset);

    /** A convex polygon. */
    void polygon(Vertex[] vertices, int count, float depthOffset);
}
