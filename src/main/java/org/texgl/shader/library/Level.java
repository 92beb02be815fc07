package org.texgl.shader.library;

import org.texgl.shader.code.Fetch;
import org.texgl.shader.code.I32;
import org.texgl.texture.Shape;

/** The image that each lane reads: one level of one face. Positions in it count its apron, so its first texel is at 1. */
record Level(Sampler sampler, I32 face, I32 level) {
    I32 size(int axis) {
        boolean isWhole = sampler.countsLayers(axis) || sampler.builder().is(level.id(), 0);
        return isWhole
                ? sampler.side(axis)
                : sampler.side(axis).shiftRight(level).max(1);
    }

    Level next() {
        return new Level(
                sampler,
                face,
                level.add(1).min(sampler.value(SamplerValue.LEVELS).subtract(1)));
    }

    /** Texels from one position to the next along an axis. */
    I32 pitch(int axis) {
        return axis == 0
                ? sampler.constant(1)
                : pitch(axis - 1).multiply(size(axis - 1).add(2));
    }

    /** Takes a position along each of three axes. */
    I32 indexOf(I32[] positions) {
        I32 index = positions[0].add(positions[1].multiply(pitch(1)));
        return sampler.key().shape.dimensions == 3 ? index.add(positions[2].multiply(pitch(2))) : index;
    }

    /** The texel at an index. */
    Texel fetch(I32 index) {
        return fetch(index, 1, 1)[0];
    }

    /** The texels from an index on, a row at a time. The apron makes neighbours lie side by side, whatever the wrap modes. */
    Texel[] fetch(I32 index, int columns, int rows) {
        int bytes = sampler.key().layout.bytes;
        int words = Math.ceilDiv(columns * bytes, Integer.BYTES);
        I32 image = sampler.key().shape == Shape.CUBE
                ? face.multiply(sampler.value(SamplerValue.LEVELS)).add(level)
                : level;
        int[] fetched = sampler.builder().fetch(Fetch.of(sampler.number(), words, rows), image.id(), index.id());
        Texel[] texels = new Texel[columns * rows];
        for (int i = 0; i < texels.length; i++) {
            texels[i] = new Texel(sampler, fetched, i / columns * words * Integer.BYTES + i % columns * bytes);
        }
        return texels;
    }
}
