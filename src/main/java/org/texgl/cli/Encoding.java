package org.texgl.cli;

import org.texgl.GL;
import org.texgl.compression.BlockFormat;
import org.texgl.pixel.PixelFormat;
import org.texgl.pixel.PixelType;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.schema.EnumNames;
import org.texgl.state.schema.GlError;
import org.texgl.texture.InternalFormat;

/**
 * How a file's texels are stored, in GL's terms.
 *
 * @param format with {@code type}, 0 if they are compressed
 */
record Encoding(int internalFormat, int format, int type) {
    static final Encoding RGBA8 = new Encoding(GL.GL_RGBA8, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE);
    static final Encoding RGBA16 = new Encoding(GL.GL_RGBA16, GL.GL_RGBA, GL.GL_UNSIGNED_SHORT);

    static final Encoding SMALL_FLOATS =
            new Encoding(GL.GL_R11F_G11F_B10F, GL.GL_RGB, GL.GL_UNSIGNED_INT_10F_11F_11F_REV);
    static final Encoding SHARED_EXPONENT = new Encoding(GL.GL_RGB9_E5, GL.GL_RGB, GL.GL_UNSIGNED_INT_5_9_9_9_REV);

    /** For one to four components. */
    private static final int[] FORMATS = {GL.GL_RED, GL.GL_RG, GL.GL_RGB, GL.GL_RGBA};

    static Encoding compressed(int internalFormat) {
        return new Encoding(internalFormat, 0, 0);
    }

    /** Keeps every bit of components that each have a number of this type. */
    static Encoding of(int components, int type) {
        int[] internal = switch (type) {
            case GL.GL_UNSIGNED_BYTE -> new int[] {GL.GL_R8, GL.GL_RG8, GL.GL_RGB8, GL.GL_RGBA8};
            case GL.GL_UNSIGNED_SHORT -> new int[] {GL.GL_R16, GL.GL_RG16, GL.GL_RGB16, GL.GL_RGBA16};
            case GL.GL_HALF_FLOAT -> new int[] {GL.GL_R16F, GL.GL_RG16F, GL.GL_RGB16F, GL.GL_RGBA16F};
            default -> new int[] {GL.GL_R32F, GL.GL_RG32F, GL.GL_RGB32F, GL.GL_RGBA32F};
        };
        return new Encoding(internal[components - 1], FORMATS[components - 1], type);
    }

    static UnreadableException unknown(String kind, Object name) {
        return new UnreadableException(
                "has " + kind + " " + name + ", which texgl cannot read; use BC1 to BC7, ETC2, or no compression");
    }

    /** The bytes of an image with nothing between its rows. Checks that GL takes it. */
    long bytes(int width, int height) {
        try {
            InternalFormat internal = InternalFormats.require(false, GL.GL_INVALID_ENUM, internalFormat);
            BlockFormat blocks = internal.compression();
            if (type == 0 && blocks != null) {
                return blocks.imageBytes(width, height);
            }
            if (blocks == null && internal.base().isColor() && internal.indexBits() == 0) {
                PixelFormat pixel = PixelFormats.format(false, PixelFormats.OF_COLORS, format);
                PixelType numbers = PixelFormats.type(false, type, format);
                return (long) width * numbers.elementsPerPixel(pixel) * numbers.element.bytes * height;
            }
        } catch (GlError expected) {
            // The line below says the same in the file's terms.
        }
        throw unknown("the GL format", EnumNames.of(internalFormat));
    }
}
