package org.texgl.framebuffer;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.PixelTransfer;
import org.texgl.pixel.Rgba;

/** A rectangle of a framebuffer as a source of pixels. What lies outside the framebuffer reads as 0. Reused. */
public final class Readback implements PixelSource {
    private final PixelTransfer transfer;
    /** The part that exists, in window coordinates. */
    public final Rect visible = new Rect();

    private @Nullable Framebuffer source;
    private int plane;
    private boolean packed;
    private int[] stencils = new int[0];
    private long left;
    private long bottom;
    private int[] snapshot = new int[0];
    private boolean hasSnapshot;

    public Readback(PixelTransfer transfer) {
        this.transfer = transfer;
    }

    /** With {@code withStencil}, each stored depth has the stencil value above its 24 bits. */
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

    /** Makes the visible part's corner the origin of rows and columns. */
    public void narrowToVisible() {
        left = visible.left;
        bottom = visible.bottom;
    }

    /** Reads the rectangle now, for a copy that may draw over its own source. */
    public void takeSnapshot() {
        if (!visible.isEmpty()) {
            if (snapshot.length < visible.width() * visible.height()) {
                snapshot = new int[visible.width() * visible.height()];
            }
            for (int y = visible.bottom; y < visible.top; y++) {
                readVisible(visible.left, y, visible.width(), snapshot, (y - visible.bottom) * visible.width());
            }
            hasSnapshot = true;
        }
    }

    /** Reads stored values, before pixel transfer. */
    public void readStored(int x, int y, int count, int[] out) {
        long first = Math.max(left + x, visible.left);
        long length = Math.min(left + x + count, visible.right) - first;
        long row = bottom + y;
        Arrays.fill(out, 0, count, 0);
        if (length > 0 && row >= visible.bottom && row < visible.top) {
            readVisible((int) first, (int) row, (int) length, out, (int) (first - left - x));
        }
    }

    private void readVisible(int x, int y, int count, int[] out, int at) {
        if (hasSnapshot) {
            System.arraycopy(snapshot, (y - visible.bottom) * visible.width() + x - visible.left, out, at, count);
            return;
        }
        Framebuffer framebuffer = Objects.requireNonNull(source);
        synchronized (framebuffer) {
            framebuffer.settle();
            if (x + count <= framebuffer.width() && y < framebuffer.height()) {
                framebuffer.plane(plane).readRow(x, y, count, out, at);
                if (packed) {
                    stencils = stencils.length < count ? new int[count] : stencils;
                    framebuffer.plane(Framebuffer.STENCIL).readRow(x, y, count, stencils, 0);
                    for (int i = 0; i < count; i++) {
                        out[at + i] |= stencils[i] << 24;
                    }
                }
            }
        }
    }

    @Override
    public boolean isPacked() {
        return packed;
    }

    /** A stored stencil value after pixel transfer. */
    public int stencil(int stored) {
        return transfer.stencil(packed ? stored >>> 24 : stored);
    }

    /** A stored depth as a fraction, after pixel transfer. */
    public double depth(int stored) {
        return transfer.depth((stored & Rgba.MAX_DEPTH)
                / (double) Objects.requireNonNull(source).format.depthMax());
    }

    /** Turns stored depths into the bits of their fractions, in place. */
    public void toFloatBits(int[] depths, int count) {
        float most = Objects.requireNonNull(source).format.depthMax();
        for (int i = 0; i < count; i++) {
            depths[i] = Float.floatToRawIntBits((float) depths[i] / most);
        }
    }

    @Override
    public void readColors(int x, int y, int z, int count, int[] out) {
        readStored(x, y, count, out);
        transfer.applyToColors(out, count);
    }

    @Override
    public void readDepths(int x, int y, int z, int count, int[] out) {
        readStored(x, y, count, out);
        for (int i = 0; i < count; i++) {
            out[i] = Rgba.depth(depth(out[i]));
        }
    }

    @Override
    public void readStencils(int x, int y, int count, int[] out) {
        readStored(x, y, count, out);
        for (int i = 0; i < count; i++) {
            out[i] = stencil(out[i]);
        }
    }
}
