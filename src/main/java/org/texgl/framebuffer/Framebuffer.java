package org.texgl.framebuffer;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.BudgetException;
import org.texgl.runtime.Job;
import org.texgl.runtime.Memory;

/**
 * A thing to draw into. Its colour planes are attached from outside, so it knows nothing of windows.
 *
 * <p>Whoever touches its pixels holds its monitor and calls {@link #settle}, as drawing goes on in the background and a
 * window can be resized while another thread draws in it.
 */
public final class Framebuffer {
    public static final int MAX_SIDE = 16384;
    /** The first planes hold colours: a window's two, or one for each of an object's draw buffers. */
    public static final int COLORS = 8;

    public static final int FRONT = 0;
    public static final int BACK = 1;
    public static final int DEPTH = COLORS;
    public static final int STENCIL = DEPTH + 1;
    public static final int PLANES = STENCIL + 1;
    public static final int NO_PLANE = -1;

    private static final AtomicLong MADE = new AtomicLong();

    /** Whoever takes the monitors of two takes that of the lower number first. */
    public final long serial = MADE.incrementAndGet();

    /** Only {@link #assemble} changes it. */
    public FramebufferFormat format;

    /** Whether the colours that are attached from now on are in sRGB. */
    public boolean isSrgb;

    private final @Nullable Samples[] samples = new Samples[PLANES];
    private final @Nullable Surface[] planes = new Surface[PLANES];
    private @Nullable Memory ancillary;
    private @Nullable Memory accum;
    private @Nullable Mirror mirror;
    private @Nullable Job drawing;
    private int width;
    private int height;

