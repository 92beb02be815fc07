package org.texgl.framebuffer;

import org.texgl.pixel.Rgba;

/**
 * Which buffers a framebuffer has.
 *
 * @param depthBits 0, 16 or 24
 */
public record FramebufferFormat(
        SurfaceLayout color, boolean alpha, boolean doubleBuffered, int depthBits, boolean stencil, boolean accum) {
    public static final int STENCIL_BITS = 8;
    public static final int STENCIL_MAX = (1 << STENCIL_BITS) - 1;
    public static final int ACCUM_BITS = 16;

    /** The largest depth; without a depth buffer, fragments still carry 24 bits. */
    public int depthMax() {
        return depthBits == 16 ? 0xFFFF : Rgba.MAX_DEPTH;
    }

    public int toDepth(double value) {
        return (int) (Rgba.clamp(value) * depthMax() + 0.5);
    }

    public int colorBits(int channel) {
        return channel == 3 ? (alpha ? 8 : 0) : color != SurfaceLayout.RGB565 ? 8 : channel == 1 ? 6 : 5;
    }
}
