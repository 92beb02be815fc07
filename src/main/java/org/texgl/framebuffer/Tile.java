package org.texgl.framebuffer;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;

/** A worker's copy of a square of the framebuffer. A plane is loaded when it is first needed. */
public final class Tile {
    public static final int SHIFT = 6;
    /** As many pixels as a long has bits, so that a row's coverage is one mask. */
    public static final int SIDE = 1 << SHIFT;

    public static final int PIXELS = SIDE * SIDE;
    /** A vector that starts in the last row may reach past it. */
    public static final int ROOM = PIXELS + 16;

    public int left;
    public int bottom;
    /** The part that primitives may touch, measured from the tile's corner. */
    public final Rect area = new Rect();

    private final int[][] planes = new int[Framebuffer.PLANES][ROOM];
    private @Nullable Framebuffer target;
    private final Rect stored = new Rect();
    private boolean hasWrittenThrough;
    private int loaded;
    private int changed;

    /** A bit for each plane that has been cleared and not drawn in since, and the values. */
    private int cleared;

    private final int[] clearValues = new int[Framebuffer.PLANES];

    public void open(Framebuffer framebuffer, int newLeft, int newBottom, Rect touched) {
        target = framebuffer;
        left = newLeft;
        bottom = newBottom;
        area.set(touched)
                .intersect(0, 0, framebuffer.width(), framebuffer.height())
                .move(-left, -bottom)
                .intersect(0, 0, SIDE, SIDE);
        loaded = 0;
        changed = 0;
        cleared = 0;
    }

    public Framebuffer target() {
        return Objects.requireNonNull(target);
    }

    public FramebufferFormat format() {
        return target().format;
    }

    public int[] edit(int plane, boolean changes) {
        if ((loaded >> plane & 1) == 0) {
            load(plane);
        }
        changed |= changes ? 1 << plane : 0;
        return planes[plane];
    }

    private long storedMark(Surface surface) {
        return surface.uniformTiles == null ? UniformTiles.UNKNOWN : surface.uniformTiles.get(this);
    }

    private void load(int plane) {
        Surface surface = target().plane(plane);
        long mark = (cleared >> plane & 1) != 0 ? UniformTiles.markOf(clearValues[plane]) : storedMark(surface);
        if (mark != UniformTiles.UNKNOWN) {
            Arrays.fill(planes[plane], area.bottom * SIDE, area.top * SIDE, (int) mark);
        } else {
            surface.read(
                    left + area.left,
                    bottom + area.bottom,
                    area.width(),
                    area.height(),
                    planes[plane],
                    area.bottom * SIDE + area.left,
                    SIDE);
        }
        loaded |= 1 << plane;
    }

    private void store(int plane) {
        Surface surface = plane == Framebuffer.FRONT
                ? target().frontFor(stored.set(area).move(left, bottom))
                : target().plane(plane);
        long mark = (changed >> plane & 1) != 0 ? UniformTiles.UNKNOWN : UniformTiles.markOf(clearValues[plane]);
        if (mark != UniformTiles.UNKNOWN && mark == storedMark(surface)) {
            return;
        }
        surface.write(
                left + area.left,
                bottom + area.bottom,
                area.width(),
                area.height(),
                edit(plane, false),
                area.bottom * SIDE + area.left,
                SIDE);
        if (surface.uniformTiles != null) {
            surface.uniformTiles.set(this, mark);
        }
    }

    /** Says that the whole area of these planes is about to be overwritten, so they need not be loaded. */
    public void discard(int planeBits) {
        loaded |= planeBits;
    }

    public void close() {
        if (hasWrittenThrough) {
            target().noteChange(stored.set(area).move(left, bottom));
        }
        hasWrittenThrough = false;
        for (int rest = area.isEmpty() ? 0 : changed | cleared; rest != 0; rest &= rest - 1) {
            store(Integer.numberOfTrailingZeros(rest));
        }
        target = null;
    }

    /** A deep plane has more bits than the tile's copy, so only the pixels that are drawn may be stored. */
    public void writeThrough(
            Surface plane, int[] pixels, int[] colors, int @Nullable [] kept, int writeMask, int count) {
        hasWrittenThrough = true;
        for (int i = 0; i < count; i++) {
            DeepPixels.write(
                    plane.memory,
                    plane.offset(left + pixels[i] % SIDE, bottom + pixels[i] / SIDE),
                    plane.layout,
                    colors[i],
                    kept == null ? writeMask : writeMask & kept[i]);
        }
    }

    /** The four floats from {@code at} are the colour. */
    public void clearDeep(int index, Rect part, int[] floatBits, int at, int writeMask) {
        Surface plane = target().plane(index);
        loaded &= ~(1 << index);
        hasWrittenThrough = true;
        for (int c = 0; c < plane.layout.deepChannels; c++) {
            for (int y = part.bottom; y < part.top && Rgba.channel(writeMask, c) != 0; y++) {
                for (int x = part.left; x < part.right; x++) {
                    DeepPixels.writeChannel(
                            plane.memory,
                            plane.offset(left + x, bottom + y),
                            plane.layout,
                            c,
                            Float.intBitsToFloat(floatBits[at + c]));
                }
            }
        }
    }

    public void clear(int plane, Rect part, int value, int writeMask) {
        if (writeMask == -1 && part.contains(area)) {
            cleared |= 1 << plane;
            loaded &= ~(1 << plane);
            changed &= ~(1 << plane);
            clearValues[plane] = value;
            return;
        }
        int[] pixels = edit(plane, true);
        for (int y = part.bottom; y < part.top; y++) {
            for (int i = y * SIDE + part.left; i < y * SIDE + part.right; i++) {
                pixels[i] = (pixels[i] & ~writeMask) | (value & writeMask);
            }
        }
    }
}
