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
    private boolean hasClearedDeep;
    private int loaded;
    private int changed;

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
    }

    public Framebuffer target() {
        return Objects.requireNonNull(target);
    }

    public FramebufferFormat format() {
        return target().format;
    }

    public int[] edit(int plane, boolean changes) {
        if ((loaded >> plane & 1) == 0) {
            target().plane(plane)
                    .read(
                            left + area.left,
                            bottom + area.bottom,
                            area.width(),
                            area.height(),
                            planes[plane],
                            area.bottom * SIDE + area.left,
                            SIDE);
            loaded |= 1 << plane;
        }
        changed |= changes ? 1 << plane : 0;
        return planes[plane];
    }

    /** Says that the whole area of these planes is about to be overwritten, so they need not be loaded. */
    public void discard(int planeBits) {
        loaded |= planeBits;
    }

    public void close() {
        if ((loaded & 1 << Framebuffer.FRONT) != 0 || hasClearedDeep) {
            target().noteChange(stored.set(area).move(left, bottom));
        }
        hasClearedDeep = false;
        for (; changed != 0; changed &= changed - 1) {
            int plane = Integer.numberOfTrailingZeros(changed);
            target().plane(plane)
                    .write(
                            left + area.left,
                            bottom + area.bottom,
                            area.width(),
                            area.height(),
                            planes[plane],
                            area.bottom * SIDE + area.left,
                            SIDE);
        }
        target = null;
    }

    /** A deep plane has more bits than the tile's copy, so only the pixels that are drawn may be stored. */
    public void writeThrough(
            Surface plane, int[] pixels, int[] colors, int @Nullable [] kept, int writeMask, int count) {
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
        hasClearedDeep = true;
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
            discard(1 << plane);
            Arrays.fill(edit(plane, true), area.bottom * SIDE, area.top * SIDE, value);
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
