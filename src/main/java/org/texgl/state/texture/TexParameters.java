package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.texgl.state.schema.Choices;
import org.texgl.state.schema.ConstantIndex;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;

/** glTexParameter and its getter (OpenGL 1.5, section 3.8.4). */
public final class TexParameters {
    public static final int MAX_ANISOTROPY = 16;
    public static final int MAX_LOD_BIAS = 16;
    /** In the order of {@link Wrap}. */
    private static final Choices WRAPS =
            Choices.of(GL_REPEAT, GL_CLAMP).later(GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT);

    public static final Schema SCHEMA = new Schema(0);
    public static final Property MIN_FILTER = SCHEMA.constant(
            GL_TEXTURE_MIN_FILTER,
            Choices.of(
                    GL_NEAREST,
                    GL_LINEAR,
                    GL_NEAREST_MIPMAP_NEAREST,
                    GL_LINEAR_MIPMAP_NEAREST,
                    GL_NEAREST_MIPMAP_LINEAR,
                    GL_LINEAR_MIPMAP_LINEAR),
            GL_NEAREST_MIPMAP_LINEAR);
    public static final Property MAG_FILTER =
            SCHEMA.constant(GL_TEXTURE_MAG_FILTER, Choices.of(GL_NEAREST, GL_LINEAR), GL_LINEAR);
    public static final Property WRAP_S = SCHEMA.constant(GL_TEXTURE_WRAP_S, WRAPS, GL_REPEAT);
    public static final Property WRAP_T = SCHEMA.constant(GL_TEXTURE_WRAP_T, WRAPS, GL_REPEAT);
    public static final Property BORDER_COLOR =
            SCHEMA.fraction(GL_TEXTURE_BORDER_COLOR, 0, 0, 0, 0).clamped();
    public static final Property PRIORITY =
            SCHEMA.number(GL_TEXTURE_PRIORITY, 1).clamped();
    public static final Property WRAP_R = SCHEMA.later().constant(GL_TEXTURE_WRAP_R, WRAPS, GL_REPEAT);
    public static final Property MIN_LOD = SCHEMA.number(GL_TEXTURE_MIN_LOD, -1000);
    public static final Property MAX_LOD = SCHEMA.number(GL_TEXTURE_MAX_LOD, 1000);
    public static final Property BASE_LEVEL =
            SCHEMA.integer(GL_TEXTURE_BASE_LEVEL, 0).atLeast(0);
    public static final Property MAX_LEVEL =
            SCHEMA.integer(GL_TEXTURE_MAX_LEVEL, 1000).atLeast(0);
    public static final Property LOD_BIAS = SCHEMA.number(GL_TEXTURE_LOD_BIAS, 0);
    public static final Property GENERATE_MIPMAP = SCHEMA.flag(GL_GENERATE_MIPMAP, 0);
    public static final Property ANISOTROPY =
            SCHEMA.number(GL_TEXTURE_MAX_ANISOTROPY_EXT, 1).atLeast(1);
    public static final Property DEPTH_MODE =
            SCHEMA.constant(GL_DEPTH_TEXTURE_MODE, Choices.of(GL_LUMINANCE, GL_INTENSITY, GL_ALPHA), GL_LUMINANCE);
    public static final Property COMPARE_MODE = SCHEMA.constant(
            GL_TEXTURE_COMPARE_MODE,
            Choices.of(GL_NONE, GL_COMPARE_R_TO_TEXTURE).naming("GL_NONE"),
            GL_NONE);
    public static final Property COMPARE_FUNC =
            SCHEMA.constant(GL_TEXTURE_COMPARE_FUNC, Choices.COMPARISONS, GL_LEQUAL);
    public static final Property SWIZZLE = SCHEMA.constant(
            GL_TEXTURE_SWIZZLE_RGBA_EXT,
            Choices.of(GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE).naming("GL_ZERO", "GL_ONE"),
            GL_RED,
            GL_GREEN,
            GL_BLUE,
            GL_ALPHA);

    static {
        for (int channel = 0; channel < 4; channel++) {
            SCHEMA.alias(GL_TEXTURE_SWIZZLE_R_EXT + channel, SWIZZLE, channel, 1);
        }
    }

    public static final Parameters PARAMETERS = SCHEMA.all();

    private static final ConstantIndex CONSTANTS = new ConstantIndex(PARAMETERS);
    private final Params spare = new Params();

    private final boolean strict;
    private final TextureAdvice advice;
    private final Textures textures;

    public TexParameters(boolean strict, TextureAdvice advice, Textures textures) {
        this.strict = strict;
        this.advice = advice;
        this.textures = textures;
    }

    public void setInteger(int target, int pname, int value) {
        Texture texture = textures.boundTo(target);
        int offset = CONSTANTS.find(strict, pname, value);
        if (offset < 0) {
            set(target, pname, spare.scalar(value));
        } else if (texture.parameters.replace(offset, value)) {
            textures.noteChange(texture);
        }
    }

    public void set(int target, int pname, Params params) {
        Texture texture = textures.boundTo(target);
        Property property = PARAMETERS.require(strict, pname);
        if (pname == GL_TEXTURE_MAG_FILTER && params.number(0) > GL_LINEAR) {
            advice.reviewMagnification(texture, params.constant(0));
        }
        if (texture.parameters.set(strict, property, params)) {
            if (pname == GL_TEXTURE_MAX_ANISOTROPY_EXT) {
                texture.parameters.put(ANISOTROPY, Math.min(params.number(0), MAX_ANISOTROPY));
            }
            textures.noteChange(texture);
        }
    }

    public void get(int target, int pname, Results results) {
        Texture texture = textures.boundTo(target);
        if (pname == GL_TEXTURE_RESIDENT) {
            results.add(true);
            return;
        }
        texture.parameters.read(PARAMETERS.require(strict, pname), results);
        if (pname == GL_TEXTURE_PRIORITY) {
            results.markFractions();
        }
    }
}
