package org.texgl.geometry;

import org.texgl.fragment.Varying;
import org.texgl.raster.Corner;

/** A transformed vertex.  Reused. */
public final class Vertex extends Corner {
    public static final int CLIP = Varying.COUNT;
    static final int EYE = CLIP + 4;
    /** The primary and secondary colours of the back face. */
    static final int BACK = EYE + 4;

    static final int COLOR_FLOATS = Varying.FOG - Varying.COLOR;

    /** A bit for each plane of the {@link ViewVolume} that it is outside. */
    int outside;
    /** Whether the edge that starts here is on a polygon's boundary. */
    boolean edge;

    public Vertex() {
        super(BACK + COLOR_FLOATS);
    }

    void set(Vertex other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
        outside = other.outside;
        edge = other.edge;
    }

    void setBetween(Vertex from, Vertex to, double t) {
        for (int i = Varying.COLOR; i < values.length; i++) {
            values[i] = (float) (from.values[i] + t * ((double) to.values[i] - from.values[i]));
        }
    }

    void takeColors(Vertex source, boolean back) {
        System.arraycopy(source.values, back ? BACK : Varying.COLOR, values, Varying.COLOR, COLOR_FLOATS);
    }
}
