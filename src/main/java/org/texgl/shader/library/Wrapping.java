package org.texgl.shader.library;

import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.simd.Fixed;
import org.texgl.texture.Wrap;

/** Places a coordinate along one axis of a {@link Level} (OpenGL 3.3, section 3.8.11). It gives the bits that {@link Axis} does. */
final class Wrapping {
    /** Where a linear filter's first texel is, and the weight of its second. */
    record Span<T>(I32 first, T weight) {}

    private final Wrap end;
    private final Wrap wrap;
    private final boolean repeats;

    /** Whether the plane repeats both ways, over sizes that are powers of two. */
    private final boolean isMasked;

    /** Whether a float holds each product of a coordinate and the scale. */
    private final boolean scalesExactly;

    /** The same for the high and the low half of a coordinate's bits. */
    private final boolean scalesHalvesExactly;

    private final I32 size;

    /** Texels for each unit of a coordinate. */
    private final I32 scale;

    /** A coordinate this far from 0 is past the border. */
    private final F32 farthest;

    private final F32 coordinate;

    /** The offset is in texels. */
    Wrapping(Level level, int axis, F32 given, int offset) {
        Sampler sampler = level.sampler();
        SamplerKey key = sampler.key();
        wrap = key.wraps[axis];
        end = wrap.afterMirroring();
        repeats = wrap == Wrap.REPEAT;
        isMasked = axis < 2
                && key.shape.filteredDimensions() > 1
                && key.wraps[0] == Wrap.REPEAT
                && key.wraps[1] == Wrap.REPEAT
                && sampler.isPowerOfTwo(0)
                && sampler.isPowerOfTwo(1);
        scalesExactly = sampler.countsTexels() || sampler.isPowerOfTwo(axis);
        scalesHalvesExactly = key.hasShortSides;
        size = level.size(axis);
        scale = sampler.countsTexels() ? size.constant(1) : size;
        farthest = sampler.countsTexels() ? size.toFloat().multiply(Fixed.FARTHEST) : given.constant(Fixed.FARTHEST);
        coordinate =
                reduce(offset == 0 ? given : given.add(given.constant(offset).divide(scale.toFloat())));
    }

    /** The position of the nearest layer. */
    static I32 layer(F32 coordinate, I32 layers) {
        F32 limited = coordinate.max(0).min(layers.subtract(1).toFloat());
        I32 isHalfUp = limited.subtract(limited.round()).isEqual(0.5).bits();
        return limited.roundToInt().subtract(isHalfUp).add(1);
    }

    /** Takes out the repeating and the mirroring. */
    private F32 reduce(F32 given) {
        if (repeats) {
            return given.subtract(given.round());
        } else if (wrap.mirrors()) {
            return given.subtract(given.multiply(0.5).round().multiply(wrap == Wrap.MIRRORED_REPEAT ? 2 : 0))
                    .abs();
        }
        return given;
    }

    private static I32 wrapNegative(I32 value, I32 period) {
        return value.add(value.shiftRight(Integer.SIZE - 1).and(period));
    }

    /** How far a coordinate's exact product with the scale is beyond the whole number that the rounded one is nearest to. */
    private F32 beyondWhole(F32 limited) {
        F32 product = limited.multiply(scale.toFloat());
        if (scalesExactly) {
            return product.subtract(product.round());
        }
        F32 high = limited.bits().and(Fixed.FLOAT_HIGH_BITS).asFloat();
        F32 low = limited.subtract(high);
        if (scalesHalvesExactly) {
            return high.multiply(scale.toFloat()).subtract(product.round()).add(low.multiply(scale.toFloat()));
        }
        F32 scaleLow = scale.and(Fixed.SIZE_LOW_BITS).toFloat();
        F32 scaleHigh = scale.toFloat().subtract(scaleLow);
        return high.multiply(scaleHigh)
                .subtract(product.round())
                .add(high.multiply(scaleLow))
                .add(low.multiply(scaleHigh))
                .add(low.multiply(scaleLow));
    }

