package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.texture.Image;

/**
 * Which buffers a framebuffer has.
 *
 * @param depthBits 0, 16, 24 or {@link #FLOAT_DEPTH}
 */
public record FramebufferFormat(
        SurfaceLayout color,
        boolean alpha,
        boolean doubleBuffered,
        int depthBits,
        boolean stencil,
        boolean accum,
        boolean multisampled) {
    public static final int STENCIL_BITS = 8;
    public static final int STENCIL_MAX = (1 << STENCIL_BITS) - 1;
    public static final int ACCUM_BITS = 16;

    /** Such depths are stored as the bits of floats, which rise with their values. */
    static final int FLOAT_DEPTH = 32;

    private static final int[] DEPTHS = {0, 24, FLOAT_DEPTH};
    private static final FramebufferFormat[] OF_IMAGES = new FramebufferFormat[8 * DEPTHS.length];

    static {
        for (int i = 0; i < OF_IMAGES.length; i++) {
            OF_IMAGES[i] = new FramebufferFormat(
                    SurfaceLayout.RGBA, (i & 1) != 0, false, DEPTHS[i >> 3], (i & 2) != 0, false, (i & 4) != 0);
        }
    }

    /** The format of a framebuffer that is made of images. */
    public static FramebufferFormat of(boolean alpha, @Nullable Image depth, boolean stencil, boolean multisampled) {
        int depthKind = depth == null ? 0 : depth.layout.type.isFloat() ? 2 : 1;
        return OF_IMAGES[(alpha ? 1 : 0) | (stencil ? 2 : 0) | (multisampled ? 4 : 0) | depthKind << 3];
    }

    public boolean hasFloatDepth() {
        return depthBits == FLOAT_DEPTH;
    }

    /** The largest depth in fixed point; without a depth buffer, fragments still carry 24 bits. */
    public int depthMax() {
        return depthBits == 16 ? 0xFFFF : Rgba.MAX_DEPTH;
    }

    public int toDepth(double value) {
        return hasFloatDepth()
                ? Float.floatToRawIntBits((float) Rgba.clamp(value))
                : (int) (Rgba.clamp(value) * depthMax() + 0.5);
    }

    double toFraction(int stored) {
        return hasFloatDepth() ? Float.intBitsToFloat(stored) : stored / (double) depthMax();
    }

    public int samples() {
        return multisampled ? Samples.COUNT : 0;
    }
}
