package org.texgl.assembly;

/** Takes primitives before they are clipped: transform feedback. */
public interface PrimitiveRecorder {
    /** Gives a row of {@link Varying}. */
    interface Vertices {
        float get(int vertex, int row);
    }

    /** Those of the only primitives that it takes. */
    int corners();

    /** Takes the numbers of the primitive's vertices. Returns whether there was room. */
    boolean record(Vertices vertices, int[] numbers);
}
