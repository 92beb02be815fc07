package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.pixel.Rgba;
import org.texgl.state.fragment.ColorRange;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.ConstantIndex;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.texture.Shape;

/** glTexParameter and its getter (OpenGL 1.5, section 3.8.4). */
public final class TexParameters {
    public static final int MAX_ANISOTROPY = 16;
    public static final int MAX_LOD_BIAS = 16;
    /** In the order of {@link Wrap}. */
    private static final Choices WRAP_MODES = Choices.of(GL_REPEAT, GL_CLAMP)
            .later(
                    GL_CLAMP_TO_EDGE,
                    GL_CLAMP_TO_BORDER,
                    GL_MIRRORED_REPEAT,
                    GL_MIRROR_CLAMP_EXT,
                    GL_MIRROR_CLAMP_TO_EDGE,
                    GL_MIRROR_CLAMP_TO_BORDER_EXT);

    static final Schema SCHEMA = new Schema(0);
    static final Property MIN_FILTER = SCHEMA.constant(
            GL_TEXTURE_MIN_FILTER,
            Choices.of(
                    GL_NEAREST,
                    GL_LINEAR,
                    GL_NEAREST_MIPMAP_NEAREST,
                    GL_LINEAR_MIPMAP_NEAREST,
                    GL_NEAREST_MIPMAP_LINEAR,
                    GL_LINEAR_MIPMAP_LINEAR),
            GL_NEAREST_MIPMAP_LINEAR);
    static final Property MAG_FILTER =
            SCHEMA.constant(GL_TEXTURE_MAG_FILTER, Choices.of(GL_NEAREST, GL_LINEAR), GL_LINEAR);
    static final Property WRAP_S = SCHEMA.constant(GL_TEXTURE_WRAP_S, WRAP_MODES, GL_REPEAT);
    static final Property WRAP_T = SCHEMA.constant(GL_TEXTURE_WRAP_T, WRAP_MODES, GL_REPEAT);
    /** It is clamped where it is used, unless the texture holds floats. */
    static final Property BORDER_COLOR = SCHEMA.fraction(GL_TEXTURE_BORDER_COLOR, 0, 0, 0, 0);

    static final Property PRIORITY = SCHEMA.number(GL_TEXTURE_PRIORITY, 1).clamped();
    static final Property WRAP_R = SCHEMA.later().constant(GL_TEXTURE_WRAP_R, WRAP_MODES, GL_REPEAT);
    static final Property MIN_LOD = SCHEMA.number(GL_TEXTURE_MIN_LOD, -1000);
    static final Property MAX_LOD = SCHEMA.number(GL_TEXTURE_MAX_LOD, 1000);
    static final Property BASE_LEVEL = SCHEMA.integer(GL_TEXTURE_BASE_LEVEL, 0).atLeast(0);
    static final Property MAX_LEVEL = SCHEMA.integer(GL_TEXTURE_MAX_LEVEL, 1000).atLeast(0);
    static final Property LOD_BIAS = SCHEMA.number(GL_TEXTURE_LOD_BIAS, 0);
    public static final Property GENERATE_MIPMAP = SCHEMA.flag(GL_GENERATE_MIPMAP, 0);
    static final Property ANISOTROPY =
            SCHEMA.number(GL_TEXTURE_MAX_ANISOTROPY_EXT, 1).atLeast(1);
    static final Property DEPTH_MODE = SCHEMA.constant(
            GL_DEPTH_TEXTURE_MODE, Choices.of(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA, GL_RED), GL_LUMINANCE);
    static final Property COMPARE_MODE = SCHEMA.constant(
            GL_TEXTURE_COMPARE_MODE,
            Choices.of(GL_NONE, GL_COMPARE_R_TO_TEXTURE).naming("GL_NONE"),
            GL_NONE);
    static final Property COMPARE_FUNC = SCHEMA.constant(GL_TEXTURE_COMPARE_FUNC, Choices.COMPARISONS, GL_LEQUAL);
    static final Property SWIZZLE = SCHEMA.constant(
            GL_TEXTURE_SWIZZLE_RGBA_EXT,
            Choices.of(GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE).naming("GL_ZERO", "GL_ONE"),
            GL_RED,
            GL_GREEN,
            GL_BLUE,
            GL_ALPHA);

