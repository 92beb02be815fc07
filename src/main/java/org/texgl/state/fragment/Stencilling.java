package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.texgl.fragment.state.DrawSettings;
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

/** The stencil test (OpenGL 2.1, section 4.1.5). Back faces have their own state, and EXT_stencil_two_side has a third set. */
public final class Stencilling extends Family {
    /** In the order of {@link StencilOp}. */
    private static final Choices OPERATIONS = Choices.of(GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT)
            .later(GL_INCR_WRAP, GL_DECR_WRAP)
            .naming("GL_ZERO");

    private static final StencilOp[] OPS = StencilOp.values();
    private static final Choices FACES = Choices.of(GL_FRONT, GL_BACK);

    /** What does not belong to the extension's back faces is the same in both sets of values. */
    private static final Schema SCHEMA = new Schema(GL_STENCIL_BUFFER_BIT);

    private static final Property ON = SCHEMA.capability(GL_STENCIL_TEST);
    private static final Face FRONT =
            new Face(GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK, GL_STENCIL_FAIL);
    private static final Property TWO_SIDED = SCHEMA.later().capability(GL_STENCIL_TEST_TWO_SIDE_EXT);
    private static final Property ACTIVE = SCHEMA.constant(GL_ACTIVE_STENCIL_FACE_EXT, FACES, GL_FRONT);
    private static final Face BACK = new Face(
            GL_STENCIL_BACK_FUNC,
            GL_STENCIL_BACK_REF,
            GL_STENCIL_BACK_VALUE_MASK,
            GL_STENCIL_BACK_WRITEMASK,
            GL_STENCIL_BACK_FAIL);

    /** The properties of one face, which lie side by side in this order. */
    private static final class Face {
        static final int FUNCTION = 0;
        static final int WRITE_MASK = 3;
        static final int ON_FAIL = 4;
        static final int SIZE = 7;

        final int first;

        Face(int function, int reference, int valueMask, int writeMask, int onFail) {
            first = SCHEMA.constant(function, Choices.COMPARISONS, GL_ALWAYS).offset;
            SCHEMA.integer(reference, 0);
            SCHEMA.integer(valueMask, -1).asMask();
            SCHEMA.integer(writeMask, -1).asMask();
            for (int i = 0; i < 3; i++) {
                SCHEMA.constant(onFail + i, OPERATIONS, GL_KEEP);
            }
        }

        void apply(Values from, FragmentTests tests) {
            double[] data = from.data;
            tests.stencil = Choices.comparison((int) data[first]);
            tests.stencilReference = (int) data[first + 1];
            tests.stencilValueMask = (int) data[first + 2] & FramebufferFormat.STENCIL_MAX;
            tests.stencilWriteMask = (int) data[first + WRITE_MASK] & FramebufferFormat.STENCIL_MAX;
            tests.onStencilFail = OPS[OPERATIONS.indexOf((int) data[first + ON_FAIL])];
            tests.onDepthFail = OPS[OPERATIONS.indexOf((int) data[first + ON_FAIL + 1])];
            tests.onPass = OPS[OPERATIONS.indexOf((int) data[first + ON_FAIL + 2])];
        }
    }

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

    /** The calls that name no face set both, unless the extension's back face is active. */
    private int activeFaces() {
        return values.getInt(ACTIVE) == GL_BACK ? GL_NONE : GL_FRONT_AND_BACK;
    }

    private static int require(int face) {
        return Choices.FACES.value(Choices.FACES.require(false, "face", face));
    }

    private void put(int faces, int index, int value) {
        if (faces == GL_NONE) {
            back.data[FRONT.first + index] = value;
        } else if (faces != GL_BACK) {
            values.data[FRONT.first + index] = value;
        }
        if (faces == GL_BACK || faces == GL_FRONT_AND_BACK) {
            values.data[BACK.first + index] = value;
            back.data[BACK.first + index] = value;
        }
        changed();
    }

    public void function(int function, int reference, int mask) {
        putFunction(activeFaces(), function, reference, mask);
    }

    public void function(int face, int function, int reference, int mask) {
        putFunction(require(face), function, reference, mask);
    }

    private void putFunction(int faces, int function, int reference, int mask) {
        Choices.COMPARISONS.require(strict, "func", function);
        put(faces, Face.FUNCTION, function);
        put(faces, Face.FUNCTION + 1, Math.clamp(reference, 0, FramebufferFormat.STENCIL_MAX));
        put(faces, Face.FUNCTION + 2, mask);
    }

    public void operations(int fail, int depthFail, int pass) {
        putOperations(activeFaces(), fail, depthFail, pass);
    }

    public void operations(int face, int fail, int depthFail, int pass) {
        putOperations(require(face), fail, depthFail, pass);
    }

    private void putOperations(int faces, int fail, int depthFail, int pass) {
        OPERATIONS.require(strict, "fail", fail);
        OPERATIONS.require(strict, "zfail", depthFail);
        OPERATIONS.require(strict, "zpass", pass);
        put(faces, Face.ON_FAIL, fail);
        put(faces, Face.ON_FAIL + 1, depthFail);
        put(faces, Face.ON_FAIL + 2, pass);
    }

    public void writeMask(int mask) {
        put(activeFaces(), Face.WRITE_MASK, mask);
    }

    public void writeMask(int face, int mask) {
        put(require(face), Face.WRITE_MASK, mask);
    }

    @Override
    public void apply() {
        DrawSettings state = pipeline.edit();
        boolean areAlike = Arrays.equals(
                values.data, FRONT.first, FRONT.first + Face.SIZE, values.data, BACK.first, BACK.first + Face.SIZE);
        state.tests.stencilOn = values.is(ON) && pipeline.scene.target().format.stencil();
        state.hasBackStencil = state.tests.stencilOn && (values.is(TWO_SIDED) || !areAlike);
        FRONT.apply(values, state.tests);
        (values.is(TWO_SIDED) ? FRONT : BACK).apply(back, state.backTests);
    }
}
