package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Rect;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** glClear and its values (OpenGL 1.5, section 4.2.3). */
public final class Clearing extends Family {
    private static final int ALL =
            GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;

    private static final Schema SCHEMA = new Schema(GL_COLOR_BUFFER_BIT);
    private static final Property COLOR =
            SCHEMA.fraction(GL_COLOR_CLEAR_VALUE, 0, 0, 0, 0).clampedWithFragments();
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
        pipeline.prepareWithoutTextures();
        pipeline.targets().requireDrawable();
        if (pipeline.renderMode != GL_RENDER) {
            return;
        }
        FramebufferFormat format = pipeline.format();
        if ((mask & GL_ACCUM_BUFFER_BIT) != 0 && format.accum()) {
            accumulation.accumulator.clear(
                    (float) values.get(ACCUM, 0), (float) values.get(ACCUM, 1), (float) values.get(ACCUM, 2), (float)
                            values.get(ACCUM, 3));
        }
        DrawState state = pipeline.scene.state;
        int planes = (mask & GL_COLOR_BUFFER_BIT) != 0 ? state.drawBuffers : 0;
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
        values.copyTo(COLOR, channels, 0);
        pipeline.rectangles.clear(
                planes,
                channels,
                format.toDepth(values.getFloat(DEPTH)),
                values.getInt(STENCIL) & FramebufferFormat.STENCIL_MAX);
    }
}
