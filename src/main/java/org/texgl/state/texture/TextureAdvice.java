package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.environment.TextureUnit;
import org.texgl.environment.Texturing;
import org.texgl.glsl.tree.Basic;
import org.texgl.pixel.ClientImage;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.framebuffer.Attachment;
import org.texgl.state.framebuffer.Framebuffers;
import org.texgl.state.pipeline.ShaderSource;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.Values;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Box;
import org.texgl.texture.ComponentType;
import org.texgl.texture.ImageSet;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;

/** Explains the texturing mistakes that programs most often make, once for each texture. */
public final class TextureAdvice {
    // The ids of the messages.
    private static final int INCOMPLETE = 1;
    private static final int TEXTURING_OFF = 2;
    private static final int PADDED_ROWS = 3;
    private static final int DARK_SEAMS = 4;
    private static final int UNDEFINED_DECAL = 5;
    private static final int REVERSED_INTERNAL_FORMAT = 6;
    private static final int MIPMAP_MAGNIFIER = 7;
    private static final int FEEDBACK_LOOP = 8;
    private static final int BLACK_SAMPLER = 9;
    /** The two before this one are about shaders. */
    private static final int MISMATCHED_SAMPLER = 12;

    private static final int LEAST_TELLING_ROWS = 8;

    private final boolean strict;
    private final DebugOutput debug;
    private final PixelModes pixelModes;
    private final TexEnv texEnv;
    private final Textures textures;

    private final Framebuffers framebuffers;
    private final Samplers samplers;
    /** A program that calls glTextureBarrier reads what it draws in on purpose. */
    boolean hasSeenBarrier;

    public TextureAdvice(
            boolean strict,
            DebugOutput debug,
            Framebuffers framebuffers,
            PixelModes pixelModes,
            Samplers samplers,
            TexEnv texEnv,
            Textures textures) {
        this.framebuffers = framebuffers;
        this.samplers = samplers;
        this.strict = strict;
        this.debug = debug;
        this.pixelModes = pixelModes;
        this.texEnv = texEnv;
        this.textures = textures;
    }

    private boolean isNews(Texture texture, int id) {
        return debug.isOn() && (texture.advised >> id & 1) == 0;
    }

    private void advise(Texture texture, int id, String text) {
        texture.advised |= 1 << id;
        debug.report(
                id == UNDEFINED_DECAL || id == FEEDBACK_LOOP ? GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR : GL_DEBUG_TYPE_OTHER,
                id,
                GL_DEBUG_SEVERITY_MEDIUM,
                texture + " " + text);
    }

    private void reviewSampler(ShaderSource.SamplerUse use) {
        int shape = Targets.SHAPES.indexOf(use.shape());
        Texture texture = textures.bound(use.unit(), shape);
        Values sampler = samplers.parametersFor(use.unit(), texture);
        MipChain chain;
        String defect;
        synchronized (texture) {
            chain = texture.chain(sampler);
            defect = chain != null || !isNews(texture, BLACK_SAMPLER)
                    ? null
                    : texture.name == 0 && texture.images().get(0, 0) == null && texture.bufferFormat == null
                            ? "nothing is bound to " + EnumNames.of(Targets.TEXTURES.value(shape))
                                    + " there. Bind a texture after glActiveTexture, or give the sampler its unit with glUniform1i."
                            : explainDefect(texture, sampler);
        }
        if (defect != null) {
            advise(
                    texture,
                    BLACK_SAMPLER,
                    "is incomplete, so sampler `" + use.name() + "' reads black from unit " + use.unit() + ": "
                            + defect);
        } else if (chain != null) {
            reviewSeams(texture, sampler, chain);
            reviewFeedback(texture, chain, use.unit());
            reviewType(texture, sampler, chain, use);
        }
    }

