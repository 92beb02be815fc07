package org.texgl.fragment.state;

import org.texgl.fragment.interpolate.Subpixel;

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
    /** Only shaders use the rest. Their own varyings also take the rows of the units that they leave alone. */
    public static final int POINT_SIZE = 60;

    public static final int POINT_COORD = 61;
    public static final int SECONDARY_ALPHA = 63;
    public static final int BACK_SECONDARY_ALPHA = 64;
    public static final int PRIMITIVE_ID = 65;
    public static final int LAYER = 66;
    public static final int CLIP_DISTANCE = 67;
    public static final int FIRST_GENERIC = 75;
    public static final int MOST_GENERIC = 128;

    /** Transform feedback takes rows of its own. */
    public static final int MOST_CAPTURED = 64;

    public static final int COUNT = FIRST_GENERIC + MOST_GENERIC + MOST_CAPTURED;

    private Varying() {}

    /** The row of a unit's s, which t, r and q follow. */
    public static int texture(int unit) {
        return 4 * unit + (unit < 2 ? 13 : 28);
    }

    /** The row that a polygon which takes the back colours has in place of this one. Only the colours have another. */
    public static int backOf(int row) {
        return row >= COLOR && row < COLOR + 4
                ? row - COLOR + BACK_COLOR
                : row >= SECONDARY && row < SECONDARY + 3
                        ? row - SECONDARY + BACK_SECONDARY
                        : row == SECONDARY_ALPHA ? BACK_SECONDARY_ALPHA : row;
    }

    /** Whether the row is an alpha or a q, which is 1 unless it is given. */
    public static boolean isLastOfFour(int row) {
        return row == COLOR + 3
                || row == BACK_COLOR + 3
                || row == texture(0) + 3
                || row == texture(1) + 3
                || (row >= texture(2) && row < POINT_SIZE && row % 4 == 3);
    }

    public static float get(float[] vertices, int vertex, int row) {
        return vertices[vertex + row * PITCH];
    }

    public static int bits(float[] vertices, int vertex, int row) {
        return Float.floatToRawIntBits(vertices[vertex + row * PITCH]);
    }
}
