package org.texgl.shader.library;

import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
import org.texgl.simd.Fixed;
import org.texgl.texture.ComponentType;
import org.texgl.texture.TexelLayout;

/** A texel among the words that were fetched, from the byte at {@code start} on. */
@SuppressWarnings("ArrayRecordComponent")
record Texel(Sampler sampler, int[] words, int start) {
    /** The sRGB curve is a line below this byte, and then a polynomial in the distance from 255, which is within 4e-7 of it. */
    private static final int KNEE = 11;

    private static final double[] CURVE = {
        1,
        0.008921192f,
        2.3225632e-05f,
        1.2161538e-08f,
        9.650481e-12f,
        2.2568972e-13f,
        1.7211575e-15f,
        8.076613e-18f,
        2.0302206e-20f,
        2.1987237e-23f
    };

    /** A half's exponent and fraction where a float has them, and what then makes up for the two biases. */
    private static final int HALF_SHIFT = 13;

    private static final int HALF_SIZE = 0x7FFF << HALF_SHIFT;
    private static final int HALF_BIAS = 112 << 23;
    private static final int LARGEST_HALF = 0x7BFF << HALF_SHIFT;

    /** The word that holds a byte of it. */
    I32 word(int offset) {
        return new I32(sampler.builder(), words[(start + offset) / Integer.BYTES]);
    }

    /** The same where the mask is true, and else all zeros. */
    Texel where(Mask mask) {
        int[] masked = words.clone();
        for (int i = 0; i < masked.length; i++) {
            masked[i] = mask.select(new I32(sampler.builder(), words[i]), sampler.constant(0))
                    .id();
        }
        return new Texel(sampler, masked, start);
    }

    private int shiftOf(int offset) {
        return Byte.SIZE * ((start + offset) % Integer.BYTES);
    }

    I32 unsigned(int offset, int bits) {
        I32 shifted = word(offset).shiftRightUnsigned(shiftOf(offset));
        return shiftOf(offset) + bits == Integer.SIZE ? shifted : shifted.and((1 << bits) - 1);
    }

    private I32 atTop(int offset, int bits) {
        return word(offset).shiftLeft(Integer.SIZE - bits - shiftOf(offset));
    }

    private I32 signed(int offset, int bits) {
        return atTop(offset, bits).shiftRight(Integer.SIZE - bits);
    }

    /** Its components as floats, or as the bits of integers. */
    I32[] decode() {
        I32[] components = new I32[sampler.key().layout.base.components];
        for (int k = 0; k < components.length; k++) {
            components[k] = decode(k);
        }
        return components;
    }

    private I32 decode(int component) {
        TexelLayout layout = sampler.key().layout;
        ComponentType type = layout.type;
        int offset = component * type.bytes;
        if (sampler.key().decodesSrgb && layout.isCurved(component)) {
            return linearOf(unsigned(offset, Byte.SIZE).toFloat()).bits();
        }
        return switch (type) {
            case FLOAT, INT32, UINT32, UINT8, UINT16 -> unsigned(offset, type.bits());
            case INT8, INT16 -> signed(offset, type.bits());
            case HALF -> ofHalf(atTop(offset, Short.SIZE));
            case SIGNED_BYTE, SIGNED_SHORT ->
                signed(offset, type.bits())
                        .max(-type.one)
                        .toFloat()
                        .multiply(1f / type.one)
                        .bits();
            case BYTE, SRGB, SHORT, DEPTH ->
                unsigned(offset, type.bits()).toFloat().multiply(1f / type.one).bits();
        };
    }

    private static F32 linearOf(F32 stored) {
        return stored.isLess(KNEE)
                .select(stored.multiply(1 / (255 * 12.92)), stored.subtract(255).polynomial(CURVE));
    }

    /** No step has a float below the least normal one, on which some processors are very slow. */
    private static I32 ofHalf(I32 atTop) {
        I32 size = atTop.shiftRightUnsigned(Short.SIZE - HALF_SHIFT).and(HALF_SIZE);
        F32 ifNormal = size.add(HALF_BIAS).asFloat();
        I32 finite =
                ifNormal.bits().min(ifNormal.add(ifNormal).subtract(0x1p-14).bits());
        I32 value = size.constant(LARGEST_HALF).isLess(size).select(size.or(Fixed.INFINITY_BITS), finite);
        return value.or(atTop.and(Integer.MIN_VALUE));
    }
}
