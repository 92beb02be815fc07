package org.texgl.sample.input;

import org.texgl.simd.Block;

/** The texture coordinates of one block of samples. */
public final class Coordinates {
    public final float[] s = new float[Block.ROOM];
    public final float[] t = new float[Block.ROOM];
    public final float[] r = new float[Block.ROOM];
    public final float[] dsdx = new float[Block.ROOM];
    public final float[] dtdx = new float[Block.ROOM];
    public final float[] drdx = new float[Block.ROOM];
    public final float[] dsdy = new float[Block.ROOM];
    public final float[] dtdy = new float[Block.ROOM];
    public final float[] drdy = new float[Block.ROOM];
    /** Used in place of the slopes unless {@link #hasSlopes}. */
    public final float[] lod = new float[Block.ROOM];

    public boolean hasSlopes;

    public final CallerCoordinates inCaller = new CallerCoordinates();

    /** What depths are compared with. In fixed function that is r. */
    public float[] references = r;

    /** In texels of the level that is read, a signed byte for each axis. */
    public int offsets;

    public static Coordinates withOwnReferences() {
        Coordinates coordinates = new Coordinates();
        coordinates.references = new float[Block.ROOM];
        return coordinates;
    }
}
