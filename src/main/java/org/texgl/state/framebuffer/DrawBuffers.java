package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.DrawSettings;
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
            .later(Choices.sequence(GL_COLOR_ATTACHMENT0, Framebuffer.COLORS))
            .naming("GL_NONE");
    private static final Choices READABLE = Choices.range(GL_FRONT_LEFT, GL_AUX3 - GL_FRONT_LEFT + 1)
            .later(GL_NONE)
            .later(Choices.sequence(GL_COLOR_ATTACHMENT0, Framebuffer.COLORS))
            .naming("GL_NONE");

    private static final Schema SCHEMA = new Schema(GL_COLOR_BUFFER_BIT);
    private static final Property DRAW = SCHEMA.constant(GL_DRAW_BUFFER, DRAWABLE, GL_FRONT);
    private static final Property ALL_DRAWN = SCHEMA.integer(Property.HIDDEN, new double[Framebuffer.COLORS]);
    private static final Property COLOR_MASK =
            SCHEMA.flag(GL_COLOR_WRITEMASK, new double[4 * Framebuffer.COLORS]).indexed(4);
    private static final Property INDEX_MASK = SCHEMA.integer(GL_INDEX_WRITEMASK, -1);
    private static final Property DEPTH_MASK = SCHEMA.in(GL_DEPTH_BUFFER_BIT).flag(GL_DEPTH_WRITEMASK, 1);

    private static final Property READ = SCHEMA.in(GL_PIXEL_MODE_BIT).constant(GL_READ_BUFFER, READABLE, GL_FRONT);

    static {
        for (int i = 0; i < Framebuffer.COLORS; i++) {
            SCHEMA.alias(GL_DRAW_BUFFER0 + i, ALL_DRAWN, i, 1);
        }
    }

    private final Pipeline pipeline;

    private final Framebuffers framebuffers;

    public DrawBuffers(Families families, Framebuffers framebuffers, Pipeline pipeline) {
        super(families, SCHEMA);
        this.framebuffers = framebuffers;
        this.pipeline = pipeline;
        colorMask(true, true, true, true);
    }

    private static int buffersOf(int mode) {
        return switch (mode) {
            case GL_FRONT, GL_FRONT_LEFT -> FRONT;
            case GL_BACK, GL_BACK_LEFT -> BACK;
            case GL_LEFT, GL_FRONT_AND_BACK -> FRONT | BACK;
            default -> 0;
        };
    }

    private boolean has(FramebufferObject object, FramebufferFormat format, int mode) {
        if (object.name != 0) {
            return mode == GL_NONE
                    || (mode >= GL_COLOR_ATTACHMENT0 && mode < GL_COLOR_ATTACHMENT0 + FramebufferObject.COLORS);
        }
        // As in Mesa, the only buffer is also the back one: programs name that without asking.
        boolean hasBack = format.doubleBuffered() || !strict;
        return mode == GL_NONE || (buffersOf(mode) & (hasBack ? FRONT | BACK : FRONT)) != 0;
    }

    private int select(Property property, FramebufferObject object, FramebufferFormat format, int mode) {
        if (strict || mode < GL_COLOR_ATTACHMENT0 || mode > GL_COLOR_ATTACHMENT31) {
            property.choices.require(strict, "mode", mode);
        }
        if (!has(object, format, mode)) {
            throw GlError.invalidOperation(
                    "mode is {e}, but {} has only {}",
                    mode,
                    object,
                    object.name != 0
                            ? "GL_COLOR_ATTACHMENT0 to 7"
                            : format.doubleBuffered() ? "GL_FRONT_LEFT and GL_BACK_LEFT" : "GL_FRONT_LEFT");
        }
        framebuffers.noteChange();
        changed();
        return mode;
    }

    public void selectDraw(int mode) {
        framebuffers.draw.drawBuffers[0] = select(DRAW, framebuffers.draw, pipeline.window.format, mode);
        Arrays.fill(framebuffers.draw.drawBuffers, 1, Framebuffer.COLORS, GL_NONE);
    }

    /** OpenGL 2.1, section 4.2.1. */
    public void selectSeveral(int count, Pointer modes) {
        GlError.requireWithin("n", count, 0, Framebuffer.COLORS);
        boolean isEsWindow = version.isEs() && framebuffers.draw.name == 0;
        if (isEsWindow && count != 1) {
            throw GlError.invalidOperation("n is {}, and in OpenGL ES a window takes exactly 1", count);
        }
        modes.require(4L * count);
        int[] chosen = new int[Framebuffer.COLORS];
        for (int i = 0; i < count; i++) {
            int mode = modes.getInt(4L * i);
            int onlyInEs = isEsWindow ? GL_BACK : GL_COLOR_ATTACHMENT0 + i;
            if (version.isEs()
                    && mode != GL_NONE
                    && mode != GL_BACK
                    && (mode < GL_COLOR_ATTACHMENT0 || mode > GL_COLOR_ATTACHMENT31)) {
                throw GlError.invalidEnum("bufs[{}] is {e}, which names no buffer in OpenGL ES", i, mode);
            } else if (version.isEs() && mode != GL_NONE && mode != onlyInEs) {
                throw GlError.invalidOperation(
                        "bufs[{}] is {e}; OpenGL ES takes only GL_NONE or {e} there", i, mode, onlyInEs);
            } else if (mode >= GL_FRONT && mode <= GL_FRONT_AND_BACK && !(mode == GL_BACK && count == 1)) {
                throw GlError.invalidEnum("bufs[{}] is {e}, which names more than one buffer", i, mode);
            } else if (mode != GL_NONE && Arrays.stream(chosen).anyMatch(other -> other == mode)) {
                throw GlError.invalidOperation("bufs has {e} twice", mode);
            }

            chosen[i] = select(DRAW, framebuffers.draw, pipeline.window.format, mode);
        }
        System.arraycopy(chosen, 0, framebuffers.draw.drawBuffers, 0, chosen.length);
        framebuffers.noteChange();
        changed();
    }

    public void selectRead(int mode) {
        framebuffers.read.readBuffer = select(READ, framebuffers.read, pipeline.readWindow.format, mode);
    }

    /** Each framebuffer keeps its own two choices. */
    @Override
    public void refresh() {
        values.put(DRAW, framebuffers.draw.drawBuffers[0]);
        for (int i = 0; i < Framebuffer.COLORS; i++) {
            values.putAt(ALL_DRAWN, i, framebuffers.draw.drawBuffers[i]);
        }
        values.put(READ, framebuffers.read.readBuffer);
    }

    @Override
    public void popped(int depth, long groups) {
        if ((groups & GL_COLOR_BUFFER_BIT) != 0
                && has(framebuffers.draw, pipeline.window.format, values.getInt(DRAW))) {
            selectDraw(values.getInt(DRAW));
            for (int i = 1; i < Framebuffer.COLORS; i++) {
                int mode = values.getInt(ALL_DRAWN, i);
                framebuffers.draw.drawBuffers[i] =
                        has(framebuffers.draw, pipeline.window.format, mode) ? mode : GL_NONE;
            }
        }
        if ((groups & GL_PIXEL_MODE_BIT) != 0
                && has(framebuffers.read, pipeline.readWindow.format, values.getInt(READ))) {
            selectRead(values.getInt(READ));
        }
    }

    /** A plane that the framebuffer lacks if the read buffer is GL_NONE. */
    public int readPlane(Framebuffer source) {
        int buffer = framebuffers.read.readBuffer;
        return buffer == GL_NONE
                ? Framebuffer.NO_PLANE
                : buffersOf(buffer) == BACK && source.format.doubleBuffered() ? Framebuffer.BACK : Framebuffer.FRONT;
    }

    /** Whether the read framebuffer is an object. */
    public boolean readsObject() {
        return framebuffers.read.name != 0;
    }

    /** A bit for each colour plane to draw in. */
    int drawPlanes() {
        Framebuffer target = pipeline.scene.target();
        if (framebuffers.draw.name != 0) {
            return target.colorPlanes();
        }
        int buffers = 0;
        for (int mode : framebuffers.draw.drawBuffers) {
            buffers |= buffersOf(mode);
        }
        // A double-buffered context may be given a single buffer, which then stands for both.
        return target.format.doubleBuffered() || buffers == 0 ? buffers : FRONT;
    }

    /** See {@link DrawSettings#outputsByPlane}. An object's planes are in the order of its draw buffers. */
    private int outputsByPlane() {
        int outputs = 0;
        for (int i = 0; i < Framebuffer.COLORS; i++) {
            int planes = framebuffers.draw.name != 0 ? 1 << i : buffersOf(framebuffers.draw.drawBuffers[i]);
            outputs |= planes == 0 ? 0 : i << (4 * Integer.numberOfTrailingZeros(planes));
        }
        return outputs;
    }

    public void colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        for (int i = 0; i < Framebuffer.COLORS; i++) {
            colorMask(i, red, green, blue, alpha);
        }
    }

    public void colorMask(int buffer, boolean red, boolean green, boolean blue, boolean alpha) {
        GlError.requireWithin("index", Integer.toUnsignedLong(buffer), 0, Framebuffer.COLORS - 1);
        values.putAt(COLOR_MASK, 4 * buffer, red ? 1 : 0);
        values.putAt(COLOR_MASK, 4 * buffer + 1, green ? 1 : 0);
        values.putAt(COLOR_MASK, 4 * buffer + 2, blue ? 1 : 0);
        values.putAt(COLOR_MASK, 4 * buffer + 3, alpha ? 1 : 0);
        changed();
    }

    private int maskOf(int buffer) {
        int mask = 0;
        for (int c = 0; c < 4; c++) {
            mask |= (values.getInt(COLOR_MASK, 4 * buffer + c) * 0xFF) << (Byte.SIZE * c);
        }
        return mask;
    }

    public void indexMask(int mask) {
        values.put(INDEX_MASK, mask);
    }

    public void depthMask(boolean flag) {
        put(DEPTH_MASK, flag ? 1 : 0);
    }

    @Override
    public void apply() {
        DrawSettings state = pipeline.edit();
        FramebufferFormat format = pipeline.scene.target().format;
        state.drawBuffers = drawPlanes();
        state.outputsByPlane = outputsByPlane();
        int inAll = -1;
        int inAny = 0;
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            int buffer = state.drawBufferOf(Integer.numberOfTrailingZeros(rest));
            int mask = maskOf(buffer);
            state.blend.writeMasks[buffer] = format.alpha() ? mask : mask | Rgba.ALPHA;
            if (mask == 0) {
                state.drawBuffers &= ~Integer.lowestOneBit(rest);
            } else {
                inAll &= state.blend.writeMasks[buffer];
                inAny |= state.blend.writeMasks[buffer];
            }
        }
        state.blend.writeMask = inAll;
        state.blend.masksDiffer = inAny != 0 && inAny != inAll;
        state.tests.depthWrite = values.is(DEPTH_MASK);
    }
}