    private void reviewType(Texture texture, Values sampler, MipChain chain, ShaderSource.SamplerUse use) {
        ComponentType stored = chain.layout.type;
        Basic.Kind kind = !stored.isInteger() ? Basic.Kind.FLOAT : stored.least < 0 ? Basic.Kind.INT : Basic.Kind.UINT;
        boolean compares = chain.format == BaseFormat.DEPTH && sampler.getInt(TexParameters.COMPARE_MODE) != GL_NONE;
        if ((kind != use.type().texelKind() || (use.type().isShadow() && !compares))
                && isNews(texture, MISMATCHED_SAMPLER)) {
            advise(
                    texture,
                    MISMATCHED_SAMPLER,
                    (texture.readsStencil()
                                    ? "gives stencil values"
                                    : "has internal format "
                                            + chain.image(0, 0).format.name())
                            + ", so what " + use.type() + " `"
                            + use.name() + "' reads is undefined. "
                            + (kind == use.type().texelKind()
                                    ? "It needs a depth format, and GL_TEXTURE_COMPARE_MODE set to GL_COMPARE_REF_TO_TEXTURE."
                                    : "Declare a type that starts with "
                                            + (kind == Basic.Kind.FLOAT ? "" : kind == Basic.Kind.INT ? "i" : "u")
                                            + "sampler."));
        }
    }

    void reviewDraw(boolean isFixed, List<ShaderSource.SamplerUse> uses) {
        for (int i = 0; debug.isOn() && i < uses.size(); i++) {
            reviewSampler(uses.get(i));
        }
        for (int unit = 0; isFixed && debug.isOn() && unit < Texturing.UNITS; unit++) {
            Texture texture = textures.enabled(unit);
            if (texture == null) {
                continue;
            }
            Values sampler = samplers.parametersFor(unit, texture);
            MipChain chain;
            String defect;
            synchronized (texture) {
                chain = texture.chain(sampler);
                defect = chain == null && isNews(texture, INCOMPLETE) ? explainDefect(texture, sampler) : null;
            }
            if (defect != null) {
                advise(
                        texture,
                        INCOMPLETE,
                        "is incomplete, so unit " + unit + " draws as if texturing were off: " + defect);
            } else if (chain != null) {
                reviewSeams(texture, sampler, chain);
                reviewFeedback(texture, chain, unit);
                reviewDecal(texture, SamplingSetup.formatSeen(texture, chain), unit);
            }
        }
    }

    public static String explainDefect(Texture texture, Values parameters) {
        ImageSet images = texture.images();
        if (images.shape.isOnlyFetched()) {
            return images.shape == Shape.BUFFER
                    ? "it has no buffer, or an empty one. Call glBufferData and glTexBuffer."
                    : "it has no image. Define it with glTexImage" + images.shape.dimensions
                            + "DMultisample while it is bound.";
        }
        MipChain baseOnly = texture.chainOf(images.chain(texture.baseLevel(), texture.maxLevel(), false));
        String misfit = baseOnly == null ? null : texture.misfit(baseOnly, parameters);
        if (misfit != null) {
            return misfit;
        }
        if (baseOnly == null) {
            return images.defect() + ". Define it with glTexImage"
                    + (texture.name == 0
                            ? ", bind another texture, or disable texturing."
                            : " while this texture is bound.");
        }
        int filter = parameters.getInt(TexParameters.MIN_FILTER);
        return images.defect() + ", and the " + (filter == GL_NEAREST_MIPMAP_LINEAR ? "default " : "")
                + "minification filter " + EnumNames.of(filter)
                + (parameters.equals(texture.parameters) ? "" : " of the unit's sampler object")
                + " needs mipmaps. Set GL_TEXTURE_MIN_FILTER to GL_LINEAR, or define every level down to 1x1, each half the size of the last.";
    }

    private void reviewFeedback(Texture texture, MipChain chain, int unit) {
        Attachment attachment =
                framebuffers.drawingIn(texture, texture.baseLevel(), texture.baseLevel() + chain.levels - 1);
        if (attachment != null && !hasSeenBarrier && isNews(texture, FEEDBACK_LOOP)) {
            advise(
                    texture,
                    FEEDBACK_LOOP,
                    "is sampled by unit " + unit
                            + " while it is drawn in, which is a feedback loop with undefined results: in "
                            + framebuffers.draw + ", " + attachment
                            + ". Draw into a second texture, disable the unit, or keep that level out of GL_TEXTURE_BASE_LEVEL to GL_TEXTURE_MAX_LEVEL.");
        }
    }

