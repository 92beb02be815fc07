package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.framebuffer.ImageRegions;
import org.texgl.pixel.ClientImage;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.GlError;
import org.texgl.state.texture.Textures;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Box;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;

/** glClearTexImage and glClearTexSubImage (ARB_clear_texture). */
public final class TexClears {
    private static final Extent ONE_TEXEL = new Extent(2, 1, 1, 1, 0);

    private final DirectAccess directAccess;
    private final Pipeline pipeline;
    private final PixelModes pixelModes;
    private final TexImages texImages;
    private final Textures textures;

    public TexClears(
            DirectAccess directAccess,
            Pipeline pipeline,
            PixelModes pixelModes,
            TexImages texImages,
            Textures textures) {
        this.directAccess = directAccess;
        this.pipeline = pipeline;
        this.pixelModes = pixelModes;
        this.texImages = texImages;
        this.textures = textures;
    }

    private ImageSlot select(int name, int level) {
        return texImages.slot.select(directAccess.withParameters(name), level);
    }

    public void clear(int name, int level, int format, int type, Pointer data) {
        synchronized (select(name, level).texture()) {
            Box all = texImages.slot.whole();
            clear(name, level, all.x, all.y, all.z, all.width, all.height, all.depth, format, type, data);
        }
    }

    public void clear(
            int name,
            int level,
            int x,
            int y,
            int z,
            int width,
            int height,
            int depth,
            int format,
            int type,
            Pointer data) {
        ImageSlot slot = select(name, level);
        pipeline.settleTextures();
        synchronized (slot.texture()) {
            InternalFormat internal = planPart(slot, x, y, z, width, height, depth).format;
            if (internal.compression() != null) {
                throw GlError.invalidOperation(
                        "{} is {e}, and a compressed image cannot be cleared", slot.texture(), internal.id());
            }
            Image texel = convert(internal, format, type, data);
            try {
                for (boolean hasMore = !slot.box.isEmpty(); hasMore; hasMore = slot.nextFace()) {
                    fill(slot, texel);
                }
            } finally {
                texel.free();
            }
        }
    }

    /** Here a part that lies outside the image is an invalid operation, and not an invalid value. */
    private static Image planPart(ImageSlot slot, int x, int y, int z, int width, int height, int depth) {
        GlError.requireSize(width, height);
        GlError.requireNotNegative("depth", depth);
        try {
            return slot.planPart(x, y, z, width, height, depth);
        } catch (GlError e) {
            throw GlError.invalidOperation("{}", e.getMessage());
        }
    }

    private Image convert(InternalFormat internal, int format, int type, Pointer data) {
        ClientImage client = pixelModes.unpacking(PixelFormats.ALL, 1, 1, 1, 1, format, type, data.asOnePixel());
        PixelFormats.requireMatch(format, internal);
        if (internal.indexBits() > 0
                || (internal.base() == BaseFormat.DEPTH && internal.hasStencil() != (format == GL_DEPTH_STENCIL))) {
            throw GlError.invalidOperation(
                    "format is {e}, which does not give all of a texel of {e}", format, internal.id());
        }
        if (!data.isNull()) {
            TexImages.meet(client.requireReadable(), internal);
        }
        Image texel = new Image(internal, ONE_TEXEL);
        texel.clear();
        if (!data.isNull()) {
            texImages.transfer.store(pixelModes.unpacker, texel, new Box().setToWhole(ONE_TEXEL));
        }
        return texel;
    }

    private void fill(ImageSlot slot, Image texel) {
        Image image = slot.open(texel.format, slot.requireImage().extent);
        Box slice = new Box().set(slot.box);
        for (slice.depth = 1; slice.z < slot.box.z + slot.box.depth; slice.z++) {
            ImageRegions.fill(texel, image, slice);
        }
        slot.texture().images().noteChange(image, slot.box);
        textures.noteChange(slot.texture());
    }
}