    static final Property DECODING =
            SCHEMA.constant(GL_TEXTURE_SRGB_DECODE_EXT, Choices.of(GL_DECODE_EXT, GL_SKIP_DECODE_EXT), GL_DECODE_EXT);
    /** In the order of {@link Sampling.Reduction}. */
    static final Property REDUCTION = SCHEMA.constant(
            GL_TEXTURE_REDUCTION_MODE_ARB,
            Choices.of(GL_WEIGHTED_AVERAGE_ARB, GL_MIN, GL_MAX),
            GL_WEIGHTED_AVERAGE_ARB);

    static final Property SEAMLESS = SCHEMA.flag(GL_TEXTURE_CUBE_MAP_SEAMLESS, 0);
    static final Property DEPTH_STENCIL_MODE = SCHEMA.constant(
            GL_DEPTH_STENCIL_TEXTURE_MODE, Choices.of(GL_DEPTH_COMPONENT, GL_STENCIL_INDEX), GL_DEPTH_COMPONENT);
    static final List<Property> WRAPS = List.of(WRAP_S, WRAP_T, WRAP_R);

    static {
        for (int channel = 0; channel < 4; channel++) {
            SCHEMA.alias(GL_TEXTURE_SWIZZLE_R_EXT + channel, SWIZZLE, channel, 1);
        }
    }

    static final Parameters PARAMETERS = SCHEMA.all();

    private static final Choices ONLY_READ = Choices.of(GL_TEXTURE_RESIDENT)
            .later(GL_TEXTURE_IMMUTABLE_FORMAT, GL_TEXTURE_IMMUTABLE_LEVELS, GL_TEXTURE_TARGET);
    private static final ConstantIndex CONSTANTS = new ConstantIndex(PARAMETERS);
    private final Params spare = new Params();

    private final boolean strict;
    private final TextureAdvice advice;
    private final Textures textures;
    private final ColorRange colorRange;

    public TexParameters(boolean strict, TextureAdvice advice, Textures textures, ColorRange colorRange) {
        this.colorRange = colorRange;
        this.strict = strict;
        this.advice = advice;
        this.textures = textures;
    }

    public void setInteger(int target, int pname, int value) {
        if (!trySetConstant(target, pname, value)) {
            set(target, pname, spare.scalar(value));
        }
    }

    /** Returns false, and does nothing, unless the call is plainly legal. */
    boolean trySetConstant(int target, int pname, int value) {
        int offset = CONSTANTS.find(strict, pname, value);
        if (offset < 0 || target != GL_TEXTURE_2D) {
            return false;
        }
        Texture texture = textures.boundTo(GL_TEXTURE_2D);
        if (texture.parameters.replace(offset, value)) {
            textures.noteChange(texture);
        }
        return true;
    }

    public void set(int target, int pname, Params params) {
        set(textures.boundTo(target), pname, params);
    }

    public void set(Texture texture, int pname, Params params) {
        Shape shape = shapeOf(texture);
        Property property = PARAMETERS.require(strict, pname);
        if (shape.isMultisampled()) {
            checkForMultisample(property, params.constant(0));
        }
        if (pname == GL_TEXTURE_MAG_FILTER && params.number(0) > GL_LINEAR) {
            advice.reviewMagnification(texture, params.constant(0));
        }
        if (shape == Shape.RECTANGLE) {
            checkForRectangle(property, params.constant(0));
        }
        if (store(strict, texture.parameters, property, params)) {
            if (pname == GL_TEXTURE_BASE_LEVEL || pname == GL_TEXTURE_MAX_LEVEL) {
                // Fixed storage limits the levels, and queries show it.
                texture.parameters.put(
                        property, pname == GL_TEXTURE_BASE_LEVEL ? texture.baseLevel() : texture.maxLevel());
            }
            textures.noteChange(texture);
        }
    }

