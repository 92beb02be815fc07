package org.texgl.transform;

import org.texgl.environment.Texturing;

/** The current values that the next vertex takes. An attribute is named by where its four floats start. */
public final class Attributes {
    public static final int POSITION = 0;
    public static final int NORMAL = 4;
    public static final int COLOR = 8;
    public static final int SECONDARY = 12;
    public static final int FOG = 16;
    public static final int EDGE_FLAG = 20;
    public static final int INDEX = 24;
    public static final int GENERIC_COUNT = 16;
    public static final int SIZE = generic(GENERIC_COUNT);

    public final float[] values = new float[SIZE];

    /** A bit for each attribute that has been set since someone cleared this. */
    public int given;

    public Attributes() {
        set(COLOR, 1, 1, 1, 1);
        set(NORMAL, 0, 0, 1, 0);
        values[EDGE_FLAG] = 1;
        values[INDEX] = 1;
        values[POSITION + 3] = 1;
        for (int attribute = texture(0); attribute < SIZE; attribute += 4) {
            values[attribute + 3] = 1;
        }
    }

    /** The first is the position. */
    public static int generic(int index) {
        return index == 0 ? POSITION : texture(Texturing.UNITS + index - 1);
    }

    public static int texture(int unit) {
        return 28 + 4 * unit;
    }

    public static int bit(int attribute) {
        return 1 << (attribute >> 2);
    }

    /** The attribute of the lowest bit. */
    public static int first(int bits) {
        return Integer.numberOfTrailingZeros(bits) << 2;
    }

    /** A bit for each unit whose coordinates are among these attributes. */
    public static int units(int bits) {
        return bits >> (texture(0) >> 2) & ((1 << Texturing.UNITS) - 1);
    }

    public static int components(int attribute) {
        return attribute == NORMAL || attribute == SECONDARY ? 3 : attribute >= FOG && attribute <= INDEX ? 1 : 4;
    }

    public void set(int attribute, float x, float y, float z, float w) {
        values[attribute] = x;
        values[attribute + 1] = y;
        values[attribute + 2] = z;
        values[attribute + 3] = w;
        given |= bit(attribute);
    }

    public void set(Attributes other) {
        System.arraycopy(other.values, 0, values, 0, SIZE);
    }
}
