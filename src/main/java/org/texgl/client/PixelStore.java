package org.texgl.client;

/** The layout of client images in one direction, as glPixelStore sets it. */
public final class PixelStore {
    public boolean swapBytes;
    public boolean lsbFirst;
    public int rowLength;
    public int imageHeight;
    public int skipPixels;
    public int skipRows;
    public int skipImages;
    public int alignment = 1;
    /** Of a compressed image's blocks; 0 where it is not given. */
    public int blockWidth;

    public int blockHeight;
    public int blockDepth;
    public int blockBytes;

    /** A copy of what applies to compressed images. */
    public PixelStore ofBlocks() {
        PixelStore copy = new PixelStore();
        copy.rowLength = rowLength;
        copy.imageHeight = imageHeight;
        copy.skipPixels = skipPixels;
        copy.skipRows = skipRows;
        copy.skipImages = skipImages;
        copy.blockWidth = blockWidth;
        copy.blockHeight = blockHeight;
        copy.blockDepth = blockDepth;
        copy.blockBytes = blockBytes;
        return copy;
    }
}
