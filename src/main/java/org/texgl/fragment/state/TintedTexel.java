package org.texgl.fragment.state;

import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;

/**
 * The form of most 2D shaders: their colour is that of one look-up, or a tint, or the two multiplied. A tint is made of varyings and
 * uniforms as they are.
 *
 * @param lookUp its step, after which there is nothing else to do; -1 if there is none
 * @param tint for each channel, the row of an input or of a uniform, or {@link #WHITE}
 * @param coordinates for each input, whether the steps up to the look-up read it
 */
@SuppressWarnings("ArrayRecordComponent")
public record TintedTexel(int lookUp, int[] tint, boolean[] coordinates) {
    public static final int WHITE = -1;

    /** Null unless a routine with one colour has that form. */
    public static @Nullable TintedTexel find(Routine routine) {
        Step[] steps = routine.steps();
        int lookUp = -1;
        for (int at = 0; at < steps.length; at++) {
            lookUp = steps[at].op() == Op.LOOK_UP ? at : lookUp;
            if (steps[at].op().compareTo(Op.CHANNEL) > 0) {
                return null;
            }
        }
        int[] tint = new int[4];
        for (int c = 0; c < 4; c++) {
            int row = routine.outputs()[FragmentProgram.FIRST_COLOR + c];
            int writer = lastWriter(steps, row, steps.length);
            if (lookUp < 0 || isChannel(steps, writer, lookUp, c)) {
                tint[c] = lookUp < 0 ? row : WHITE;
            } else if (writer > lookUp && steps[writer].op() == Op.MULTIPLY) {
                int[] factors = steps[writer].operands();
                int texel = isChannel(steps, lastWriter(steps, factors[0], writer), lookUp, c) ? 0 : 1;
                tint[c] = isChannel(steps, lastWriter(steps, factors[texel], writer), lookUp, c)
                        ? factors[1 - texel]
                        : routine.rows();
            } else {
                return null;
            }
            if (tint[c] >= routine.inputRow(routine.inputs().length)) {
                return null;
            }
        }
        boolean[] coordinates = new boolean[routine.inputs().length];
        for (int at = 0; at <= lookUp; at++) {
            for (int row : steps[at].operands()) {
                if (row >= routine.inputRow(0) && row < routine.inputRow(coordinates.length)) {
                    coordinates[row - routine.inputRow(0)] = true;
                }
            }
        }
        return new TintedTexel(lookUp, tint, coordinates);
    }

    private static boolean isChannel(Step[] steps, int at, int lookUp, int channel) {
        return at > lookUp && steps[at].op() == Op.CHANNEL && steps[at].immediate() == channel;
    }

    private static int lastWriter(Step[] steps, int row, int before) {
        int at = before - 1;
        while (at >= 0 && (steps[at].results().length == 0 || steps[at].results()[0] != row)) {
            at--;
        }
        return at;
    }
}
