package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import org.texgl.color.Channels;
import org.texgl.fragment.state.Blend;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** Blending, dithering and logic operations (OpenGL 1.5, sections 4.1.8 to 4.1.10). */
public final class Blending extends Family {
    private static final int[] LATER_FACTORS = Choices.range(GL_CONSTANT_COLOR, 4)
            .and(GL_SRC1_COLOR, GL_ONE_MINUS_SRC1_COLOR, GL_SRC1_ALPHA, GL_ONE_MINUS_SRC1_ALPHA)
            .values();
    private static final Choices SOURCE_FACTORS = Choices.of(
                    GL_ZERO,
                    GL_ONE,
                    GL_SRC_ALPHA,
                    GL_ONE_MINUS_SRC_ALPHA,
                    GL_DST_ALPHA,
                    GL_ONE_MINUS_DST_ALPHA,
                    GL_DST_COLOR,
                    GL_ONE_MINUS_DST_COLOR,
                    GL_SRC_ALPHA_SATURATE)
            .later(GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR)
            .later(LATER_FACTORS)
            .naming("GL_ZERO", "GL_ONE");
    private static final Choices DESTINATION_FACTORS = Choices.of(
                    GL_ZERO,
                    GL_ONE,
                    GL_SRC_COLOR,
                    GL_ONE_MINUS_SRC_COLOR,
                    GL_SRC_ALPHA,
                    GL_ONE_MINUS_SRC_ALPHA,
                    GL_DST_ALPHA,
                    GL_ONE_MINUS_DST_ALPHA)
            .later(GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR, GL_SRC_ALPHA_SATURATE)
            .later(LATER_FACTORS)
            .naming("GL_ZERO", "GL_ONE");
    private static final Blend.Equation[] EQUATIONS = Blend.Equation.values();

    private static final Schema SCHEMA = new Schema(GL_COLOR_BUFFER_BIT);
    private static final Property ON = SCHEMA.indexedCapability(GL_BLEND, Framebuffer.COLORS);
    private static final Property SOURCE = SCHEMA.constant(GL_BLEND_SRC, SOURCE_FACTORS, GL_ONE);
    private static final Property DESTINATION = SCHEMA.constant(GL_BLEND_DST, DESTINATION_FACTORS, GL_ZERO);
    private static final Property LOGIC_ON = SCHEMA.capability(GL_COLOR_LOGIC_OP);
    private static final Property LOGIC = SCHEMA.constant(GL_LOGIC_OP_MODE, Choices.range(GL_CLEAR, 16), GL_COPY);

    static {
        // Dithering may always pick the nearest colour, and the index operation is for colour index mode.
        SCHEMA.capability(GL_DITHER, true);
        SCHEMA.capability(GL_INDEX_LOGIC_OP);
        SCHEMA.later().alias(GL_BLEND_SRC_RGB, SOURCE, 0, 1);
        SCHEMA.alias(GL_BLEND_DST_RGB, DESTINATION, 0, 1);
    }

    private static final Property SOURCE_ALPHA = SCHEMA.constant(GL_BLEND_SRC_ALPHA, SOURCE_FACTORS, GL_ONE);
    private static final Property DESTINATION_ALPHA = SCHEMA.constant(GL_BLEND_DST_ALPHA, DESTINATION_FACTORS, GL_ZERO);
    private static final Property COLOR =
            SCHEMA.fraction(GL_BLEND_COLOR, 0, 0, 0, 0).clampedWithFragments();
    /** In the order of {@link Blend.Equation}, after OFF. */
    private static final Property EQUATION = SCHEMA.constant(
            GL_BLEND_EQUATION,
            Choices.of(GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX),
            GL_FUNC_ADD);

    private static final Property ALPHA_EQUATION =
            SCHEMA.constant(GL_BLEND_EQUATION_ALPHA_EXT, EQUATION.choices, GL_FUNC_ADD);

    private final Pipeline pipeline;

    public Blending(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    public void factors(int source, int destination, int sourceAlpha, int destinationAlpha) {
        SOURCE_FACTORS.require(strict, "sfactor", source);
        DESTINATION_FACTORS.require(strict, "dfactor", destination);
        SOURCE_FACTORS.require(strict, "sfactorAlpha", sourceAlpha);
        setConstant(DESTINATION_ALPHA, "dfactorAlpha", destinationAlpha);
        put(SOURCE, source);
        put(DESTINATION, destination);
        put(SOURCE_ALPHA, sourceAlpha);
    }

    public void color(float red, float green, float blue, float alpha) {
        values.put(COLOR, red, green, blue, alpha);
        changed();
    }

    public void equations(int color, int alpha) {
        EQUATION.choices.require(strict, "mode", color);
        setConstant(ALPHA_EQUATION, "modeAlpha", alpha);
        put(EQUATION, color);
    }

    private Blend.Equation equation(Property which, boolean blendsAny) {
        return values.is(LOGIC_ON)
                ? Blend.Equation.LOGIC
                : blendsAny ? EQUATIONS[1 + values.choice(which)] : Blend.Equation.OFF;
    }

    public void logicOp(int operation) {
        setConstant(LOGIC, "opcode", operation);
    }

    @Override
    public void apply() {
        Blend blend = pipeline.edit().blend;
        int unblended = 0;
        for (int i = 0; i < Framebuffer.COLORS; i++) {
            unblended |= values.get(ON, i) == 0 ? 1 << i : 0;
        }
        boolean blendsAny = Integer.bitCount(unblended) < Framebuffer.COLORS;
        blend.unblended = blendsAny && !values.is(LOGIC_ON) ? unblended : 0;
        blend.equation = equation(EQUATION, blendsAny);
        blend.alphaEquation = equation(ALPHA_EQUATION, blendsAny);
        blend.logicTable = values.getInt(LOGIC) - GL_CLEAR;
        blend.sourceColor = factor(values.getInt(SOURCE));
        blend.sourceAlpha = factor(values.getInt(SOURCE_ALPHA));
        blend.destinationColor = factor(values.getInt(DESTINATION));
        blend.destinationAlpha = factor(values.getInt(DESTINATION_ALPHA));
        blend.constant = values.color(COLOR);
        values.copyTo(COLOR, blend.constantChannels, 0);
    }

    private static int factor(int name) {
        return switch (name) {
            case GL_ZERO -> Blend.ZERO;
            case GL_SRC_COLOR -> Blend.SOURCE;
            case GL_SRC_ALPHA -> Blend.SOURCE | Channels.SPREAD_ALPHA;
            case GL_DST_COLOR -> Blend.DESTINATION;
            case GL_DST_ALPHA -> Blend.DESTINATION | Channels.SPREAD_ALPHA;
            case GL_CONSTANT_COLOR -> Blend.CONSTANT;
            case GL_CONSTANT_ALPHA -> Blend.CONSTANT | Channels.SPREAD_ALPHA;
            case GL_SRC_ALPHA_SATURATE -> Blend.SATURATE;
            case GL_SRC1_COLOR -> Blend.SECOND_SOURCE;
            case GL_SRC1_ALPHA -> Blend.SECOND_SOURCE | Channels.SPREAD_ALPHA;
            case GL_ONE_MINUS_SRC1_ALPHA -> factor(GL_SRC1_ALPHA) | Channels.INVERT;
            // Each other complement's constant follows the factor's own.
            default -> factor(name - 1) | Channels.INVERT;
        };
    }
}
