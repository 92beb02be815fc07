package org.texgl.shader.library;

import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.simd.Fixed;

/** Floats of 16 bits. No step has a float below the least normal one, on which some processors are very slow. */
public final class Halves {
    /** Makes a half's greatest exponent a float's, once its bits are where a float has them. */
    private static final int EXPONENT = 224 << 23;

    private static final int DROPPED_BITS = 13;
    private static final int INFINITY = 0x7C00;
    private static final int NAN = 0x7E00;
    private static final float GREATEST = 65504;

    private Halves() {}

    /** That in the low or the high half of a word. */
    public static F32 decode(I32 word, boolean isHigh) {
        I32 moved = isHigh ? word.shiftRightUnsigned(Short.SIZE - DROPPED_BITS) : word.shiftLeft(DROPPED_BITS);
        F32 ifNormal = moved.and(0x7FFF << DROPPED_BITS).or(EXPONENT).asFloat().multiply(0x1p-112);
        I32 size = ifNormal.bits().min(ifNormal.add(ifNormal).subtract(0x1p-14).bits());
        return size.or(word.shiftLeft(isHigh ? 0 : Short.SIZE).and(Integer.MIN_VALUE))
                .asFloat();
    }

    /** Rounds towards 0, to the 11 bits that a normal half has. What is finite stays so. */
    public static F32 truncate(F32 x) {
        I32 size = x.bits().and(Integer.MAX_VALUE & (-1 << DROPPED_BITS));
        I32 finite = size.min(Float.floatToRawIntBits(GREATEST)).or(x.signBit());
        return size.isLess(Fixed.INFINITY_BITS).select(finite.asFloat(), x);
    }

    /** The nearest, and of two the even one. A NaN loses its sign. */
    public static I32 encode(F32 x) {
        F32 size = x.abs();
        // Beside a half, a float's last bit is worth the least step of a half.
        I32 small = size.add(0.5).bits().subtract(Float.floatToRawIntBits(0.5f));
        I32 odd = size.bits().shiftRightUnsigned(DROPPED_BITS).and(1);
        I32 normal = size.bits()
                .add(odd)
                .add((1 << (DROPPED_BITS - 1)) - 1 - (112 << 23))
                .shiftRightUnsigned(DROPPED_BITS)
                .min(INFINITY);
        I32 number = size.isLess(0x1p-14).select(small, normal).or(x.signBit().shiftRightUnsigned(Short.SIZE));
        return x.isEqual(x).select(number, number.constant(NAN));
    }
}
