package org.texgl.state.pixel;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Readback;
import org.texgl.framebuffer.Rect;
import org.texgl.pixel.ClientImage;
import org.texgl.pixel.PixelSource;
import org.texgl.raster.tile.Primitive;
import org.texgl.runtime.Region;
import org.texgl.state.feedback.Feedback;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.vertex.RasterPosition;

/** glDrawPixels, glCopyPixels and glBitmap (OpenGL 1.5, sections 3.6.4, 3.7 and 4.3.3). */
public final class PixelDraws {
    private static final Choices BUFFERS =
            Choices.of(GL_COLOR, GL_DEPTH, GL_STENCIL).later(GL_DEPTH_STENCIL_EXT);
    private static final Primitive.Kind[] KINDS = {
        Primitive.Kind.COLORS, Primitive.Kind.DEPTHS, Primitive.Kind.STENCILS, Primitive.Kind.RAW_DEPTHS
    };
    /** A position that should be whole often comes out of the matrices a hair short. */
    private static final double NUDGE = 1.0 / 512;

    private final boolean strict;
    private final Pipeline pipeline;
    private final Feedback feedback;
    private final PixelModes pixelModes;
    private final PixelReads pixelReads;
    private final RasterPosition rasterPosition;

    public PixelDraws(
            boolean strict,
            Pipeline pipeline,
            Feedback feedback,
            PixelModes pixelModes,
            PixelReads pixelReads,
            RasterPosition rasterPosition) {
        this.strict = strict;
        this.pipeline = pipeline;
        this.feedback = feedback;
        this.pixelModes = pixelModes;
        this.pixelReads = pixelReads;
        this.rasterPosition = rasterPosition;
    }

    public void draw(int width, int height, int format, int type, Pointer pixels) {
        GlError.requireSize(width, height);
        if (!strict && PixelFormats.withoutIntegers(format) != format) {
            throw GlError.invalidOperation("format is {e}; integers cannot be drawn as pixels", format);
        }
        ClientImage client = pixelModes.unpacking(PixelFormats.ALL, 2, width, height, 1, format, type, pixels);
        int buffer = PixelReads.bufferOf(format);
        requireBuffer(buffer);
        client.requireReadable();
        if (reachesRasterizer(GL_DRAW_PIXEL_TOKEN)) {
            drawZoomed(buffer, pixelModes.unpacker, width, height, 0, 0);
        }
    }

    public void copy(int x, int y, int width, int height, int buffer) {
        GlError.requireSize(width, height);
        BUFFERS.require(strict, "type", buffer);
        requireBuffer(buffer);
        Readback source = pixelReads.source(buffer, x, y, width, height);
        Rect visible = source.visible;
        if (reachesRasterizer(GL_COPY_PIXEL_TOKEN) && !visible.isEmpty()) {
            source.narrowToVisible();
            Region copy = new Region();
            try {
                source.takeSnapshot(copy);
                drawZoomed(
                        buffer,
                        source,
                        visible.width(),
                        visible.height(),
                        (double) visible.left - x,
                        (double) visible.bottom - y);
            } finally {
                copy.free();
            }
        }
    }

    private void requireBuffer(int buffer) {
        FramebufferFormat format = pipeline.format();
        pipeline.targets().requireDrawable();
        PixelReads.requireBuffer(format, buffer);
    }

    private void drawZoomed(int buffer, PixelSource source, int width, int height, double skippedX, double skippedY) {
        double zoomX = pixelModes.values.getFloat(PixelModes.ZOOM_X);
        double zoomY = pixelModes.values.getFloat(PixelModes.ZOOM_Y);
        float[] vertex = rasterPosition.vertex();
        double x = vertex[Varying.X] + skippedX * zoomX;
        double y = vertex[Varying.Y] + skippedY * zoomY;
        pipeline.rectangles.draw(KINDS[BUFFERS.indexOf(buffer)], source, width, height, x, y, zoomX, zoomY, vertex);
        if (source.isPacked()) {
            pipeline.rectangles.draw(Primitive.Kind.STENCILS, source, width, height, x, y, zoomX, zoomY, vertex);
        }
    }

    public void bitmap(int width, int height, float originX, float originY, float moveX, float moveY, Pointer bits) {
        GlError.requireSize(width, height);
        // Programs pass a null bitmap just to move the raster position.
        ClientImage image = pixelModes.unpackingBits(width, height, bits);
        if (!bits.isNull()) {
            image.requireReadable();
        }
        if (reachesRasterizer(GL_BITMAP_TOKEN) && !bits.isNull()) {
            float[] vertex = rasterPosition.vertex();
            double x = Math.floor(vertex[Varying.X] - originX + NUDGE);
            double y = Math.floor(vertex[Varying.Y] - originY + NUDGE);
            pipeline.rectangles.drawBitmap(pixelModes.image, width, height, x, y, vertex);
        }
        rasterPosition.move(moveX, moveY);
    }

    /** False if the raster position is invalid, or if selection or feedback takes the rectangle's place. */
    private boolean reachesRasterizer(int token) {
        int mode = pipeline.renderMode;
        if (!rasterPosition.isValid()) {
            return false;
        }
        if (mode == GL_FEEDBACK) {
            feedback.rectangle(token, rasterPosition.vertex());
        } else if (mode == GL_RENDER) {
            pipeline.prepare();
        }
        return pipeline.makesFragments();
    }
}
