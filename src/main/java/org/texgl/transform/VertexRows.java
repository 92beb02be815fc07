package org.texgl.transform;

import java.util.Arrays;
import org.texgl.fragment.state.Varying;

/** Where each row starts in the floats that a thread transforms a block in. The built-in ones of {@link Varying} come first. */
final class VertexRows {
    static final int P = Varying.PITCH;

    /** Vectors have four rows, as the kernels combine four; the last is 0 unless it says otherwise. */
    static final int POSITION = Varying.FIRST_GENERIC * P;

    static final int GIVEN_NORMAL = POSITION + 4 * P;
    static final int NORMAL = GIVEN_NORMAL + 4 * P;
    static final int BACK_NORMAL = NORMAL + 4 * P;
    static final int LIGHT = BACK_NORMAL + 4 * P;

    /** Its last row is 1. */
    static final int HALFWAY = LIGHT + 4 * P;

    static final int ONE = HALFWAY + 3 * P;

    /** An attribute as it was given. */
    static final int GIVEN = HALFWAY + 4 * P;

    /** These have three rows: the direction of view to each vertex, and that of a distant viewer. */
    static final int VIEW = GIVEN + 4 * P;

    static final int DISTANT_VIEW = VIEW + 3 * P;
    static final int REFLECTED = DISTANT_VIEW + 3 * P;
    static final int TRACKED_LIGHT = REFLECTED + 3 * P;

    /** These have one. The second must follow the first. */
    static final int COSINE = TRACKED_LIGHT + 3 * P;

    static final int HALFWAY_COSINE = COSINE + P;
    static final int LENGTH = HALFWAY_COSINE + P;
    static final int STRENGTH = LENGTH + P;
    static final int DIFFUSE = STRENGTH + P;
    static final int SPECULAR = DIFFUSE + P;
    static final int EYE = Varying.EYE * P;

    private VertexRows() {}

    static float[] create() {
        float[] rows = new float[SPECULAR + P];
        Arrays.fill(rows, ONE, ONE + P, 1);
        Arrays.fill(rows, DISTANT_VIEW + 2 * P, DISTANT_VIEW + 3 * P, -1);
        return rows;
    }

    static void fill(float[] rows, int at, float[] values, int first, int components, int count) {
        for (int c = 0; c < components; c++) {
            Arrays.fill(rows, at + c * P, at + c * P + count, values[first + c]);
        }
    }
}
