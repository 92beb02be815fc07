package org.texgl.shader.library;

import org.jspecify.annotations.Nullable;
import org.texgl.color.Comparison;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Fixed;
import org.texgl.texture.Extent;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.TexelLayout;
import org.texgl.texture.Wrap;

/**
 * All that decides which operations a look-up becomes. What only changes their operands is a {@link SamplerValue}, so there are few
 * keys. {@link #bitsOf} must cover each field, and be quick: it is asked for each draw.
 */
final class SamplerKey {
    final Shape shape;
    final TexelLayout layout;
    final Wrap[] wraps;
    final boolean magnifiesLinearly;
    final boolean minifiesLinearly;
    final Sampling.Mipmap mipmap;
    final boolean isAnisotropic;
    final @Nullable Comparison shadow;
    final Sampling.Reduction reduction;
    final boolean isSeamless;
    final int swizzle;
    final boolean decodesSrgb;
    final boolean countsTexels;

    /** A bit for each axis whose size is a power of two. */
    final int powersOfTwo;

    /** Whether it is one texel high, as a table of colours is. */
    final boolean hasOneRow;

    /** Whether no size has more than half of a float's bits. */
    final boolean hasShortSides;

    /** These follow from the others; see {@link Sampling}. */
    final boolean needsLod;

    final int switchOver;
    final int levelRounding;

    SamplerKey(Sampling sampling) {
        shape = sampling.chain().shape;
        layout = sampling.chain().layout;
        wraps = sampling.wraps.clone();
        magnifiesLinearly = sampling.magnifyLinear;
        minifiesLinearly = sampling.minifyLinear;
        mipmap = sampling.mipmap;
        isAnisotropic = sampling.isAnisotropic;
        shadow = sampling.shadow;
        reduction = sampling.reduction;
        isSeamless = sampling.isSeamless;
        swizzle = sampling.swizzle;
        decodesSrgb = sampling.decodes;
        countsTexels = sampling.fetches;
        powersOfTwo = powersOfTwo(sampling.chain().extent);
        hasOneRow = sampling.chain().extent.height() == 1;
        hasShortSides = hasShortSides(sampling.chain().extent);
        needsLod = sampling.needsLod();
        switchOver = sampling.switchOver;
        levelRounding = sampling.levelRounding;
    }

    private static boolean hasShortSides(Extent extent) {
        return Math.max(extent.size(0), Math.max(extent.size(1), extent.size(2))) <= -Fixed.FLOAT_HIGH_BITS;
    }

    private static int powersOfTwo(Extent extent) {
        int bits = 0;
        for (int axis = 0; axis < 3; axis++) {
            bits |= Integer.bitCount(extent.size(axis)) == 1 ? 1 << axis : 0;
        }
        return bits;
    }

    /** Above 0, and the same for any two samplings that have the same key. */
    static long bitsOf(Sampling sampling) {
        MipChain chain = sampling.chain();
        long bits = append(append(append(1, chain.shape), chain.layout.base), chain.layout.type);
        bits = append(
                append(append(append(bits, sampling.mipmap), sampling.shadow), sampling.reduction),
                sampling.isSeamless);
        for (Wrap wrap : sampling.wraps) {
            bits = append(bits, wrap);
        }
        for (int c = 0; c < 4; c++) {
            bits = bits << 3 | Rgba.channel(sampling.swizzle, c);
        }
        bits = append(append(append(bits, sampling.magnifyLinear), sampling.minifyLinear), sampling.isAnisotropic);
        bits = append(append(append(bits, sampling.decodes), sampling.fetches), chain.extent.height() == 1);
        return append(append(bits, sampling.switchOver > 0), hasShortSides(chain.extent)) << 3
                | powersOfTwo(chain.extent);
    }

    /** No enum here has more than 15 constants. */
    @SuppressWarnings("EnumOrdinal")
    private static long append(long bits, @Nullable Enum<?> constant) {
        return bits << 4 | (constant == null ? 0 : 1 + constant.ordinal());
    }

    private static long append(long bits, boolean flag) {
        return bits << 1 | (flag ? 1 : 0);
    }
}
