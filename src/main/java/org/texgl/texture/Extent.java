package org.texgl.texture;

import org.jspecify.annotations.Nullable;

/** The size of an image, without its border, which surrounds it along each of its dimensions but that of layers. */
public record Extent(int dimensions, int width, int height, int depth, int border, boolean isLayered) {
    public Extent(int dimensions, int width, int height, int depth, int border) {
        this(dimensions, width, height, depth, border, false);
    }

    public boolean countsLayers(int axis) {
        return isLayered && axis == dimensions - 1;
    }

    /** How many pictures to draw in it holds, and how high each is. */
    public int slices() {
        return countsLayers(1) ? height : depth;
    }

    public int sliceHeight() {
        return countsLayers(1) ? 1 : height;
    }

    public int size(int axis) {
        return axis == 0 ? width : axis == 1 ? height : depth;
    }

    public int border(int axis) {
        return axis < dimensions && !countsLayers(axis) ? border : 0;
    }

    public int sizeWithBorder(int axis) {
        return size(axis) + 2 * border(axis);
    }

    public boolean isEmpty() {
        return width == 0 || height == 0 || depth == 0;
    }

    /** How many times the longest side can be halved. */
    public int halvings() {
        return 31
                - Integer.numberOfLeadingZeros(
                        Math.max(1, Math.max(width, Math.max(sliceHeight(), isLayered ? 1 : depth))));
    }

    public Extent halved(int times) {
        return new Extent(
                dimensions,
                Math.max(1, width >> times),
                countsLayers(1) ? height : Math.max(1, height >> times),
                countsLayers(2) ? depth : Math.max(1, depth >> times),
                border,
                isLayered);
    }

    /** The texels, their apron, and a spare row for the reads that have weight 0. */
    public long storedTexels() {
        return (width + 2L) * ((height + 2L) * (dimensions == 3 ? depth + 2 : 1) + 1) + 1;
    }

    @Override
    public String toString() {
        return sizeWithBorder(0)
                + (dimensions > 1 ? "x" + sizeWithBorder(1) : "")
                + (dimensions > 2 ? "x" + sizeWithBorder(2) : "");
    }

    // A record's own equals and hashCode take milliseconds to link, which would delay the first frame.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Extent e
                && dimensions == e.dimensions
                && width == e.width
                && height == e.height
                && depth == e.depth
                && border == e.border;
    }

    @Override
    public int hashCode() {
        return (width * 31 + height) * 31 + depth;
    }
}
