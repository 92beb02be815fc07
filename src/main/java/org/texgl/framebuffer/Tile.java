package org.texgl.framebuffer;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.simd.NotInlined;
import org.texgl.texture.TexelLayout;

/** A worker's copy of a square of the framebuffer. A plane is loaded when it is first needed. */
public final class Tile {
    public static final int SHIFT = 6;

    /** As many pixels as a long has bits, so that a row's coverage is one mask. */
    public static final int SIDE = 1 << SHIFT;

    public static final int PIXELS = SIDE * SIDE;

    /** A vector that starts in the last row may reach past it. */
    public static final int ROOM = PIXELS + 16;

    /** In place of a sample's number: all of a pixel's samples as one. */
    public static final int MERGED = -1;

    public int left;
    public int bottom;
    public boolean isMultisampled;

    /** The part that primitives may touch, measured from the tile's corner. */
    public final Rect area = new Rect();

    private final int[][] planes = new int[Framebuffer.PLANES][0];
    private final int[] clearValues = new int[Framebuffer.PLANES];
    private final Rect stored = new Rect();
    private @Nullable Framebuffer target;
    private @Nullable TileSamples samples;
    private boolean hasWrittenThrough;
    private @Nullable DeepPixels deepPixels;
    private @Nullable DeepRows deepRows;

    /** A bit for each plane. A cleared one is only filled if it is then needed. */
    private int loaded;

    private int changed;
    private int cleared;

