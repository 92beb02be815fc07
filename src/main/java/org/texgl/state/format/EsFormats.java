package org.texgl.state.format;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.state.schema.EsApi;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Version;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.ComponentType;
import org.texgl.texture.InternalFormat;

/**
 * Which formats go together in OpenGL ES, which converts far less than the desktop does (OpenGL ES 3.0, tables 3.2, 3.3 and 3.15).
 * An image or a read buffer that is missing is null, and is left for the call itself to refuse.
 */
public final class EsFormats {
    private static final EsApi.Pixels RGBA_BYTES = new EsApi.Pixels(GL_RGBA, GL_UNSIGNED_BYTE);

    private final EsApi api;

    public EsFormats(EsApi api) {
        this.api = api;
    }

    private void requireKnown(EsApi.Pixels given) {
        if (!api.hasPixelFormat(given.format()) || !api.hasPixelType(given.type())) {
            throw GlError.invalidEnum("the pixels are {}, and one of those names no pixels in OpenGL ES", given);
        }
    }

    private static GlError mismatch(int internalFormat, EsApi.Pixels given, List<EsApi.Pixels> accepted) {
        return GlError.invalidOperation(
                "the pixels are {}; in OpenGL ES, {e} takes only {}", given, internalFormat, accepted);
    }

    public void checkImage(int internalFormat, int format, int type) {
        List<EsApi.Pixels> accepted = api.pixelsOf(internalFormat);
        EsApi.Pixels given = new EsApi.Pixels(format, type);
        if (!accepted.contains(given)) {
            requireKnown(given);
            throw accepted.isEmpty()
                    ? GlError.invalidValue(
                            "internalformat is {e}, which no texture of this OpenGL ES can have", internalFormat)
                    : mismatch(internalFormat, given, accepted);
        }
    }

    public void checkSubImage(@Nullable InternalFormat image, int format, int type) {
        EsApi.Pixels given = new EsApi.Pixels(format, type);
        boolean suits = image != null && api.pixelsOf(image.id()).contains(given);
        if (!suits) {
            requireKnown(given);
        }
        if (!suits && image != null) {
            throw mismatch(image.id(), given, api.pixelsOf(image.id()));
        }
    }

    public void checkStorage(int internalFormat) {
        if (api.pixelsOf(internalFormat).isEmpty() && !InternalFormats.COMPRESSED.accepts(false, internalFormat)) {
            throw GlError.invalidEnum("internalformat is {e}, which no texture of OpenGL ES can have", internalFormat);
        }
    }

    public void requireRenderable(int internalFormat) {
        if (!api.isRenderable(internalFormat)) {
            throw GlError.invalidEnum(
                    "internalformat is {e}, which OpenGL ES cannot draw in; use one such as GL_RGBA8", internalFormat);
        }
    }

    public void checkRenderbuffer(int internalFormat, int samples) {
        requireRenderable(internalFormat);
        if (InternalFormats.requireSized(internalFormat).layout().type.isInteger() && samples > 0) {
            throw GlError.invalidOperation("samples is {}, and in OpenGL ES 3.0 integers have none", samples);
        }
    }

    /** Null for a texture that has no base level. */
    public void checkMipmaps(@Nullable InternalFormat base) {
        if (base == null) {
            throw GlError.invalidOperation("the texture has no base level; define it with glTexImage first");
        }
        boolean isGrey = base.base() == BaseFormat.ALPHA
                || base.base() == BaseFormat.LUMINANCE
                || base.base() == BaseFormat.LUMINANCE_ALPHA;
        if (!base.base().isColor() || base.layout().type.isInteger() || !(isGrey || api.isRenderable(base.id()))) {
            throw GlError.invalidOperation(
                    "the texture is {e}; OpenGL ES makes mipmaps only of colours that it can both draw in and filter",
                    base.id());
        }
    }

    public void checkCopyImage(int internalFormat, @Nullable InternalFormat source) {
        List<EsApi.Pixels> own = api.pixelsOf(internalFormat);
        if (own.isEmpty() || internalFormat == GL_BGRA || InternalFormats.COMPRESSED.accepts(false, internalFormat)) {
            throw GlError.invalidEnum("internalformat is {e}, which OpenGL ES cannot copy to", internalFormat);
        }
        checkCopy(InternalFormats.find(false, internalFormat), source);
        boolean isSized = own.getFirst().format() != internalFormat;
        if (source != null
                && (isSized ? own.getFirst().type() != ownPixels(source).type() : source.id() == GL_RGB10_A2)) {
            throw GlError.invalidOperation(
                    "internalformat is {e} and the read buffer {e}; in OpenGL ES their components must have the same sizes",
                    internalFormat,
                    source.id());
        }
    }