    private void reviewSeams(Texture texture, Values parameters, MipChain chain) {
        boolean linear = parameters.getInt(TexParameters.MAG_FILTER) == GL_LINEAR
                || (parameters.getInt(TexParameters.MIN_FILTER) & 1) != 0;
        if (!linear
                || samplers.isSeamless(chain, parameters)
                || chain.extent.border() > 0
                || parameters.color(TexParameters.BORDER_COLOR) != 0) {
            return;
        }
        for (int axis = 0; axis < chain.shape.filteredDimensions(); axis++) {
            if (parameters.getInt(TexParameters.WRAPS.get(axis)) == GL_CLAMP && isNews(texture, DARK_SEAMS)) {
                advise(
                        texture,
                        DARK_SEAMS,
                        "has " + TexParameters.WRAPS.get(axis)
                                + " GL_CLAMP and a linear filter, so its edges blend with the default border colour, transparent black, "
                                + "and show as dark seams. " + (strict ? "Set" : "Use GL_CLAMP_TO_EDGE, or set")
                                + " GL_TEXTURE_BORDER_COLOR.");
            }
        }
    }

    private void reviewDecal(Texture texture, BaseFormat format, int unit) {
        if (texEnv.of(unit).getInt(TexEnv.MODE) == GL_DECAL
                && !TextureUnit.hasDecal(format)
                && isNews(texture, UNDEFINED_DECAL)) {
            advise(
                    texture,
                    UNDEFINED_DECAL,
                    "has base format GL_" + format
                            + ", for which GL_DECAL is undefined, so the fragment passes through unchanged. "
                            + "Use GL_REPLACE or GL_MODULATE, or an RGB or RGBA internal format.");
        }
    }

    /** A texture that was ever enabled is left alone: programs reuse their geometry for passes without it. */
    void reviewCoordinates(int units) {
        for (int rest = debug.isOn() ? units : 0; rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            for (int shape = 0;
                    shape <= Targets.SHAPES.indexOf(Shape.CUBE) && textures.enabled(unit) == null;
                    shape++) {
                Texture texture = textures.bound(unit, shape);
                if (!texture.wasEnabled && texture.images().get(0, 0) != null && isNews(texture, TEXTURING_OFF)) {
                    advise(
                            texture,
                            TEXTURING_OFF,
                            "is bound to unit " + unit + " and given coordinates, but texturing is off. Call glEnable("
                                    + EnumNames.of(Targets.TEXTURES.value(shape)) + ").");
                }
            }
        }
    }

    /** The bytes decide where they can. Otherwise, code that manages row lengths, as GLU does, is trusted. */
    private boolean looksTight(ClientImage image, Box box) {
        if (image.isCutShort()) {
            return true;
        }
        image.requireReadable();
        long tight = image.roughness(image.rowBytes());
        long padded = image.roughness(image.rowBytes() + image.rowPadding());
        if (box.height >= LEAST_TELLING_ROWS && 2 * tight < padded) {
            return true;
        }
        return 2 * padded >= tight && !pixelModes.wasGivenRowLength;
    }

    public void reviewRows(Texture texture, ClientImage image, Box box) {
        if (image.rowPadding() > 0
                && box.height * box.depth > 1
                && isNews(texture, PADDED_ROWS)
                && looksTight(image, box)) {
            advise(
                    texture,
                    PADDED_ROWS,
                    "is given rows of " + image.rowBytes() + " bytes, which GL_UNPACK_ALIGNMENT pads to "
                            + (image.rowBytes() + image.rowPadding())
                            + ". If the rows are tightly packed, the image will be skewed: call glPixelStorei(GL_UNPACK_ALIGNMENT, 1).");
        }
    }

    public void reviewInternalFormat(Texture texture, int format) {
        if ((format == GL_BGRA || format == GL_BGR) && isNews(texture, REVERSED_INTERNAL_FORMAT)) {
            advise(
                    texture,
                    REVERSED_INTERNAL_FORMAT,
                    "is given " + EnumNames.of(format)
                            + " as its internal format, but that only describes pixels in memory. Pass "
                            + (format == GL_BGR ? "GL_RGB" : "GL_RGBA") + " as internalformat, and "
                            + EnumNames.of(format)
                            + " as format.");
        }
    }

    void reviewMagnification(Texture texture, int filter) {
        if (filter >= GL_NEAREST_MIPMAP_NEAREST
                && filter <= GL_LINEAR_MIPMAP_LINEAR
                && isNews(texture, MIPMAP_MAGNIFIER)) {
            advise(
                    texture,
                    MIPMAP_MAGNIFIER,
                    "is given " + EnumNames.of(filter)
                            + " for magnification, which never uses mipmaps. Set it as GL_TEXTURE_MIN_FILTER, and set "
                            + "GL_TEXTURE_MAG_FILTER to GL_LINEAR or GL_NEAREST.");
        }
    }
}
