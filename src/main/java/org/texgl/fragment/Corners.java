package org.texgl.fragment;

import org.texgl.framebuffer.FramebufferFormat;

/** The three vertices that a primitive's fragments take their values from. Lines and points repeat some. Reused. */
public final class Corners {
    public float[] vertices = new float[0];
    public int a;
    public int b;
    public int c;

    /** The vertices that give the colours, which are all one under flat shading. */
    public int colorA;

    public int colorB;
    public int colorC;
    public boolean isBack;
    public float depthOffset;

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

    public int colorRow() {
        return isBack ? Varying.BACK_COLOR : Varying.COLOR;
    }

    public int secondaryRow() {
        return isBack ? Varying.BACK_SECONDARY : Varying.SECONDARY;
    }

    /** Interpolation is in ints of {@link Gradients#DEPTH_BITS} bits; this gives the first vertex's, before rounding. */
    public double scaledDepth(FramebufferFormat format) {
        float offset = depthOffset < 1 ? (depthOffset > -1 ? depthOffset : -1) : 1;
        return ((double) get(a, Varying.Z) + offset) * Gradients.depthScale(format)
                + (1 << (Gradients.depthShift(format) - 1));
    }
}
