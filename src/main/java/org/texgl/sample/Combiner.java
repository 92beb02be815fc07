package org.texgl.sample;

import org.texgl.pixel.Rgba;

/** The colour half or the alpha half of a texture environment, in the terms of GL_COMBINE. */
public final class Combiner {
    /** An argument is a texture unit's number or one of these sources, plus any of the two flags. */
    public static final int PRIMARY = Texturing.UNITS;

    public static final int PREVIOUS = PRIMARY + 1;
    public static final int CONSTANT = PRIMARY + 2;
    public static final int SPREAD_ALPHA = 0x10;
    public static final int INVERT = 0x20;
    public static final int SOURCE = 0xF;

    public ColorOp op = ColorOp.REPLACE;
    /** A byte for each argument. */
    private int arguments = PREVIOUS;

    public int scale = 1;

    public void set(ColorOp newOp, int a, int b, int c, int newScale) {
        if (newScale > 1 && newOp == ColorOp.REPLACE) {
            set(ColorOp.ADD, a, a, 0, newScale / 2);
            return;
        }
        op = newScale == 1
                ? newOp
                : switch (newOp) {
                    case MODULATE -> ColorOp.SCALED_MODULATE;
                    case INTERPOLATE -> ColorOp.SCALED_INTERPOLATE;
                    default -> newOp;
                };
        arguments = Rgba.pack(a, b, c, 0) & ((1 << (8 * op.arguments)) - 1);
        scale = newScale;
    }

    public void set(ColorOp newOp, int a, int b) {
        set(newOp, a, b, 0, 1);
    }

    public void set(Combiner other) {
        op = other.op;
        arguments = other.arguments;
        scale = other.scale;
    }

    public int argument(int index) {
        return Rgba.channel(arguments, index);
    }

    /** A bit for each texture unit that it reads. */
    public int unitsRead() {
        return sourcesRead() & ((1 << Texturing.UNITS) - 1);
    }

    public int sourcesRead() {
        int sources = 0;
        for (int i = 0; i < op.arguments; i++) {
            sources |= 1 << (argument(i) & SOURCE);
        }
        return sources;
    }

    /** Whether both leave the same value in the alpha channel, so that one pass serves for the two. */
    public boolean givesSameAlpha(Combiner other) {
        return op == other.op
                && scale == other.scale
                && ((arguments ^ other.arguments) & ~(SPREAD_ALPHA * 0x010101)) == 0;
    }
}
