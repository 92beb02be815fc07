package org.texgl.fragment.interpolate;

import org.texgl.simd.Block;

/** One primitive's part of a block, with each fragment's position and the reciprocal of one plane there. */
final class Perspective {
    final float[] x = new float[Block.ROOM];
    final float[] y = new float[Block.ROOM];
    final float[] inverse = new float[Block.ROOM];
    int[] pixels = new int[0];
    int from;
    int end;
    /** Where the plane is whose reciprocals these are, or -1. */
    int divisor;

    Perspective() {}

    void select(int[] newPixels, int first, int count) {
        pixels = newPixels;
        from = first;
        end = first + count;
        divisor = -1;
    }

    float value(float[] planes, int plane, int i) {
        return (x[i] * planes[plane + 1] + y[i] * planes[plane + 2] + planes[plane]) * inverse[i];
    }
}