    public void open(Framebuffer framebuffer, int newLeft, int newBottom, Rect touched) {
        target = framebuffer;
        left = newLeft;
        bottom = newBottom;
        isMultisampled = framebuffer.format.multisampled();
        for (int plane = 0; plane < planes.length; plane++) {
            if (planes[plane].length == 0 && framebuffer.has(plane)) {
                planes[plane] = new int[ROOM];
            }
        }
        area.set(0, 0, framebuffer.width(), framebuffer.height());
        if (isMultisampled) {
            samples().open();
        } else {
            area.intersect(touched);
        }
        area.move(-left, -bottom).intersect(0, 0, SIDE, SIDE);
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

    public TileSamples samples() {
        if (samples == null) {
            samples = new TileSamples(this);
        }
        return samples;
    }

    /** One value a pixel. A multisampled plane may only be changed so while it is merged. */
    public int[] edit(int plane, boolean changes) {
        if ((loaded >> plane & 1) == 0) {
            load(plane);
        }
        changed |= changes ? 1 << plane : 0;
        return planes[plane];
    }

    public int[] edit(int plane, int sample, boolean changes) {
        return sample == MERGED ? edit(plane, changes) : samples().edit(plane, changes)[sample];
    }

    /** For a change to all of some pixels' samples: the one to count down to 0 from, or {@link #MERGED}. */
    public int firstSample(int plane) {
        if (!isMultisampled) {
            return MERGED;
        }
        if (target().plane(plane).isDeep() || !samples().isMerged(plane)) {
            return Samples.COUNT - 1;
        }
        samples().merge(plane);
        return MERGED;
    }

    int[] overwrite(int plane) {
        loaded |= 1 << plane;
        return edit(plane, true);
    }

    /** Says that the whole area of these planes is about to be overwritten, so they need not be loaded. */
    public void discard(int planeBits) {
        loaded |= planeBits;
        for (int rest = isMultisampled ? planeBits : 0; rest != 0; rest &= rest - 1) {
            samples().merge(Integer.numberOfTrailingZeros(rest));
        }
    }

    private void read(Surface surface, int[] out) {
        surface.read(
                left + area.left,
                bottom + area.bottom,
                area.width(),
                area.height(),
                out,
                area.bottom * SIDE + area.left,
                SIDE);
    }

    /** Overwrites {@code values}. */
    private void write(Surface surface, int[] values) {
        surface.write(
                left + area.left,
                bottom + area.bottom,
                area.width(),
                area.height(),
                values,
                area.bottom * SIDE + area.left,
                SIDE);
    }

    private long storedMark(Surface surface) {
        return surface.knownTiles == null ? KnownTiles.UNKNOWN : surface.knownTiles.get(this);
    }

    @NotInlined
    private void load(int plane) {
        Surface surface = target().plane(plane);
        long mark = (cleared >> plane & 1) != 0 ? KnownTiles.markOf(clearValues[plane]) : storedMark(surface);
        if (mark != KnownTiles.UNKNOWN) {
            Arrays.fill(planes[plane], area.bottom * SIDE, area.top * SIDE, (int) mark);
        } else {
            read(surface, planes[plane]);
        }
        loaded |= 1 << plane;
    }

    @NotInlined
    private void store(int plane) {
        Surface surface = plane == Framebuffer.FRONT
                ? target().frontFor(stored.set(area).move(left, bottom))
                : target().plane(plane);
        long mark = (changed >> plane & 1) != 0 ? KnownTiles.UNKNOWN : KnownTiles.markOf(clearValues[plane]);
        if (mark != KnownTiles.UNKNOWN && mark == storedMark(surface)) {
            return;
        }
        write(surface, edit(plane, false));
        if (surface.knownTiles != null) {
            surface.knownTiles.set(this, mark);
        }
    }

    public void close() {
        if (isMultisampled) {
            samples().close();
        }
        if (hasWrittenThrough) {
            target().noteChange(stored.set(area).move(left, bottom));
        }
        int through = hasWrittenThrough ? target().colorPlanes() : 0;
        hasWrittenThrough = false;
        for (int rest = area.isEmpty() ? 0 : changed | cleared | through; rest != 0; rest &= rest - 1) {
            int plane = Integer.numberOfTrailingZeros(rest);
            if (((changed | cleared) >> plane & 1) != 0) {
                store(plane);
            }
            target().plane(plane).noteChange(stored.set(area).move(left, bottom));
        }
        target = null;
    }

    private DeepPixels select(Surface plane, int[] pixels, int @Nullable [] kept, int count) {
        DeepPixels deep = deepPixels != null ? deepPixels : new DeepPixels();
        deepPixels = deep;
        deep.select(plane, left, bottom, pixels, kept, count);
        return deep;
    }

    private DeepRows deepRows() {
        deepRows = deepRows != null ? deepRows : new DeepRows();
        return deepRows;
    }

    /** A deep plane has more bits than the tile could hold, so fragments go to its memory itself. In a run, each pixel follows the last. */
    @NotInlined
    public void readThrough(Surface plane, int[] pixels, boolean isRun, float[][] out, int count) {
        if (isRun && DeepRows.suit(plane, pixels[0], count)) {
            deepRows().read(plane, left, bottom + (pixels[0] >> SHIFT), out, count);
        } else {
            select(plane, pixels, null, count).read(Objects.requireNonNull(plane.texels), plane.memory, out);
        }
    }

    @NotInlined
    public void writeThrough(
            Surface plane,
            int[] pixels,
            boolean isRun,
            float[][] colors,
            int @Nullable [] kept,
            int writeMask,
            int count) {
        hasWrittenThrough = true;
        if (isRun && kept == null && writeMask == -1 && DeepRows.suit(plane, pixels[0], count)) {
            deepRows().write(plane, left, bottom + (pixels[0] >> SHIFT), colors, count);
        } else {
            select(plane, pixels, kept, count)
                    .write(Objects.requireNonNull(plane.texels), plane.memory, colors, writeMask);
        }
    }

    public void clearDeep(int index, Rect part, float[] color, int writeMask) {
        loaded &= ~(1 << index);
        hasWrittenThrough = true;
        int sample = firstSample(index);
        do {
            clearLayer(target().plane(index).layer(sample), part, color, writeMask);
        } while (--sample >= 0);
    }

    private void clearLayer(Surface plane, Rect part, float[] color, int writeMask) {
        TexelLayout texels = Objects.requireNonNull(plane.texels);
        for (int y = part.bottom; y < part.top; y++) {
            if (y > part.bottom && writeMask == -1) {
                MemorySegment.copy(
                        plane.memory,
                        plane.offset(left + part.left, bottom + part.bottom),
                        plane.memory,
                        plane.offset(left + part.left, bottom + y),
                        (long) part.width() * texels.bytes);
                continue;
            }
            for (int x = part.left; x < part.right; x++) {
                texels.setFloats(plane.memory, plane.offset(left + x, bottom + y), color, 0, writeMask);
            }
        }
    }

    public void clear(int plane, Rect part, int value, int writeMask) {
        if (writeMask == -1 && part.contains(area)) {
            discard(1 << plane);
            cleared |= 1 << plane;
            loaded &= ~(1 << plane);
            changed &= ~(1 << plane);
            clearValues[plane] = value;
            if (isMultisampled && plane == Framebuffer.DEPTH) {
                samples().setDepths(Samples.Form.FLAT, format().toFraction(value), 0, 0, 0);
            }
            return;
        }
        int sample = firstSample(plane);
        do {
            int[] pixels = edit(plane, sample, true);
            for (int y = part.bottom; y < part.top; y++) {
                for (int i = y * SIDE + part.left; i < y * SIDE + part.right; i++) {
                    pixels[i] = (pixels[i] & ~writeMask) | (value & writeMask);
                }
            }
        } while (--sample >= 0);
    }
}
