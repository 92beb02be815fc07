package org.texgl.shader.library;

import java.util.Arrays;
import java.util.function.Function;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Mask;
import org.texgl.texture.Wrap;

/** Finds the four texels that a linear filter would blend (OpenGL 4.6, sections 8.14.2 and 11.1.3.5). */
final class Gather {
    /** A float holds every whole number up to twice this. */
    private static final int FARTHEST = 1 << 21;

    /** Two neighbours along an axis. Wrapping can swap them or make them one, so each is at the lower position or the next. */
    private record Pair(I32 lower, Mask firstIsLower, Mask secondIsLower) {}

    private Gather() {}

    /** Returns one channel of each, in the order of textureGather. */
    static int[] of(Level level, F32[] coordinates, LookUp how, Function<Texel, I32> channel) {
        Pair columns = pair(level, 0, coordinates[0], how.offset(0));
        Pair rows = pair(level, 1, coordinates[1], how.offset(1));
        I32 layer = level.sampler().countsLayers(2)
                ? Wrapping.layer(coordinates[2], level.size(2))
                : level.sampler().constant(1);
        Texel[] texels = level.fetch(level.indexOf(new I32[] {columns.lower.add(1), rows.lower.add(1), layer}), 2, 2);
        I32[] taps = Arrays.stream(texels).map(channel).toArray(I32[]::new);
        I32[] left = {columns.firstIsLower.select(taps[0], taps[1]), columns.firstIsLower.select(taps[2], taps[3])};
        I32[] right = {columns.secondIsLower.select(taps[0], taps[1]), columns.secondIsLower.select(taps[2], taps[3])};
        return new int[] {
            rows.secondIsLower.select(left[0], left[1]).id(),
            rows.secondIsLower.select(right[0], right[1]).id(),
            rows.firstIsLower.select(right[0], right[1]).id(),
            rows.firstIsLower.select(left[0], left[1]).id()
        };
    }

    /** It rounds as a shader does that works out the weights itself, so the two agree on which texels they mean. */
    private static Pair pair(Level level, int axis, F32 coordinate, int offset) {
        SamplerKey key = level.sampler().key();
        Wrap wrap = key.wraps[axis];
        I32 size = level.size(axis);
        F32 texels = level.sampler().countsTexels() ? coordinate : coordinate.multiply(size.toFloat());
        if (wrap.afterMirroring() == Wrap.CLAMP) {
            texels = texels.min(size.toFloat())
                    .max(wrap.mirrors() ? size.toFloat().negate() : texels.constant(0));
        }
        I32 first = texels.subtract(0.5)
                .max(-FARTHEST)
                .min(FARTHEST)
                .floor()
                .roundToInt()
                .add(offset);
        Mask always = size.constant(0).isEqual(0);
        if (wrap == Wrap.REPEAT) {
            // The apron repeats the first texel after the last.
            return new Pair(modulo(first, size, level.sampler().isPowerOfTwo(axis)), always, always.not());
        } else if (key.isSeamless) {
            return new Pair(first.max(-1).min(size.subtract(1)), always, always.not());
        }
        I32 one = limit(level, axis, first);
        I32 other = limit(level, axis, first.add(1));
        I32 lower = one.min(other);
        return wrap.mirrors()
                ? new Pair(lower, one.isEqual(lower), other.isEqual(lower))
                : new Pair(one, always, other.isEqual(one));
    }

    private static I32 limit(Level level, int axis, I32 texel) {
        SamplerKey key = level.sampler().key();
        Wrap wrap = key.wraps[axis];
        I32 size = level.size(axis);
        if (wrap == Wrap.MIRRORED_REPEAT) {
            I32 turned = modulo(texel, size.multiply(2), level.sampler().isPowerOfTwo(axis));
            return turned.min(size.multiply(2).subtract(1).subtract(turned));
        }
        I32 mirrored = wrap.mirrors() ? texel.xor(texel.shiftRight(Integer.SIZE - 1)) : texel;
        int reach = wrap.readsApron(key.magnifiesLinearly || key.minifiesLinearly) ? 1 : 0;
        return mirrored.max(-reach).min(size.add(reach - 1));
    }

    private static I32 modulo(I32 value, I32 period, boolean isPowerOfTwo) {
        return isPowerOfTwo
                ? value.and(period.subtract(1))
                : value.subtract(value.toFloat()
                        .add(0.5)
                        .divide(period.toFloat())
                        .floor()
                        .roundToInt()
                        .multiply(period));
    }
}
