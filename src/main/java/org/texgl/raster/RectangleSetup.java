package org.texgl.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.ClientImage;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.Rgba;
import org.texgl.raster.tile.Primitive;
import org.texgl.raster.tile.PrimitiveBatch;
import org.texgl.raster.tile.TileRectangles;

/** Queues clears, bitmaps and zoomed pixel rectangles (OpenGL 1.5, sections 3.6.4, 3.7 and 4.2.3). */
public final class RectangleSetup {
    private final Scene scene;
    private final Rect area = new Rect();
    private final Rect strip = new Rect();
    private int[] row = new int[0];
    private double[] depths = new double[0];

    public RectangleSetup(Scene scene) {
        this.scene = scene;
    }

    /** Clears the planes that have a bit in {@code planes}, through the scissor box and the write masks. */
    public void clear(int planes, float[] channels, int depth, int stencil) {
        if (planes != 0 && !scene.clip.isEmpty()) {
            int at = add(Primitive.Kind.CLEAR, scene.clip, null, 1 + Framebuffer.PLANES + channels.length);
            int[] ints = scene.open.ints;
            int color = Rgba.of(channels[0], channels[1], channels[2], channels[3]);
            for (int c = 0; c < channels.length; c++) {
                ints[at + Framebuffer.PLANES + 1 + c] = Float.floatToRawIntBits(channels[c]);
            }
            Arrays.fill(ints, at, at + Framebuffer.COLORS, color);
            ints[at + Framebuffer.DEPTH] = depth;
            ints[at + Framebuffer.STENCIL] = stencil;
            ints[at + Framebuffer.PLANES] = planes;
        }
    }

    /** Draws the source's pixels from ({@code x}, {@code y}), with the other values of their fragments from a vertex. */
    public void draw(
            Primitive.Kind content,
            PixelSource source,
            int width,
            int height,
            double x,
            double y,
            double zoomX,
            double zoomY,
            float[] vertex) {
        double right = x + width * zoomX;
        double top = y + height * zoomY;
        area.set(
                firstCentre(Math.min(x, right)),
                firstCentre(Math.min(y, top)),
                firstCentre(Math.max(x, right)),
                firstCentre(Math.max(y, top)));
        if (!Double.isFinite(right + top) || area.intersect(scene.clip).isEmpty()) {
            return;
        }
        if (content == Primitive.Kind.COLORS && scene.state.isInFloats()) {
            drawFloats(source, width, height, x, y, zoomX, zoomY, vertex);
            return;
        }
        int rowsPerStrip = Math.max(1, Scene.MOST_INTS / 4 / area.width());
        for (int bottom = area.bottom; bottom < area.top; bottom += rowsPerStrip) {
            strip.set(area.left, bottom, area.right, Math.min(area.top, bottom + rowsPerStrip));
            int at = add(content, strip, vertex, strip.width() * strip.height());
            for (int line = strip.bottom; line < strip.top; line++, at += strip.width()) {
                readRow(content, source, width, sourceIndex(line, y, zoomY, height), x, zoomX, at);
            }
        }
    }

    private void drawFloats(
            PixelSource source, int width, int height, double x, double y, double zoomX, double zoomY, float[] vertex) {
        int rowsPerStrip = Math.max(1, Scene.MOST_INTS / 16 / area.width());
        float[] colors = new float[4 * Tile.SIDE];
        for (int bottom = area.bottom; bottom < area.top; bottom += rowsPerStrip) {
            strip.set(area.left, bottom, area.right, Math.min(area.top, bottom + rowsPerStrip));
            int plane = strip.width() * strip.height();
            int at = add(Primitive.Kind.FLOAT_COLORS, strip, vertex, 4 * plane);
            for (int line = strip.bottom; line < strip.top; line++) {
                int read = -1;
                for (int pixel = area.left; pixel < area.right; pixel++, at++) {
                    int column = sourceIndex(pixel, x, zoomX, width);
                    if (read != (column & -Tile.SIDE)) {
                        read = column & -Tile.SIDE;
                        source.readFloats(
                                read,
                                sourceIndex(line, y, zoomY, height),
                                0,
                                Math.min(Tile.SIDE, width - read),
                                colors);
                    }
                    for (int c = 0; c < 4; c++) {
                        scene.open.ints[at + c * plane] = Float.floatToRawIntBits(colors[4 * (column - read) + c]);
                    }
                }
            }
        }
    }

