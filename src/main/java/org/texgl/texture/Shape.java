package org.texgl.texture;

/** The kinds of texture. Those that can be enabled come first, in rising order of precedence. */
public enum Shape {
    LINE(1, 1, 16384),
    PLANE(2, 1, 16384),
    /** Its coordinates count texels, and it has one level. */
    RECTANGLE(2, 1, 16384),
    VOLUME(3, 1, 1024),
    CUBE(2, 6, 16384),

    /** The last axis of an array counts layers. */
    LINE_ARRAY(2, 1, 16384),
    PLANE_ARRAY(3, 1, 16384),

    MULTISAMPLE(2, 1, 16384),
    MULTISAMPLE_ARRAY(3, 1, 16384),
    /** Each face of each cube is a layer. */
    CUBE_ARRAY(3, 1, 16384),
    /** A copy of a buffer object's texels, in rows of the longest side. */
    BUFFER(2, 1, 4096);

    public static final int MAX_LAYERS = 2048;

    /** The levels of the largest texture. */
    public static final int MAX_LEVELS = 15;

    /** The dimensions of one image. */
    public final int dimensions;

    public final int faces;
    public final int maxSide;

    Shape(int dimensions, int faces, int maxSide) {
        this.dimensions = dimensions;
        this.faces = faces;
        this.maxSide = maxSide;
    }

    public int levels() {
        return this == RECTANGLE || isOnlyFetched() ? 1 : Integer.numberOfTrailingZeros(maxSide) + 1;
    }

    public boolean isLayered() {
        return this == LINE_ARRAY || this == PLANE_ARRAY || this == MULTISAMPLE_ARRAY || this == CUBE_ARRAY;
    }

    /** Whether a direction chooses its texel. */
    public boolean isCubic() {
        return this == CUBE || this == CUBE_ARRAY;
    }

    public boolean isMultisampled() {
        return this == MULTISAMPLE || this == MULTISAMPLE_ARRAY;
    }

    /** Whether it has no filters and no wrap modes. */
    public boolean isOnlyFetched() {
        return this == BUFFER || isMultisampled();
    }

    public int filteredDimensions() {
        return dimensions - (isLayered() ? 1 : 0);
    }
}
