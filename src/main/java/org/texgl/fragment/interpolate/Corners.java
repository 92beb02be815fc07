package org.texgl.fragment.interpolate;

import org.texgl.fragment.state.Varying;

/** The three vertices that a primitive's fragments take their values from. Lines and points repeat some. Reused. */
public final class Corners {

    public float[] vertices = new float[0];
    public int a;
    public int b;
    public int c;

    /** The vertices that give the colours, which are all one under flat shading. */
    int colorA;

    int colorB;
    int colorC;
    /** Whether it takes the back colours; and, where a program asks, whether it is a polygon that faces away. */
    public boolean isBack;

    public boolean facesAway;
    public float depthOffset;

    /** For barycentric fragments: how the second and third vertices' shares change from pixel to pixel. */
    public float slopeBx;

    public float slopeBy;
    public float slopeCx;
    public float slopeCy;

    /** Storing a reference costs more than comparing it. */
    @SuppressWarnings("ReferenceEquality")
    public void use(float[] newVertices) {
        if (vertices != newVertices) {
            vertices = newVertices;
        }
    }

    /** {@code provoking} is negative unless the primitive is flat. */
    public void set(int first, int second, int third, int provoking) {
        a = first;
        b = second;
        c = third;
        colorA = provoking < 0 ? first : provoking;
        colorB = provoking < 0 ? second : provoking;
        colorC = provoking < 0 ? third : provoking;
    }

    public float get(int vertex, int row) {
        return vertices[vertex + row * Varying.PITCH];
    }

    int colorRow() {
        return isBack ? Varying.BACK_COLOR : Varying.COLOR;
    }

    int secondaryRow() {
        return isBack ? Varying.BACK_SECONDARY : Varying.SECONDARY;
    }

    /** The first vertex's, with the polygon offset. */
    public double firstDepth() {
        return (double) get(a, Varying.Z) + boundedOffset();
    }

    float boundedOffset() {
        return depthOffset < 1 ? (depthOffset > -1 ? depthOffset : -1) : 1;
    }
}
