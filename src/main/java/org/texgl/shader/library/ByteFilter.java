package org.texgl.shader.library;

import java.util.List;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.simd.Fixed;

/**
 * Filters 8-bit texels, and the outcomes of comparing depths, with weights of 8 bits. It gives the bytes that the hand-written kernels
 * do. A value holds a component in each of its halves, so one multiplication blends two.
 */
final class ByteFilter extends TexelFilter<I32> {
    private static final int LOW_BYTES = (int) Fixed.EVEN;
    private static final int HALVES = (int) Fixed.HALVES;

    private final DepthComparison comparison;

    private final int components;

    ByteFilter(SamplerKey key, DepthComparison comparison) {
        super(key);
        this.comparison = comparison;
        components = key.layout.base.components;
    }

    @Override
    I32[] valuesOf(Texel texel) {
        if (key.shadow != null) {
            return new I32[] {comparison.bitsIfPassed(texel, 0xFF)};
        }
        return switch (components) {
            case 1 -> new I32[] {texel.unsigned(0, Byte.SIZE)};
            case 2 -> {
                I32 both = texel.unsigned(0, Short.SIZE);
                yield new I32[] {both.or(both.shiftLeft(Byte.SIZE)).and(LOW_BYTES)};
            }
            default -> spread(texel.word(0));
        };
    }

    private static I32[] spread(I32 color) {
        return new I32[] {
            color.and(LOW_BYTES), color.shiftRightUnsigned(Byte.SIZE).and(LOW_BYTES)
        };
    }

    @Override
    Wrapping.Span<I32> span(Wrapping axis) {
        return axis.linearInBytes();
    }

    /** What a half borrows on the way, it has given back by the end. */
    @Override
    I32[] blend(I32[] first, I32[] second, I32 weight) {
        I32[] blended = new I32[first.length];
        for (int k = 0; k < blended.length; k++) {
            I32 change = second[k].subtract(first[k]).multiply(weight);
            blended[k] = components == 1
                    ? change.add(Fixed.HALF).shiftRight(Byte.SIZE).add(first[k])
                    : change.add(HALVES)
                            .shiftRightUnsigned(Byte.SIZE)
                            .add(first[k])
                            .and(LOW_BYTES);
        }
        return blended;
    }

    @Override
    I32[] bilinear(I32[][] taps, I32 across, I32 up) {
        return blend(blend(taps[0], taps[2], up), blend(taps[1], taps[3], up), across);
    }

    /** A picture that is drawn at its own size, as in most filters of a whole frame, is read at its texels' centres. */
    @Override
    I32[] filterFirstSlice(Level level, I32 index, List<I32> weights) {
        if (weights.size() != 2 || key.needsLod || key.shadow != null) {
            return filterSlice(level, index, weights);
        }
        // The two ways meet in one row, not two: a store costs more than the operations that pack it.
        I32 joined = weights.get(0)
                .or(weights.get(1))
                .shortenIfZero(
                        () -> pack(filterSlice(level, index, weights)),
                        () -> components > 2 ? level.fetch(index).word(0) : valuesOf(level.fetch(index))[0]);
        return components > 2 ? spread(joined) : new I32[] {joined};
    }

    private static I32 pack(I32[] values) {
        return values.length == 1 ? values[0] : values[0].or(values[1].shiftLeft(Byte.SIZE));
    }

    @Override
    I32 weightOf(I32 fraction) {
        return fraction;
    }

    /** A slice that has no weight may lie outside the image. */
    @Override
    I32 sliceStep(I32 pitch, I32 weight) {
        return weight.min(1).multiply(pitch);
    }

    @Override
    I32[] addProbe(I32[] soFar, I32[] probe, F32 number) {
        I32[] sums = new I32[probe.length];
        for (int k = 0; k < sums.length; k++) {
            sums[k] = soFar[k].add(probe[k]);
        }
        return sums;
    }

    /** As {@link Fixed#reciprocal}. */
    @Override
    I32[] meanOf(I32[] joined, F32 probes) {
        I32 reciprocal = probes.toInt()
                .shiftRight(1)
                .add(1 << Short.SIZE)
                .toFloat()
                .divide(probes)
                .toInt();
        I32[] means = new I32[joined.length];
        for (int k = 0; k < means.length; k++) {
            I32 low = joined[k].and(0xFFFF).multiply(reciprocal).add(0x8000).shiftRight(Short.SIZE);
            means[k] = low.or(joined[k]
                    .shiftRightUnsigned(Short.SIZE)
                    .multiply(reciprocal)
                    .add(0x8000)
                    .and(0xFFFF0000));
        }
        return means;
    }

    @Override
    int values() {
        return components > 2 ? 2 : 1;
    }

    @Override
    I32[] components(I32[] result) {
        I32[] fractions = new I32[components];
        for (int k = 0; k < components; k++) {
            I32 pair = result[k % result.length];
            I32 stored =
                    components == 1 ? pair : k < result.length ? pair.and(0xFF) : pair.shiftRightUnsigned(Short.SIZE);
            fractions[k] = stored.toFloat().multiply(Fixed.BYTE_STEP).bits();
        }
        return fractions;
    }
}
