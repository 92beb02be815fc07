package org.texgl.fragment;

/** Window coordinates in fixed point, which makes coverage exact. */
public final class Subpixel {
    public static final int BITS = 8;
    /** Geometry is clipped to this many pixels either side of the origin, so that products fit a double exactly. */
    public static final int RANGE = 32000;

    public static final int ONE = 1 << BITS;
    public static final int HALF = ONE / 2;
    private static final int LIMIT = (1 << 23) - 1;

    private Subpixel() {}

    public static int snap(float coordinate) {
        return Math.max(-LIMIT, Math.min(LIMIT, (int) Math.rint(coordinate * (double) ONE)));
    }

    /** The first pixel whose centre is at or after a position. */
    public static int firstCentre(int position) {
        return (position + HALF - 1) >> BITS;
    }
}
