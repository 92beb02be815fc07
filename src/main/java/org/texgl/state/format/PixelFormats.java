package org.texgl.state.format;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.texgl.pixel.PixelFormat;
import org.texgl.pixel.PixelType;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.InternalFormat;

/** The formats and types of client pixels, and which go together (OpenGL 1.5, tables 3.5, 3.6 and 3.8). */
public final class PixelFormats {
    private static final int[] COLORS = {
        GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_RGB, GL_RGBA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_BGR, GL_BGRA
    };
    /** In the order of {@link PixelFormat}. */
    public static final Choices ALL =
            Choices.range(GL_COLOR_INDEX, 11).and(GL_BGR, GL_BGRA).later(GL_DEPTH_STENCIL_EXT, GL_ABGR_EXT, GL_RG);

    public static final Choices OF_COLORS = Choices.of(COLORS).later(GL_ABGR_EXT, GL_RG);
    public static final Choices FROM_TEXTURES =
            OF_COLORS.later(GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL_EXT, GL_STENCIL_INDEX);
    public static final Choices TO_TEXTURES =
            Choices.of(GL_COLOR_INDEX).and(COLORS).later(GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL_EXT, GL_ABGR_EXT, GL_RG);
    /** In the order of {@link PixelType}. */
    private static final Choices TYPES = Choices.of(
                    GL_BITMAP,
                    GL_BYTE,
                    GL_UNSIGNED_BYTE,
                    GL_SHORT,
                    GL_UNSIGNED_SHORT,
                    GL_INT,
                    GL_UNSIGNED_INT,
                    GL_FLOAT)
            .later(
                    GL_UNSIGNED_BYTE_3_3_2,
                    GL_UNSIGNED_BYTE_2_3_3_REV,
                    GL_UNSIGNED_SHORT_5_6_5,
                    GL_UNSIGNED_SHORT_5_6_5_REV,
                    GL_UNSIGNED_SHORT_4_4_4_4,
                    GL_UNSIGNED_SHORT_4_4_4_4_REV,
                    GL_UNSIGNED_SHORT_5_5_5_1,
                    GL_UNSIGNED_SHORT_1_5_5_5_REV,
                    GL_UNSIGNED_INT_8_8_8_8,
                    GL_UNSIGNED_INT_8_8_8_8_REV,
                    GL_UNSIGNED_INT_10_10_10_2,
                    GL_UNSIGNED_INT_2_10_10_10_REV,
                    GL_UNSIGNED_INT_24_8_EXT,
                    GL_HALF_FLOAT,
                    GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
                    GL_UNSIGNED_INT_10F_11F_11F_REV,
                    GL_UNSIGNED_INT_5_9_9_9_REV);
    /** The formats of integers, and those that have the same components. */
    private static final Choices OF_INTEGERS = Choices.range(GL_RED_INTEGER, 10).and(GL_RG_INTEGER);

    private static final int[] LIKE_INTEGERS = {
        GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_RGB, GL_RGBA, GL_BGR, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_RG
    };
    /** The formats for packed types of two, three and four fields. */
    private static final List<Choices> PACKED =
            List.of(Choices.of(GL_DEPTH_STENCIL_EXT), Choices.of(GL_RGB), Choices.of(GL_RGBA, GL_BGRA, GL_ABGR_EXT));

    private static final PixelFormat[] FORMAT_VALUES = PixelFormat.values();
    private static final PixelType[] TYPE_VALUES = PixelType.values();

    private PixelFormats() {}

    public static PixelFormat format(boolean strict, Choices accepted, int format) {
        accepted.require(strict, "format", format);
        return FORMAT_VALUES[ALL.indexOf(format)];
    }

    public static int withoutIntegers(int format) {
        return OF_INTEGERS.accepts(false, format) ? LIKE_INTEGERS[OF_INTEGERS.indexOf(format)] : format;
    }

    public static PixelType type(boolean strict, int type, int format) {
        PixelType result = TYPE_VALUES[TYPES.require(strict, "type", type == GL_HALF_FLOAT_OES ? GL_HALF_FLOAT : type)];
        if (type == GL_BITMAP && format != GL_COLOR_INDEX && format != GL_STENCIL_INDEX) {
            throw GlError.invalidEnum(
                    "format is {e}; with type GL_BITMAP, accepted: GL_COLOR_INDEX, GL_STENCIL_INDEX", format);
        }
        int fields = result == PixelType.FLOAT_AND_24_8 ? 2 : result.fields;
        if (fields > 0
                && format != GL_DEPTH_STENCIL_EXT
                && !PACKED.get(fields - 2).accepts(false, format)) {
            throw PACKED.get(fields - 2).refusal(GL_INVALID_OPERATION, false, "with a packed type, format", format);
        }
        if (format == GL_DEPTH_STENCIL_EXT && fields != 2) {
            throw GlError.invalidEnum(
                    "type is {e}; with format {e}, accepted: {e}, {e}",
                    type,
                    format,
                    GL_UNSIGNED_INT_24_8_EXT,
                    GL_FLOAT_32_UNSIGNED_INT_24_8_REV);
        }
        return result;
    }

    /** OpenGL 1.5 makes stencil indices GL_INVALID_ENUM for a texture; with a depth texture, later versions call it a mismatch. */
    public static Choices toTexture(InternalFormat internal) {
        return internal.base().isColor() ? TO_TEXTURES : ALL;
    }

    /** Depths go only to and from depth textures, and integers to and from integer ones. */
    public static void requireMatch(int format, InternalFormat internal) {
        if (OF_INTEGERS.accepts(false, format) != internal.layout().type.isInteger()) {
            throw GlError.invalidOperation(
                    "format is {e} but the internal format is {e}; both or neither must be of integers, as GL_RGBA_INTEGER and GL_RGBA8UI are",
                    format,
                    internal.id());
        }
        if ((format == GL_DEPTH_COMPONENT || format == GL_DEPTH_STENCIL_EXT) != (internal.base() == BaseFormat.DEPTH)) {
            throw GlError.invalidOperation(
                    "format is {e} but the internal format is {e}; both or neither must be a depth format",
                    format,
                    internal.id());
        }
        if ((format == GL_STENCIL_INDEX) != (internal.base() == BaseFormat.STENCIL)) {
            throw GlError.invalidOperation(
                    "format is {e} but the internal format is {e}; both or neither must be of stencil values alone",
                    format,
                    internal.id());
        }
    }

    /** As {@link #requireMatch}, but either part of a packed texture can be read alone. */
    public static void requireReadable(int format, InternalFormat internal) {
        if ((format == GL_DEPTH_STENCIL_EXT || format == GL_STENCIL_INDEX) && !internal.hasStencil()) {
            throw GlError.invalidOperation(
                    "format is {e}, but the internal format {e} has no stencil", format, internal.id());
        } else if (format != GL_STENCIL_INDEX) {
            requireMatch(format, internal);
        }
    }
}
