package org.texgl.texture;

/** What a coordinate outside [0, 1] means. */
public enum Wrap {
    REPEAT,
    CLAMP,
    CLAMP_TO_EDGE,
    CLAMP_TO_BORDER,
    MIRRORED_REPEAT;

    /** Whether a filter can reach past the edge, to the border or to the opposite edge. */
    public boolean readsApron(boolean linear) {
        return this == REPEAT || this == CLAMP_TO_BORDER || (this == CLAMP && linear);
    }
}
