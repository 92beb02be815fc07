package org.texgl.sample.input;

import org.texgl.simd.Block;

/** The texture coordinates of one block of samples. A sampler changes only those of layers. */
public final class Coordinates {
    public float[] s = new float[Block.ROOM];
    public float[] t = new float[Block.ROOM];
    public float[] r = new float[Block.ROOM];
    public float[] dsdx = new float[Block.ROOM];
    public float[] dtdx = new float[Block.ROOM];
    public float[] drdx = new float[Block.ROOM];
    public float[] dsdy = new float[Block.ROOM];
    public float[] dtdy = new float[Block.ROOM];
    public float[] drdy = new float[Block.ROOM];
    /** Used in place of the slopes unless {@link #hasSlopes}. */
    public float[] lod = new float[Block.ROOM];

    public boolean hasSlopes;

    public final CallerCoordinates inCaller = new CallerCoordinates();

    /** What depths are compared with. In fixed function that is r. */
    public float[] references = r;

    /** Those of an array of cube maps. */
    public float[] layers = r;
    /** In texels of the level that is read, a signed byte for each axis. */
    public int offsets;
}