    public Framebuffer(FramebufferFormat format) {
        this.format = format;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Surface plane(int index) {
        return Objects.requireNonNull(planes[index]);
    }

    public boolean has(int plane) {
        return plane != NO_PLANE && planes[plane] != null;
    }

    /** A bit for each that it has. */
    public int colorPlanes() {
        int bits = 0;
        for (int plane = 0; plane < COLORS; plane++) {
            bits |= has(plane) ? 1 << plane : 0;
        }
        return bits;
    }

    /** As a shadow map does. It may have stencil values too. */
    public boolean holdsOnlyDepths() {
        return !has(FRONT) && has(DEPTH) && colorPlanes() == 0 && !format.multisampled();
    }

    /** If so, a fragment's alpha is no fraction, and nothing tests it. */
    public boolean startsWithIntegers() {
        return has(FRONT) && plane(FRONT).holdsIntegers();
    }

    public boolean holdsIntegers() {
        for (int plane = 0; plane < COLORS; plane++) {
            if (has(plane) && plane(plane).holdsIntegers()) {
                return true;
            }
        }
        return false;
    }

    public boolean holdsFloats() {
        for (int plane = 0; plane < COLORS; plane++) {
            if (has(plane) && plane(plane).holdsFloats()) {
                return true;
            }
        }
        return false;
    }

    /** Whether fragments of 8 bits a channel would lose anything here. */
    public boolean needsFloats(boolean encodesSrgb) {
        for (int plane = 0; plane < COLORS; plane++) {
            if (has(plane) && (plane(plane).isDeep() || (encodesSrgb && plane(plane).isSrgb))) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@link #assemble} would change nothing. */
    public boolean isMadeOf(int newWidth, int newHeight, @Nullable Surface[] surfaces) {
        return newWidth == width && newHeight == height && Arrays.equals(surfaces, planes);
    }

    /** Makes it stand for some images, by plane. Nothing may be queued for it. */
    public synchronized void assemble(
            FramebufferFormat newFormat, int newWidth, int newHeight, @Nullable Surface[] surfaces) {
        settle();
        format = newFormat;
        width = newWidth;
        height = newHeight;
        System.arraycopy(surfaces, 0, planes, 0, PLANES);
    }

    public int colorBits(int channel) {
        return has(FRONT) ? plane(FRONT).colorBits(channel) : 0;
    }

    /** Starts a job that draws here. */
    public synchronized void draw(Job job, int parts, int helpers) {
        settle();
        drawing = job;
        job.start(parts, helpers);
    }

    /** Waits for the drawing that has been started. */
    public void settle() {
        if (drawing != null) {
            drawing.await();
            drawing = null;
        }
    }

    /** Sets the colour memory. The other buffers keep their contents unless the size changes. */
    public synchronized void attach(int newWidth, int newHeight, Surface front, Surface back) {
        settle();
        if (newWidth != width || newHeight != height) {
            resize(newWidth, newHeight);
        }
        front.isSrgb = isSrgb;
        back.isSrgb = isSrgb;
        planes[FRONT] = front;
        planes[BACK] = back;
        for (int plane = 0; plane < PLANES; plane++) {
            if (has(plane)) {
                plane(plane).samples = samples[plane];
                if (samples[plane] != null) {
                    samples[plane].isExposed = true;
                }
            }
        }
    }

    /** Draws in a copy of the program's image, which is in another process unless {@code remoteAddress} is 0. */
    public synchronized void mirror(int newWidth, int newHeight, Surface image, long remoteAddress) {
        settle();
        Mirror old = mirror;
        if (old != null && newWidth == width && newHeight == height && old.copy.layout == image.layout) {
            old.follow(image, remoteAddress);
            return;
        }
        Mirror next = new Mirror(newWidth, newHeight, image, remoteAddress);
        mirror = null;
        try {
            attach(newWidth, newHeight, next.copy, next.copy);
        } catch (BudgetException e) {
            next.free();
            mirror = old;
            throw e;
        }
        mirror = next;
        if (old != null) {
            old.free();
        }
    }

    /** Keeps the depths in memory that the program can read and write, until the size changes. */
    public synchronized void moveDepths(MemorySegment memory) {
        settle();
        Surface old = plane(DEPTH);
        planes[DEPTH] = new Surface(
                memory.asSlice(0, old.memory.byteSize()).copyFrom(old.memory),
                old.layout,
                false,
                (long) width * old.layout.bytes,
                height,
                false);
    }

    public boolean awaitsImage() {
        Mirror present = mirror;
        return present != null && present.isStale;
    }

    /** Call before drawing or reading, in a GL call during which the program's image must be valid. */
    public void loadImage(boolean overwritesAll) {
        if (awaitsImage()) {
            synchronized (this) {
                if (mirror != null) {
                    settle();
                    mirror.load(overwritesAll);
                }
            }
        }
    }

    /** Call before a last flush and {@link #storeImage}. The program may then change its image, and drawing starts from that. */
    public synchronized void handOverImage() {
        if (mirror != null) {
            settle();
            mirror.isHandingOver = true;
        }
    }

    public synchronized void storeImage() {
        if (mirror != null) {
            settle();
            mirror.store();
        }
    }

    /** Where a tile's colours for the front buffer are to go. */
    Surface frontFor(Rect area) {
        Surface image = mirror == null ? null : mirror.takeOver(area);
        if (image != null) {
            return image;
        }
        noteChange(area);
        return plane(FRONT);
    }

    public void noteChange(Rect area) {
        if (mirror != null) {
            mirror.noteChange(area);
        }
    }

    private void resize(int newWidth, int newHeight) {
        SurfaceLayout depth = format.depthBits() == 16 ? SurfaceLayout.DEPTH16 : SurfaceLayout.DEPTH32;
        long pixels = (long) newWidth * newHeight;
        long depthBytes = format.depthBits() > 0 ? pixels * depth.bytes : 0;
        long bytes = depthBytes + (format.stencil() ? pixels : 0);
        Memory memory = bytes > 0 ? new Memory(bytes) : null;
        @Nullable Samples[] more = new Samples[PLANES];
        try {
            int exists = 1 << FRONT
                    | (format.doubleBuffered() ? 1 << BACK : 0)
                    | (format.depthBits() > 0 ? 1 << DEPTH : 0)
                    | (format.stencil() ? 1 << STENCIL : 0);
            for (int plane = 0; format.multisampled() && plane < PLANES; plane++) {
                more[plane] = (exists >> plane & 1) != 0
                        ? new Samples(
                                plane == STENCIL ? SurfaceLayout.STENCIL : SurfaceLayout.RGBA, newWidth, newHeight)
                        : null;
            }
        } catch (BudgetException e) {
            free(more);
            if (memory != null) {
                memory.free();
            }
            throw e;
        }
        free();
        System.arraycopy(more, 0, samples, 0, PLANES);
        ancillary = memory;
        width = newWidth;
        height = newHeight;
        MemorySegment segment = memory == null ? MemorySegment.NULL : memory.segment();
        planes[DEPTH] = Surface.ofOwn(segment.asSlice(0, depthBytes), depth, false, width, height);
        planes[STENCIL] = Surface.ofOwn(segment.asSlice(depthBytes), SurfaceLayout.STENCIL, false, width, height);
    }

    /** Four shorts a pixel. Few programs use it, so it is made on first use. */
    public MemorySegment accum() {
        if (accum == null) {
            accum = new Memory(4L * Short.BYTES * width * height);
        }
        return accum.segment();
    }

    private static void free(@Nullable Samples[] all) {
        for (int plane = 0; plane < PLANES; plane++) {
            Samples each = all[plane];
            if (each != null) {
                each.free();
                all[plane] = null;
            }
        }
    }

    /** Leaves a framebuffer of no pixels. */
    public synchronized void free() {
        settle();
        width = 0;
        height = 0;
        free(samples);
        if (mirror != null) {
            mirror.free();
            mirror = null;
        }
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
