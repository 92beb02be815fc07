package org.texgl.shader.code;

import org.jspecify.annotations.Nullable;

/**
 * An instruction with rows in place of values. In a routine's preamble, they are places in its table.
 *
 * @param results none for a LOOK_UP, whose CHANNELs follow it and take what the sampler holds
 * @param immediate for a jump, the step to go to; for a GATHER, where its uniforms start; for a CHANNEL, its number
 * @param isWide whether the neighbouring pixels need it too
 */
@SuppressWarnings("ArrayRecordComponent")
public record Step(
        Op op,
        int[] results,
        int[] operands,
        int immediate,
        boolean isWide,
        @Nullable LookUp lookUp) {
    Step(Op op, int[] results, int[] operands, int immediate, boolean isWide) {
        this(op, results, operands, immediate, isWide, null);
    }
}
