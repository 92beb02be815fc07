package org.texgl.transform;

import org.texgl.algebra.Matrix;

/** How one unit's texture coordinates are generated and transformed (OpenGL 1.5, section 2.11.4). */
public final class TexCoordGenerator {
    public enum Mode {
        GIVEN,
        OBJECT,
        EYE,
        SPHERE,
        REFLECTION,
        NORMAL
    }

    public final Mode[] modes = {Mode.GIVEN, Mode.GIVEN, Mode.GIVEN, Mode.GIVEN};

    /** Four coefficients for each coordinate that a plane generates. */
    public final float[] planes = new float[Matrix.SIZE];

    final float[] matrixRows = new float[Matrix.SIZE];
    boolean transforms;

    /** A bit for each mode that it uses. */
    private int modesUsed = 1;

    public void setMatrix(Matrix matrix) {
        matrix.storeRows(matrixRows);
        transforms = !matrix.isIdentity();
    }

    /** Call after setting the modes. */
    public void prepare() {
        modesUsed = 0;
        for (Mode mode : modes) {
            modesUsed |= bit(mode);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private static int bit(Mode mode) {
        return 1 << mode.ordinal();
    }

    boolean uses(Mode mode) {
        return (modesUsed & bit(mode)) != 0;
    }

    boolean generates() {
        return modesUsed != bit(Mode.GIVEN);
    }

    boolean reflects() {
        return uses(Mode.SPHERE) || uses(Mode.REFLECTION);
    }
}
