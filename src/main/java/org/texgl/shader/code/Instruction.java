package org.texgl.shader.code;

/**
 * One operation, which is also the value that it gives. Operands are the numbers of earlier instructions.
 *
 * <p>A LOOK_UP's operands are s, t and r, then a level of detail or six slopes; its immediate names the sampler.
 */
final class Instruction {
    final Op op;
    final int[] operands;
    final int immediate;

    /** Whether it is the same for every lane. */
    final boolean isUniform;

    /** The IF or LOOP that it is in, or -1. */
    final int region;

    /** A VARIABLE's ASSIGN, the end of an IF or a LOOP, or how many uniforms a GATHER may reach; else -1. */
    int partner = -1;

    /** For an IF, the condition that chooses between its results and the others. */
    int condition = -1;

    Instruction(Op op, int[] operands, int immediate, boolean isUniform, int region) {
        this.op = op;
        this.operands = operands;
        this.immediate = immediate;
        this.isUniform = isUniform;
        this.region = region;
    }
}
