package org.texgl.state.pixel;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Readback;
import org.texgl.framebuffer.Rect;
import org.texgl.pixel.ClientImage;
import org.texgl.pixel.Packer;
import org.texgl.pixel.Rgba;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.fragment.ColorRange;
import org.texgl.state.framebuffer.DrawBuffers;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.GlError;

/** glReadPixels, and the framebuffer as a source for copies (OpenGL 1.5, section 4.3.2). */
public final class PixelReads {
    private final Readback readback;
    private boolean clampsColors;
    private int[] row = new int[0];
    private float[] floats = new float[0];
    private double[] depths = new double[0];

    private final DrawBuffers drawBuffers;
    private final Pipeline pipeline;
    private final PixelModes pixelModes;
    private final ColorRange colorRange;

    public PixelReads(DrawBuffers drawBuffers, Pipeline pipeline, PixelModes pixelModes, ColorRange colorRange) {
        this.colorRange = colorRange;
        this.drawBuffers = drawBuffers;
        this.pipeline = pipeline;
        this.pixelModes = pixelModes;
        readback = new Readback(pixelModes.transfer);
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

    static void requireBuffer(FramebufferFormat format, int buffer) {
        if (buffer != GL_COLOR
                && ((buffer != GL_STENCIL && format.depthBits() == 0) || (buffer != GL_DEPTH && !format.stencil()))) {
            throw GlError.invalidOperation(
                    "the framebuffer has no {e} buffer; attach one, or ask for one when creating the context", buffer);
        }
    }

    /** Finishes the drawing, and selects a rectangle of a buffer. */
    public Readback source(int buffer, int x, int y, int width, int height) {
        Framebuffer framebuffer = pipeline.targets().readable();
        if (drawBuffers.readsObject() && framebuffer.format.multisampled()) {
            throw GlError.invalidOperation(
                    "the read framebuffer is multisampled; resolve it into another with glBlitFramebuffer first");
        }
        requireBuffer(framebuffer.format, buffer);
        int plane = buffer == GL_COLOR
                ? drawBuffers.readPlane(framebuffer)
                : buffer == GL_STENCIL ? Framebuffer.STENCIL : Framebuffer.DEPTH;
        if (!framebuffer.has(plane)) {
            throw GlError.invalidOperation(
                    "the read buffer is GL_NONE, or has nothing attached; call glReadBuffer first");
        }
        framebuffer.loadImage(false);
        pipeline.flushFor(framebuffer);
        return readback.select(framebuffer, plane, buffer == GL_DEPTH_STENCIL_EXT, x, y, width, height);
    }

    /** Pixels outside the framebuffer are undefined, and their memory is left alone. */
    public void read(int x, int y, int width, int height, int format, int type, Pointer pixels) {
        GlError.requireSize(width, height);
        // NV_read_depth takes this type for depths alone, and leaves its low bits undefined.
        boolean isDepthOnTop =
                pixelModes.version.isEs() && format == GL_DEPTH_COMPONENT && type == GL_UNSIGNED_INT_24_8;
        ClientImage client = pixelModes.packing(
                PixelFormats.ALL, 2, width, height, 1, format, isDepthOnTop ? GL_UNSIGNED_INT : type, pixels);
        if (format == GL_COLOR_INDEX) {
            throw GlError.invalidOperation("format is GL_COLOR_INDEX, but the framebuffer holds RGBA colours");
        }
        Rect visible = source(bufferOf(format), x, y, width, height).visible;
        if (client.holdsIntegers != readback.surface().holdsIntegers()) {
            throw GlError.invalidOperation(
                    "format is {e}; both or neither of it and the read buffer must be of integers, as GL_RGBA_INTEGER is",
                    format);
        }
        client.meetsSigned = readback.surface().holdsSigns();
        client.keepsZero = readback.surface().holdsSignedFractions();
        // Programs take this call for a glFinish.
        pipeline.readWindow.storeImage();
        if (visible.isEmpty()) {
            return;
        }
        client.requireWritable();
        clampsColors = !client.holdsIntegers
                && colorRange.clampsReads(pipeline.targets().readable());
        if (row.length < visible.width()) {
            row = new int[visible.width()];
            floats = new float[4 * row.length];
            depths = new double[row.length];
        }
        for (int line = visible.bottom; line < visible.top; line++) {
            packRow(format, visible.left - x, line - y, visible.width());
        }
    }

    private void packRow(int format, int x, int y, int count) {
        Packer packer = pixelModes.packer;
        if (format == GL_DEPTH_COMPONENT && packer.takesPlainFloats() && !pixelModes.transfer.changesDepths()) {
            readback.readDepthBits(x, y, count, row);
            packer.writeWords(x, y, count, row);
        } else if (format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL_EXT) {
            readback.readDepths(x, y, 0, count, depths);
            if (readback.isPacked()) {
                readback.readStencils(x, y, 0, count, row);
            }
            for (int i = 0; i < count; i++) {
                packer.writeDepth((long) x + i, y, 0, depths[i], row[i]);
            }
        } else if (format == GL_STENCIL_INDEX) {
            readback.readStencils(x, y, 0, count, row);
            for (int i = 0; i < count; i++) {
                packer.writeIndex((long) x + i, y, 0, row[i]);
            }
        } else {
            packColors(packer, format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA, x, y, count);
        }
    }

    /** A framebuffer's luminance is R + G + B (OpenGL 3.3, section 4.3.2). */
    private void packColors(Packer packer, boolean isLuminance, int x, int y, int count) {
        if (packer.takesPlainBytes() && !readback.surface().isDeep()) {
            readback.readColors(x, y, 0, count, row);
            packer.writeBytes(x, y, 0, count, row);
        } else {
            readback.readFloats(x, y, 0, count, floats);
            for (int i = 0; clampsColors && i < 4 * count; i++) {
                floats[i] = Rgba.clamp(floats[i]);
            }
            for (int i = 0; isLuminance && i < 4 * count; i += 4) {
                float sum = floats[i] + floats[i + 1] + floats[i + 2];
                floats[i] = clampsColors ? Rgba.clamp(sum) : sum;
            }
            packer.writeFloats(x, y, 0, count, floats);
        }
    }
}
