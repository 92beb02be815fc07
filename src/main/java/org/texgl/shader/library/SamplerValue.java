package org.texgl.shader.library;

import org.texgl.sample.input.Sampling;

/** The ints that a look-up's operations take as uniforms. */
public enum SamplerValue {
    /** Of the base level. */
    WIDTH,
    HEIGHT,
    DEPTH,
    /** What textureSize gives for that. */
    SIZE_X,
    SIZE_Y,
    SIZE_Z,
    LEVELS,
    LOD_BIAS,
    MIN_LOD,
    MAX_LOD,
    ANISOTROPY;

    static final SamplerValue[] ALL = values();
    public static final int COUNT = ALL.length;

    /** Writes them all, in their order. */
    public static void write(Sampling sampling, float[] uniforms, int first) {
        for (int i = 0; i < COUNT; i++) {
            uniforms[first + i] = Float.intBitsToFloat(ALL[i].of(sampling));
        }
    }

    private int of(Sampling sampling) {
        return switch (this) {
            case WIDTH -> sampling.chain().extent.width();
            case HEIGHT -> sampling.chain().extent.height();
            case DEPTH -> sampling.chain().extent.depth();
            case SIZE_X -> sampling.sizes[0];
            case SIZE_Y -> sampling.sizes[1];
            case SIZE_Z -> sampling.sizes[2];
            case LEVELS -> sampling.chain().levels;
            case LOD_BIAS -> sampling.lodBias;
            case MIN_LOD -> sampling.minLod;
            case MAX_LOD -> sampling.maxLod;
            case ANISOTROPY -> sampling.anisotropy;
        };
    }
}
