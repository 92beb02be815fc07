package org.texgl.fragment.state;

/** How a varying changes across a primitive (GLSL 3.30, section 4.3.9). */
public enum Interpolation {
    SMOOTH,

    /** In a straight line on the screen. */
    NOPERSPECTIVE,

    /** These two are taken at a sample that the primitive covers, where it leaves some out. */
    CENTROID,
    NOPERSPECTIVE_CENTROID,

    /** It has the provoking vertex's bits. */
    FLAT;

    public boolean isCentroid() {
        return this == CENTROID || this == NOPERSPECTIVE_CENTROID;
    }

    public boolean isInPerspective() {
        return this == SMOOTH || this == CENTROID;
    }
}
