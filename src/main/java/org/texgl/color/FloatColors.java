package org.texgl.color;

import java.util.Arrays;
import org.texgl.simd.Block;

/** A block of colours as a row of floats for each channel. Channels that are alike share a row. */
public final class FloatColors {
    /** Never written. */
    @SuppressWarnings("MutablePublicArray")
    public static final float[] ZEROS = new float[Block.ROOM];

    @SuppressWarnings("MutablePublicArray") // Kernels take arrays, and only read this one.
    public static final float[] ONES = new float[Block.ROOM];

    static {
        Arrays.fill(ONES, 1);
    }

    /** The rows that it may write to. */
    public final float[][] own = new float[4][Block.ROOM];

    /** Red, green, blue and alpha. */
    public final float[][] channels = own.clone();

    public void useOwnRows() {
        System.arraycopy(own, 0, channels, 0, own.length);
    }
}
