package org.texgl.fragment.state;

import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.shader.run.Schedule;

/**
 * The form of most 2D shaders: their colour is that of one look-up, or a tint, or the two multiplied. A tint is made of varyings and
 * uniforms as they are.
 *
 * @param lookUp its step, after which there is nothing else to do; -1 if there is none
 * @param tint for each channel, the place of an input or of a uniform, or {@link #WHITE}
 * @param coordinates for each input, whether the steps up to the look-up read it
 */
@SuppressWarnings("ArrayRecordComponent")
public record TintedTexel(int lookUp, int[] tint, boolean[] coordinates) {
    public static final int WHITE = Integer.MIN_VALUE;

    private static final int OTHER = Integer.MAX_VALUE;

    /** Null unless a routine with one colour has that form. */
    public static @Nullable TintedTexel find(Schedule schedule) {
        Routine routine = schedule.routine;
        Step[] steps = routine.steps();
        int lookUp = -1;
        for (int at = 0; at < steps.length; at++) {
            Op op = steps[at].op();
            if (!op.isArithmetic() && !op.isDifference() && op != Op.GATHER && op != Op.LOOK_UP) {
                return null;
            }
            lookUp = op == Op.LOOK_UP ? at : lookUp;
        }
        int[] tint = new int[4];
        for (int c = 0; c < 4; c++) {
            int color = routine.outputs()[FragmentProgram.FIRST_COLOR + c];
            tint[c] = lookUp < 0 ? color : tintOf(steps, lookUp, c, color);
            if (tint[c] >= routine.inputs().length) {
                return null;
            }
        }
        return schedule.isLarge() ? null : new TintedTexel(lookUp, tint, inputsReadUpTo(routine, lookUp));
    }

    private static int tintOf(Step[] steps, int lookUp, int channel, int color) {
        int texel = steps[lookUp].results()[channel];
        if (texel == Step.UNREAD) {
            return OTHER;
        } else if (texel == color) {
            return WHITE;
        }
        for (int at = lookUp + 1; at < steps.length; at++) {
            int[] factors = steps[at].operands();
            if (steps[at].results()[0] == color && steps[at].op() == Op.MULTIPLY) {
                return factors[0] == texel ? factors[1] : factors[1] == texel ? factors[0] : OTHER;
            } else if (steps[at].results()[0] == texel) {
                break;
            }
        }
        return OTHER;
    }

    private static boolean[] inputsReadUpTo(Routine routine, int last) {
        boolean[] read = new boolean[routine.inputs().length];
        for (int at = 0; at <= last; at++) {
            for (int place : routine.steps()[at].operands()) {
                if (place >= 0 && place < read.length) {
                    read[place] = true;
                }
            }
        }
        return read;
    }
}
