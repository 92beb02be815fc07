package org.texgl.texture;

import org.texgl.pixel.Rgba;

/** The components that a texture keeps. Colours are stored expanded to RGBA, as the sampler returns them. */
public enum BaseFormat {
    ALPHA,
    LUMINANCE,
    LUMINANCE_ALPHA,
    INTENSITY,
    RGB,
    RGBA,
    DEPTH;

    public boolean hasColor() {
        return this != ALPHA;
    }

    public boolean hasAlpha() {
        return this == ALPHA || this == LUMINANCE_ALPHA || this == INTENSITY || this == RGBA;
    }

    /** The texel that stands for an RGBA colour (OpenGL 1.5, tables 3.15 and 3.21). */
    public int toTexel(int color) {
        return (color & 0xFF) * redSpread() | (color & keptBits()) | filledBits();
    }

    public void toTexels(int[] colors, int count) {
        int spread = redSpread();
        int kept = keptBits();
        int filled = filledBits();
        if (spread != 0) {
            for (int i = 0; i < count; i++) {
                colors[i] = (colors[i] & 0xFF) * spread | (colors[i] & kept) | filled;
            }
        } else if (kept != -1) {
            for (int i = 0; i < count; i++) {
                colors[i] = (colors[i] & kept) | filled;
            }
        }
    }

    private int redSpread() {
        return this == INTENSITY ? 0x01010101 : this == LUMINANCE || this == LUMINANCE_ALPHA ? 0x010101 : 0;
    }

    private int keptBits() {
        return switch (this) {
            case ALPHA, LUMINANCE_ALPHA -> Rgba.ALPHA;
            case LUMINANCE, INTENSITY -> 0;
            case RGB -> Rgba.RGB;
            case RGBA, DEPTH -> -1;
        };
    }

    private int filledBits() {
        return this == LUMINANCE || this == RGB ? Rgba.ALPHA : 0;
    }

    /** The colour that glGetTexImage returns for a texel (table 6.1). */
    public int toColor(int texel) {
        return switch (this) {
            case LUMINANCE, INTENSITY -> (texel & 0xFF) | Rgba.ALPHA;
            case LUMINANCE_ALPHA -> texel & (Rgba.ALPHA | 0xFF);
            default -> texel;
        };
    }
}
