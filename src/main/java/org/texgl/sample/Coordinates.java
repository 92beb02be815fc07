package org.texgl.sample;

/** The texture coordinates of one block of samples. */
public final class Coordinates {
    /** Samples in a block: enough to amortize a kernel call, few enough to stay in the first-level cache. */
    public static final int BLOCK = 256;
    /** The length of a block's arrays. Kernels finish their last vector, so they touch elements past the count. */
    public static final int ROOM = BLOCK + 32;

    public final float[] s = new float[ROOM];
    public final float[] t = new float[ROOM];
    public final float[] r = new float[ROOM];
    public final float[] dsdx = new float[ROOM];
    public final float[] dtdx = new float[ROOM];
    public final float[] drdx = new float[ROOM];
    public final float[] dsdy = new float[ROOM];
    public final float[] dtdy = new float[ROOM];
    public final float[] drdy = new float[ROOM];
    /** Used in place of the slopes unless {@link #hasSlopes}. */
    public final float[] lod = new float[ROOM];

    public boolean hasSlopes;

    public final CallerCoordinates inCaller = new CallerCoordinates();
}
