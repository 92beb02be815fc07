package org.texgl.geometry;

import org.texgl.raster.PrimitiveSetup;

/** Sends primitives to the rasterizer, and sizes points (OpenGL 1.5, section 3.3). */
public final class RasterSink implements PrimitiveSink {
    public float pointSize = 1;
    public float leastPointSize;
    public float greatestPointSize;
    public boolean sprites;

    /** A bit for each unit whose coordinates a sprite replaces. */
    public int spriteUnits;
    /** Constant, linear and quadratic. */
    public final float[] pointAttenuation = {1, 0, 0};

    private final PrimitiveSetup shapes;

    public RasterSink(PrimitiveSetup shapes) {
        this.shapes = shapes;
    }

    public boolean needsEye() {
        return pointAttenuation[1] != 0 || pointAttenuation[2] != 0;
    }

    @Override
    public void point(Vertex vertex, float depthOffset) {
        float distance = needsEye() ? Transformer.eyeDistance(vertex) : 0;
        float size = pointSize
                / (float) Math.sqrt(
                        pointAttenuation[0] + (pointAttenuation[1] + pointAttenuation[2] * distance) * distance);
        size = size > leastPointSize ? size : leastPointSize;
        size = size < greatestPointSize ? size : greatestPointSize;
        if (sprites) {
            shapes.sprite(vertex.values, Math.max(1, size), spriteUnits, depthOffset);
        } else {
            shapes.point(vertex.values, size, depthOffset);
        }
    }

    @Override
    public void line(Vertex from, Vertex to, boolean restart, float depthOffset) {
        if (restart) {
            shapes.resetStipple();
        }
        shapes.line(from.values, to.values, depthOffset);
    }

    @Override
    public void polygon(Vertex[] vertices, int count, float depthOffset) {
        for (int i = 2; i < count; i++) {
            shapes.triangle(vertices[0], vertices[i - 1], vertices[i], depthOffset);
        }
    }
}
