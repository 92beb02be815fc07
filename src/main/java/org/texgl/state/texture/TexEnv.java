package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.texgl.color.Channels;
import org.texgl.color.ColorOp;
import org.texgl.environment.Combiner;
import org.texgl.environment.TextureUnit;
import org.texgl.environment.Texturing;
import org.texgl.pixel.Rgba;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.fragment.ColorRange;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.ConstantIndex;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.texture.BaseFormat;

/** glTexEnv and its getter (OpenGL 1.5, section 3.8.13). */
public final class TexEnv extends Family {
    private static final Choices TARGETS =
            Choices.of(GL_TEXTURE_ENV).later(GL_TEXTURE_FILTER_CONTROL, GL_POINT_SPRITE_ARB);
    private static final TextureUnit.Mode[] MODES = TextureUnit.Mode.values();
    private static final ColorOp[] OPS = {
        ColorOp.REPLACE, ColorOp.MODULATE, ColorOp.ADD, ColorOp.ADD_SIGNED, ColorOp.INTERPOLATE, ColorOp.SUBTRACT
    };
    private static final Choices FUNCTIONS = Choices.of(
            GL_REPLACE,
            GL_MODULATE,
            GL_ADD,
            GL_ADD_SIGNED,
            GL_INTERPOLATE,
            GL_SUBTRACT,
            GL_MODULATE_ADD_ATI,
            GL_MODULATE_SIGNED_ADD_ATI,
            GL_MODULATE_SUBTRACT_ATI);
    /** In the order of {@link Combiner}'s sources, then one, and the unit's own texture. */
    private static final Choices SOURCES = ActiveTexture.UNITS
            .later(GL_PRIMARY_COLOR, GL_PREVIOUS, GL_CONSTANT, GL_ZERO, GL_ONE, GL_TEXTURE)
            .naming("GL_ZERO", "GL_ONE");

    static final Schema SCHEMA = new Schema(GL_TEXTURE_BIT);
    static final Property MODE = SCHEMA.constant(
            GL_TEXTURE_ENV_MODE,
            Choices.of(GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND).later(GL_ADD, GL_COMBINE, GL_COMBINE4_NV),
            GL_MODULATE);
    private static final Property COLOR =
            SCHEMA.fraction(GL_TEXTURE_ENV_COLOR, 0, 0, 0, 0).clampedWithFragments();
    private static final Half RGB = new Half(
            SCHEMA.later()
                    .constant(
                            GL_COMBINE_RGB,
                            FUNCTIONS.later(GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT),
                            GL_MODULATE),
            GL_RGB_SCALE,
            GL_SOURCE0_RGB,
            GL_OPERAND0_RGB,
            Choices.range(GL_SRC_COLOR, 4));
    private static final Half ALPHA = new Half(
            SCHEMA.constant(GL_COMBINE_ALPHA, FUNCTIONS, GL_MODULATE),
            GL_ALPHA_SCALE,
            GL_SOURCE0_ALPHA,
            GL_OPERAND0_ALPHA,
            Choices.range(GL_SRC_ALPHA, 2));
    static final Parameters ENVIRONMENT = SCHEMA.all();
    private static final ConstantIndex CONSTANTS = new ConstantIndex(ENVIRONMENT);
    private static final Property LOD_BIAS = SCHEMA.number(GL_TEXTURE_LOD_BIAS, 0);
    private static final Property COORD_REPLACE = SCHEMA.in(GL_POINT_BIT).flag(GL_COORD_REPLACE_ARB, 0);

    /** In the order of {@link #TARGETS}. */
    private static final Parameters[] BY_TARGET = {ENVIRONMENT, new Parameters(LOD_BIAS), new Parameters(COORD_REPLACE)
    };

    private final Values[] units = store(SCHEMA, BoundShader.IMAGE_UNITS);
    private final Params spare = new Params();

    /** The properties of the colour combiner or the alpha combiner. */
    private static final class Half {
        final Property function;
        final Property scale;
        final Property[] sources = new Property[Combiner.MOST_ARGUMENTS];
        final Property[] operands = new Property[Combiner.MOST_ARGUMENTS];

        Half(Property function, int scaleName, int firstSource, int firstOperand, Choices operandChoices) {
            this.function = function;
            scale = SCHEMA.number(scaleName, 1);
            int[] initial = {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO};
            for (int i = 0; i < sources.length; i++) {
                sources[i] = SCHEMA.constant(firstSource + i, SOURCES, initial[i]);
            }
            for (int i = 0; i < operands.length; i++) {
                operands[i] = SCHEMA.constant(
                        firstOperand + i, operandChoices, i == 2 ? GL_SRC_ALPHA : operandChoices.value(i / 3));
            }
        }

