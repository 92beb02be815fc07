package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.compression.BlockFormat;
import org.texgl.framebuffer.Samples;
import org.texgl.pixel.ClientImage;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.state.texture.BufferTextures;
import org.texgl.state.texture.Texture;
import org.texgl.texture.BaseFormat;
import org.texgl.texture.Box;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Shape;

/** Reads texture images and their properties back (OpenGL 1.5, sections 6.1.3 and 6.1.4). */
public final class TexQueries {
    /** The parts of a texel. */
    static final Choices SIZES = Choices.range(GL_TEXTURE_RED_SIZE, 6).and(GL_TEXTURE_DEPTH_SIZE);

    /** In the same order. */
    private static final Choices TYPES = Choices.range(GL_TEXTURE_RED_TYPE_ARB, 7);

    private static final Choices NAMES = Choices.of(
                    GL_TEXTURE_WIDTH,
                    GL_TEXTURE_HEIGHT,
                    GL_TEXTURE_BORDER,
                    GL_TEXTURE_INTERNAL_FORMAT,
                    GL_TEXTURE_INDEX_SIZE_EXT)
            .and(Choices.sequence(GL_TEXTURE_RED_SIZE, 6))
            .later(
                    GL_TEXTURE_DEPTH,
                    GL_TEXTURE_DEPTH_SIZE,
                    GL_TEXTURE_STENCIL_SIZE_EXT,
                    GL_TEXTURE_COMPRESSED,
                    GL_TEXTURE_COMPRESSED_IMAGE_SIZE,
                    GL_TEXTURE_SHARED_SIZE)
            .later(TYPES.values());
    private static final Choices OF_FETCHED = Choices.of()
            .later(
                    GL_TEXTURE_SAMPLES,
                    GL_TEXTURE_FIXED_SAMPLE_LOCATIONS,
                    GL_TEXTURE_BUFFER_DATA_STORE_BINDING,
                    GL_TEXTURE_BUFFER_OFFSET,
                    GL_TEXTURE_BUFFER_SIZE);
    private static final int SHARED_EXPONENT_BITS = 5;
    private final ImageSlot slot;

    private final boolean strict;
    private final PixelModes pixelModes;
    private final TexImages texImages;

    private final Pipeline pipeline;

    public TexQueries(boolean strict, Pipeline pipeline, PixelModes pixelModes, TexImages texImages) {
        this.pipeline = pipeline;
        this.strict = strict;
        this.pixelModes = pixelModes;
        this.texImages = texImages;
        slot = texImages.slot;
    }

    public void levelParameter(int target, int level, int pname, Results results) {
        levelParameter(slot.select(0, true, target, level), pname, results);
    }

    public void levelParameter(ImageSlot place, int pname, Results results) {
        Texture texture = place.texture();
        boolean isBuffer = slot.shape() == Shape.BUFFER;
        if (OF_FETCHED.accepts(strict, pname)) {
            boolean hasImage = slot.isProxy() ? slot.proxy() != null : slot.image() != null;
            results.add(
                    switch (pname) {
                        case GL_TEXTURE_SAMPLES -> hasImage && slot.shape().isMultisampled() ? Samples.COUNT : 0;
                        case GL_TEXTURE_FIXED_SAMPLE_LOCATIONS -> texture.hasFixedSamples ? 1 : 0;
                        case GL_TEXTURE_BUFFER_OFFSET -> (double) texture.buffer.offset();
                        case GL_TEXTURE_BUFFER_SIZE -> (double) texture.buffer.size();
                        default -> texture.buffer.name();
                    });
            return;
        }
        NAMES.require(strict, "pname", pname);
        ImageSlot.Proxy proxy = slot.isProxy() ? slot.proxy() : null;
        Image image = slot.isProxy() ? null : slot.image();
        if (pname == GL_TEXTURE_COMPRESSED_IMAGE_SIZE) {
            if (image == null || image.format.compression() == null) {
                throw GlError.invalidOperation(
                        "pname is {e}, but level {} of {} holds no compressed image", pname, slot.level(), texture);
            }
            results.add((double) image.extra.byteSize());
        } else if (isBuffer && texture.bufferFormat != null) {
            results.add(
                    property(texture.bufferFormat, new Extent(1, BufferTextures.texelsOf(texture), 1, 1, 0), pname));
        } else if (image != null) {
            results.add(property(image.format, image.extent, pname));
        } else if (proxy != null) {
            results.add(property(proxy.format(), proxy.extent(), pname));
        } else {
            results.add(
                    pname != GL_TEXTURE_INTERNAL_FORMAT || slot.isProxy()
                            ? 0
                            : isBuffer
                                    ? BufferTextures.initialFormat(pixelModes.version)
                                    : pixelModes.version.isModern() ? GL_RGBA : 1);
        }
    }

