package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentTests;
import org.texgl.fragment.state.StencilOp;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;

/** The stencil test (OpenGL 1.5, section 4.1.5), with a second set of state for back faces (EXT_stencil_two_side). */
public final class Stencilling extends Family {
    /** In the order of {@link StencilOp}. */
    private static final Choices OPERATIONS = Choices.of(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT)
            .later(GL_INCR_WRAP, GL_DECR_WRAP)
            .naming("GL_ZERO");

    private static final StencilOp[] OPS = StencilOp.values();
    private static final Choices FACES = Choices.of(GL_FRONT, GL_BACK);

    /** The three that do not belong to a face are the same in both. */
    private static final Schema SCHEMA = new Schema(GL_STENCIL_BUFFER_BIT);

    private static final Property ON = SCHEMA.capability(GL_STENCIL_TEST);
    private static final Property FUNCTION = SCHEMA.constant(GL_STENCIL_FUNC, Choices.COMPARISONS, GL_ALWAYS);
    private static final Property REFERENCE = SCHEMA.integer(GL_STENCIL_REF, 0);
    private static final Property VALUE_MASK = SCHEMA.integer(GL_STENCIL_VALUE_MASK, -1);
    private static final Property WRITE_MASK = SCHEMA.integer(GL_STENCIL_WRITEMASK, -1);
    private static final Property ON_FAIL = SCHEMA.constant(GL_STENCIL_FAIL, OPERATIONS, GL_KEEP);
    private static final Property ON_DEPTH_FAIL = SCHEMA.constant(GL_STENCIL_PASS_DEPTH_FAIL, OPERATIONS, GL_KEEP);
    private static final Property ON_PASS = SCHEMA.constant(GL_STENCIL_PASS_DEPTH_PASS, OPERATIONS, GL_KEEP);
    private static final Property TWO_SIDED = SCHEMA.later().capability(GL_STENCIL_TEST_TWO_SIDE_EXT);
    private static final Property ACTIVE = SCHEMA.constant(GL_ACTIVE_STENCIL_FACE_EXT, FACES, GL_FRONT);

    private final Values back = store(SCHEMA);
    private final Pipeline pipeline;

    public Stencilling(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    @Override
    public Values visible() {
        return values.getInt(ACTIVE) == GL_BACK ? back : values;
    }

    @Override
    public void enable(Property capability, boolean on) {
        back.put(capability, on);
        put(capability, on ? 1 : 0);
    }

    public void activate(int face) {
        setConstant(ACTIVE, "face", face);
        back.put(ACTIVE, face);
    }

    public void function(int function, int reference, int mask) {
        Choices.COMPARISONS.require(strict, "func", function);
        visible().put(FUNCTION, function);
        visible().put(REFERENCE, Math.clamp(reference, 0, FramebufferFormat.STENCIL_MAX));
        visible().put(VALUE_MASK, mask);
        changed();
    }

    public void operations(int fail, int depthFail, int pass) {
        OPERATIONS.require(strict, "fail", fail);
        OPERATIONS.require(strict, "zfail", depthFail);
        OPERATIONS.require(strict, "zpass", pass);
        visible().put(ON_FAIL, fail);
        visible().put(ON_DEPTH_FAIL, depthFail);
        visible().put(ON_PASS, pass);
        changed();
    }

    public void writeMask(int mask) {
        visible().put(WRITE_MASK, mask);
        changed();
    }

    @Override
    public void apply() {
        DrawState state = pipeline.edit();
        state.tests.stencilOn = values.is(ON) && pipeline.scene.target().format.stencil();
        state.hasBackStencil = state.tests.stencilOn && values.is(TWO_SIDED);
        apply(values, state.tests);
        apply(back, state.backTests);
    }

    private static void apply(Values face, FragmentTests tests) {
        tests.stencil = Choices.comparison(face.getInt(FUNCTION));
        tests.stencilReference = face.getInt(REFERENCE);
        tests.stencilValueMask = face.getInt(VALUE_MASK) & FramebufferFormat.STENCIL_MAX;
        tests.stencilWriteMask = face.getInt(WRITE_MASK) & FramebufferFormat.STENCIL_MAX;
        tests.onStencilFail = OPS[face.choice(ON_FAIL)];
        tests.onDepthFail = OPS[face.choice(ON_DEPTH_FAIL)];
        tests.onPass = OPS[face.choice(ON_PASS)];
    }
}
