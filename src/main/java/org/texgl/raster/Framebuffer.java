package org.texgl.raster;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Memory;

/**
 * A thing to draw into. Its colour planes are attached from outside, so it knows nothing of windows.
 *
 * <p>Whoever touches its pixels holds its monitor, as a window can be resized while another thread draws in it.
 */
public final class Framebuffer {
    public static final int MAX_SIDE = 16384;
    public static final int FRONT = 0;
    public static final int BACK = 1;
    public static final int DEPTH = 2;
    public static final int STENCIL = 3;
    static final int PLANES = 4;

    public final BufferFormat format;
    private final @Nullable Plane[] planes = new Plane[PLANES];
    private @Nullable Memory ancillary;
    private @Nullable Memory accum;
    private int width;
    private int height;

    public Framebuffer(BufferFormat format) {
        this.format = format;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Plane plane(int index) {
        return Objects.requireNonNull(planes[index]);
    }

    /** Sets the colour memory. The other buffers keep their contents unless the size changes. */
    public synchronized void attach(
            int newWidth, int newHeight, MemorySegment front, MemorySegment back, long rowBytes, boolean topRowFirst) {
        if (newWidth != width || newHeight != height || planes[FRONT] == null) {
            resize(newWidth, newHeight);
        }
        planes[FRONT] = new Plane(front, format.color(), !format.alpha(), rowBytes, height, topRowFirst);
        planes[BACK] = new Plane(back, format.color(), !format.alpha(), rowBytes, height, topRowFirst);
    }

    private void resize(int newWidth, int newHeight) {
        Layout depth = format.depthBits() == 16 ? Layout.DEPTH16 : Layout.DEPTH24;
        long pixels = (long) newWidth * newHeight;
        long depthBytes = format.depthBits() > 0 ? pixels * depth.bytes : 0;
        long bytes = depthBytes + (format.stencil() ? pixels : 0);
        Memory memory = bytes > 0 ? new Memory(bytes) : null;
        free();
        ancillary = memory;
        width = newWidth;
        height = newHeight;
        MemorySegment segment = memory == null ? MemorySegment.NULL : memory.segment();
        planes[DEPTH] =
                new Plane(segment.asSlice(0, depthBytes), depth, false, (long) width * depth.bytes, height, false);
        planes[STENCIL] = new Plane(segment.asSlice(depthBytes), Layout.STENCIL, false, width, height, false);
    }

    /** Four shorts a pixel. Few programs use it, so it is made on first use. */
    MemorySegment accum() {
        if (accum == null) {
            accum = new Memory(4L * Short.BYTES * width * height);
        }
        return accum.segment();
    }

    /** Leaves a framebuffer of no pixels. */
    public synchronized void free() {
        width = 0;
        height = 0;
        if (ancillary != null) {
            ancillary.free();
            ancillary = null;
        }
        if (accum != null) {
            accum.free();
            accum = null;
        }
    }
}