    /** Takes an index into {@link #SIZES}. */
    static boolean has(BaseFormat base, int part) {
        boolean isGrey = base == BaseFormat.LUMINANCE || base == BaseFormat.LUMINANCE_ALPHA;
        return switch (SIZES.value(part)) {
            case GL_TEXTURE_LUMINANCE_SIZE -> isGrey;
            case GL_TEXTURE_INTENSITY_SIZE -> base == BaseFormat.INTENSITY;
            case GL_TEXTURE_DEPTH_SIZE -> base == BaseFormat.DEPTH;
            case GL_TEXTURE_RED_SIZE -> base.keeps(0) && base.isColor() && !isGrey && base != BaseFormat.INTENSITY;
            default -> base.keeps(part);
        };
    }

    private static int bits(InternalFormat format, int pname) {
        return pname == GL_TEXTURE_ALPHA_SIZE && format.compression() == BlockFormat.RGBA3
                ? 4
                : format.layout().type.bits();
    }

    private int property(InternalFormat format, Extent extent, int pname) {
        BaseFormat base =
                slot.isProxy() ? format.base() : slot.texture().formatOf(format).base();
        return switch (pname) {
            case GL_TEXTURE_WIDTH -> extent.sizeWithBorder(0);
            case GL_TEXTURE_HEIGHT -> extent.sizeWithBorder(1);
            case GL_TEXTURE_DEPTH -> extent.sizeWithBorder(2);
            case GL_TEXTURE_BORDER -> extent.border();
            case GL_TEXTURE_INTERNAL_FORMAT -> format.id();
            case GL_TEXTURE_COMPRESSED -> format.compression() == null ? 0 : 1;
            case GL_TEXTURE_SHARED_SIZE -> format.id() == GL_RGB9_E5 ? SHARED_EXPONENT_BITS : 0;
            case GL_TEXTURE_INDEX_SIZE_EXT -> format.indexBits();
            case GL_TEXTURE_STENCIL_SIZE_EXT -> format.hasStencil() ? Byte.SIZE : 0;
            default ->
                SIZES.accepts(false, pname)
                        ? (has(base, SIZES.indexOf(pname)) ? bits(format, pname) : 0)
                        : has(base, TYPES.indexOf(pname)) ? InternalFormats.componentType(format.layout()) : GL_NONE;
        };
    }

    public void image(ImageSlot place, int format, int type, Pointer pixels) {
        pipeline.settleTextures();
        synchronized (place.texture()) {
            Box all = place.whole();
            read(all.x, all.y, all.z, all.width, all.height, all.depth, format, type, pixels);
        }
    }

    /** ARB_get_texture_sub_image. */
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
        pipeline.settleTextures();
        synchronized (place.texture()) {
            if (place.image() == null && (x | y | z | width | height | depth) != 0) {
                throw GlError.invalidValue(
                        "level {} of {} has no image, and so no such part", place.level(), place.texture());
            }
            read(x, y, z, width, height, depth, format, type, pixels);
        }
    }

    private void read(int x, int y, int z, int width, int height, int depth, int format, int type, Pointer pixels) {
        Image first = slot.image();
        ClientImage client = pixelModes.packing(
                first != null && first.format.indexBits() > 0 ? PixelFormats.TO_TEXTURES : PixelFormats.FROM_TEXTURES,
                Math.max(slot.dimensions(), Math.max(2, slot.shape().dimensions)),
                width,
                height,
                depth,
                format,
                type,
                pixels);
        if (first == null) {
            return;
        }
        slot.planPart(x, y, z, width, height, depth);
        PixelFormats.requireReadable(format, first.format);
        TexImages.meet(client.requireWritable(), first.format);
        do {
            Image image = slot.requireImage();
            if (format == GL_COLOR_INDEX) {
                texImages.transfer.loadIndices(image, slot.box, pixelModes.packer);
            } else {
                texImages.transfer.load(
                        image,
                        format == GL_STENCIL_INDEX
                                ? BaseFormat.STENCIL
                                : slot.texture().formatOf(image.format).base(),
                        slot.box,
                        pixelModes.packer);
            }
            client.skipImage();
        } while (slot.nextFace());
    }
}