    public void checkCopy(@Nullable InternalFormat image, @Nullable InternalFormat source) {
        if (image != null && !image.base().isColor()) {
            throw GlError.invalidOperation("the texture is {e}; OpenGL ES copies only colours", image.id());
        } else if (image == null || source == null) {
            return;
        }
        boolean suits = image.compression() == null
                && image.id() != GL_RGB9_E5
                && InternalFormats.componentType(image.layout()) == InternalFormats.componentType(source.layout())
                && (image.layout().type == ComponentType.SRGB) == (source.layout().type == ComponentType.SRGB);
        for (int channel = 0; channel < 4; channel++) {
            suits &= !image.base().keeps(channel) || source.base().keeps(channel);
        }
        if (!suits) {
            throw GlError.invalidOperation(
                    "the texture is {e} and the read buffer {e}; in OpenGL ES a copy can neither add channels nor change their kind",
                    image.id(),
                    source.id());
        }
    }

    /** The pixels that every buffer of its kind can be read as. */
    private static EsApi.Pixels usualPixels(InternalFormat buffer) {
        int type = InternalFormats.componentType(buffer.layout());
        return buffer.layout().type.isInteger()
                ? new EsApi.Pixels(GL_RGBA_INTEGER, type)
                : type == GL_FLOAT ? new EsApi.Pixels(GL_RGBA, type) : RGBA_BYTES;
    }

    /** Those that a buffer can also be read as, and that GL_IMPLEMENTATION_COLOR_READ_FORMAT and its type name. */
    public static EsApi.Pixels ownPixels(InternalFormat buffer) {
        List<EsApi.Pixels> own = EsApi.of(Version.ES_3_0).pixelsOf(buffer.id());
        if (buffer.layout().type == ComponentType.HALF && InternalFormats.isBase(buffer.id())) {
            return new EsApi.Pixels(buffer.id(), GL_HALF_FLOAT);
        }
        return own.isEmpty() ? usualPixels(buffer) : own.getFirst();
    }

    public void checkRead(@Nullable InternalFormat buffer, int format, int type) {
        if (buffer == null) {
            return;
        }
        EsApi.Pixels given = new EsApi.Pixels(format, type);
        EsApi.Pixels usual = buffer.base().isColor() ? usualPixels(buffer) : ownPixels(buffer);
        boolean suits =
                given.equals(usual) || given.equals(ownPixels(buffer)) || isReadByExtension(buffer, usual, given);
        if (!suits) {
            requireKnown(given);
            throw mismatch(buffer.id(), given, List.of(usual, ownPixels(buffer)));
        }
    }

    private static boolean isReadByExtension(InternalFormat buffer, EsApi.Pixels usual, EsApi.Pixels given) {
        int type = given.type();
        ComponentType stored = buffer.layout().type;
        return switch (given.format()) {
            case GL_DEPTH_COMPONENT ->
                stored.isFloat()
                        ? type == GL_FLOAT
                        : type == GL_UNSIGNED_SHORT || type == GL_UNSIGNED_INT || type == GL_UNSIGNED_INT_24_8;
            case GL_STENCIL_INDEX -> type == GL_UNSIGNED_BYTE;
            case GL_BGRA ->
                usual.equals(RGBA_BYTES)
                        && (type == GL_UNSIGNED_BYTE
                                || type == GL_UNSIGNED_SHORT_4_4_4_4_REV
                                || type == GL_UNSIGNED_SHORT_1_5_5_5_REV);
            case GL_RGBA ->
                type == GL_HALF_FLOAT_OES
                        ? stored == ComponentType.HALF
                        : type == GL_UNSIGNED_SHORT && ownPixels(buffer).type() == type;
            default ->
                type == GL_HALF_FLOAT_OES && ownPixels(buffer).equals(new EsApi.Pixels(given.format(), GL_HALF_FLOAT));
        };
    }

    /** OES_texture_float alone lets nothing be drawn in. */
    public static boolean isRenderable(Version version, InternalFormat format) {
        return EsApi.of(version).isRenderable(format.id())
                && !(InternalFormats.isBase(format.id()) && format.layout().type == ComponentType.FLOAT);
    }
}
