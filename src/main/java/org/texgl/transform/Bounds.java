package org.texgl.transform;

import org.texgl.simd.NotInlined;

/** A box around some positions, by which all of them can be found to be out of sight, or in the view volume, at once. */
public final class Bounds {
    /** Where it lies to the view volume. ACROSS claims nothing. */
    public enum Place {
        OUTSIDE,
        ACROSS,
        INSIDE
    }

    /** Sums of terms between this and its reciprocal neither overflow nor lose bits near 0. */
    private static final double LARGEST = 1e30;

    /** Far more than transforming in floats can move a vertex, as a fraction of the terms that are summed. */
    private static final double ROUNDING = 0x1p-16;

    private final float[] least = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    private final float[] most = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};

    public void include(int axis, float value) {
        least[axis] = Math.min(least[axis], value);
        most[axis] = Math.max(most[axis], value);
    }

    @NotInlined
    public Place locate(VertexState state) {
        float[] rows = state.toClip;
        boolean isInside = state.program == null && state.volume.enabledUserPlanes == 0;
        for (int plane = 0; plane <= ViewVolume.FAR && state.program == null; plane++) {
            double nearest = 0;
            double farthest = 0;
            double size = 0;
            for (int axis = 0; axis < 4; axis++) {
                double w = rows[12 + axis] * (plane == ViewVolume.NEAR ? state.volume.nearReach : 1);
                double across = rows[4 * (plane >> 1) + axis];
                double slope = (plane & 1) == 0 ? w + across : w - across;
                nearest += slope * (slope > 0 ? least[axis] : most[axis]);
                farthest += slope * (slope > 0 ? most[axis] : least[axis]);
                size += (Math.abs(w) + Math.abs(across)) * Math.max(most[axis], -least[axis]);
            }
            if (plane < ViewVolume.NEAR && farthest + ROUNDING * size < 0) {
                return Place.OUTSIDE;
            }
            isInside &= nearest > ROUNDING * size && size < LARGEST && size > 1 / LARGEST;
        }
        return isInside ? Place.INSIDE : Place.ACROSS;
    }
}
