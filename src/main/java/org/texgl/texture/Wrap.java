package org.texgl.texture;

/** What a coordinate outside [0, 1] means. */
public enum Wrap {
    REPEAT,
    CLAMP,
    CLAMP_TO_EDGE,
    CLAMP_TO_BORDER,
    MIRRORED_REPEAT,
    MIRROR_CLAMP,
    MIRROR_CLAMP_TO_EDGE,
    MIRROR_CLAMP_TO_BORDER;

    public boolean mirrors() {
        return compareTo(MIRRORED_REPEAT) >= 0;
    }

    /** How it ends once a coordinate has been mirrored. */
    public Wrap afterMirroring() {
        return switch (this) {
            case MIRRORED_REPEAT, MIRROR_CLAMP_TO_EDGE -> CLAMP_TO_EDGE;
            case MIRROR_CLAMP -> CLAMP;
            case MIRROR_CLAMP_TO_BORDER -> CLAMP_TO_BORDER;
            default -> this;
        };
    }

    /** Whether a filter can reach past the edge, to the border or to the opposite edge. */
    public boolean readsApron(boolean linear) {
        return afterMirroring() != CLAMP_TO_EDGE && (afterMirroring() != CLAMP || linear);
    }
}
