package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.pixel.ClientImage;
import org.texgl.pixel.Packer;
import org.texgl.pixel.Pointer;
import org.texgl.raster.BufferFormat;
import org.texgl.raster.Framebuffer;
import org.texgl.raster.Readback;
import org.texgl.raster.Rect;

/** glReadPixels, and the framebuffer as a source for copies (OpenGL 1.5, section 4.3.2). */
final class PixelReads {
    private final Context context;
    private final Readback readback;
    private int[] row = new int[0];

    PixelReads(Context context) {
        this.context = context;
        readback = new Readback(context.pixelModes.transfer);
    }

    /** What a pixel format moves, as glCopyPixels would name it. */
    static int bufferOf(int format) {
        return switch (format) {
            case GL_DEPTH_COMPONENT -> GL_DEPTH;
            case GL_STENCIL_INDEX -> GL_STENCIL;
            case GL_DEPTH_STENCIL_EXT -> format;
            default -> GL_COLOR;
        };
    }

    static void requireBuffer(BufferFormat format, int buffer) {
        if (buffer != GL_COLOR
                && ((buffer != GL_STENCIL && format.depthBits() == 0) || (buffer != GL_DEPTH && !format.stencil()))) {
            throw GlError.invalidOperation(
                    "the framebuffer has no {e} buffer; ask for one when creating the context", buffer);
        }
    }

    /** Finishes the drawing, and selects a rectangle of a buffer. */
    Readback source(int buffer, int x, int y, int width, int height) {
        Framebuffer framebuffer = context.drawing.readTarget;
        requireBuffer(framebuffer.format, buffer);
        framebuffer.loadImage(false);
        context.drawing.flush();
        int plane = buffer == GL_COLOR
                ? context.drawBuffers.readPlane()
                : buffer == GL_STENCIL ? Framebuffer.STENCIL : Framebuffer.DEPTH;
        return readback.select(framebuffer, plane, buffer == GL_DEPTH_STENCIL_EXT, x, y, width, height);
    }

    /** Pixels outside the framebuffer are undefined, and their memory is left alone. */
    void read(int x, int y, int width, int height, int format, int type, Pointer pixels) {
        GlError.requireSize(width, height);
        ClientImage client = context.pixelModes.packing(PixelFormats.ALL, 2, width, height, 1, format, type, pixels);
        if (format == GL_COLOR_INDEX) {
            throw GlError.invalidOperation("format is GL_COLOR_INDEX, but the framebuffer holds RGBA colours");
        }
        Rect visible = source(bufferOf(format), x, y, width, height).visible;
        // Programs take this call for a glFinish.
        context.drawing.readTarget.storeImage(false);
        if (visible.isEmpty()) {
            return;
        }
        client.requireWritable();
        if (row.length < visible.width()) {
            row = new int[visible.width()];
        }
        for (int line = visible.bottom; line < visible.top; line++) {
            packRow(format, visible.left - x, line - y, visible.width());
        }
    }

    private void packRow(int format, int x, int y, int count) {
        Packer packer = context.pixelModes.packer;
        readback.readStored(x, y, count, row);
        if (format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL_EXT) {
            for (int i = 0; i < count; i++) {
                packer.writeDepth((long) x + i, y, readback.depth(row[i]), readback.stencil(row[i]));
            }
        } else if (format == GL_STENCIL_INDEX) {
            for (int i = 0; i < count; i++) {
                packer.writeIndex((long) x + i, y, readback.stencil(row[i]));
            }
        } else {
            packer.writeFramebufferColors(x, y, count, row, context.pixelModes.transfer);
        }
    }
}
