package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.pixel.DataType;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** glClear with its values, and glClearBuffer (OpenGL 3.3, section 4.2.3). */
public final class Clearing extends Family {
    private static final int ALL =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;

    private static final Choices WITH_FLOATS = Choices.of(GL_COLOR, GL_DEPTH);
    private static final Choices WITH_INTS = Choices.of(GL_COLOR, GL_STENCIL);
    private static final Choices WITH_UNSIGNED_INTS = Choices.of(GL_COLOR);
    private static final Choices WITH_BOTH = Choices.of(GL_DEPTH_STENCIL);

    private static final Schema SCHEMA = new Schema(GL_COLOR_BUFFER_BIT);
    private static final Property COLOR =
            SCHEMA.fraction(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0).clampedWithFragments();
    /** What an integer buffer takes too. */
    private static final Property COLOR_BITS = SCHEMA.integer(Property.HIDDEN, 0, 0, 0, 0);

    private static final Property INDEX = SCHEMA.number(GL_INDEX_CLEAR_VALUE, 0);
    private static final Property DEPTH =
            SCHEMA.in(GL_DEPTH_BUFFER_BIT).fraction(GL_DEPTH_CLEAR_VALUE, 1).clamped();
    private static final Property STENCIL = SCHEMA.in(GL_STENCIL_BUFFER_BIT).integer(GL_STENCIL_CLEAR_VALUE, 0);
    private static final Property ACCUM = SCHEMA.in(GL_ACCUM_BUFFER_BIT).fraction(GL_ACCUM_CLEAR_VALUE, 0, 0, 0, 0);

    private final float[] channels = new float[4];

    private final Accumulation accumulation;
    private final Pipeline pipeline;

    public Clearing(Families families, Accumulation accumulation, Pipeline pipeline) {
        super(families, SCHEMA);
        this.accumulation = accumulation;
        this.pipeline = pipeline;
    }

    public void color(float red, float green, float blue, float alpha) {
        values.put(COLOR, red, green, blue, alpha);
        values.put(
                COLOR_BITS,
                Float.floatToRawIntBits(red),
                Float.floatToRawIntBits(green),
                Float.floatToRawIntBits(blue),
                Float.floatToRawIntBits(alpha));
    }

    public void integers(int red, int green, int blue, int alpha) {
        values.put(COLOR, red, green, blue, alpha);
        values.put(COLOR_BITS, red, green, blue, alpha);
    }

    public void index(float index) {
        values.put(INDEX, index);
    }

    public void depth(double depth) {
        values.put(DEPTH, depth);
    }

    public void stencil(int stencil) {
        values.put(STENCIL, stencil);
    }

    public void accum(float red, float green, float blue, float alpha) {
        values.put(
                ACCUM,
                Math.clamp(red, -1, 1),
                Math.clamp(green, -1, 1),
                Math.clamp(blue, -1, 1),
                Math.clamp(alpha, -1, 1));
    }

    public void clear(int mask) {
        if ((mask & ~ALL) != 0) {
            throw GlError.invalidValue(
                    "mask is 0x{}; accepted bits: GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT, GL_ACCUM_BUFFER_BIT",
                    Integer.toHexString(mask));
        }
        if (!prepare()) {
            return;
        }
        if ((mask & GL_ACCUM_BUFFER_BIT) != 0 && pipeline.format().accum()) {
            accumulation.accumulator.clear(
                    (float) values.get(ACCUM, 0), (float) values.get(ACCUM, 1), (float) values.get(ACCUM, 2), (float)
                            values.get(ACCUM, 3));
        }
        for (int c = 0; c < 4; c++) {
            channels[c] = Float.intBitsToFloat(values.getInt(COLOR_BITS, c));
        }
        clearPlanes(
                (mask & GL_COLOR_BUFFER_BIT) != 0 ? pipeline.scene.state.drawBuffers : 0,
                mask,
                values.getFloat(DEPTH),
                values.getInt(STENCIL));
    }

    /** glClearBuffer in the forms that take a pointer. */
    public void clear(int buffer, int index, DataType type, Params value) {
        check(
                type == DataType.FLOAT ? WITH_FLOATS : type == DataType.INT ? WITH_INTS : WITH_UNSIGNED_INTS,
                buffer,
                index);
        if (!prepare()) {
            return;
        }
        DrawSettings state = pipeline.scene.state;
        int planes = 0;
        for (int plane = 0; buffer == GL_COLOR && plane < Framebuffer.COLORS; plane++) {
            planes |= state.drawBufferOf(plane) == index ? state.drawBuffers & 1 << plane : 0;
        }
        for (int c = 0; buffer == GL_COLOR && c < 4; c++) {
            channels[c] =
                    type == DataType.FLOAT ? (float) value.number(c) : Float.intBitsToFloat((int) value.number(c));
        }
        clearPlanes(
                planes,
                buffer == GL_DEPTH ? GL_DEPTH_BUFFER_BIT : buffer == GL_STENCIL ? GL_STENCIL_BUFFER_BIT : 0,
                (float) value.number(0),
                (int) value.number(0));
    }

    public void clear(int buffer, int index, float depth, int stencil) {
        check(WITH_BOTH, buffer, index);
        if (prepare()) {
            clearPlanes(0, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, depth, stencil);
        }
    }

    private static void check(Choices accepted, int buffer, int index) {
        accepted.require(false, "buffer", buffer);
        GlError.requireWithin("drawbuffer", index, 0, buffer == GL_COLOR ? Framebuffer.COLORS - 1 : 0);
    }

    /** Returns whether a clear has any effect. */
    private boolean prepare() {
        pipeline.prepareWithoutTextures();
        pipeline.targets().requireDrawable();
        return pipeline.makesFragments();
    }

    private void clearPlanes(int colorPlanes, int mask, float depth, int stencil) {
        DrawSettings state = pipeline.scene.state;
        FramebufferFormat format = pipeline.scene.target().format;
        int planes = colorPlanes;
        planes |= (mask & GL_DEPTH_BUFFER_BIT) != 0 && format.depthBits() > 0 && state.tests.depthWrite
                ? 1 << Framebuffer.DEPTH
                : 0;
        planes |= (mask & GL_STENCIL_BUFFER_BIT) != 0 && format.stencil() ? 1 << Framebuffer.STENCIL : 0;
        Framebuffer target = pipeline.scene.target();
        Rect clip = pipeline.scene.clip;
        target.loadImage((planes & 1 << Framebuffer.FRONT) != 0
                && state.blend.writeMask == -1
                && clip.width() == target.width()
                && clip.height() == target.height());
        for (int layer = Math.max(0, pipeline.targets().mostLayers() - 1); layer >= 0; layer--) {
            pipeline.selectLayer(layer);
            int present = planes;
            for (int plane = 0; layer > 0 && plane < Framebuffer.PLANES; plane++) {
                present &= pipeline.scene.target().has(plane) ? -1 : ~(1 << plane);
            }
            pipeline.rectangles.clear(
                    present, channels, format.toDepth(depth), stencil & FramebufferFormat.STENCIL_MAX);
        }
    }
}
