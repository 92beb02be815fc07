package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.texgl.client.Pointer;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.GlError;
import org.texgl.texture.BlockTransfer;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;

/** Moves compressed images in and out of textures (OpenGL 1.5, section 3.8.3, and the S3TC and RGTC extensions). */
public final class CompressedImages {
    private final ImageSlot slot;

    private final boolean strict;

    private final PixelModes pixelModes;

    public CompressedImages(boolean strict, PixelModes pixelModes, TexImages texImages) {
        this.pixelModes = pixelModes;
        this.strict = strict;
        slot = texImages.slot;
    }

    private InternalFormat format(String argument, int id) {
        InternalFormats.COMPRESSED.require(strict, argument, id);
        return InternalFormats.require(strict, GL_INVALID_ENUM, id);
    }

    private static void checkBytes(InternalFormat format, int width, int height, int depth, int bytes) {
        long expected = Objects.requireNonNull(format.compression()).imageBytes(width, height) * depth;
        if (bytes != expected) {
            throw GlError.invalidValue(
                    "imageSize is {}; {} by {} texels of {e} take {} bytes",
                    bytes,
                    width,
                    height,
                    format.id(),
                    expected);
        }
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
            int bytes,
            Pointer data) {
        Texture texture = slot.select(dimensions, true, target, level).texture();
        InternalFormat format = format("internalformat", internalFormat);
        synchronized (texture) {
            Extent extent = slot.plan(format, width, height, depth, border);
            if (extent == null) {
                return;
            }
            checkBytes(format, width, height, depth, bytes);
            pixelModes.unpackingBytes(data, bytes, 1).require(data.isNull() ? 0 : bytes);
            Image image = slot.open(format, extent);
            if (data.isNull()) {
                image.clear();
            } else {
                BlockTransfer.store(data, image, slot.box);
            }
            slot.commit(image);
        }
    }

    public void subImage(
            int dimensions,
            int target,
            int level,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int formatId,
            int bytes,
            Pointer data) {
        Texture texture = slot.select(dimensions, false, target, level).texture();
        InternalFormat format = format("format", formatId);
        synchronized (texture) {
            Image present = slot.planPart(x, y, z, width, height, depth);
            if (present.format.id() != formatId) {
                throw GlError.invalidOperation(
                        "format is {e}, but level {} of {} is {e}", formatId, level, texture, present.format.id());
            }
            checkBytes(format, width, height, depth, bytes);
            pixelModes.unpackingBytes(data, bytes, 1).require(bytes);
            Image image = slot.open(format, present.extent);
            BlockTransfer.store(data, image, slot.box);
            slot.commit(image);
        }
    }

    public void read(int target, int level, Pointer out) {
        synchronized (slot.select(0, false, target, level).texture()) {
            Image image = slot.requireImage();
            if (image.format.compression() == null) {
                throw GlError.invalidOperation(
                        "level {} of {} is {e}, which is not compressed; use glGetTexImage",
                        level,
                        slot.texture(),
                        image.format.id());
            }
            pixelModes
                    .packingBytes(out, image.extra.byteSize(), 1)
                    .requireWritable(image.extra.byteSize())
                    .copyFrom(0, image.extra, 0, image.extra.byteSize());
        }
    }
}