        void configure(Values unitValues, int unit, int keptFlags, Property scaledBy, Combiner combiner) {
            int a = argument(unitValues, unit, 0) & keptFlags;
            int b = argument(unitValues, unit, 1) & keptFlags;
            int c = argument(unitValues, unit, 2) & keptFlags;
            int name = unitValues.getInt(function);
            int factor = unitValues.getInt(scaledBy);
            float bias = name == GL_ADD_SIGNED || name == GL_MODULATE_SIGNED_ADD_ATI ? -0.5f : 0;
            if (unitValues.getInt(MODE) == GL_COMBINE4_NV && (name == GL_ADD || name == GL_ADD_SIGNED)) {
                combiner.setProducts(Rgba.pack(a, b, c, argument(unitValues, unit, 3) & keptFlags), 1, bias, factor);
                return;
            }
            switch (name) {
                case GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI ->
                    combiner.setProducts(
                            Rgba.pack(a, c, b, Combiner.ZERO | Channels.INVERT),
                            name == GL_MODULATE_SUBTRACT_ATI ? -1 : 1,
                            bias,
                            factor);
                case GL_DOT3_RGB, GL_DOT3_RGBA -> combiner.set(ColorOp.DOT3, a, b, c, factor);
                // EXT_texture_env_dot3 takes no scale.
                case GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT -> combiner.set(ColorOp.DOT3, a, b, c, 1);
                default -> combiner.set(OPS[unitValues.choice(function)], a, b, c, factor);
            }
        }

        private int argument(Values unitValues, int unit, int index) {
            int operand = unitValues.getInt(operands[index]);
            int name = unitValues.getInt(sources[index]);
            int source = name == GL_TEXTURE ? unit : name == GL_ONE ? Combiner.ZERO : unitValues.choice(sources[index]);
            return source
                    | (operand >= GL_SRC_ALPHA ? Channels.SPREAD_ALPHA : 0)
                    | (((operand & 1) != 0) != (name == GL_ONE) ? Channels.INVERT : 0);
        }
    }

    private final ActiveTexture active;
    private final Pipeline pipeline;
    private final Textures textures;
    private final ColorRange colorRange;

    public TexEnv(
            Families families, ActiveTexture active, Pipeline pipeline, Textures textures, ColorRange colorRange) {
        super(families, new Schema(0));
        this.colorRange = colorRange;
        this.active = active;
        this.pipeline = pipeline;
        this.textures = textures;
    }

    Values of(int unit) {
        return units[unit];
    }

    private Property find(int target, int pname) {
        return BY_TARGET[TARGETS.require(strict, "target", target)].require(strict, pname);
    }

    public void setInteger(int target, int pname, int value) {
        if (!trySetConstant(target, pname, value)) {
            set(target, pname, spare.scalar(value));
        }
    }

    /** Returns false, and does nothing, unless the call is plainly legal. */
    boolean trySetConstant(int target, int pname, int value) {
        int offset = CONSTANTS.find(strict, pname, value);
        if (offset < 0 || target != GL_TEXTURE_ENV) {
            return false;
        }
        if (units[active.unit].replace(offset, value)) {
            textures.changed();
        }
        return true;
    }

    public void set(int target, int pname, Params params) {
        set(active.unit, target, pname, params);
    }

    public void set(int unit, int target, int pname, Params params) {
        if (pname == GL_TEXTURE_ENV_MODE && params.constant(0) == GL_REPLACE_EXT && !strict) {
            params.scalar(GL_REPLACE);
        }
        Property property = find(target, pname);
        double value = params.number(0);
        if ((pname == GL_RGB_SCALE || pname == GL_ALPHA_SCALE) && value != 1 && value != 2 && value != 4) {
            throw GlError.invalidValue("{} is {}; accepted: 1, 2, 4", property, value);
        }
        if (pname == GL_COORD_REPLACE_ARB && value != GL_FALSE && value != GL_TRUE) {
            throw GlError.invalidValue("{} is {}; accepted: GL_FALSE, GL_TRUE", property, value);
        }
        if (units[unit].set(strict, property, params)) {
            (pname == GL_COORD_REPLACE_ARB ? this : textures).changed();
        }
    }

    public void get(int target, int pname, Results results) {
        get(active.unit, target, pname, results);
    }

    public void get(int unit, int target, int pname, Results results) {
        colorRange.read(units[unit], find(target, pname), results);
    }

    @Override
    public void apply() {
        int bits = 0;
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            bits |= units[unit].is(COORD_REPLACE) ? 1 << unit : 0;
        }
        pipeline.primitiveState.spriteUnits = bits;
        textures.isStale = true;
    }

    float lodBias(int unit) {
        return units[unit].getFloat(LOD_BIAS);
    }

    void configure(int unit, BaseFormat format, TextureUnit out) {
        Values unitValues = units[unit];
        out.constant = unitValues.color(COLOR);
        unitValues.copyTo(COLOR, out.constantChannels, 0);
        for (int c = 0; pipeline.scene.state.clampsFragments && c < 4; c++) {
            out.constantChannels[c] = Rgba.clamp(out.constantChannels[c]);
        }
        if (unitValues.choice(MODE) < MODES.length) {
            out.setMode(MODES[unitValues.choice(MODE)], format, unit);
            return;
        }
        RGB.configure(unitValues, unit, -1, RGB.scale, out.color);
        if (unitValues.getInt(RGB.function) == GL_DOT3_RGBA || unitValues.getInt(RGB.function) == GL_DOT3_RGBA_EXT) {
            RGB.configure(unitValues, unit, -1, ALPHA.scale, out.alpha);
        } else {
            ALPHA.configure(unitValues, unit, ~Channels.SPREAD_ALPHA, ALPHA.scale, out.alpha);
        }
    }
}
