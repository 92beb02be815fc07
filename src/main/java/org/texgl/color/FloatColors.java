package org.texgl.color;

import java.util.Arrays;
import org.texgl.simd.Block;

/** Rows of floats for a channel that is the same in a whole block. They are never written. */
@SuppressWarnings("MutablePublicArray")
public final class FloatColors {
    public static final float[] ZEROS = new float[Block.ROOM];
    public static final float[] ONES = new float[Block.ROOM];

    static {
        Arrays.fill(ONES, 1);
    }

    private FloatColors() {}
}
