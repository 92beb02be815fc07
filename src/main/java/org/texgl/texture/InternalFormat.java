package org.texgl.texture;

import org.jspecify.annotations.Nullable;
import org.texgl.compression.BlockFormat;
import org.texgl.pixel.PixelType;

/**
 * A format that a program asked for, and how it is stored.
 *
 * @param id the value that queries return
 * @param name what messages call it; only they turn it into text
 * @param indexBits how wide a texel's index into its texture's palette is, or 0
 * @param packing where the format has 32 bits and is stored in more: the type that holds those bits
 */
public record InternalFormat(
        int id,
        Object name,
        TexelLayout layout,
        boolean hasStencil,
        @Nullable BlockFormat compression,
        int indexBits,
        @Nullable PixelType packing) {
    /** The sampler may read four words at the last texel. */
    private static final int OVERREAD = 4 * Integer.BYTES;

    /** A format that no program sees. */
    public InternalFormat(TexelLayout layout) {
        this(0, "trial", layout, false, null, 0, null);
    }

    public boolean isSameAs(InternalFormat other) {
        return id == other.id && layout.type == other.layout.type;
    }

    public BaseFormat base() {
        return layout.base;
    }

    /** The size of a channel, from 0 for red to 3 for alpha, then of depth and of stencil. */
    public int bits(int part) {
        boolean has = part < 4
                ? base().isColor() && base().componentFor(part) >= 0
                : part == 4 ? base() == BaseFormat.DEPTH : hasStencil;
        return !has ? 0 : part > 4 ? Byte.SIZE : layout.type.bits();
    }

    /** The bytes of the compressed blocks, indices or stencil values that an image keeps beside its texels. */
    long extraBytes(Extent extent) {
        return compression != null
                ? compression.imageBytes(extent.width(), extent.height()) * extent.depth()
                : extent.storedTexels() * extraBytesPerTexel() + (hasStencil ? OVERREAD : 0);
    }

    int extraBytesPerTexel() {
        return hasStencil ? 1 : Math.ceilDiv(indexBits, Byte.SIZE);
    }

    long texelBytes(Extent extent) {
        return extent.storedTexels() * layout.bytes + OVERREAD;
    }

    public long imageBytes(Extent extent) {
        return texelBytes(extent) * (1 + extent.border()) + extraBytes(extent);
    }
}
