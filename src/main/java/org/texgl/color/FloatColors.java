package org.texgl.color;

import java.util.Arrays;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.texture.BaseFormat;

/** A block of colours as a row of floats for each channel. Channels that are alike share a row. */
public final class FloatColors {
    /** Never written. */
    @SuppressWarnings("MutablePublicArray")
    public static final float[] ZEROS = new float[Block.ROOM];

    @SuppressWarnings("MutablePublicArray") // Kernels take arrays, and only read this one.
    public static final float[] ONES = new float[Block.ROOM];

    private static final float[] INTEGER_ONES = new float[Block.ROOM];

    static {
        Arrays.fill(ONES, 1);
        Arrays.fill(INTEGER_ONES, Float.intBitsToFloat(1));
    }

    /** Whether its floats stand for the bits of integers. */
    public boolean holdsIntegers;

    /** The rows that it may write to. */
    public final float[][] own = new float[4][Block.ROOM];

    /** Red, green, blue and alpha. */
    public final float[][] channels = own.clone();

    private final float[][] unswizzled = own.clone();

    private float[] ones() {
        return holdsIntegers ? INTEGER_ONES : ONES;
    }

    public void useOwnRows() {
        System.arraycopy(own, 0, channels, 0, own.length);
    }

    /** Its own rows hold the components of a format. */
    public void expand(BaseFormat format) {
        for (int c = 0; c < 4; c++) {
            int component = format.componentFor(c);
            channels[c] = component >= 0 ? own[component] : component == BaseFormat.ONE ? ones() : ZEROS;
        }
    }

    /** See {@link Swizzle#NONE} for the pattern. */
    public void swizzle(int pattern) {
        System.arraycopy(channels, 0, unswizzled, 0, channels.length);
        for (int c = 0; c < 4; c++) {
            int source = Rgba.channel(pattern, c);
            channels[c] = source < Swizzle.ZERO ? unswizzled[source] : source == Swizzle.ONE ? ones() : ZEROS;
        }
    }
}
