package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import org.texgl.pixel.Dxt;
import org.texgl.runtime.Memory;

/**
 * One level of one face, off the heap, four bytes a texel.
 *
 * <p>An apron one texel wide surrounds the texels and holds what a filter finds past each edge, so the sampler reads
 * neighbours without wrapping each one. Coordinates -1 and size name the apron, or the border if the image has one.
 */
public final class Image {
    /** A depth texel keeps a stencil value above its 24 bits; the sampler ignores it. */
    public static final int STENCIL_SHIFT = 24;

    public final InternalFormat format;
    public final Extent extent;
    /** Texels from one row to the next. */
    public final int rowPitch;
    /** Texels from one slice to the next; 0 unless the image is three-dimensional. */
    public final int slicePitch;
    /** What the sampler reads. */
    public final MemorySegment texels;

    /** The same from the second row on. */
    public final MemorySegment texelsAbove;
    /** What the program stored. It differs from {@link #texels} only with a border, which the apron would overwrite. */
    public final MemorySegment stored;
    /** The compressed form, if the format has one. */
    public final MemorySegment blocks;

    private final Memory memory;
    /** Whether the apron matches the texels. */
    public boolean hasApron;

    public Image(InternalFormat format, Extent extent) {
        this.format = format;
        this.extent = extent;
        rowPitch = extent.width() + 2;
        slicePitch = extent.dimensions() == 3 ? rowPitch * (extent.height() + 2) : 0;
        Dxt compression = format.compression();
        long bytes = extent.storedBytes();
        long blocksAt = bytes * (1 + extent.border());
        memory = new Memory(
                blocksAt + (compression == null ? 0 : compression.imageBytes(extent.width(), extent.height())));
        texels = memory.segment().asSlice(0, bytes);
        texelsAbove = texels.asSlice(4L * rowPitch);
        stored = memory.segment().asSlice(blocksAt - bytes, bytes);
        blocks = memory.segment().asSlice(blocksAt);
    }

    public Image copy() {
        Image copy = new Image(format, extent);
        copy.memory.segment().copyFrom(memory.segment());
        return copy;
    }

    public void free() {
        memory.free();
    }

    public long offset(int x, int y, int z) {
        return 4 * (x + 1 + (y + 1L) * rowPitch + (z + 1L) * slicePitch);
    }

    public int get(int x, int y, int z) {
        return stored.get(JAVA_INT, offset(x, y, z));
    }

    public void set(int x, int y, int z, int texel) {
        stored.set(JAVA_INT, offset(x, y, z), texel);
    }

    public void readRow(int x, int y, int z, int count, int[] out) {
        MemorySegment.copy(stored, JAVA_INT, offset(x, y, z), out, 0, count);
    }

    public void writeRow(int x, int y, int z, int count, int[] row) {
        MemorySegment.copy(row, 0, stored, JAVA_INT, offset(x, y, z), count);
    }

    /** Sets every component to 0; a format without alpha still samples as opaque. */
    public void clear() {
        memory.segment().fill((byte) 0);
        int zero = format.base().toTexel(0);
        for (long at = 0; zero != 0 && at < stored.byteSize(); at += 4) {
            stored.set(JAVA_INT, at, zero);
        }
        if (format.compression() != null) {
            BlockTransfer.decode(this, 0, 0, extent.width(), extent.height());
        }
    }
}
