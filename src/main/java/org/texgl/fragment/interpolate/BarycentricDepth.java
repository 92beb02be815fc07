package org.texgl.fragment.interpolate;

import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.DepthPlane;
import org.texgl.framebuffer.FramebufferFormat;

/** A primitive's stored depths, from the shares that its vertices have in each fragment. Reused. */
public final class BarycentricDepth {
    /** The changes from the first vertex to the others, in the units that {@link #stored} takes. */
    private float toB;

    private float toC;

    private boolean isFloat;
    private int shift;
    private float scale;

    /** The first vertex's: in fixed point, or the bits of a float. */
    private int first;

    public void follow(FramebufferFormat format) {
        isFloat = format.hasFloatDepth();
        shift = DepthPlane.shift(format);
        scale = isFloat ? 1 : (float) DepthPlane.scale(format);
    }

    public void fit(Corners v) {
        float z = v.get(v.a, Varying.Z);
        first = isFloat
                ? Float.floatToRawIntBits((float) v.firstDepth())
                : (int) (v.firstDepth() * scale) + (1 << shift >> 1);
        toB = (v.get(v.b, Varying.Z) - z) * scale;
        toC = (v.get(v.c, Varying.Z) - z) * scale;
    }

    public float change(float shareB, float shareC) {
        return shareB * toB + shareC * toC;
    }

    public int stored(float change) {
        return isFloat
                ? DepthPlane.toStored(Float.intBitsToFloat(first) + change)
                : DepthPlane.toStored(first + (int) change, shift);
    }
}
