package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.PixelTransfer;
import org.texgl.pixel.Rgba;
import org.texgl.runtime.Region;

/** A rectangle of a framebuffer as a source of pixels. What lies outside the framebuffer reads as 0. Reused. */
public final class Readback implements PixelSource {
    /** The part that exists, in window coordinates. */
    public final Rect visible = new Rect();

    private final PixelTransfer transfer;
    private @Nullable Framebuffer source;
    private int plane;
    private boolean packed;
    private long left;
    private long bottom;
    private int[] row = new int[0];
    private float[] floats = new float[0];

    /** The selected plane's pixels, and then any stencil values. */
    private MemorySegment snapshot = MemorySegment.NULL;

    private boolean hasSnapshot;

    public Readback(PixelTransfer transfer) {
        this.transfer = transfer;
    }

    /** With {@code withStencil}, the plane is that of depths. */
    public Readback select(
            Framebuffer framebuffer, int newPlane, boolean withStencil, int x, int y, int width, int height) {
        source = framebuffer;
        plane = newPlane;
        packed = withStencil;
        left = x;
        bottom = y;
        visible.setSized(x, y, width, height).intersect(0, 0, framebuffer.width(), framebuffer.height());
        hasSnapshot = false;
        return this;
    }

    private Framebuffer source() {
        return Objects.requireNonNull(source);
    }

    public Surface surface() {
        return source().plane(plane);
    }

    /** Makes the visible part's corner the origin of rows and columns. */
    public void narrowToVisible() {
        left = visible.left;
        bottom = visible.bottom;
    }

    /** Reads the rectangle now, for a copy that may draw over its own source. */
    public void takeSnapshot(Region region) {
        int width = visible.isEmpty() ? 0 : visible.width();
        snapshot = region.allocate((long) Integer.BYTES * width * visible.height() * (packed ? 2 : 1));
        for (int each = plane; each <= (packed ? Framebuffer.STENCIL : plane) && width > 0; each++) {
            for (int y = visible.bottom; y < visible.top; y++) {
                readVisible(each, visible.left, y, width, row(width), 0);
                MemorySegment.copy(row, 0, snapshot, JAVA_INT, snapshotOffset(each, visible.left, y), width);
            }
        }
        hasSnapshot = true;
    }

    private long snapshotOffset(int from, int x, int y) {
        long rows = (long) (from - plane) * visible.height() + y - visible.bottom;
        return Integer.BYTES * (rows * visible.width() + x - visible.left);
    }

    /** How many of a row's pixels exist. They begin at {@link #firstVisible}. */
    private int visibleLength(int x, int y, int count) {
        boolean exists = bottom + y >= visible.bottom && bottom + y < visible.top;
        return exists ? (int) Math.max(0, Math.min(left + x + count, visible.right) - firstVisible(x)) : 0;
    }

    private long firstVisible(int x) {
        return Math.max(left + x, visible.left);
    }

    private void readStored(int from, int x, int y, int count, int[] out) {
        int length = visibleLength(x, y, count);
        Arrays.fill(out, 0, length < count ? count : 0, 0);
        if (length > 0) {
            readVisible(
                    from, (int) firstVisible(x), (int) (bottom + y), length, out, (int) (firstVisible(x) - left - x));
        }
    }

    private void readVisible(int from, int x, int y, int count, int[] out, int at) {
        if (hasSnapshot) {
            MemorySegment.copy(snapshot, JAVA_INT, snapshotOffset(from, x, y), out, at, count);
            return;
        }
        Framebuffer framebuffer = source();
        synchronized (framebuffer) {
            framebuffer.settle();
            if (x + count <= framebuffer.width() && y < framebuffer.height()) {
                framebuffer.plane(from).readRow(x, y, count, out, at);
            }
        }
    }

    private int[] row(int count) {
        if (row.length < count) {
            row = new int[count];
            floats = new float[4 * count];
        }
        return row;
    }

    @Override
    public boolean isPacked() {
        return packed;
    }

    @Override
    public void readColors(int x, int y, int z, int count, int[] out) {
        readStored(plane, x, y, count, out);
        surface().base().toColors(out, count);
        transfer.applyToColors(out, count);
    }

    @Override
    public void readFloats(int x, int y, int z, int count, float[] out) {
        int[] scratch = row(count);
        int length = visibleLength(x, y, count);
        if (surface().isDeep() && length > 0) {
            Arrays.fill(out, 0, 4 * count, 0);
            synchronized (source()) {
                source().settle();
                surface().readFloats((int) firstVisible(x), (int) (bottom + y), length, floats, scratch);
            }
            System.arraycopy(floats, 0, out, 4 * (int) (firstVisible(x) - left - x), 4 * length);
        } else {
            readStored(plane, x, y, count, scratch);
            Rgba.widen(scratch, count, out);
        }
        surface().base().toColors(out, count, surface().holdsIntegers() ? Float.intBitsToFloat(1) : 1);
        for (int i = transfer.changesColors() && !surface().holdsIntegers() ? 0 : 4 * count; i < 4 * count; i++) {
            out[i] = surface().isDeep() ? transfer.color(i % 4, out[i]) : Rgba.clamp(transfer.color(i % 4, out[i]));
        }
    }

    @Override
    public void readDepths(int x, int y, int z, int count, double[] out) {
        int[] stored = row(count);
        readStored(Framebuffer.DEPTH, x, y, count, stored);
        FramebufferFormat format = source().format;
        for (int i = 0; i < count; i++) {
            out[i] = transfer.depth(format.toFraction(stored[i]));
        }
    }

    /** Reads the bits of depths as floats, with no pixel transfer. */
    public void readDepthBits(int x, int y, int count, int[] out) {
        readStored(Framebuffer.DEPTH, x, y, count, out);
        float most = source().format.depthMax();
        for (int i = source().format.hasFloatDepth() ? count : 0; i < count; i++) {
            out[i] = Float.floatToRawIntBits((float) out[i] / most);
        }
    }

    @Override
    public void readStencils(int x, int y, int z, int count, int[] out) {
        readStored(Framebuffer.STENCIL, x, y, count, out);
        for (int i = 0; i < count; i++) {
            out[i] = transfer.stencil(out[i]);
        }
    }
}
