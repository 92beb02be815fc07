package org.texgl.shader.code;

import org.jspecify.annotations.Nullable;

/** One operation, which is also the value that it gives. Operands are the numbers of earlier instructions. */
final class Instruction {
    final Op op;
    final int[] operands;
    final int immediate;

    /** Whether it is the same for every lane. */
    final boolean isUniform;

    /** The IF or LOOP that it is in, or -1. */
    final int region;

    /**
     * The last ASSIGN or STORE to a VARIABLE, a COUNTER, a JOIN or an ARRAY, the one before such a one, the end of an IF or a LOOP, or how many uniforms a
     * GATHER may reach; else -1.
     */
    int partner = -1;

    /** If it is the same for every lane, but not in every turn of a loop: the last COUNTER that it follows from; else -1. */
    int counter = -1;

    /** For an IF, the condition that chooses between its results and the others. */
    int condition = -1;

    /** Whether it may be a NaN that arithmetic has made, whose sign depends on the processor. */
    boolean mayBeNewNan;

    @Nullable
    LookUp lookUp;

    Instruction(Op op, int[] operands, int immediate, boolean isUniform, int region) {
        this.op = op;
        this.operands = operands;
        this.immediate = immediate;
        this.isUniform = isUniform;
        this.region = region;
    }

    boolean isOnceADraw() {
        return isUniform && counter < 0;
    }

    /** The instruction that changes what this one holds, or -1. */
    int writer() {
        return switch (op) {
            case VARIABLE, COUNTER, JOIN, ASSIGN, ARRAY, STORE -> partner;
            default -> -1;
        };
    }
}
