package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.pixel.Rgba;
import org.texgl.raster.BufferFormat;
import org.texgl.raster.DrawState;
import org.texgl.raster.Framebuffer;

/** Which buffers are drawn in and read, and which of their bits may change (OpenGL 1.5, sections 4.2.1 and 4.2.2). */
final class DrawBuffers extends Family {
    private static final int FRONT = 1 << Framebuffer.FRONT;
    private static final int BACK = 1 << Framebuffer.BACK;
    private static final Choices DRAWABLE = Choices.of(
                    GL_NONE,
                    GL_FRONT_LEFT,
                    GL_FRONT_RIGHT,
                    GL_BACK_LEFT,
                    GL_BACK_RIGHT,
                    GL_FRONT,
                    GL_BACK,
                    GL_LEFT,
                    GL_RIGHT,
                    GL_FRONT_AND_BACK,
                    GL_AUX0,
                    GL_AUX1,
                    GL_AUX2,
                    GL_AUX3)
            .naming("GL_NONE");
    private static final Choices READABLE = Choices.range(GL_FRONT_LEFT, GL_AUX3 - GL_FRONT_LEFT + 1);

    private static final Schema SCHEMA = new Schema(GL_COLOR_BUFFER_BIT);
    private static final Property DRAW = SCHEMA.constant(GL_DRAW_BUFFER, DRAWABLE, GL_FRONT);
    private static final Property COLOR_MASK = SCHEMA.flag(GL_COLOR_WRITEMASK, 1, 1, 1, 1);
    private static final Property INDEX_MASK = SCHEMA.integer(GL_INDEX_WRITEMASK, -1);
    private static final Property DEPTH_MASK = SCHEMA.in(GL_DEPTH_BUFFER_BIT).flag(GL_DEPTH_WRITEMASK, 1);
    private static final Property STENCIL_MASK =
            SCHEMA.in(GL_STENCIL_BUFFER_BIT).integer(GL_STENCIL_WRITEMASK, -1);
    private static final Property READ = SCHEMA.in(GL_PIXEL_MODE_BIT).constant(GL_READ_BUFFER, READABLE, GL_FRONT);

    DrawBuffers(Context context) {
        super(context, SCHEMA);
        if (context.format.doubleBuffered()) {
            values.put(DRAW, GL_BACK);
            values.put(READ, GL_BACK);
        }
    }

    private static int buffersOf(int mode) {
        return switch (mode) {
            case GL_FRONT, GL_FRONT_LEFT -> FRONT;
            case GL_BACK, GL_BACK_LEFT -> BACK;
            case GL_LEFT, GL_FRONT_AND_BACK -> FRONT | BACK;
            default -> 0;
        };
    }

    private void select(Property property, BufferFormat format, int mode) {
        property.choices.require(strict, "mode", mode);
        // As in Mesa, the only buffer is also the back one: programs name that without asking.
        boolean hasBack = format.doubleBuffered() || !strict;
        if (mode != GL_NONE && (buffersOf(mode) & (hasBack ? FRONT | BACK : FRONT)) == 0) {
            throw GlError.invalidOperation(
                    "mode is {e}, but the framebuffer has only GL_FRONT_LEFT{}",
                    mode,
                    format.doubleBuffered() ? " and GL_BACK_LEFT" : "");
        }
        put(property, mode);
    }

    void selectDraw(int mode) {
        select(DRAW, context.drawing.format(), mode);
    }

    void selectRead(int mode) {
        select(READ, context.drawing.readTarget.format, mode);
    }

    int readPlane() {
        return buffersOf(values.getInt(READ)) == BACK && context.drawing.readTarget.format.doubleBuffered()
                ? Framebuffer.BACK
                : Framebuffer.FRONT;
    }

    void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        values.put(COLOR_MASK, red ? 1 : 0, green ? 1 : 0, blue ? 1 : 0, alpha ? 1 : 0);
        changed();
    }

    void indexMask(int mask) {
        values.put(INDEX_MASK, mask);
    }

    void depthMask(boolean flag) {
        put(DEPTH_MASK, flag ? 1 : 0);
    }

    void stencilMask(int mask) {
        put(STENCIL_MASK, mask);
    }

    @Override
    void apply() {
        DrawState state = context.drawing.edit();
        BufferFormat format = context.drawing.format();
        int mask = values.color(COLOR_MASK);
        int buffers = mask == 0 ? 0 : buffersOf(values.getInt(DRAW));
        // A double-buffered context may be given a single buffer, which then stands for both.
        state.drawBuffers = format.doubleBuffered() || buffers == 0 ? buffers : FRONT;
        state.blend.writeMask = format.alpha() ? mask : mask | Rgba.ALPHA;
        state.tests.depthWrite = values.is(DEPTH_MASK);
        state.tests.stencilWriteMask = values.getInt(STENCIL_MASK) & BufferFormat.STENCIL_MAX;
    }
}
