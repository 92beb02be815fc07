package org.texgl.raster;

import org.texgl.fragment.FragmentBlock;
import org.texgl.framebuffer.Rect;

/** One queued thing to draw. Reused. */
public final class Primitive {
    /** DEPTHS become fragments; RAW_DEPTHS and STENCILS go straight to their buffers, through the write masks. */
    public enum Kind {
        TRIANGLE,
        LINE,
        POINT,
        SPRITE,
        BITMAP,
        COLORS(FragmentBlock.Source.COLORS),
        DEPTHS(FragmentBlock.Source.DEPTHS),
        RAW_DEPTHS,
        STENCILS,
        CLEAR;

        final FragmentBlock.Source source;

        Kind() {
            this(FragmentBlock.Source.GRADIENTS);
        }

        Kind(FragmentBlock.Source source) {
            this.source = source;
        }
    }

    Kind kind = Kind.CLEAR;
    /** An index into the scene's states. */
    int state;
    /** The pixels that it may touch, within the scissor box and the framebuffer. */
    final Rect bounds = new Rect();
    /** Where its vertices start in the scene's floats. */
    int vertices;

    /** A triangle's other two vertices, which may be anywhere. */
    int second;

    int third;
    /** Where its pixels or clear values start in the scene's ints; for a line, the stipple counter at its start. */
    int detail;

    float pointSize;
    float depthOffset;

    Primitive() {}
}