    /** Draws the set bits of a bitmap whose corner is at a whole position. */
    public void drawBitmap(ClientImage bitmap, int width, int height, double x, double y, float[] vertex) {
        area.set((int) x, (int) y, (int) (x + width), (int) (y + height));
        if (!Double.isFinite(x + y) || area.intersect(scene.clip).isEmpty()) {
            return;
        }
        int words = TileRectangles.wordsOf(area.width());
        int rowsPerStrip = Scene.MOST_INTS / 4 / words;
        for (int bottom = area.bottom; bottom < area.top; bottom += rowsPerStrip) {
            strip.set(area.left, bottom, area.right, Math.min(area.top, bottom + rowsPerStrip));
            // The last row is read two words past its end.
            int at = add(Primitive.Kind.BITMAP, strip, vertex, words * strip.height() + 2);
            for (int line = strip.bottom; line < strip.top; line++, at += words) {
                bitmap.readBits((int) (area.left - x), (int) (line - y), area.width(), scene.open.ints, at);
            }
        }
    }

    /** Returns where its values go. */
    private int add(Primitive.Kind kind, Rect bounds, float @Nullable [] vertex, int ints) {
        scene.beginDraw(0, ints);
        int header = scene.beginPrimitives() | kind.code | Primitive.OWN_VERTICES;
        PrimitiveBatch batch = scene.lastBatch();
        int at = batch.add(header, bounds.left, bounds.bottom, bounds.right, bounds.top);
        batch.primitives[at + Primitive.A] = vertex == null ? 0 : batch.ownVertices.add(vertex, scene.state.rows());
        batch.primitives[at + Primitive.C] = scene.open.reserveInts(ints);
        batch.primitives[at + Primitive.DEPTH_OFFSET] = 0;
        return batch.primitives[at + Primitive.C];
    }

    private void readRow(
            Primitive.Kind content, PixelSource source, int width, int sourceRow, double x, double zoom, int at) {
        int count = area.width();
        if (row.length < count) {
            row = new int[count];
        }
        int start = sourceIndex(area.left, x, zoom, width);
        int end = sourceIndex(area.right - 1, x, zoom, width);
        int first = Math.min(start, end);
        int length = Math.abs(end - start) + 1;
        if (length <= count) {
            read(content, source, first, sourceRow, length);
        }
        if (zoom == 1 && length == count) {
            System.arraycopy(row, 0, scene.open.ints, at, count);
            return;
        }
        for (int i = 0; i < count; i++) {
            int column = sourceIndex(area.left + i, x, zoom, width);
            if (length > count) {
                // A reduced image skips most of its pixels, so only those that are seen are read.
                read(content, source, column, sourceRow, 1);
            }
            scene.open.ints[at + i] = row[length > count ? 0 : column - first];
        }
    }

    private void read(Primitive.Kind content, PixelSource source, int x, int y, int count) {
        switch (content) {
            case COLORS -> source.readColors(x, y, 0, count, row);
            case STENCILS -> source.readStencils(x, y, 0, count, row);
            default -> {
                depths = depths.length < count ? new double[count] : depths;
                source.readDepths(x, y, 0, count, depths);
                for (int i = 0; i < count; i++) {
                    row[i] = scene.target().format.toDepth(depths[i]);
                }
            }
        }
    }

    private static int firstCentre(double position) {
        return (int) Math.ceil(position - 0.5);
    }

    /** The source pixel whose rectangle holds a pixel's centre; the left and bottom sides count as inside. */
    private static int sourceIndex(int pixel, double origin, double zoom, int size) {
        double steps = (pixel + 0.5 - origin) / zoom;
        return Math.clamp((long) (zoom > 0 ? Math.floor(steps) : Math.ceil(steps) - 1), 0, size - 1);
    }
}
