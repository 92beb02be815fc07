package org.texgl.geometry;

import org.texgl.fragment.Varying;
import org.texgl.sample.Texturing;

/** The current values that the next vertex takes. */
public final class Attributes {
    /** Colours, the fog coordinate and texture coordinates are where {@link Varying} has them. */
    public static final int NORMAL = Varying.COUNT;

    public static final int INDEX = NORMAL + 3;

    public final float[] values = new float[INDEX + 1];
    public boolean edgeFlag = true;

    public Attributes() {
        set(Varying.COLOR, 1, 1, 1, 1);
        set(NORMAL, 0, 0, 1);
        values[INDEX] = 1;
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            values[Varying.texture(unit) + 3] = 1;
        }
    }

    public void set(int at, float x, float y, float z) {
        values[at] = x;
        values[at + 1] = y;
        values[at + 2] = z;
    }

    public void set(int at, float x, float y, float z, float w) {
        set(at, x, y, z);
        values[at + 3] = w;
    }

    public void set(Attributes other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        edgeFlag = other.edgeFlag;
    }
}
