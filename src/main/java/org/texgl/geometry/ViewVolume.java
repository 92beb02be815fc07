package org.texgl.geometry;

import org.texgl.fragment.Subpixel;
import org.texgl.fragment.Varying;

/** The space in which things are visible, and its mapping to the window (OpenGL 1.5, sections 2.11.1 and 2.12). */
public final class ViewVolume {
    public static final int USER_PLANES = 6;
    /** Planes 0 to 3 are the sides, 4 and 5 near and far, then come the guard band and the user's. */
    static final int SIDES = 0xF;

    static final int GUARD_BAND = 0xF << 6;
    static final int FIRST_USER_PLANE = 10;
    static final int PLANES = FIRST_USER_PLANE + USER_PLANES;
    static final int NOT_FINITE = 1 << PLANES;

    /** Four coefficients each, in eye coordinates. */
    public final float[] userPlanes = new float[4 * USER_PLANES];

    public int enabledUserPlanes;
    /** For each plane before the user's, where it is on its axis in normalized coordinates. */
    private final float[] limits = {-1, 1, -1, 1, -1, 1, -1, 1, -1, 1};

    private final double[] scales = new double[3];
    private final double[] centres = new double[3];

    public void setViewport(int x, int y, int width, int height) {
        setAxis(0, x, width);
        setAxis(1, y, height);
    }

    private void setAxis(int axis, int start, int size) {
        scales[axis] = size / 2.0;
        centres[axis] = start + scales[axis];
        limits[6 + 2 * axis] = (float) Math.min(-1, (-Subpixel.RANGE - centres[axis]) / Math.max(scales[axis], 1));
        limits[7 + 2 * axis] = (float) Math.max(1, (Subpixel.RANGE - centres[axis]) / Math.max(scales[axis], 1));
    }

    public void setDepthRange(double near, double far) {
        scales[2] = (far - near) / 2;
        centres[2] = (far + near) / 2;
    }

    /** Sets the vertex's window coordinates, and finds which planes it is outside. */
    void place(Vertex vertex) {
        float[] v = vertex.values;
        float x = v[Vertex.CLIP];
        float y = v[Vertex.CLIP + 1];
        float z = v[Vertex.CLIP + 2];
        float w = v[Vertex.CLIP + 3];
        boolean inside = Math.abs(x) <= w && Math.abs(y) <= w && Math.abs(z) <= w && w <= Float.MAX_VALUE;
        vertex.outside =
                inside && enabledUserPlanes == 0 ? 0 : classify(vertex, Double.isFinite((double) x + y + z + w));
        project(vertex);
    }

    private int classify(Vertex vertex, boolean finite) {
        int outside = finite ? 0 : NOT_FINITE;
        for (int rest = ((1 << FIRST_USER_PLANE) - 1) | enabledUserPlanes << FIRST_USER_PLANE;
                rest != 0;
                rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            outside |= distance(plane, vertex) >= 0 ? 0 : 1 << plane;
        }
        return outside;
    }

    void project(Vertex vertex) {
        float[] v = vertex.values;
        double inverse = 1.0 / v[Vertex.CLIP + 3];
        v[Varying.X] = (float) (v[Vertex.CLIP] * inverse * scales[0] + centres[0]);
        v[Varying.Y] = (float) (v[Vertex.CLIP + 1] * inverse * scales[1] + centres[1]);
        v[Varying.Z] = (float) (v[Vertex.CLIP + 2] * inverse * scales[2] + centres[2]);
        v[Varying.INVERSE_W] = (float) inverse;
    }

    /** Negative outside the plane. */
    double distance(int plane, Vertex vertex) {
        float[] v = vertex.values;
        if (plane >= FIRST_USER_PLANE) {
            return Vectors.dot4(userPlanes, 4 * (plane - FIRST_USER_PLANE), v, Vertex.EYE);
        }
        double beyond = v[coordinateOf(plane)] - (double) limits[plane] * v[Vertex.CLIP + 3];
        return plane % 2 == 0 ? beyond : -beyond;
    }

    private static int coordinateOf(int plane) {
        return Vertex.CLIP + plane / 2 % 3;
    }

    /** Finds where an edge meets a plane. Going from the inside gives both polygons that share it the same point. */
    void intersect(int plane, Vertex inside, Vertex outside, Vertex out) {
        double start = distance(plane, inside);
        out.setBetween(inside, outside, start / (start - distance(plane, outside)));
        if (plane < FIRST_USER_PLANE) {
            out.values[coordinateOf(plane)] = limits[plane] * out.values[Vertex.CLIP + 3];
        }
        project(out);
    }
}
