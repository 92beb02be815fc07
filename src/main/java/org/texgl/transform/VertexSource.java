package org.texgl.transform;

import org.jspecify.annotations.Nullable;

/** Where a draw's vertices come from. Several threads may read at once. */
public interface VertexSource {
    /** A bit for each of the {@link Attributes} that it has. The others take their current values. */
    int attributes();

    /**
     * Reads an attribute into rows that are {@link Varying#PITCH} apart.
     *
     * @param elements the vertices to read, from {@code first} on; if null, {@code first} is the first vertex itself
     */
    void read(int attribute, int @Nullable [] elements, int first, int count, float[] rows, int at);

    /** The bits of each vertex's gl_VertexID, or of its gl_InstanceID. */
    default void readNumbers(boolean ofInstances, int @Nullable [] elements, int first, int count, float[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = Float.intBitsToFloat(ofInstances ? 0 : elements == null ? first + i : elements[first + i]);
        }
    }

    /** Whether {@link #read} heeds its {@code elements}. */
    default boolean readsElements() {
        return true;
    }

    default boolean suitsWorkers() {
        return true;
    }
}
