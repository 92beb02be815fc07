package org.texgl.texture;

import org.texgl.compression.BlockFormat;

/** A part of an image. Reused from call to call. */
public final class Box {
    public int x;
    public int y;
    public int z;
    public int width;
    public int height;
    public int depth;

    public Box set(int left, int bottom, int front, int w, int h, int d) {
        x = left;
        y = bottom;
        z = front;
        width = w;
        height = h;
        depth = d;
        return this;
    }

    public Box setToWhole(Extent e) {
        return set(
                -e.border(0),
                -e.border(1),
                -e.border(2),
                e.sizeWithBorder(0),
                e.sizeWithBorder(1),
                e.sizeWithBorder(2));
    }

    public boolean isWhole(Extent e) {
        return width == e.sizeWithBorder(0) && height == e.sizeWithBorder(1) && depth == e.sizeWithBorder(2);
    }

    public boolean isEmpty() {
        return width == 0 || height == 0 || depth == 0;
    }

    public Box set(Box other) {
        return set(other.x, other.y, other.z, other.width, other.height, other.depth);
    }

    /** Whether it cuts none of the blocks of a compressed image. The last along each side may be partial. */
    public boolean hasWholeBlocks(Extent e) {
        return (x | y) % BlockFormat.SIDE == 0
                && (width % BlockFormat.SIDE == 0 || x + width == e.width())
                && (height % BlockFormat.SIDE == 0 || y + height == e.height());
    }
}
