package org.texgl.shader.code;

import org.jspecify.annotations.Nullable;

/**
 * An instruction with places for its values. A place is a row or, if it is negative, the complement of an entry of the {@link Table}.
 *
 * @param results the rows that it fills; where it has several, {@link #UNREAD} for those that nothing reads
 * @param immediate for a jump, the step to go to; for a GATHER, where its uniforms start in the table
 * @param choices the places that a PICK, a LOAD or a STORE chooses from, by its first operand
 * @param isWide whether the neighbouring pixels need it too
 */
@SuppressWarnings("ArrayRecordComponent")
public record Step(
        Op op,
        int[] results,
        int[] operands,
        int immediate,
        int[] choices,
        boolean isWide,
        @Nullable LookUp lookUp) {
    public static final int UNREAD = -1;

    static final int[] NONE = {};

    Step jumpingTo(int target) {
        return new Step(op, results, operands, target, choices, isWide, lookUp);
    }
}
