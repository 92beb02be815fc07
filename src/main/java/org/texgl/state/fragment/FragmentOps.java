package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.FragmentTests;
import org.texgl.fragment.StencilOp;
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

/** The scissor, alpha, stencil and depth tests (OpenGL 1.5, sections 4.1.2 to 4.1.6). */
public final class FragmentOps extends Family {
    /** In the order of {@link StencilOp}. */
    private static final Choices STENCIL_OPS = Choices.of(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT)
            .later(GL_INCR_WRAP, GL_DECR_WRAP)
            .naming("GL_ZERO");

    private static final StencilOp[] OPS = StencilOp.values();

    private static final Schema SCHEMA = new Schema(GL_SCISSOR_BIT);
    private static final Property SCISSOR_ON = SCHEMA.capability(GL_SCISSOR_TEST);
    private static final Property SCISSOR = SCHEMA.integer(GL_SCISSOR_BOX, 0, 0, 0, 0);
    private static final Property ALPHA_ON = SCHEMA.in(GL_COLOR_BUFFER_BIT).capability(GL_ALPHA_TEST);
    private static final Property ALPHA_FUNC = SCHEMA.constant(GL_ALPHA_TEST_FUNC, Choices.COMPARISONS, GL_ALWAYS);
    private static final Property ALPHA_REF =
            SCHEMA.fraction(GL_ALPHA_TEST_REF, 0).clamped();
    private static final Property STENCIL_ON = SCHEMA.in(GL_STENCIL_BUFFER_BIT).capability(GL_STENCIL_TEST);
    private static final Property STENCIL_FUNC = SCHEMA.constant(GL_STENCIL_FUNC, Choices.COMPARISONS, GL_ALWAYS);
    private static final Property STENCIL_REF = SCHEMA.integer(GL_STENCIL_REF, 0);
    private static final Property STENCIL_MASK = SCHEMA.integer(GL_STENCIL_VALUE_MASK, -1);
    private static final Property ON_FAIL = SCHEMA.constant(GL_STENCIL_FAIL, STENCIL_OPS, GL_KEEP);
    private static final Property ON_DEPTH_FAIL = SCHEMA.constant(GL_STENCIL_PASS_DEPTH_FAIL, STENCIL_OPS, GL_KEEP);
    private static final Property ON_PASS = SCHEMA.constant(GL_STENCIL_PASS_DEPTH_PASS, STENCIL_OPS, GL_KEEP);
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

    public void stencilFunc(int function, int reference, int mask) {
        setConstant(STENCIL_FUNC, "func", function);
        put(STENCIL_REF, Math.clamp(reference, 0, FramebufferFormat.STENCIL_MAX));
        put(STENCIL_MASK, mask);
    }

    public void stencilOp(int fail, int depthFail, int pass) {
        STENCIL_OPS.require(strict, "fail", fail);
        STENCIL_OPS.require(strict, "zfail", depthFail);
        setConstant(ON_PASS, "zpass", pass);
        put(ON_FAIL, fail);
        put(ON_DEPTH_FAIL, depthFail);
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

        FramebufferFormat format = pipeline.format();
        FragmentTests tests = pipeline.edit().tests;
        tests.alpha = Choices.comparison(values.is(ALPHA_ON) ? values.getInt(ALPHA_FUNC) : GL_ALWAYS);
        tests.alphaReference = Rgba.quantize(values.getFloat(ALPHA_REF));
        tests.stencilOn = values.is(STENCIL_ON) && format.stencil();
        tests.stencil = Choices.comparison(values.getInt(STENCIL_FUNC));
        tests.stencilReference = values.getInt(STENCIL_REF);
        tests.stencilValueMask = values.getInt(STENCIL_MASK) & FramebufferFormat.STENCIL_MAX;
        tests.onStencilFail = OPS[values.choice(ON_FAIL)];
        tests.onDepthFail = OPS[values.choice(ON_DEPTH_FAIL)];
        tests.onPass = OPS[values.choice(ON_PASS)];
        tests.depthOn = values.is(DEPTH_ON) && format.depthBits() > 0;
        tests.depth = Choices.comparison(values.getInt(DEPTH_FUNC));
    }

    @Override
    public void fitTo(int width, int height) {
        scissor(0, 0, width, height);
    }
}
