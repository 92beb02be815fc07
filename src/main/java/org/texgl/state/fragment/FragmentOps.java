package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.FragmentTests;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.pixel.Rgba;
import org.texgl.raster.Scene;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** The scissor, alpha and depth tests (OpenGL 1.5, sections 4.1.2, 4.1.4 and 4.1.6). */
public final class FragmentOps extends Family {

    private static final Schema SCHEMA = new Schema(GL_SCISSOR_BIT);
    private static final Property SCISSOR_ON = SCHEMA.capability(GL_SCISSOR_TEST);
    private static final Property SCISSOR = SCHEMA.integer(GL_SCISSOR_BOX, 0, 0, 0, 0);
    private static final Property ALPHA_ON = SCHEMA.in(GL_COLOR_BUFFER_BIT).capability(GL_ALPHA_TEST);
    private static final Property ALPHA_FUNC = SCHEMA.constant(GL_ALPHA_TEST_FUNC, Choices.COMPARISONS, GL_ALWAYS);
    private static final Property ALPHA_REF =
            SCHEMA.fraction(GL_ALPHA_TEST_REF, 0).clampedWithFragments();

    private static final Property DEPTH_ON = SCHEMA.in(GL_DEPTH_BUFFER_BIT).capability(GL_DEPTH_TEST);
    private static final Property DEPTH_FUNC = SCHEMA.constant(GL_DEPTH_FUNC, Choices.COMPARISONS, GL_LESS);

    private final Pipeline pipeline;

    public FragmentOps(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    public void scissor(int x, int y, int width, int height) {
        GlError.requireSize(width, height);
        values.put(SCISSOR, x, y, width, height);
        changed();
    }

    public void alphaFunc(int function, float reference) {
        setConstant(ALPHA_FUNC, "func", function);
        put(ALPHA_REF, reference);
    }

    public void depthFunc(int function) {
        setConstant(DEPTH_FUNC, "func", function);
    }

    @Override
    public void apply() {
        Scene scene = pipeline.scene;
        scene.clip.set(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (values.is(SCISSOR_ON)) {
            scene.clip.setSized(
                    values.getInt(SCISSOR, 0),
                    values.getInt(SCISSOR, 1),
                    values.getInt(SCISSOR, 2),
                    values.getInt(SCISSOR, 3));
        }
        scene.clip.intersect(0, 0, scene.target().width(), scene.target().height());

        FramebufferFormat format = scene.target().format;
        FragmentTests tests = pipeline.edit().tests;
        tests.alpha = Choices.comparison(
                values.is(ALPHA_ON) && !scene.target().startsWithIntegers() ? values.getInt(ALPHA_FUNC) : GL_ALWAYS);
        tests.alphaReference = Rgba.quantize(values.getFloat(ALPHA_REF));

        tests.depthOn = values.is(DEPTH_ON) && format.depthBits() > 0;
        tests.depth = Choices.comparison(values.getInt(DEPTH_FUNC));
    }

    @Override
    public void fitTo(int width, int height) {
        scissor(0, 0, width, height);
    }
}
