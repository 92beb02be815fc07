package org.texgl.shader.run;

import org.texgl.shader.code.Routine;

/**
 * Where a derivative finds the other pixels of a fragment's square of two by two. Both ways give the same bits.
 *
 * @param parts how often the steps that a derivative needs are run: at the fragments, then at their neighbours along x, along y, and
 *     along both
 * @param width if the block is a rectangle of whole squares, and so holds the neighbours itself, the length of its rows; else 0
 */
public record Neighbours(int parts, int width) {
    public static final Neighbours NONE = new Neighbours(1, 0);
    /** A rectangle's rows are multiples of this, so that no vector lies in two. */
    public static final int GRAIN = 16;

    private static final Neighbours TWO = new Neighbours(3, 0);
    private static final Neighbours THREE = new Neighbours(4, 0);
    private static final Neighbours[] WITHIN = {
        NONE, new Neighbours(1, 16), new Neighbours(1, 32), new Neighbours(1, 48), new Neighbours(1, 64)
    };

    /** The third is only needed for a derivative of something that has one. */
    public static Neighbours appended(Routine routine) {
        return routine.nestsDerivatives() ? THREE : TWO;
    }

    public static Neighbours within(int width) {
        return WITHIN[width / GRAIN];
    }

    boolean exist() {
        return parts > 1 || width > 0;
    }
}
