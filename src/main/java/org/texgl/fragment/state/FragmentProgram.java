package org.texgl.fragment.state;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Routine;
import org.texgl.shader.run.Schedule;

/**
 * A linked fragment shader. Its routine's outputs are whether the fragment is kept, its depth, and then each colour.
 *
 * @param sources for each input, its row of {@link Varying}, or one of the constants here
 * @param interpolations for each input; null for a colour that follows the shade model
 * @param units a bit for each unit whose texture coordinates it reads; other varyings may have the other units' rows
 * @param written a bit for each draw buffer that gets a colour
 * @param broadcasts whether its one colour goes to every draw buffer
 * @param tinted null unless it has that form, and does nothing else
 */
@SuppressWarnings("ArrayRecordComponent")
public record FragmentProgram(
        Schedule schedule,
        int[] sources,
        @Nullable Interpolation[] interpolations,
        int units,
        int written,
        boolean broadcasts,
        boolean discards,
        boolean writesDepth,
        @Nullable TintedTexel tinted) {
    private static final int[] NO_ROWS = {};

    /** The four of gl_FragCoord are the rows from {@link Varying#X} on. */
    public static final int FRONT_FACING = -1;

    /** Along x, and then along y: 1 where the neighbouring pixel comes after this one, and else -1. */
    public static final int NEIGHBOUR_SIGN = -3;

    public static final int ZERO = -4;
    public static final int ONE = -5;

    public static final int KEPT = 0;
    public static final int DEPTH = 1;
    public static final int FIRST_COLOR = 2;

    public Routine routine() {
        return schedule.routine;
    }

    public int colors() {
        return (routine().outputs().length - FIRST_COLOR) / 4;
    }

    /** The rows that it interpolates in one of these ways. */
    public int[] rowsThatAre(Interpolation one, Interpolation other) {
        int[] rows = NO_ROWS;
        for (int i = 0; i < sources.length; i++) {
            rows = sources[i] >= Varying.COLOR && (interpolations[i] == one || interpolations[i] == other)
                    ? with(rows, sources[i])
                    : rows;
        }
        return rows;
    }

    private static int[] with(int[] rows, int row) {
        int[] more = Arrays.copyOf(rows, rows.length + 1);
        more[rows.length] = row;
        return more;
    }

    /** The rows of gl_Color and gl_SecondaryColor, if it has qualified them as other than flat. */
    public int[] smoothColorRows() {
        int[] rows = NO_ROWS;
        for (int i = 0; i < sources.length; i++) {
            boolean isColor = sources[i] >= 0 && Varying.backOf(sources[i]) != sources[i];
            rows = isColor && interpolations[i] != null && interpolations[i] != Interpolation.FLAT
                    ? with(rows, sources[i])
                    : rows;
        }
        return rows;
    }

    public boolean hasCentroids() {
        for (Interpolation how : interpolations) {
            if (how != null && how.isCentroid()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has any of so many sources. */
    public boolean reads(int first, int count) {
        for (int source : sources) {
            if (source >= first && source < first + count) {
                return true;
            }
        }
        return false;
    }
}
