package org.texgl.framebuffer;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.pixel.Srgb;

/** Copies a rectangle from one framebuffer to another, stretching it if need be (ARB_framebuffer_object). Reused. */
public final class Blitter {
    private final Span across = new Span();
    private final Span up = new Span();
    private final Rect area = new Rect();
    private @Nullable SampleEditor editor;
    private int[] source = new int[0];
    private int[] row = source;
    private float[] low = new float[0];
    private float[] high = low;
    private float[] blended = low;

    /** Whether colours are decoded from an sRGB source, and encoded for an sRGB destination. */
    public boolean heedsSrgb;

    private boolean decodes;
    private boolean encodes;

    /** The mapping along one axis. */
    private static final class Span {
        double origin;
        double scale;

        /** The pixels to write, and those of the source that they may read. */
        int first;

        int end;
        int firstRead;
        int lastRead;

        void set(int from0, int from1, int to0, int to1, int sourceSize, int least, int most) {
            scale = ((double) from1 - from0) / ((double) to1 - to0);
            origin = from0 + (0.5 - to0) * scale;
            first = Math.max(Math.min(to0, to1), least);
            end = from0 == from1 ? first : Math.min(Math.max(to0, to1), most);
            while (first < end && !(at(first) >= 0 && at(first) < sourceSize)) {
                first++;
            }
            while (first < end && !(at(end - 1) >= 0 && at(end - 1) < sourceSize)) {
                end--;
            }
            firstRead = (int) Math.max(0, Math.min(at(first), at(end - 1)) - 1);
            lastRead = (int) Math.min(sourceSize - 1, Math.max(at(first), at(end - 1)) + 1);
        }

        double at(int pixel) {
            return origin + pixel * scale;
        }

        int limited(int pixel) {
            return Math.clamp(pixel, firstRead, lastRead);
        }
    }

    /** Takes each rectangle as two corners. Returns the pixels that will be written. */
    public Rect aim(
            Framebuffer from,
            int fromX0,
            int fromY0,
            int fromX1,
            int fromY1,
            int toX0,
            int toY0,
            int toX1,
            int toY1,
            Rect clip) {
        across.set(fromX0, fromX1, toX0, toX1, from.width(), clip.left, clip.right);
        up.set(fromY0, fromY1, toY0, toY1, from.height(), clip.bottom, clip.top);
        return area.set(across.first, up.first, across.end, up.end);
    }

    /** The drawing in both framebuffers must have ended. */
    public void copy(Framebuffer from, int fromPlane, Framebuffer to, int toPlane, boolean linear) {
        Surface in = from.plane(fromPlane);
        Surface out = to.plane(toPlane);
        boolean stretches = Math.abs(across.scale) != 1 || Math.abs(up.scale) != 1;
        makeRoom(Math.max(across.lastRead - across.firstRead + 1, area.width()));
        boolean converts = heedsSrgb && (in.isSrgb != out.isSrgb || (linear && stretches));
        decodes = converts && in.isSrgb;
        encodes = converts && out.isSrgb;
        if (out.samples != null) {
            copySamples(from, fromPlane, to, toPlane);
        } else {
            copyRows(from, fromPlane, to, in, out, linear && stretches);
        }
        out.noteChange(area);
    }

    private void copyRows(Framebuffer from, int fromPlane, Framebuffer to, Surface in, Surface out, boolean blends) {
        if (across.scale == 1 && up.scale == 1 && in.copiesTo(out) && !out.equals(in) && !decodes && !encodes) {
            out.forgetContents();
            out.copyFrom(in, area, (int) across.at(area.left) - area.left, (int) up.at(area.bottom) - area.bottom);
            return;
        }
        // Where the two overlap, rows are read before they are written.
        boolean downwards = up.at(area.bottom) < area.bottom;
        for (int i = 0; i < area.height(); i++) {
            int y = downwards ? area.top - 1 - i : area.bottom + i;
            if (blends || in.isDeep() || decodes || encodes) {
                blendRow(in, out, y, blends);
            } else {
                pickRow(in, y);
                convertDepths(from, fromPlane, to, row, 0, area.width());
                out.writeRow(area.left, y, area.width(), row);
            }
        }
    }

