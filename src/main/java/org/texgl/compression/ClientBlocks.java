package org.texgl.compression;

import org.texgl.client.LayoutException;
import org.texgl.client.PixelStore;
import org.texgl.client.Pointer;
import org.texgl.pixel.ClientImage;

/** Finds the blocks of a compressed image in client memory (OpenGL 4.6, section 8.7). */
public final class ClientBlocks {
    public final Pointer data;
    /** Of the blocks that are moved, in one row. */
    public final long rowBytes;
    /** How many bytes it spans from the pointer on. */
    public final long extent;

    private final long rowStride;
    private final long imageStride;
    private long origin;

    /** Each setting of glPixelStore applies only if the blocks' size is given for its axis and those before. */
    public ClientBlocks(
            Pointer data, PixelStore store, int blockBytes, int dimensions, int width, int height, int depth) {
        this.data = data;
        boolean skipsPixels = store.blockBytes > 0 && store.blockWidth > 0;
        boolean skipsRows = skipsPixels && dimensions > 1 && store.blockHeight > 0;
        boolean skipsImages = skipsRows && dimensions > 2 && store.blockDepth > 0;
        if ((skipsPixels && store.skipPixels % store.blockWidth != 0)
                || (skipsRows && store.skipRows % store.blockHeight != 0)
                || (skipsImages && store.skipImages % store.blockDepth != 0)) {
            throw new LayoutException("glPixelStore skips part of a compressed block; skip whole ones");
        }
        int rows = Math.ceilDiv(height, BlockFormat.SIDE);
        rowBytes = (long) Math.ceilDiv(width, BlockFormat.SIDE) * blockBytes;
        rowStride = skipsPixels && store.rowLength > 0
                ? (long) Math.ceilDiv(store.rowLength, store.blockWidth) * store.blockBytes
                : rowBytes;
        // Doubles cannot overflow, and are exact for any memory that exists.
        double slice = (double) rowStride
                * (skipsRows && store.imageHeight > 0 ? Math.ceilDiv(store.imageHeight, store.blockHeight) : rows);
        double first = (skipsPixels ? (double) store.skipPixels / store.blockWidth * store.blockBytes : 0)
                + (skipsRows ? (double) store.skipRows / store.blockHeight * rowStride : 0)
                + (skipsImages ? (double) store.skipImages / store.blockDepth * slice : 0);
        imageStride = (long) slice;
        origin = (long) first;
        extent = width <= 0 || height <= 0 || depth <= 0
                ? 0
                : (long) (first + (depth - 1) * slice + (rows - 1.0) * rowStride + rowBytes);
        ClientImage.checkPadding(data, extent - (double) rowBytes * rows * depth);
    }

    /** Of the row of blocks that holds a row of texels. */
    public long offset(int y, int z) {
        return origin + z * imageStride + y / BlockFormat.SIDE * rowStride;
    }

    /** Has its second image become its first. */
    public void skipImage() {
        origin += imageStride;
    }
}
