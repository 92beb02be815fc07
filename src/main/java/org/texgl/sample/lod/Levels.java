package org.texgl.sample.lod;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** Gives each sample of a block a key: its cube face, its number of probes and its mip level. */
abstract class Levels {
    static final int MAGNIFIED = -1;
    static final int PROBES_SHIFT = 8;
    static final int FACE_SHIFT = 16;

    /** The coordinates within the image. */
    float[] s = floats();

    float[] t = floats();
    final float[] stepS = floats();
    final float[] stepT = floats();

    /** The weight of the next level, in both halves of each int. */
    final int[] fractions = new int[Block.ROOM];

    final int[] keys = new int[Block.ROOM];

    static float[] floats() {
        return new float[Block.ROOM];
    }

    static int level(int key) {
        return (key & 0xFF) - 1;
    }

    static int probes(int key) {
        return key >> PROBES_SHIFT & 0xFF;
    }

    static int face(int key) {
        return key >> FACE_SHIFT;
    }

    /** How many samples from one on have its key. */
    @NotInlined
    static int runLength(int @Nullable [] keys, int from, int count) {
        int change = keys == null || count == 0 ? -1 : Arrays.mismatch(keys, from, count - 1, keys, from + 1, count);
        return change < 0 ? count - from : change + 1;
    }

    /** Returns the keys, or null if they are all 0. */
    public abstract int @Nullable [] select(Sampling sampling, Coordinates given, int count);
}
