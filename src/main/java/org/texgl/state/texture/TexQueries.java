package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.texgl.pixel.ClientImage;
import org.texgl.pixel.Pointer;
import org.texgl.pixel.Rgba;
import org.texgl.state.pixel.PixelFormats;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Box;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;

/** Reads texture images and their properties back (OpenGL 1.5, sections 6.1.3 and 6.1.4). */
public final class TexQueries {
    private static final Choices NAMES = Choices.of(
                    GL_TEXTURE_WIDTH,
                    GL_TEXTURE_HEIGHT,
                    GL_TEXTURE_BORDER,
                    GL_TEXTURE_INTERNAL_FORMAT,
                    GL_TEXTURE_RED_SIZE,
                    GL_TEXTURE_GREEN_SIZE,
                    GL_TEXTURE_BLUE_SIZE,
                    GL_TEXTURE_ALPHA_SIZE,
                    GL_TEXTURE_LUMINANCE_SIZE,
                    GL_TEXTURE_INTENSITY_SIZE)
            .later(
                    GL_TEXTURE_DEPTH,
                    GL_TEXTURE_DEPTH_SIZE,
                    GL_TEXTURE_STENCIL_SIZE_EXT,
                    GL_TEXTURE_COMPRESSED,
                    GL_TEXTURE_COMPRESSED_IMAGE_SIZE);
    private final ImageSlot slot;

    private final boolean strict;
    private final PixelModes pixelModes;
    private final TexImages texImages;

    public TexQueries(boolean strict, PixelModes pixelModes, TexImages texImages) {
        this.strict = strict;
        this.pixelModes = pixelModes;
        this.texImages = texImages;
        slot = texImages.slot;
    }

    public void levelParameter(int target, int level, int pname, Results results) {
        slot.select(0, true, target, level);
        NAMES.require(strict, "pname", pname);
        ImageSlot.Proxy proxy = slot.isProxy() ? slot.proxy() : null;
        Image image = slot.isProxy() ? null : slot.image();
        if (pname == GL_TEXTURE_COMPRESSED_IMAGE_SIZE) {
            if (image == null || image.format.compression() == null) {
                throw GlError.invalidOperation(
                        "pname is {e}, but level {} of {e} holds no compressed image", pname, level, target);
            }
            results.add((double) image.blocks.byteSize());
        } else if (image != null) {
            results.add(property(image.format, image.extent, pname));
        } else if (proxy != null) {
            results.add(property(proxy.format(), proxy.extent(), pname));
        } else {
            results.add(pname == GL_TEXTURE_INTERNAL_FORMAT && !slot.isProxy());
        }
    }

    private static int property(InternalFormat format, Extent extent, int pname) {
        BaseFormat base = format.base();
        return switch (pname) {
            case GL_TEXTURE_WIDTH -> extent.sizeWithBorder(0);
            case GL_TEXTURE_HEIGHT -> extent.sizeWithBorder(1);
            case GL_TEXTURE_DEPTH -> extent.sizeWithBorder(2);
            case GL_TEXTURE_BORDER -> extent.border();
            case GL_TEXTURE_INTERNAL_FORMAT -> format.id();
            case GL_TEXTURE_COMPRESSED -> format.compression() == null ? 0 : 1;
            case GL_TEXTURE_DEPTH_SIZE -> base == BaseFormat.DEPTH ? Integer.bitCount(Rgba.MAX_DEPTH) : 0;
            case GL_TEXTURE_STENCIL_SIZE_EXT -> format.hasStencil() ? Byte.SIZE : 0;
            case GL_TEXTURE_ALPHA_SIZE -> base.hasAlpha() && base != BaseFormat.INTENSITY ? Byte.SIZE : 0;
            case GL_TEXTURE_LUMINANCE_SIZE ->
                base == BaseFormat.LUMINANCE || base == BaseFormat.LUMINANCE_ALPHA ? Byte.SIZE : 0;
            case GL_TEXTURE_INTENSITY_SIZE -> base == BaseFormat.INTENSITY ? Byte.SIZE : 0;
            default -> base == BaseFormat.RGB || base == BaseFormat.RGBA ? Byte.SIZE : 0;
        };
    }

    public void image(int target, int level, int format, int type, Pointer pixels) {
        synchronized (slot.select(0, false, target, level).texture()) {
            Image image = slot.image();
            Box box = image == null ? slot.box.set(0, 0, 0, 0, 0, 0) : slot.box.setToWhole(image.extent);
            ClientImage client = pixelModes.packing(
                    PixelFormats.FROM_TEXTURES,
                    target == GL_TEXTURE_3D ? 3 : 2,
                    box.width,
                    box.height,
                    box.depth,
                    format,
                    type,
                    pixels);
            if (image != null) {
                PixelFormats.requireMatch(format, image.format);
                if (format == GL_DEPTH_STENCIL_EXT && !image.format.hasStencil()) {
                    throw GlError.invalidOperation(
                            "format is {e}, but the internal format {e} has no stencil", format, image.format.id());
                }
                client.requireWritable();
                texImages.transfer.load(image, box, pixelModes.packer);
            }
        }
    }
}
