package org.texgl.texture;

/** The kinds of texture, in rising order of precedence when several are enabled. */
public enum Shape {
    LINE(1, 1, 16384),
    PLANE(2, 1, 16384),
    /** Its coordinates count texels, and it has one level. */
    RECTANGLE(2, 1, 16384),
    VOLUME(3, 1, 1024),
    CUBE(2, 6, 16384);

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
        return this == RECTANGLE ? 1 : Integer.numberOfTrailingZeros(maxSide) + 1;
    }
}
