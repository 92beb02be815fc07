package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.runtime.Memory;

/**
 * One level of one face, or a renderbuffer, off the heap.
 *
 * <p>An apron one texel wide surrounds the texels and holds what a filter finds past each edge, so the sampler reads
 * neighbours without wrapping each one. Coordinates -1 and size name the apron, or the border if the image has one.
 */
public final class Image {
    private static final InternalFormat STENCILS =
            new InternalFormat(new TexelLayout(BaseFormat.RED, ComponentType.UINT8));

    /** What drawing into an image keeps beside it. */
    public interface Target {
        /** The texels have been changed by other means. */
        void forgetContents();

        void free();
    }

    public final InternalFormat format;
    public final TexelLayout layout;
    public final Extent extent;

    /** Texels from one row to the next. */
    public final int rowPitch;

    public final long rowBytes;

    /** Texels from one slice to the next; 0 unless the image is three-dimensional. */
    public final int slicePitch;

    /** What the sampler reads. */
    public final MemorySegment texels;

    /** The same from the second row on. */
    public final MemorySegment texelsAbove;

    /** What the program stored. It differs from {@link #texels} only with a border, which the apron would overwrite. */
    public final MemorySegment stored;

    /** See {@link InternalFormat#extraBytes}. Indices and stencil values are in the order of the texels. */
    public final MemorySegment extra;

    public final ImageChanges changes;

    /** Whether the apron has been filled, and up to which of the {@link #changes}. */
    boolean hasApron;

    long apronSeen;

    /** In a copy that is kept up to date: up to which of its original's changes. */
    public long originalSeen;

    public @Nullable Target target;

    /** Whether it has never been in a set, and so is still all zeros. Pages that nothing touches take no memory. */
    boolean isNew = true;

    private final Memory memory;

    public Image(InternalFormat format, Extent extent) {
        this.format = format;
        this.extent = extent;
        layout = format.layout();
        rowPitch = extent.width() + 2;
        rowBytes = (long) layout.bytes * rowPitch;
        slicePitch = extent.dimensions() == 3 ? rowPitch * (extent.height() + 2) : 0;
        long bytes = format.texelBytes(extent);
        long extraAt = bytes * (1 + extent.border());
        memory = new Memory(format.imageBytes(extent));
        texels = memory.segment().asSlice(0, bytes);
        texelsAbove = texels.asSlice(rowBytes);
        stored = memory.segment().asSlice(extraAt - bytes, bytes);
        extra = memory.segment().asSlice(extraAt);
        changes = new ImageChanges(extent);
    }

    private Image(Image whole) {
        format = STENCILS;
        layout = format.layout();
        extent = whole.extent;
        rowPitch = whole.rowPitch;
        rowBytes = rowPitch;
        slicePitch = whole.slicePitch;
        memory = whole.memory;
        texels = whole.extra;
        texelsAbove = texels.asSlice(rowPitch);
        stored = texels;
        extra = MemorySegment.NULL;
        changes = whole.changes;
    }

    /** Its stencil values as an image of integers, in the same memory. */
    public Image stencils() {
        return new Image(this);
    }

    Image copy(boolean isAtRest) {
        Image copy = new Image(format, extent);
        copy.originalSeen = changes.skip(isAtRest);
        copy.memory.segment().copyFrom(memory.segment());
        copy.isNew = false;
        return copy;
    }

    /** Takes a part of one slice from an image that is like this one, with the border around it if there is one. */
    void copyFrom(Image other, Box part) {
        for (int z = part.z - extent.border(2); z <= part.z + extent.border(2); z++) {
            for (int y = part.y - extent.border(1); y < part.y + part.height + extent.border(1); y++) {
                long at = offset(part.x - extent.border(), y, z);
                MemorySegment.copy(other.stored, at, stored, at, (part.width + 2L * extent.border()) * layout.bytes);
                if (format.hasStencil()) {
                    MemorySegment.copy(other.extra, index(part.x, y, z), extra, index(part.x, y, z), part.width);
                }
            }
        }
        changes.note(part);
    }

    public void free() {
        if (target != null) {
            target.free();
        }
        memory.free();
    }

    public long index(int x, int y, int z) {
        return x + 1 + (y + 1L) * rowPitch + (z + 1L) * slicePitch;
    }

    /** Where one of {@link Extent#slices} starts. */
    public long indexOfSlice(int slice) {
        return extent.countsLayers(1) ? index(0, slice, 0) : index(0, 0, slice);
    }

    public long offset(int x, int y, int z) {
        return layout.bytes * index(x, y, z);
    }

    /** These four deal in {@link Rgba} colours. */
    int get(int x, int y, int z) {
        return layout.color(stored, offset(x, y, z));
    }

    void set(int x, int y, int z, int texel) {
        if (layout.isRgba()) {
            stored.set(JAVA_INT, offset(x, y, z), texel);
        } else {
            layout.setColor(stored, offset(x, y, z), texel, -1);
        }
    }

    void readRow(int x, int y, int z, int count, int[] out) {
        if (layout.isRgba()) {
            MemorySegment.copy(stored, JAVA_INT, offset(x, y, z), out, 0, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            out[i] = get(x + i, y, z);
        }
    }

    void writeRow(int x, int y, int z, int count, int[] row) {
        long at = offset(x, y, z);
        if (layout.isRgba()) {
            MemorySegment.copy(row, 0, stored, JAVA_INT, at, count);
            return;
        }
        if (layout.type.bytes > 1) {
            for (int i = 0; i < count; i++) {
                set(x + i, y, z, row[i]);
            }
            return;
        }
        for (int k = 0; k < layout.bytes; k++) {
            int channel = layout.base.channelOf(k);
            for (int i = 0; i < count; i++) {
                stored.set(JAVA_BYTE, at + (long) i * layout.bytes + k, (byte) Rgba.channel(row[i], channel));
            }
        }
    }

    int paletteIndex(int x, int y, int z) {
        return format.indexBits() > Byte.SIZE
                ? extra.get(JAVA_SHORT_UNALIGNED, 2 * index(x, y, z)) & 0xFFFF
                : extra.get(JAVA_BYTE, index(x, y, z)) & 0xFF;
    }

    void setPaletteIndex(int x, int y, int z, int value) {
        int kept = value & ((1 << format.indexBits()) - 1);
        if (format.indexBits() > Byte.SIZE) {
            extra.set(JAVA_SHORT_UNALIGNED, 2 * index(x, y, z), (short) kept);
        } else {
            extra.set(JAVA_BYTE, index(x, y, z), (byte) kept);
        }
    }

    /** Sets every component to 0; a format without alpha still samples as opaque. */
    public void clear() {
        if (!isNew) {
            memory.segment().fill((byte) 0);
        }
        for (long at = 0; layout.isRgba() && layout.base == BaseFormat.RGB && at < stored.byteSize(); at += 4) {
            stored.set(JAVA_INT, at, Rgba.ALPHA);
        }
        if (format.compression() != null) {
            BlockTransfer.decode(this, new Box().setToWhole(extent));
        }
    }
}
