package org.texgl.raster;

import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.SampleEditor;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;

/** The operations of the accumulation buffer (OpenGL 1.5, section 4.2.4), within the scissor box. */
public final class Accumulator {
    private static final float FULL = Short.MAX_VALUE;

    private final Scene scene;
    private final Rect area = new Rect();
    private final float[] added = new float[4];
    private int[] row = new int[0];
    private short[] sums = new short[0];
    private @Nullable SampleEditor editor;

    public Accumulator(Scene scene) {
        this.scene = scene;
    }

    public void clear(float red, float green, float blue, float alpha) {
        added[0] = red;
        added[1] = green;
        added[2] = blue;
        added[3] = alpha;
        update(0, 0, Framebuffer.FRONT);
    }

    /** Sets each component to {@code kept} of itself, plus {@code taken} of a colour buffer's, plus a constant. */
    public void combine(float kept, float taken, int buffer, float constant) {
        Arrays.fill(added, constant);
        update(kept, taken, buffer);
    }

    private void update(float kept, float taken, int buffer) {
        scene.flush();
        Framebuffer target = scene.target();
        synchronized (target) {
            target.settle();
            for (int y = prepare(target); y < area.top; y++) {
                target.plane(buffer).readRow(area.left, y, area.width(), row, 0);
                MemorySegment.copy(target.accum(), JAVA_SHORT, offset(target, area.left, y), sums, 0, 4 * area.width());
                for (int i = 0; i < 4 * area.width(); i++) {
                    float sum = sums[i] * kept + (Rgba.channel(row[i / 4], i % 4) * taken / 255 + added[i % 4]) * FULL;
                    sums[i] = (short) Math.clamp(Math.round(sum), -Short.MAX_VALUE, Short.MAX_VALUE);
                }
                MemorySegment.copy(sums, 0, target.accum(), JAVA_SHORT, offset(target, area.left, y), 4 * area.width());
            }
        }
    }

    /** Writes the scaled sums to the draw buffers, through the colour mask. */
    public void giveBack(float scale) {
        scene.flush();
        Framebuffer target = scene.target();
        int mask = scene.state.blend.writeMask;
        target.noteChange(scene.clip);
        synchronized (target) {
            target.settle();
            if (prepare(target) == area.top) {
                return;
            }
            SampleEditor.Change change = (_, x, y, count, colors, at) -> {
                MemorySegment.copy(target.accum(), JAVA_SHORT, offset(target, x, y), sums, 0, 4 * count);
                for (int i = 0; i < count; i++) {
                    colors[at + i] = (colors[at + i] & ~mask) | (color(4 * i, scale / FULL) & mask);
                }
            };
            for (int rest = scene.state.drawBuffers; rest != 0; rest &= rest - 1) {
                edit(target, Integer.numberOfTrailingZeros(rest), change);
            }
        }
    }

    private void edit(Framebuffer target, int plane, SampleEditor.Change change) {
        if (target.format.multisampled()) {
            editor = editor == null ? new SampleEditor() : editor;
            editor.edit(target, plane, area, change);
            return;
        }
        for (int y = area.bottom; y < area.top; y++) {
            target.plane(plane).readRow(area.left, y, area.width(), row, 0);
            change.apply(Tile.MERGED, area.left, y, area.width(), row, 0);
            target.plane(plane).writeRow(area.left, y, area.width(), row);
        }
    }

    private int color(int at, float scale) {
        return Rgba.of(sums[at] * scale, sums[at + 1] * scale, sums[at + 2] * scale, sums[at + 3] * scale);
    }

    /** Returns the first row to work on. */
    private int prepare(Framebuffer target) {
        if (area.set(scene.clip)
                .intersect(0, 0, target.width(), target.height())
                .isEmpty()) {
            return area.top;
        }
        if (row.length < area.width()) {
            row = new int[area.width()];
            sums = new short[4 * area.width()];
        }
        return area.bottom;
    }

    private static long offset(Framebuffer target, int x, int y) {
        return 4L * Short.BYTES * ((long) y * target.width() + x);
    }
}
