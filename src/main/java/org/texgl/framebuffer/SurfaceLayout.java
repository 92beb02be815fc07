package org.texgl.framebuffer;

import org.texgl.pixel.Rgb565;
import org.texgl.pixel.Rgba;

/** How a buffer stores one pixel. Colour names give the order of the bytes in memory. */
public enum SurfaceLayout {
    RGBA(4),
    BGRA(4),
    ARGB(4),
    RGB(3),
    BGR(3),
    RGB565(2),
    RGBA16(8, 4),
    RGB16(6, 3),
    RGBA32F(16, 4),
    RGB32F(12, 3),
    DEPTH24(4),
    DEPTH16(2),
    STENCIL(1);

    public final int bytes;

    /** How many channels it has if they are wider than a byte, and otherwise 0. */
    public final int deepChannels;

    SurfaceLayout(int bytes) {
        this(bytes, 0);
    }

    SurfaceLayout(int bytes, int deepChannels) {
        this.bytes = bytes;
        this.deepChannels = deepChannels;
    }

    /** Turns stored pixels into {@link Rgba} colours, in place. */
    public void decode(int[] pixels, int from, int to) {
        switch (this) {
            case BGRA, BGR -> swapRedAndBlue(pixels, from, to);
            case ARGB -> rotateLeft(pixels, from, to, 24);
            case RGB565 -> {
                for (int i = from; i < to; i++) {
                    pixels[i] = Rgb565.widen(pixels[i]);
                }
            }
            default -> {}
        }
    }

    public void encode(int[] pixels, int from, int to) {
        switch (this) {
            case BGRA, BGR -> swapRedAndBlue(pixels, from, to);
            case ARGB -> rotateLeft(pixels, from, to, 8);
            case RGB565 -> {
                for (int i = from; i < to; i++) {
                    pixels[i] = Rgb565.narrow(pixels[i]);
                }
            }
            default -> {}
        }
    }

    private static void swapRedAndBlue(int[] pixels, int from, int to) {
        for (int i = from; i < to; i++) {
            pixels[i] = Rgba.swapRedAndBlue(pixels[i]);
        }
    }

    private static void rotateLeft(int[] pixels, int from, int to, int bits) {
        for (int i = from; i < to; i++) {
            pixels[i] = Integer.rotateLeft(pixels[i], bits);
        }
    }
}
