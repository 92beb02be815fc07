package org.texgl.state.image;

import static org.texgl.state.schema.Enums.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.pixel.ClientImage;
import org.texgl.pixel.Rgba;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;
import org.texgl.state.texture.Targets;
import org.texgl.state.texture.Texture;
import org.texgl.state.texture.Textures;
import org.texgl.texture.ComponentType;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.Palette;

/** The calls of EXT_paletted_texture. Each texture has a palette of its own. */
public final class Palettes {
    private static final int MOST_COLORS = 1 << 16;

    /** The format, the width, then the sizes in the order of {@link TexQueries#SIZES}. */
    private static final Choices NAMES = Choices.range(GL_COLOR_TABLE_FORMAT, 8);

    private final @Nullable InternalFormat[] proxyFormats = new InternalFormat[Targets.SHAPES.size()];
    private final int[] proxyWidths = new int[proxyFormats.length];
    private final ImageSlot slot;
    private final boolean strict;
    private final Pipeline pipeline;
    private final PixelModes pixelModes;
    private final Textures textures;
    private int[] row = new int[0];

    public Palettes(boolean strict, ImageSlot slot, Pipeline pipeline, PixelModes pixelModes, Textures textures) {
        this.strict = strict;
        this.slot = slot;
        this.pipeline = pipeline;
        this.pixelModes = pixelModes;
        this.textures = textures;
    }

    public void define(int target, int internalFormat, int width, int format, int type, Pointer table) {
        int shape = Targets.requireWhole(strict, target);
        InternalFormat internal = InternalFormats.require(strict, GL_INVALID_ENUM, internalFormat);
        if (!internal.base().isColor()
                || internal.indexBits() > 0
                || internal.compression() != null
                || internal.layout().type == ComponentType.SRGB
                || internal.layout().type.isInteger()) {
            throw GlError.invalidEnum(
                    "internalformat is {e}; accepted: the plain colour formats, such as GL_RGBA8", internalFormat);
        }
        if (width < 1 || Integer.bitCount(width) != 1) {
            throw GlError.invalidValue("width is {}; it must be a power of two", width);
        }
        boolean isProxy = Targets.isProxy(target);
        ClientImage client = pixelModes.unpacking(
                PixelFormats.OF_COLORS, 1, width, 1, 1, format, type, isProxy ? table.settle() : table);
        if (isProxy) {
            proxyFormats[shape] = width <= MOST_COLORS ? internal : null;
            proxyWidths[shape] = width <= MOST_COLORS ? width : 0;
            return;
        }
        GlError.requireWithin("width", width, 1, MOST_COLORS);
        Texture texture = textures.boundTo(target);
        Palette old = texture.palette;
        boolean isAlike = old != null && old.format.id() == internal.id() && old.colors.length == width;
        store(texture, isAlike ? Objects.requireNonNull(old) : new Palette(internal, width), 0, width, client);
    }

    private static Palette paletteOf(Texture texture) {
        Palette palette = texture.palette;
        if (palette == null) {
            throw GlError.invalidOperation("{} has no palette; call glColorTableEXT first", texture);
        }
        return palette;
    }

    public void change(int target, int start, int count, int format, int type, Pointer data) {
        Texture texture = textures.boundTo(target);
        ClientImage client = pixelModes.unpacking(PixelFormats.OF_COLORS, 1, count, 1, 1, format, type, data);
        int size = texture.palette == null ? 0 : texture.palette.colors.length;
        GlError.requireWithin("start", start, 0, size);
        GlError.requireWithin("count", count, 0, size - start);
        if (count > 0) {
            store(texture, paletteOf(texture), start, count, client);
        }
    }

    private void store(Texture texture, Palette palette, int start, int count, ClientImage client) {
        client.requireReadable();
        row = row.length < count ? new int[count] : row;
        pixelModes.unpacker.readColors(0, 0, 0, count, row);
        palette.format.base().toTexels(row, count);
        synchronized (texture) {
            pipeline.releaseTextures();
            texture.edit(pipeline.scene);
            System.arraycopy(row, 0, palette.colors, start, count);
            texture.palette = palette;
            slot.paintIndices(texture);
            textures.noteChange(texture);
        }
    }

    public void read(int target, int format, int type, Pointer out) {
        Palette palette = textures.boundTo(target).palette;
        int size = palette == null ? 0 : palette.colors.length;
        pixelModes
                .packing(PixelFormats.OF_COLORS, 1, size, 1, 1, format, type, out)
                .requireWritable();
        if (palette != null) {
            float[] colors = new float[4 * size];
            Rgba.widen(palette.colors, size, colors);
            palette.format.base().toColors(colors, size, 1);
            pixelModes.packer.writeFloats(0, 0, 0, size, colors);
        }
    }

    public void get(int target, int pname, Results results) {
        int shape = Targets.requireWhole(strict, target);
        int index = NAMES.require(strict, "pname", pname);
        boolean isProxy = Targets.isProxy(target);
        Palette palette = isProxy ? null : textures.boundTo(target).palette;
        InternalFormat format = palette != null ? palette.format : isProxy ? proxyFormats[shape] : null;
        if (format == null) {
            results.add(pname == GL_COLOR_TABLE_FORMAT && !isProxy ? GL_RGBA : 0);
        } else if (pname == GL_COLOR_TABLE_FORMAT) {
            results.add(format.id());
        } else if (pname == GL_COLOR_TABLE_WIDTH) {
            results.add(palette != null ? palette.colors.length : proxyWidths[shape]);
        } else {
            results.add(TexQueries.has(format.base(), index - 2) ? Byte.SIZE : 0);
        }
    }
}
