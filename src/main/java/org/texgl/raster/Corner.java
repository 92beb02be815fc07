package org.texgl.raster;

/** A vertex that remembers where the scene holds it, so that neighbouring triangles share one copy. Reused. */
public class Corner {
    /** They begin with what {@link Varying} lays out. */
    public final float[] values;

    /** The scene's generation when it was queued; 0 if it has changed since. */
    long generation;

    int queuedAt;

    protected Corner(int floats) {
        values = new float[floats];
    }

    /** Call before giving it other values. */
    public final void forget() {
        generation = 0;
    }
}