    /** The position of the texel that the coordinate is in. */
    I32 nearest() {
        F32 limited = isMasked ? coordinate : coordinate.max(farthest.negate()).min(farthest);
        I32 texel = limited.multiply(scale.toFloat())
                .roundToInt()
                .add(beyondWhole(limited).isLess(0).bits());
        if (isMasked) {
            return texel.and(size.subtract(1)).add(1);
        }
        int reach = end == Wrap.CLAMP_TO_BORDER ? 1 : 0;
        return (repeats ? wrapNegative(texel, size) : texel)
                .max(-reach)
                .min(size.add(reach - 1))
                .add(1);
    }

    /** With a weight in 256ths. */
    Span<I32> linearInBytes() {
        I32 period = size.multiply(Fixed.ONE);
        F32 steps = scale.multiply(Fixed.ONE).toFloat();
        I32 position;
        if (isMasked) {
            position = coordinate
                    .multiply(steps)
                    .add(Fixed.ROUNDER)
                    .bits()
                    .and(period.subtract(1))
                    .add(Fixed.HALF);
        } else {
            // How far inside the image's edges the position must stay. A repeating one on the last edge is on the
            // first.
            int margin = end == Wrap.CLAMP_TO_BORDER ? -Fixed.HALF : end == Wrap.CLAMP_TO_EDGE ? Fixed.HALF : 0;
            I32 lowest =
                    repeats ? size.constant(0).subtract(period) : size.constant(wrap.mirrors() ? Fixed.HALF : margin);
            F32 number = coordinate.isEqual(coordinate).select(coordinate, coordinate.constant(0));
            // The bits of positive floats rise with their values, so this also limits what the rounder cannot hold.
            I32 bits = number.multiply(steps)
                    .add(Fixed.POSITION_ROUNDER)
                    .bits()
                    .max(lowest.add(Fixed.POSITION_ROUNDER_BITS))
                    .min(period.add(Fixed.POSITION_ROUNDER_BITS - (repeats ? 1 : margin)));
            position = repeats
                    ? wrapNegative(bits.subtract(Fixed.POSITION_ROUNDER_BITS), period)
                            .add(Fixed.HALF)
                    : bits.subtract(Fixed.POSITION_ROUNDER_BITS - Fixed.HALF);
        }
        return new Span<>(position.shiftRight(Byte.SIZE), position.and(Fixed.ONE - 1));
    }

    /** With a weight that is as exact as a float can be. */
    Span<F32> linearInFloats() {
        if (isMasked) {
            I32 edge = coordinate.multiply(scale.toFloat()).add(Fixed.ROUNDER).bits();
            return new Span<>(
                    edge.and(size.subtract(1)),
                    beyondWhole(coordinate).add(0.5).max(0).min(1));
        }
        boolean endsAtEdges = end == Wrap.CLAMP;
        F32 limited = coordinate
                .max(endsAtEdges && !wrap.mirrors() ? coordinate.constant(0) : farthest.negate())
                .min(endsAtEdges ? farthest.multiply(1 / Fixed.FARTHEST) : farthest);
        I32 given = limited.multiply(scale.toFloat()).roundToInt();
        I32 edge = repeats ? wrapNegative(given, size) : given;
        int first = wrap.mirrors() || end == Wrap.CLAMP_TO_EDGE ? 1 : 0;
        I32 last = size.subtract(end == Wrap.CLAMP_TO_EDGE ? 1 : 0);
        I32 kept = edge.min(last).max(first);
        // An image of one texel has no edge inside it.
        I32 most = last.isLess(first).not().bits().and(Fixed.ONE_BITS);
        F32 weight = beyondWhole(limited).add(0.5).add(edge.subtract(kept).toFloat());
        return new Span<>(kept, weight.bits().max(0).min(most).asFloat());
    }
}
