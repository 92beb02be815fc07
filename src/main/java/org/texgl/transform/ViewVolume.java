package org.texgl.transform;

import org.texgl.algebra.Vectors;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;

/** The space in which things are visible, and its mapping to the window (OpenGL 1.5, sections 2.11.1 and 2.12). */
public final class ViewVolume {
    public static final int USER_PLANES = 8;

    /** Planes 0 to 3 are the sides, 4 and 5 near and far, then come the guard band and the user's. */
    public static final int SIDES = 0xF;

    /** A vertex's codes have only this bit for all four planes of the guard band. */
    static final int FIRST_GUARD_PLANE = 6;

    public static final int GUARD_BAND = 0xF << FIRST_GUARD_PLANE;
    static final int FIRST_USER_PLANE = 10;
    public static final int PLANES = FIRST_USER_PLANE + USER_PLANES;

    /** The other bits of a vertex's codes. */
    public static final int NOT_FINITE = 1 << PLANES;

    public static final int NO_EDGE = NOT_FINITE << 1;

    /** A primitive is hidden if all of its vertices have one of these. */
    public static final int HIDING = (NOT_FINITE - 1) & ~GUARD_BAND;

    public static final int NEAR = 4;
    public static final int FAR = 5;
    public static final int NEAR_AND_FAR = 1 << NEAR | 1 << FAR;

    static final int LARGEST_BITS = 0x7F7FFFFF;

    /** Nothing in a viewport that starts farther away than this can be seen. */
    private static final int FARTHEST_START = 2 * Framebuffer.MAX_SIDE;

    /** Four coefficients each, in eye coordinates. */
    public final float[] userPlanes = new float[4 * USER_PLANES];

    public int enabledUserPlanes;

    /** Whether a shader gives the distances to those. */
    boolean takesDistances;

    /** The rows of {@link Varying} that change in a straight line on the screen. */
    public int[] straightRows = new int[0];

    public final Rect viewport = new Rect();

    /** From normalized coordinates to subpixels, and to depth. */
    float subpixelsX;

    float subpixelsY;
    int centreX;
    int centreY;
    float depthScale;
    float depthCentre;

    /** Where the near plane is in normalized coordinates, less its sign: 1, or 0 under ARB_clip_control. */
    public float nearReach = 1;

    /** {@link #HIDING}, less the near and far planes if depths are clamped instead. */
    public int hiding = HIDING;

    /** The guard band in normalized coordinates. */
    float guardX = 1;

    float guardY = 1;

    public void setViewport(int x, int y, int width, int height) {
        viewport.setSized(x, y, width, height);
        subpixelsX = (float) (width * Subpixel.HALF);
        subpixelsY = (float) (height * Subpixel.HALF);
        centreX = Math.clamp(x, -FARTHEST_START, FARTHEST_START) * Subpixel.ONE + width * Subpixel.HALF;
        centreY = Math.clamp(y, -FARTHEST_START, FARTHEST_START) * Subpixel.ONE + height * Subpixel.HALF;
        guardX = 2f * Subpixel.RANGE / Math.max(width, 1);
        guardY = 2f * Subpixel.RANGE / Math.max(height, 1);
    }

    public void setDepthRange(double near, double far) {
        depthScale = (float) ((far - near) / (1 + nearReach));
        depthCentre = (float) ((far * nearReach + near) / (1 + nearReach));
    }

    /** Whether a point with these codes is unseen. */
    public boolean hides(int codes) {
        return (codes & ~(clampsDepth() ? NEAR_AND_FAR : 0)) != 0;
    }

    public boolean clampsDepth() {
        return hiding != HIDING;
    }

    /** Moves a projected vertex that is beyond the near or the far plane onto it. */
    void clampDepth(Vertex vertex) {
        float near = depthCentre - nearReach * depthScale;
        float far = depthCentre + depthScale;
        float z = vertex.values[Varying.Z];
        vertex.values[Varying.Z] = z > Math.min(near, far) ? Math.min(z, Math.max(near, far)) : Math.min(near, far);
    }

    /** Rounds as the kernels do, so that a clipped triangle and its whole neighbour leave no gap. */
    public void project(Vertex vertex) {
        float[] v = vertex.values;
        float inverse = 1 / v[Varying.CLIP + 3];
        vertex.subpixelX = snap(v[Varying.CLIP] * inverse * subpixelsX) + centreX;
        vertex.subpixelY = snap(v[Varying.CLIP + 1] * inverse * subpixelsY) + centreY;
        v[Varying.X] = (float)
                (((double) v[Varying.CLIP] / v[Varying.CLIP + 3] + 1) * subpixelsX / Subpixel.ONE + viewport.left);
        v[Varying.Y] = (float) (((double) v[Varying.CLIP + 1] / v[Varying.CLIP + 3] + 1) * subpixelsY / Subpixel.ONE
                + viewport.bottom);
        v[Varying.Z] = v[Varying.CLIP + 2] * inverse * depthScale + depthCentre;
        v[Varying.INVERSE_W] = inverse;
        if (clampsDepth()) {
            clampDepth(vertex);
        }
    }

    private static int snap(float subpixels) {
        int most = Framebuffer.MAX_SIDE * Subpixel.ONE;
        return Math.clamp((long) Math.rint(subpixels), -most, most);
    }

    /** For a plane before the user's, where it is on its axis in normalized coordinates. */
    private float limit(int plane) {
        float reach = plane == NEAR
                ? nearReach
                : plane < FIRST_GUARD_PLANE ? 1 : plane < FIRST_GUARD_PLANE + 2 ? guardX : guardY;
        return plane % 2 == 0 ? -reach : reach;
    }

    /** Negative outside the plane. */
    public double distance(int plane, Vertex vertex) {
        float[] v = vertex.values;
        if (plane >= FIRST_USER_PLANE) {
            return takesDistances
                    ? v[Varying.CLIP_DISTANCE + plane - FIRST_USER_PLANE]
                    : Vectors.dot4(userPlanes, 4 * (plane - FIRST_USER_PLANE), v, Varying.EYE);
        }
        double beyond = v[coordinateOf(plane)] - (double) limit(plane) * v[Varying.CLIP + 3];
        return plane % 2 == 0 ? beyond : -beyond;
    }

    private static int coordinateOf(int plane) {
        return Varying.CLIP + plane / 2 % 3;
    }

    /** Finds where an edge meets a plane. Going from the inside gives both polygons that share it the same point. */
    public void intersect(int plane, Vertex inside, Vertex outside, int rows, Vertex out) {
        double start = distance(plane, inside);
        double share = start / (start - distance(plane, outside));
        out.setBetween(inside, outside, share, Varying.COLOR, rows);
        for (int row : straightRows) {
            out.setBetween(
                    inside,
                    outside,
                    share * outside.values[Varying.CLIP + 3] / out.values[Varying.CLIP + 3],
                    row,
                    row + 1);
        }
        if (plane < FIRST_USER_PLANE) {
            out.values[coordinateOf(plane)] = limit(plane) * out.values[Varying.CLIP + 3];
        }
    }
}
