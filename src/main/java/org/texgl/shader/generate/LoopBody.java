package org.texgl.shader.generate;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;

/**
 * What a loop does to each vector of lanes. It names no row, and no constant but a shift's, so like parts of any shaders share one.
 *
 * <p>A node is an operation and three earlier nodes. INPUT loads a row, UNIFORM broadcasts an entry of the table, and ASSIGN
 * stores a node in a row; each of those takes the next of the loop's places. A CONSTANT has its bits for an operand.
 */
final class LoopBody {
    static final int NODE_INTS = 4;

    private static final Op[] OPS = Op.values();

    /** The arithmetic ones that it has. */
    final Op[] operations;

    private final int[] nodes;

    LoopBody(int[] nodes) {
        this.nodes = nodes;
        Set<Op> found = new LinkedHashSet<>();
        for (int node = 0; node < size(); node++) {
            if (op(node).isArithmetic()) {
                found.add(op(node));
            }
        }
        operations = found.toArray(new Op[0]);
    }

    /** One operation from rows to a row. */
    @SuppressWarnings("EnumOrdinal")
    static LoopBody of(Op op) {
        int[] nodes = new int[NODE_INTS * (op.operands + 2)];
        for (int i = 0; i < op.operands; i++) {
            nodes[NODE_INTS * i] = Op.INPUT.ordinal();
            nodes[NODE_INTS * op.operands + 1 + i] = i;
        }
        nodes[NODE_INTS * op.operands] = op.ordinal();
        nodes[NODE_INTS * (op.operands + 1)] = Op.ASSIGN.ordinal();
        nodes[NODE_INTS * (op.operands + 1) + 1] = op.operands;
        return new LoopBody(nodes);
    }

    int size() {
        return nodes.length / NODE_INTS;
    }

    Op op(int node) {
        return OPS[nodes[NODE_INTS * node]];
    }

    int operand(int node, int index) {
        return nodes[NODE_INTS * node + 1 + index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LoopBody body && Arrays.equals(nodes, body.nodes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes);
    }
}
