package org.texgl.sample;

import org.texgl.texture.Wrap;

/** The positions that a wrap mode allows along an axis, in 1/256 texel from the image's edge. */
final class Limits {
    private Limits() {}

    static int lowest(Wrap wrap, boolean linear, int size) {
        return switch (wrap) {
            case REPEAT -> -size * Fixed.ONE;
            case CLAMP -> 0;
            case CLAMP_TO_EDGE, MIRRORED_REPEAT -> linear ? Fixed.HALF : 0;
            case CLAMP_TO_BORDER -> -Fixed.HALF;
        };
    }

    static int highest(Wrap wrap, boolean linear, int size) {
        return size * Fixed.ONE + switch (wrap) {
            case REPEAT -> -1;
            case CLAMP -> linear ? 0 : -1;
            case CLAMP_TO_EDGE, MIRRORED_REPEAT -> linear ? -Fixed.HALF : -1;
            case CLAMP_TO_BORDER -> Fixed.HALF;
        };
    }

    /** What to add to a position to measure it from the apron: to its edge, or for a linear filter its centre. */
    static int apronOffset(boolean linear) { return linear ? Fixed.HALF : Fixed.ONE; }
}
