package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.pixel.Rgba;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** Which buffers are drawn in and read, and which of their bits may change (OpenGL 1.5, sections 4.2.1 and 4.2.2). */
public final class DrawBuffers extends Family {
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

    private final Pipeline pipeline;

    public DrawBuffers(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        if (pipeline.format().doubleBuffered()) {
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

    private void select(Property property, FramebufferFormat format, int mode) {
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

    public void selectDraw(int mode) {
        select(DRAW, pipeline.format(), mode);
    }

    public void selectRead(int mode) {
        select(READ, pipeline.readTarget.format, mode);
    }

    public int readPlane() {
        return buffersOf(values.getInt(READ)) == BACK && pipeline.readTarget.format.doubleBuffered()
                ? Framebuffer.BACK
                : Framebuffer.FRONT;
    }

    public void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        values.put(COLOR_MASK, red ? 1 : 0, green ? 1 : 0, blue ? 1 : 0, alpha ? 1 : 0);
        changed();
    }

    public void indexMask(int mask) {
        values.put(INDEX_MASK, mask);
    }

    public void depthMask(boolean flag) {
        put(DEPTH_MASK, flag ? 1 : 0);
    }

    public void stencilMask(int mask) {
        put(STENCIL_MASK, mask);
    }

    @Override
    public void apply() {
        DrawState state = pipeline.edit();
        FramebufferFormat format = pipeline.format();
        int mask = values.color(COLOR_MASK);
        int buffers = mask == 0 ? 0 : buffersOf(values.getInt(DRAW));
        // A double-buffered context may be given a single buffer, which then stands for both.
        state.drawBuffers = format.doubleBuffered() || buffers == 0 ? buffers : FRONT;
        state.blend.writeMask = format.alpha() ? mask : mask | Rgba.ALPHA;
        state.tests.depthWrite = values.is(DEPTH_MASK);
        state.tests.stencilWriteMask = values.getInt(STENCIL_MASK) & FramebufferFormat.STENCIL_MAX;
    }
}
