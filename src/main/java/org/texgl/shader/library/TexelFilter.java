package org.texgl.shader.library;

import java.util.ArrayList;
import java.util.List;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.I32;
import org.texgl.texture.Wrap;

/**
 * Filters one image, and blends such results (OpenGL 3.3, section 3.8.11). A result is some values that only the filter understands.
 *
 * @param <W> a weight
 */
abstract class TexelFilter<W> {
    final SamplerKey key;

    TexelFilter(SamplerKey key) {
        this.key = key;
    }

    abstract I32[] valuesOf(Texel texel);

    abstract Wrapping.Span<W> span(Wrapping axis);

    abstract I32[] blend(I32[] first, I32[] second, W weight);

    /** Takes the two lower texels, and then the upper. */
    abstract I32[] bilinear(I32[][] taps, W across, W up);

    /** A fraction in 256ths. */
    abstract W weightOf(I32 fraction);

    /** From a slice's index to the next one's. */
    abstract I32 sliceStep(I32 pitch, W weight);

    /** Joins one more probe to those before it, which start as zeros. */
    abstract I32[] addProbe(I32[] soFar, I32[] probe, F32 number);

    abstract I32[] meanOf(I32[] joined, F32 probes);

    /** How many values a result has. */
    abstract int values();

    /** The format's components, as floats or as the bits of integers. */
    abstract I32[] components(I32[] result);

    final I32[] blendLevels(I32[] first, I32[] second, I32 fraction) {
        return blend(first, second, weightOf(fraction));
    }

    /** The offsets are those of a {@link LookUp}. */
    final I32[] filter(Level level, F32[] coordinates, int offsets, boolean isLinear) {
        Sampler sampler = level.sampler();
        I32[] positions = new I32[3];
        List<W> weights = new ArrayList<>();
        for (int axis = 0; axis < positions.length; axis++) {
            if (sampler.countsLayers(axis)) {
                positions[axis] = Wrapping.layer(coordinates[axis], level.size(axis));
            } else if (axis >= key.shape.dimensions || (axis == 1 && staysInOneRow())) {
                positions[axis] = sampler.constant(1);
            } else {
                Wrapping wrapping =
                        new Wrapping(level, axis, coordinates[axis], (byte) (offsets >> (Byte.SIZE * axis)));
                if (isLinear) {
                    Wrapping.Span<W> span = span(wrapping);
                    positions[axis] = span.first();
                    weights.add(span.weight());
                } else {
                    positions[axis] = wrapping.nearest();
                }
            }
        }
        I32 index = level.indexOf(positions);
        I32[] near = filterFirstSlice(level, index, weights);
        return weights.size() < 3
                ? near
                : blend(
                        near,
                        filterSlice(level, index.add(sliceStep(level.pitch(2), weights.get(2))), weights),
                        weights.get(2));
    }

    private boolean staysInOneRow() {
        return key.hasOneRow && key.shape.dimensions == 2 && key.wraps[1].afterMirroring() == Wrap.CLAMP_TO_EDGE;
    }

    I32[] filterFirstSlice(Level level, I32 index, List<W> weights) {
        return filterSlice(level, index, weights);
    }

    final I32[] filterSlice(Level level, I32 index, List<W> weights) {
        Texel[] texels = level.fetch(index, weights.isEmpty() ? 1 : 2, weights.size() < 2 ? 1 : 2);
        I32[][] taps = new I32[texels.length][];
        for (int i = 0; i < taps.length; i++) {
            taps[i] = valuesOf(texels[i]);
        }
        return switch (weights.size()) {
            case 0 -> taps[0];
            case 1 -> blend(taps[0], taps[1], weights.getFirst());
            default -> bilinear(taps, weights.get(0), weights.get(1));
        };
    }
}
