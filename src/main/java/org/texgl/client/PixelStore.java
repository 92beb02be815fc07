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
}
