package org.texgl.shader.library;

import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.Mask;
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

    /** Makes fractions of what {@link #decode} gives, or of a blend of such. */
    static I32[] normalize(SamplerKey key, I32[] components) {
        ComponentType type = key.layout.type;
        I32[] fractions = components.clone();
        for (int k = 0; !type.isFloat() && !type.isInteger() && k < components.length; k++) {
            boolean isDecoded = key.decodesSrgb && key.layout.isCurved(k);
            fractions[k] = isDecoded
                    ? components[k]
                    : components[k].asFloat().multiply(1f / type.one).bits();
        }
        return fractions;
    }

    /** Its components as floats, or as the bits of integers. Those in fixed point are whole numbers. */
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
            case HALF -> Halves.decode(word(offset), shiftOf(offset) != 0).bits();
            case SIGNED_BYTE, SIGNED_SHORT ->
                signed(offset, type.bits()).max(-type.one).toFloat().bits();
            case BYTE, SRGB, SHORT, DEPTH ->
                unsigned(offset, type.bits()).toFloat().bits();
        };
    }

    private static F32 linearOf(F32 stored) {
        return stored.isLess(KNEE)
                .select(stored.multiply(1 / (255 * 12.92)), stored.subtract(255).polynomial(CURVE));
    }
}
