package org.texgl.fragment;

import org.texgl.sample.Texturing;

/** Where each value is in the floats of a vertex that is ready to rasterize. */
public final class Varying {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int Z = 2;
    public static final int INVERSE_W = 3;
    public static final int COLOR = 4;
    public static final int SECONDARY = 8;
    public static final int FOG = 11;
    private static final int TEXTURE = 12;
    public static final int COUNT = texture(Texturing.UNITS);

    private Varying() {}

    /** The start of a unit's s, t, r and q. */
    public static int texture(int unit) {
        return TEXTURE + 4 * unit;
    }

    /** How many floats hold all that these units need. */
    public static int count(int enabledUnits) {
        return texture(Integer.SIZE - Integer.numberOfLeadingZeros(enabledUnits));
    }
}