    private static void convertDepths(Framebuffer from, int plane, Framebuffer to, int[] values, int at, int count) {
        if (plane == Framebuffer.DEPTH && from.format.depthBits() != to.format.depthBits()) {
            for (int i = at; i < at + count; i++) {
                values[i] = to.format.toDepth(from.format.toFraction(values[i]));
            }
        }
    }

    /** Nothing is stretched here. A source with one sample a pixel gives that to all four. */
    private void copySamples(Framebuffer from, int fromPlane, Framebuffer to, int toPlane) {
        editor = editor == null ? new SampleEditor() : editor;
        Surface in = from.plane(fromPlane);
        Surface out = to.plane(toPlane);
        if (in.samples != null && !in.isDeep()) {
            editor.expand(
                    from,
                    fromPlane,
                    new Rect().set(across.firstRead, up.firstRead, across.lastRead + 1, up.lastRead + 1));
        }
        if (out.isDeep()) {
            for (int sample = 0; sample < Samples.COUNT; sample++) {
                copyRows(from, fromPlane, to, in.layer(sample), out.layer(sample), false);
            }
            return;
        }
        editor.edit(to, toPlane, area, (sample, x, y, count, values, at) -> {
            int first = (int) Math.min(across.at(x), across.at(x + count - 1));
            if (decodes || encodes) {
                readLinear(in.layer(sample), first, (int) up.at(y), count, low);
                encode(low, count);
                Rgba.narrow(low, count, source);
            } else {
                in.layer(sample).readRow(first, (int) up.at(y), count, source, 0);
            }
            for (int i = 0; i < count; i++) {
                values[at + i] = source[(int) across.at(x + i) - first];
            }
            convertDepths(from, fromPlane, to, values, at, count);
        });
    }

    private void makeRoom(int length) {
        if (row.length < length) {
            source = new int[length];
            row = new int[length];
            low = new float[4 * length];
            high = new float[4 * length];
            blended = new float[4 * length];
        }
    }

    private void pickRow(Surface in, int y) {
        in.readRow(across.firstRead, (int) up.at(y), across.lastRead - across.firstRead + 1, source, 0);
        for (int x = 0; x < area.width(); x++) {
            row[x] = source[(int) across.at(area.left + x) - across.firstRead];
        }
    }

    private void blendRow(Surface in, Surface out, int y, boolean linear) {
        double v = linear ? up.at(y) - 0.5 : Math.floor(up.at(y));
        int length = across.lastRead - across.firstRead + 1;
        readLinear(in, across.firstRead, up.limited((int) Math.floor(v)), length, low);
        if (linear) {
            readLinear(in, across.firstRead, up.limited((int) Math.floor(v) + 1), length, high);
        }
        if (!linear && across.scale == 1) {
            System.arraycopy(low, 4 * ((int) across.at(area.left) - across.firstRead), blended, 0, 4 * area.width());
        } else {
            stretchRow(linear, v - Math.floor(v));
        }
        encode(blended, area.width());
        out.writeFloats(area.left, y, area.width(), blended, row);
    }

    private void stretchRow(boolean linear, double ofHigh) {
        for (int x = 0; x < area.width(); x++) {
            double u = linear ? across.at(area.left + x) - 0.5 : Math.floor(across.at(area.left + x));
            double column = Math.floor(u);
            int left = 4 * (across.limited((int) column) - across.firstRead);
            int right = 4 * (across.limited((int) column + 1) - across.firstRead);
            for (int c = 0; c < 4; c++) {
                blended[4 * x + c] = mix(
                        mix(low[left + c], low[right + c], u - column),
                        mix(high[left + c], high[right + c], u - column),
                        ofHigh);
            }
        }
    }

    private void readLinear(Surface in, int x, int y, int count, float[] out) {
        in.readFloats(x, y, count, out, source);
        for (int i = 0; decodes && i < 4 * count; i++) {
            out[i] = i % 4 == 3 ? out[i] : Srgb.decode(Rgba.quantize(out[i]));
        }
    }

    private void encode(float[] colors, int count) {
        for (int i = 0; encodes && i < 4 * count; i++) {
            colors[i] = i % 4 == 3 ? colors[i] : (float) Srgb.encode(colors[i]);
        }
    }

    private static float mix(float from, float to, double weight) {
        return weight == 0 ? from : (float) (from * (1 - weight) + to * weight);
    }
}
