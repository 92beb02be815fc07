package org.texgl.transform;

/** A box around some positions, by which all of them can be found to be out of sight at once. */
public final class Bounds {
    /** Far more than transforming in floats can move a vertex, as a fraction of the terms that are summed. */
    private static final double ROUNDING = 0x1p-16;

    private final float[] least = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    private final float[] most = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};

    public void include(int axis, float value) {
        least[axis] = Math.min(least[axis], value);
        most[axis] = Math.max(most[axis], value);
    }

    /** Whether it lies beyond one side of the view volume. */
    public boolean isHidden(VertexState state) {
        float[] rows = state.toClip;
        for (int side = 0; side < 4 && state.program == null; side++) {
            double farthestInside = 0;
            for (int axis = 0; axis < 4; axis++) {
                double w = rows[12 + axis];
                double across = rows[4 * (side >> 1) + axis];
                double slope = (side & 1) == 0 ? w + across : w - across;
                farthestInside += slope * (slope > 0 ? most[axis] : least[axis])
                        + ROUNDING * (Math.abs(w) + Math.abs(across)) * Math.max(most[axis], -least[axis]);
            }
            if (farthestInside < 0) {
                return true;
            }
        }
        return false;
    }
}
