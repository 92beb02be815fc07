package org.texgl.fragment.state;

import org.texgl.framebuffer.FramebufferFormat;

/** What a test does to the stored stencil value. Each is the same formula, so that a kernel needs no branch. */
public enum StencilOp {
    KEEP(-1, 0, 0, false),
    ZERO(0, 0, 0, false),
    REPLACE(0, 0, 0, false),
    INCREMENT(-1, 0, 1, true),
    DECREMENT(-1, 0, -1, true),
    INVERT(-1, -1, 0, false),
    INCREMENT_WRAP(-1, 0, 1, false),
    DECREMENT_WRAP(-1, 0, -1, false);

    public final int kept;
    public final int added;
    public final int least;
    public final int most;
    private final int flipped;

    StencilOp(int kept, int flipped, int added, boolean saturates) {
        this.kept = kept;
        this.flipped = flipped;
        this.added = added;
        least = saturates ? 0 : Integer.MIN_VALUE;
        most = saturates ? FramebufferFormat.STENCIL_MAX : Integer.MAX_VALUE;
    }

    public int flipped(int reference) {
        return this == REPLACE ? reference : flipped;
    }

    int apply(int stored, int reference) {
        return Math.min(Math.max(((stored & kept) ^ flipped(reference)) + added, least), most);
    }
}
