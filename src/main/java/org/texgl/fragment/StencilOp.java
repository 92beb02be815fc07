package org.texgl.fragment;

import org.texgl.framebuffer.FramebufferFormat;

/** What a stencil or depth test does to the stored stencil value. */
public enum StencilOp {
    KEEP,
    ZERO,
    REPLACE,
    INCREMENT,
    DECREMENT,
    INVERT,
    INCREMENT_WRAP,
    DECREMENT_WRAP;

    int apply(int stored, int reference) {
        return switch (this) {
            case KEEP -> stored;
            case ZERO -> 0;
            case REPLACE -> reference;
            case INCREMENT -> Math.min(stored + 1, FramebufferFormat.STENCIL_MAX);
            case DECREMENT -> Math.max(stored - 1, 0);
            case INVERT -> ~stored;
            case INCREMENT_WRAP -> stored + 1;
            case DECREMENT_WRAP -> stored - 1;
        };
    }
}
