package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import org.texgl.client.Pointer;
import org.texgl.framebuffer.Samples;
import org.texgl.pixel.BlockFormat;
import org.texgl.pixel.ClientImage;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pipeline.Pipeline;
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
            .later(GL_TEXTURE_SAMPLES, GL_TEXTURE_FIXED_SAMPLE_LOCATIONS, GL_TEXTURE_BUFFER_DATA_STORE_BINDING);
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
        slot.select(0, true, target, level);
        Texture texture = slot.texture();
        if (OF_FETCHED.accepts(strict, pname)) {
            boolean hasImage = slot.isProxy() ? slot.proxy() != null : slot.image() != null;
            results.add(
                    switch (pname) {
                        case GL_TEXTURE_SAMPLES -> hasImage && slot.shape().isMultisampled() ? Samples.COUNT : 0;
                        case GL_TEXTURE_FIXED_SAMPLE_LOCATIONS -> texture.hasFixedSamples ? 1 : 0;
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
                        "pname is {e}, but level {} of {e} holds no compressed image", pname, level, target);
            }
            results.add((double) image.extra.byteSize());
        } else if (target == GL_TEXTURE_BUFFER && texture.bufferFormat != null) {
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
                            : target == GL_TEXTURE_BUFFER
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

    public void image(int target, int level, int format, int type, Pointer pixels) {
        pipeline.settleTextures();
        synchronized (slot.select(0, false, target, level).texture()) {
            Image image = slot.image();
            Box box = image == null ? slot.box.set(0, 0, 0, 0, 0, 0) : slot.box.setToWhole(image.extent);
            ClientImage client = pixelModes.packing(
                    image != null && image.format.indexBits() > 0
                            ? PixelFormats.TO_TEXTURES
                            : PixelFormats.FROM_TEXTURES,
                    Math.max(2, slot.shape().dimensions),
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
                client.requireWritable().keepsZero = image.layout.type.isSigned();
                client.meetsSigned = image.layout.type.least < 0;
                if (format == GL_COLOR_INDEX) {
                    texImages.transfer.loadIndices(image, box, pixelModes.packer);
                } else {
                    texImages.transfer.load(
                            image, slot.texture().formatOf(image.format).base(), box, pixelModes.packer);
                }
            }
        }
    }
}
