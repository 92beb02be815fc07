package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.pixel.ClientImage;
import org.texgl.pixel.PixelSource;
import org.texgl.pixel.Pointer;
import org.texgl.raster.Primitive;
import org.texgl.raster.Readback;
import org.texgl.raster.Rect;
import org.texgl.raster.Varying;

/** glDrawPixels, glCopyPixels and glBitmap (OpenGL 1.5, sections 3.6.4, 3.7 and 4.3.3). */
final class PixelDraws {
    private static final Choices BUFFERS =
            Choices.of(GL_COLOR, GL_DEPTH, GL_STENCIL).later(GL_DEPTH_STENCIL_EXT);
    private static final Primitive.Kind[] KINDS = {
        Primitive.Kind.COLORS, Primitive.Kind.DEPTHS, Primitive.Kind.STENCILS, Primitive.Kind.RAW_DEPTHS
    };
    /** A position that should be whole often comes out of the matrices a hair short. */
    private static final double NUDGE = 1.0 / 512;

    private final Context context;

    PixelDraws(Context context) {
        this.context = context;
    }

    void draw(int width, int height, int format, int type, Pointer pixels) {
        GlError.requireSize(width, height);
        ClientImage client = context.pixelModes.unpacking(PixelFormats.ALL, 2, width, height, 1, format, type, pixels);
        int buffer = PixelReads.bufferOf(format);
        PixelReads.requireBuffer(context.drawing.format(), buffer);
        client.requireReadable();
        if (reachesRasterizer(GL_DRAW_PIXEL_TOKEN)) {
            drawZoomed(buffer, context.pixelModes.unpacker, width, height, 0, 0);
        }
    }

    void copy(int x, int y, int width, int height, int buffer) {
        GlError.requireSize(width, height);
        BUFFERS.require(context.strict, "type", buffer);
        PixelReads.requireBuffer(context.drawing.format(), buffer);
        Readback source = context.pixelReads.source(buffer, x, y, width, height);
        Rect visible = source.visible;
        if (reachesRasterizer(GL_COPY_PIXEL_TOKEN) && !visible.isEmpty()) {
            source.narrowToVisible();
            source.takeSnapshot();
            drawZoomed(
                    buffer,
                    source,
                    visible.width(),
                    visible.height(),
                    (double) visible.left - x,
                    (double) visible.bottom - y);
        }
    }

    private void drawZoomed(int buffer, PixelSource source, int width, int height, double skippedX, double skippedY) {
        double zoomX = context.pixelModes.values.getFloat(PixelModes.ZOOM_X);
        double zoomY = context.pixelModes.values.getFloat(PixelModes.ZOOM_Y);
        float[] vertex = context.rasterPosition.vertex();
        double x = vertex[Varying.X] + skippedX * zoomX;
        double y = vertex[Varying.Y] + skippedY * zoomY;
        context.drawing.rectangles.draw(
                KINDS[BUFFERS.indexOf(buffer)], source, width, height, x, y, zoomX, zoomY, vertex);
        if (source.isPacked()) {
            context.drawing.rectangles.draw(Primitive.Kind.STENCILS, source, width, height, x, y, zoomX, zoomY, vertex);
        }
    }

    void bitmap(int width, int height, float originX, float originY, float moveX, float moveY, Pointer bits) {
        GlError.requireSize(width, height);
        // Programs pass a null bitmap just to move the raster position.
        if (!bits.isNull()) {
            context.pixelModes.unpackingBits(width, height, bits).requireReadable();
        }
        if (reachesRasterizer(GL_BITMAP_TOKEN) && !bits.isNull()) {
            float[] vertex = context.rasterPosition.vertex();
            double x = Math.floor(vertex[Varying.X] - originX + NUDGE);
            double y = Math.floor(vertex[Varying.Y] - originY + NUDGE);
            context.drawing.rectangles.draw(
                    Primitive.Kind.BITMAP, context.pixelModes.unpacker, width, height, x, y, 1, 1, vertex);
        }
        context.rasterPosition.move(moveX, moveY);
    }

    /** False if the raster position is invalid, or if selection or feedback takes the rectangle's place. */
    private boolean reachesRasterizer(int token) {
        int mode = context.renderModes.mode();
        if (!context.rasterPosition.isValid()) {
            return false;
        }
        if (mode == GL_FEEDBACK) {
            context.feedback.rectangle(token, context.rasterPosition.vertex());
        } else if (mode == GL_RENDER) {
            context.drawing.prepare();
        }
        return mode == GL_RENDER;
    }
}
