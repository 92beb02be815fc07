package org.texgl.assembly;

/** How vertices form primitives, in the order of GL's constants (OpenGL 1.5, section 2.6.1). */
public enum PrimitiveMode {
    POINTS(1, 1),
    LINES(2, 2),
    LINE_LOOP(1, 2),
    LINE_STRIP(1, 2),
    TRIANGLES(3, 3),
    TRIANGLE_STRIP(1, 3),
    TRIANGLE_FAN(1, 3),
    QUADS(4, 4),
    QUAD_STRIP(2, 4),
    POLYGON(1, 3),
    LINES_ADJACENCY(4, 4),
    LINE_STRIP_ADJACENCY(1, 4),
    TRIANGLES_ADJACENCY(6, 6),
    TRIANGLE_STRIP_ADJACENCY(2, 6);

    /** Each group of {@code size} vertices, {@code step} after the last, makes a primitive or a pair of triangles. */
    final int step;

    final int size;

    PrimitiveMode(int step, int size) {
        this.step = step;
        this.size = size;
    }

    long groupsIn(long vertices) {
        return vertices < size ? 0 : (vertices - size) / step + 1;
    }

    /** The vertices of a point, a line or a triangle. */
    public int corners() {
        return hasAdjacency() ? size / 2 : Math.min(size, 3);
    }

    boolean hasAdjacency() {
        return compareTo(POLYGON) > 0;
    }

    /** How many vertices a geometry shader must take; 0 if none can. */
    int shadedVertices() {
        return hasAdjacency() || compareTo(QUADS) < 0 ? size : 0;
    }

    /** How many vertices before some groups they also use. */
    int usedBefore(long firstGroup) {
        return this == TRIANGLE_STRIP_ADJACENCY && firstGroup > 0 ? 2 : 0;
    }

    /** How many they use in all. */
    int usedBy(long firstGroup, int groups, boolean ends) {
        return usedBefore(firstGroup)
                + (groups - 1) * step
                + size
                + (this == TRIANGLE_STRIP_ADJACENCY && !ends ? 1 : 0);
    }
}