    private static Shape shapeOf(Texture texture) {
        if (texture.images().shape == Shape.BUFFER) {
            throw GlError.invalidEnum("target is {e}, which has no parameters", GL_TEXTURE_BUFFER);
        }
        return texture.images().shape;
    }

    private static void checkForMultisample(Property property, int value) {
        if (Samplers.PARAMETERS.names().accepts(false, property.pname)) {
            throw GlError.invalidEnum("pname is {}, but a multisample texture is never filtered", property);
        } else if (property.pname == GL_TEXTURE_BASE_LEVEL && value > 0) {
            throw GlError.invalidOperation("{} is {}; a multisample texture has only level 0", property, value);
        }
    }

    /** Returns whether anything changed. */
    static boolean store(boolean strict, Values parameters, Property property, Params params) {
        boolean changed = parameters.set(strict, property, params);
        if (property.pname == GL_TEXTURE_MAX_ANISOTROPY_EXT) {
            parameters.put(ANISOTROPY, Math.min(params.number(0), MAX_ANISOTROPY));
        }
        return changed;
    }

    static boolean clamps(int wrap) {
        return wrap == GL_CLAMP || wrap == GL_CLAMP_TO_EDGE || wrap == GL_CLAMP_TO_BORDER;
    }

    private static void checkForRectangle(Property property, int value) {
        if (WRAPS.contains(property) && !clamps(value)) {
            throw GlError.invalidEnum(
                    "{} is {e}; for a rectangle, accepted: GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER",
                    property,
                    value);
        }
        if (property.pname == GL_TEXTURE_MIN_FILTER && value != GL_NEAREST && value != GL_LINEAR) {
            throw GlError.invalidEnum(
                    "{} is {e}; a rectangle has no mipmaps, so accepted: GL_NEAREST, GL_LINEAR", property, value);
        }
        if (property.pname == GL_TEXTURE_BASE_LEVEL && value > 0) {
            throw GlError.invalidOperation("{} is {}; a rectangle has only level 0", property, value);
        }
    }

    public void get(int target, int pname, Results results, boolean asNumbers) {
        get(textures.boundTo(target), pname, results, asNumbers);
    }

    /** With {@code asNumbers}, the border colour is not scaled to the range of integers. */
    public void get(Texture texture, int pname, Results results, boolean asNumbers) {
        Shape shape = shapeOf(texture);
        if (pname == GL_TEXTURE_BORDER_COLOR && asNumbers) {
            for (int c = 0; c < BORDER_COLOR.count; c++) {
                results.add(texture.parameters.get(BORDER_COLOR, c));
            }
            return;
        }

        if (ONLY_READ.accepts(strict, pname)) {
            results.add(
                    switch (pname) {
                        case GL_TEXTURE_IMMUTABLE_FORMAT -> Math.min(texture.fixedLevels, 1);
                        case GL_TEXTURE_IMMUTABLE_LEVELS -> texture.fixedLevels;
                        case GL_TEXTURE_TARGET -> Targets.of(shape);
                        default -> GL_TRUE;
                    });
            return;
        }
        if (pname == GL_TEXTURE_BORDER_COLOR && colorRange.clampsFragments()) {
            for (int c = 0; c < BORDER_COLOR.count; c++) {
                results.add(Rgba.clamp(texture.parameters.get(BORDER_COLOR, c)));
            }
            results.markFractions();
            return;
        }
        texture.parameters.read(PARAMETERS.require(strict, pname), results);
        if (pname == GL_TEXTURE_PRIORITY) {
            results.markFractions();
        }
    }
}
