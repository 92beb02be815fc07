package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgb565;
import org.texgl.pixel.Rgba;
import org.texgl.simd.NotInlined;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.TexelLayout;

/** How a buffer stores one pixel. Colour names give the order of the bytes in memory. */
public enum SurfaceLayout {
    RGBA(4),
    BGRA(4),
    ARGB(4),
    RGB(3),
    BGR(3),
    RGB565(2),
    RGBA16(new TexelLayout(BaseFormat.RGBA, ComponentType.SHORT)),
    RGB16(new TexelLayout(BaseFormat.RGB, ComponentType.SHORT)),
    RGBA32F(new TexelLayout(BaseFormat.RGBA, ComponentType.FLOAT)),
    RGB32F(new TexelLayout(BaseFormat.RGB, ComponentType.FLOAT)),
    /** As an image's own layout says. */
    TEXELS(0),
    DEPTH32(4),
    DEPTH16(2),
    STENCIL(1);

    public final int bytes;

    /** Null if a pixel fits an int. */
    @SuppressWarnings("ImmutableEnumChecker")
    final @Nullable TexelLayout texels;

    SurfaceLayout(int bytes) {
        this.bytes = bytes;
        texels = null;
    }

    SurfaceLayout(TexelLayout texels) {
        bytes = texels.bytes;
        this.texels = texels;
    }

    /** Turns stored pixels into {@link Rgba} colours, in place. */
    void decode(int[] pixels, int from, int to) {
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

    void encode(int[] pixels, int from, int to) {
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

    @NotInlined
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
