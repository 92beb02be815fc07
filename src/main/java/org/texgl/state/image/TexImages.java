package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.texgl.client.Pointer;
import org.texgl.framebuffer.Readback;
import org.texgl.framebuffer.Rect;
import org.texgl.pixel.ClientImage;
import org.texgl.pixel.PixelSource;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.pixel.PixelReads;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.TextureAdvice;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.TexelTransfer;

/** Defines and changes texture images, from client pixels or the framebuffer (OpenGL 1.5, sections 3.8.1 and 3.8.2). */
public final class TexImages {
    final ImageSlot slot;
    final TexelTransfer transfer = new TexelTransfer();

    private final boolean strict;
    private final TextureAdvice advice;
    private final PixelModes pixelModes;
    private final PixelReads pixelReads;

    public TexImages(
            boolean strict, TextureAdvice advice, PixelModes pixelModes, PixelReads pixelReads, ImageSlot slot) {
        this.strict = strict;
        this.advice = advice;
        this.pixelModes = pixelModes;
        this.pixelReads = pixelReads;
        this.slot = slot;
    }

    public void image(
            int dimensions,
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int depth,
            int border,
            int format,
            int type,
            Pointer pixels) {
        Texture texture = slot.select(dimensions, true, target, level).texture();
        advice.reviewInternalFormat(texture, internalFormat);
        InternalFormat internal = pixelModes.version.isEs()
                ? InternalFormats.ofEs(internalFormat, type)
                : InternalFormats.require(strict, GL_INVALID_VALUE, internalFormat);
        ClientImage client = pixelModes.unpacking(
                PixelFormats.toTexture(internal),
                dimensions,
                width,
                height,
                depth,
                format,
                type,
                slot.isProxy() ? pixels.settle() : pixels);
        PixelFormats.requireMatch(format, internal);
        requireIndices(format, internal);
        synchronized (texture) {
            Extent extent = slot.plan(internal, width, height, depth, border);
            if (extent != null && pixels.isNull()) {
                Image image = slot.open(internal, extent);
                image.clear();
                slot.commit(image);
            } else if (extent != null) {
                upload(client, internal, extent);
            }
        }
    }

    public void subImage(
            ImageSlot place,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int format,
            int type,
            Pointer pixels) {
        synchronized (place.texture()) {
            Image present = slot.image();
            ClientImage client = pixelModes.unpacking(
                    present == null ? PixelFormats.TO_TEXTURES : PixelFormats.toTexture(present.format),
                    place.dimensions(),
                    width,
                    height,
                    depth,
                    format,
                    type,
                    pixels);
            Image image = slot.planPart(x, y, z, width, height, depth);
            slot.requireWholeBlocks(image, GL_INVALID_OPERATION);
            PixelFormats.requireMatch(format, image.format);
            requireIndices(format, image.format);
            for (boolean hasMore = !slot.box.isEmpty(); hasMore; hasMore = slot.nextFace()) {
                upload(client, image.format, image.extent);
                client.skipImage();
            }
        }
    }

    static void requireIndices(int format, InternalFormat internal) {
        if (internal.indexBits() > 0 && format != GL_COLOR_INDEX) {
            throw GlError.invalidOperation(
                    "the pixels are {e}, but the internal format {e} takes only GL_COLOR_INDEX", format, internal.id());
        }
    }

    private void upload(ClientImage client, InternalFormat format, Extent extent) {
        // Java memory that is too short for padded rows throws, and is advised too.
        advice.reviewRows(slot.texture(), client, slot.box);
        meet(client.requireReadable(), format);
        store(pixelModes.unpacker, format, extent);
    }

    /** Has client pixels convert as a texture of that format needs. */
    static void meet(ClientImage client, InternalFormat format) {
        client.keepsZero = format.layout().type.isSigned();
        client.meetsSigned = format.layout().type.least < 0;
    }

    private void store(PixelSource source, InternalFormat format, Extent extent) {
        Image image = slot.open(format, extent);
        if (format.indexBits() > 0) {
            transfer.storeIndices(pixelModes.unpacker, image, slot.box);
        } else if (!slot.box.isEmpty()) {
            transfer.store(source, image, slot.box);
        }
        slot.commit(image);
    }

    public void copyImage(
            int dimensions,
            int target,
            int level,
            int internalFormat,
            int x,
            int y,
            int width,
            int height,
            int border) {
        Texture texture = slot.select(dimensions, false, target, level).texture();
        if (internalFormat >= 1 && internalFormat <= 4) {
            throw GlError.invalidEnum(
                    "internalformat is {}; this call takes a named format such as GL_RGBA", internalFormat);
        }
        InternalFormat internal = InternalFormats.require(strict, GL_INVALID_ENUM, internalFormat);
        synchronized (texture) {
            Extent extent = Objects.requireNonNull(slot.plan(internal, width, height, 1, border));
            store(source(internal, x, y, width, height), internal, extent);
        }
    }

    public void copySubImage(ImageSlot place, int toX, int toY, int toZ, int x, int y, int width, int height) {
        synchronized (place.texture()) {
            Image image = slot.planPart(toX, toY, toZ, width, height, 1);
            slot.requireWholeBlocks(image, GL_INVALID_OPERATION);
            Readback source = source(image.format, x, y, width, height);
            Rect visible = source.visible;
            if (visible.isEmpty()) {
                return;
            }
            // Texels whose source is outside the framebuffer are undefined; keeping them is the least surprise.
            if (image.format.compression() == null) {
                slot.box.set(
                        toX + visible.left - x,
                        toY + visible.bottom - y,
                        slot.box.z,
                        visible.width(),
                        visible.height(),
                        1);
                source.narrowToVisible();
            }
            store(source, image.format, image.extent);
        }
    }

    private Readback source(InternalFormat format, int x, int y, int width, int height) {
        requireIndices(GL_RGBA, format);
        Readback source = pixelReads.source(
                format.base() == BaseFormat.STENCIL
                        ? GL_STENCIL
                        : format.hasStencil()
                                ? GL_DEPTH_STENCIL_EXT
                                : format.base() == BaseFormat.DEPTH ? GL_DEPTH : GL_COLOR,
                x,
                y,
                width,
                height);
        if (source.surface().holdsIntegers() != format.layout().type.isInteger()) {
            throw GlError.invalidOperation(
                    "the internal format is {e}; both or neither of it and the read buffer must be of integers",
                    format.id());
        }
        return source;
    }
}
