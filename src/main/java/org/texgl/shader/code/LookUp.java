package org.texgl.shader.code;

/**
 * What a LOOK_UP does beside its operands, which are s, t, r and the reference, then a level of detail or six slopes.
 *
 * @param sampler its offset among the uniforms or, in a {@link Step}, its number among the routine's {@link Routine#samplers}
 * @param offsets in texels, a signed byte for each axis
 */
public record LookUp(Kind kind, int sampler, int offsets) {
    public static final int LEAST_OFFSET = -8;
    public static final int MOST_OFFSET = 7;
    public static final int REFERENCE = 3;
    public static final int LOD = 4;
    public static final int MOST_OPERANDS = LOD + 6;

    public enum Kind {
        SAMPLE,

        /** The coordinates and the level are ints that count texels, and no filter or wrap mode applies. */
        FETCH,

        /** Gives the base level's width, height and depth. */
        SIZE
    }

    public static boolean hasSlopes(int[] operands) {
        return operands.length > LOD + 1;
    }

    /** One of {@link Routine#samplers}. A sampler that is also fetched from counts as two. */
    int use() {
        return 2 * sampler + (kind == Kind.FETCH ? 1 : 0);
    }

    public static int offsetOf(int use) {
        return use >> 1;
    }

    public static boolean fetches(int use) {
        return (use & 1) != 0;
    }
}
