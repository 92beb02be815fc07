package org.texgl.sample;

import org.texgl.texture.Wrap;

/** How a wrap mode and a filter place coordinates along one axis of a texture, in 1/256 texel. Reused. */
final class Axis {
    /** All bits set if the axis repeats. */
    int repeat;

    boolean mirrors;
    /** Whether s and t both repeat, over sizes that are powers of two. */
    boolean wrapsByMask;
    /** What to add to a position to measure it from the apron: to its edge, or for a linear filter its centre. */
    int apronOffset;
    /** How far inside the image's first and last edge a position must stay. */
    private int lowMargin;

    private int highMargin;

    void set(Wrap wrap, boolean linear) {
        repeat = wrap == Wrap.REPEAT ? -1 : 0;
        mirrors = wrap == Wrap.MIRRORED_REPEAT;
        apronOffset = linear ? Fixed.HALF : Fixed.ONE;
        boolean staysOnTexels = wrap == Wrap.CLAMP_TO_EDGE || mirrors;
        lowMargin = wrap == Wrap.CLAMP_TO_BORDER ? -Fixed.HALF : staysOnTexels && linear ? Fixed.HALF : 0;
        // A position on the last edge itself would name the texel past it.
        highMargin = lowMargin != 0 || (wrap == Wrap.CLAMP && linear) ? lowMargin : 1;
    }

    int lowest(int size) {
        return lowMargin - (size * Fixed.ONE & repeat);
    }

    int highest(int size) {
        return size * Fixed.ONE - highMargin;
    }

    /** Where a coordinate falls, from the apron. NaN and infinities land somewhere on the texture. */
    int position(float coordinate, int size) {
        float reduced = coordinate;
        if (repeat != 0) {
            reduced = coordinate - Fixed.round(coordinate);
        } else if (mirrors) {
            reduced = Math.abs(coordinate - Fixed.round(coordinate * 0.5f) * 2);
        }
        if (wrapsByMask) {
            return (Fixed.roundToInt(reduced * (size * Fixed.ONE)) & (size * Fixed.ONE - 1)) + apronOffset;
        }
        float scaled = (Float.isNaN(reduced) ? 0 : reduced) * (size * Fixed.ONE);
        // The bits of positive floats rise with their values, so this also limits what the rounder cannot hold.
        int bits = Math.max(
                Float.floatToRawIntBits(scaled + Fixed.POSITION_ROUNDER), Fixed.POSITION_ROUNDER_BITS + lowest(size));
        int position = Math.min(bits - Fixed.POSITION_ROUNDER_BITS, highest(size));
        return position + (position >> 31 & size * Fixed.ONE & repeat) + apronOffset;
    }
}
