package org.texgl.sample.input;

import org.texgl.simd.Fixed;
import org.texgl.texture.Wrap;

/** How a wrap mode and a filter place coordinates along one axis of a texture, in 1/256 texel. Reused. */
public final class Axis {
    /** All bits set if the axis repeats. */
    public int repeat;

    public boolean mirrors;

    /** After how much a mirrored coordinate repeats, or 0 if it is only mirrored once. */
    public float mirrorPeriod;

    /** Whether coordinates count texels, as a rectangle's do. */
    boolean countsTexels;
    /** Whether s and t both repeat, over sizes that are powers of two. */
    public boolean wrapsByMask;

    public boolean linear;

    /** Whether a nearest filter can take the texel before the first or after the last: 1 or 0. */
    public int reach;

    /** How far inside the image's first and last edge a linear filter's position must stay. */
    private int lowMargin;

    private int highMargin;

    void set(Wrap wrap, boolean isLinear) {
        linear = isLinear;
        repeat = wrap == Wrap.REPEAT ? -1 : 0;
        mirrors = wrap.mirrors();
        mirrorPeriod = wrap == Wrap.MIRRORED_REPEAT ? 2 : 0;
        Wrap end = wrap.afterMirroring();
        reach = end == Wrap.CLAMP_TO_BORDER ? 1 : 0;
        int margin = end == Wrap.CLAMP_TO_BORDER ? -Fixed.HALF : end == Wrap.CLAMP_TO_EDGE ? Fixed.HALF : 0;
        lowMargin = mirrors ? Fixed.HALF : margin;
        // A repeating position on the last edge itself is the first edge.
        highMargin = repeat != 0 ? 1 : margin;
    }

    /** Texels for each unit of a coordinate. */
    public int scale(int size) {
        return countsTexels ? 1 : size;
    }

    /** A coordinate this far from 0 is past the border. */
    public float farthest(int size) {
        return countsTexels ? Fixed.FARTHEST * size : Fixed.FARTHEST;
    }

    /** Takes out the repeating and the mirroring. */
    public float reduce(float coordinate) {
        if (repeat != 0) {
            return coordinate - Fixed.round(coordinate);
        }
        return mirrors ? Math.abs(coordinate - Fixed.round(coordinate * 0.5f) * mirrorPeriod) : coordinate;
    }

    public int lowest(int size) {
        return lowMargin - (size * Fixed.ONE & repeat);
    }

    public int highest(int size) {
        return size * Fixed.ONE - highMargin;
    }

    /** Where a coordinate falls, from the centre of the apron. NaN and infinities land somewhere on the texture. */
    public int position(float coordinate, int size) {
        if (wrapsByMask) {
            return positionByMask(coordinate, size, linear);
        }
        float reduced = reduce(coordinate);
        if (!linear) {
            return (texel(reduced, size) + 1) * Fixed.ONE;
        }
        float scaled = (Float.isNaN(reduced) ? 0 : reduced) * (scale(size) * Fixed.ONE);
        // The bits of positive floats rise with their values, so this also limits what the rounder cannot hold.
        int bits = Math.max(
                Float.floatToRawIntBits(scaled + Fixed.POSITION_ROUNDER), Fixed.POSITION_ROUNDER_BITS + lowest(size));
        int position = Math.min(bits - Fixed.POSITION_ROUNDER_BITS, highest(size));
        return position + (position >> 31 & size * Fixed.ONE & repeat) + Fixed.HALF;
    }

    public static int positionByMask(float coordinate, int size, boolean isLinear) {
        float reduced = coordinate - Fixed.round(coordinate);
        if (isLinear) {
            return (Fixed.roundToInt(reduced * (size * Fixed.ONE)) & (size * Fixed.ONE - 1)) + Fixed.HALF;
        }
        float u = reduced * size;
        return (((Fixed.roundToInt(u) - (u < Fixed.round(u) ? 1 : 0)) & (size - 1)) + 1) * Fixed.ONE;
    }

    /** Exactly floor(u), as section 3.8.8 has it: a double holds the whole product. */
    public int texel(float reduced, int size) {
        float far = farthest(size);
        float limited = reduced > -far ? (reduced < far ? reduced : far) : -far;
        int texel = (int) Math.floor((double) limited * scale(size));
        return Math.min(Math.max(texel + (texel >> 31 & size & repeat), -reach), size - 1 + reach);
    }
}
