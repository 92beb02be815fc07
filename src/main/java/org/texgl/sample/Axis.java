package org.texgl.sample;

import org.texgl.texture.Wrap;

/** How a wrap mode and a filter place coordinates along one axis of a texture, in 1/256 texel. Reused. */
public final class Axis {
    /** All bits set if the axis repeats. */
    public int repeat;

    public boolean mirrors;
    /** Whether s and t both repeat, over sizes that are powers of two. */
    public boolean wrapsByMask;

    public boolean linear;

    /** Whether a nearest filter can take the texel before the first or after the last: 1 or 0. */
    public int reach;

    /** How far inside the image's first and last edge a linear filter's position must stay. */
    private int lowMargin;

    private int highMargin;

    public void set(Wrap wrap, boolean isLinear) {
        linear = isLinear;
        repeat = wrap == Wrap.REPEAT ? -1 : 0;
        mirrors = wrap == Wrap.MIRRORED_REPEAT;
        reach = wrap == Wrap.CLAMP_TO_BORDER ? 1 : 0;
        lowMargin = wrap == Wrap.CLAMP_TO_BORDER ? -Fixed.HALF : wrap == Wrap.CLAMP_TO_EDGE || mirrors ? Fixed.HALF : 0;
        // A repeating position on the last edge itself is the first edge.
        highMargin = repeat != 0 ? 1 : lowMargin;
    }

    public int lowest(int size) {
        return lowMargin - (size * Fixed.ONE & repeat);
    }

    public int highest(int size) {
        return size * Fixed.ONE - highMargin;
    }

    /** Where a coordinate falls, from the centre of the apron. NaN and infinities land somewhere on the texture. */
    public int position(float coordinate, int size) {
        float reduced = coordinate;
        if (repeat != 0) {
            reduced = coordinate - Fixed.round(coordinate);
        } else if (mirrors) {
            reduced = Math.abs(coordinate - Fixed.round(coordinate * 0.5f) * 2);
        }
        if (!linear) {
            return (texel(reduced, size) + 1) * Fixed.ONE;
        }
        if (wrapsByMask) {
            return (Fixed.roundToInt(reduced * (size * Fixed.ONE)) & (size * Fixed.ONE - 1)) + Fixed.HALF;
        }
        float scaled = (Float.isNaN(reduced) ? 0 : reduced) * (size * Fixed.ONE);
        // The bits of positive floats rise with their values, so this also limits what the rounder cannot hold.
        int bits = Math.max(
                Float.floatToRawIntBits(scaled + Fixed.POSITION_ROUNDER), Fixed.POSITION_ROUNDER_BITS + lowest(size));
        int position = Math.min(bits - Fixed.POSITION_ROUNDER_BITS, highest(size));
        return position + (position >> 31 & size * Fixed.ONE & repeat) + Fixed.HALF;
    }

    /** Exactly floor(u), as section 3.8.8 has it: a double holds the whole product. */
    private int texel(float reduced, int size) {
        if (wrapsByMask) {
            float u = reduced * size;
            return (Fixed.roundToInt(u) - (u < Fixed.round(u) ? 1 : 0)) & (size - 1);
        }
        float limited =
                reduced > -Fixed.FARTHEST ? (reduced < Fixed.FARTHEST ? reduced : Fixed.FARTHEST) : -Fixed.FARTHEST;
        int texel = (int) Math.floor((double) limited * size);
        return Math.min(Math.max(texel + (texel >> 31 & size & repeat), -reach), size - 1 + reach);
    }
}
