package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.texgl.client.Pointer;
import org.texgl.compression.ClientBlocks;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Texture;
import org.texgl.texture.BlockTransfer;
import org.texgl.texture.Box;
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
            ClientBlocks client =
                    pixelModes.unpackingBlocks(blockBytesOf(format), dimensions, width, height, depth, data);
            data.require(data.isNull() ? 0 : client.extent);
            Image image = slot.open(format, extent);
            if (data.isNull()) {
                image.clear();
            } else {
                BlockTransfer.store(client, image, slot.box);
            }
            slot.commit(image);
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
            int formatId,
            int bytes,
            Pointer data) {
        Texture texture = place.texture();
        InternalFormat format = format("format", formatId);
        place.checkFormat(format, 0);
        synchronized (texture) {
            Image present = slot.planPart(x, y, z, width, height, depth);
            if (present.format.id() != formatId) {
                throw GlError.invalidOperation(
                        "format is {e}, but level {} of {} is {e}",
                        formatId,
                        place.level(),
                        texture,
                        present.format.id());
            }
            checkBytes(format, width, height, depth, bytes);

            slot.requireWholeBlocks(present, GL_INVALID_OPERATION);
            ClientBlocks client =
                    pixelModes.unpackingBlocks(blockBytesOf(format), place.dimensions(), width, height, depth, data);
            data.require(client.extent);
            for (boolean hasMore = !slot.box.isEmpty(); hasMore; hasMore = slot.nextFace()) {
                Image image = slot.open(format, present.extent);
                BlockTransfer.store(client, image, slot.box);
                slot.commit(image);
                client.skipImage();
            }
        }
    }

    private static int blockBytesOf(InternalFormat format) {
        return Objects.requireNonNull(format.compression()).blockBytes;
    }

    public void read(ImageSlot place, Pointer out) {
        synchronized (place.texture()) {
            Box all = place.whole();
            readPart(place, all.x, all.y, all.z, all.width, all.height, all.depth, out);
        }
    }

    public void readPart(ImageSlot place, int x, int y, int z, int width, int height, int depth, Pointer out) {
        synchronized (place.texture()) {
            Image first = slot.planPart(x, y, z, width, height, depth);
            if (first.format.compression() == null) {
                throw GlError.invalidOperation(
                        "level {} of {} is {e}, which is not compressed; use glGetTexImage",
                        place.level(),
                        place.texture(),
                        first.format.id());
            }
            slot.requireWholeBlocks(first, GL_INVALID_VALUE);
            ClientBlocks client = pixelModes.packingBlocks(
                    blockBytesOf(first.format),
                    Math.max(place.dimensions(), first.extent.dimensions()),
                    width,
                    height,
                    depth,
                    out);
            out.requireWritable(client.extent);
            for (boolean hasMore = !slot.box.isEmpty(); hasMore; hasMore = slot.nextFace()) {
                BlockTransfer.load(slot.requireImage(), slot.box, client);
                client.skipImage();
            }
        }
    }
}
