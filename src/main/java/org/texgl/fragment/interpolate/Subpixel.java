package org.texgl.fragment.interpolate;

/** Window coordinates in fixed point, which makes coverage exact. */
public final class Subpixel {
    public static final int BITS = 8;
    /** Geometry is clipped to this many pixels either side of the viewport's centre, so that a float holds its subpixels. */
    public static final int RANGE = 16000;

    public static final int ONE = 1 << BITS;
    public static final int HALF = ONE / 2;

    private Subpixel() {}

    /** The first pixel whose centre is at or after a position. */
    public static int firstCentre(int position) {
        return (position + HALF - 1) >> BITS;
    }
}
