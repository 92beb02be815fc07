package org.texgl.shader.code;

/**
 * What a LOOK_UP does beside its operands, which are s, t, r, the reference and a cube's layer, then a level of detail or six slopes.
 *
 * @param sampler its offset among the uniforms or, in a {@link Step}, its number among the routine's {@link Routine#samplers}
 * @param offsets in texels, a signed byte for each axis
 * @param channel the one that a gather takes
 */
public record LookUp(Kind kind, int sampler, int offsets, int channel) {
    public static final int LEAST_OFFSET = -8;
    public static final int MOST_OFFSET = 7;
    public static final int REFERENCE = 3;
    public static final int LAYER = 4;
    public static final int LOD = 5;
    public static final int MOST_OPERANDS = LOD + 6;

    public enum Kind {
        SAMPLE,

        /** The coordinates and the level are ints that count texels, and no filter or wrap mode applies. */
        FETCH,

        /** Gives one channel of the four texels that a linear filter would blend at the base level. */
        GATHER,
        /** Gives the level that sampling would read, and the level of detail before any limit. */
        DETAIL,
        /** Gives the base level's width, height and depth. */
        SIZE,
        /** Gives how many levels can be fetched from. */
        LEVELS
    }

    public LookUp(Kind kind, int sampler) {
        this(kind, sampler, 0, 0);
    }

    public LookUp withSampler(int other) {
        return new LookUp(kind, other, offsets, channel);
    }

    public int offset(int axis) {
        return (byte) (offsets >> (Byte.SIZE * axis));
    }

    public static boolean hasSlopes(int[] operands) {
        return operands.length > LOD + 1;
    }

    /** One of {@link Routine#samplers}. A sampler that is also fetched from counts as two. */
    int use() {
        return 2 * sampler + (kind == Kind.FETCH || kind == Kind.LEVELS ? 1 : 0);
    }

    public static int offsetOf(int use) {
        return use >> 1;
    }

    public static boolean fetches(int use) {
        return (use & 1) != 0;
    }
}
