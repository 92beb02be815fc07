package org.texgl.fragment.state;

import org.texgl.environment.Texturing;

/**
 * The rows of a block of transformed vertices. A vertex is named by where its first value is, and each further value
 * is {@link #PITCH} floats on. The rows that most draws need come first, as a block ends after the last that it uses.
 */
public final class Varying {
    /** The vertices in a block. */
    public static final int BLOCK = 256;

    /** Kernels finish their last vector, so a row has room past its end. */
    public static final int PITCH = BLOCK + 16;

    /** These two hold the bits of ints, in {@link Subpixel}s. */
    public static final int X = 0;

    public static final int Y = 1;
    public static final int Z = 2;
    public static final int INVERSE_W = 3;
    public static final int COLOR = 4;

    /** The bits of an int: the clip planes that the vertex is outside, and its edge flag. */
    public static final int CODES = 8;

    public static final int CLIP = 9;
    public static final int SECONDARY = 21;
    public static final int FOG = 24;
    public static final int EYE = 25;
    public static final int BACK_COLOR = 29;
    public static final int BACK_SECONDARY = 33;
    public static final int COUNT = texture(Texturing.UNITS);

    private Varying() {}

    /** The row of a unit's s, which t, r and q follow. */
    public static int texture(int unit) {
        return 4 * unit + (unit < 2 ? 13 : 28);
    }

    public static float get(float[] vertices, int vertex, int row) {
        return vertices[vertex + row * PITCH];
    }

    public static int bits(float[] vertices, int vertex, int row) {
        return Float.floatToRawIntBits(vertices[vertex + row * PITCH]);
    }
}
