package org.texgl.shader.code;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** The instructions that some outputs need, and those that a derivative also needs at the neighbouring pixels. */
public final class Listing {
    /** Fewer instructions cost less than a test of whether to skip them, which also ends a generated loop. */
    private static final int LEAST_SKIPPED = 12;

    final BitSet live = new BitSet();
    final BitSet wide = new BitSet();
    final List<Instruction> all;
    final int[] outputs;

    Listing(List<Instruction> all, int[] outputs, boolean keepsInputs) {
        this.all = all;
        this.outputs = outputs;
        for (int output : outputs) {
            mark(live, output);
        }
        for (int at = 0; at < all.size(); at++) {
            Op op = all.get(at).op;
            if (op == Op.EMIT || op == Op.END_PRIMITIVE || (keepsInputs && op == Op.INPUT)) {
                mark(live, at);
            }
        }
        // A region's mask comes before it, so going backwards meets all that the mask makes live.
        for (int at = all.size() - 1; at >= 0; at--) {
            keepRegion(at);
        }
        for (int at = live.nextSetBit(0); at >= 0; at = live.nextSetBit(at + 1)) {
            if (all.get(at).op.isDifference()) {
                mark(wide, all.get(at).operands[0]);
            }
        }
        for (int at = live.length() - 1; at >= 0; at = live.previousSetBit(at - 1)) {
            Instruction marker = all.get(at);
            if ((marker.op.isBranch() && wide.get(marker.condition))
                    || ((marker.op == Op.END_LOOP || marker.op == Op.COUNT_TURN) && wide.get(marker.operands[0]))) {
                mark(wide, at);
            }
        }
    }

    private void keepRegion(int at) {
        Instruction marker = all.get(at);
        if (marker.op.isBranch()
                ? !testsItsLoop(marker) && isWorthSkipping(at)
                : marker.op == Op.LOOP && live.get(all.get(marker.partner).operands[0])) {
            mark(live, at);
            mark(live, marker.partner);
            if (all.get(marker.partner - 1).op == Op.COUNT_TURN) {
                mark(live, marker.partner - 1);
            }
        }
    }

    /** A loop would not be turning if no lane's mask were true. Without the test, its body and its assignments fuse. */
    private boolean testsItsLoop(Instruction branch) {
        return branch.region >= 0
                && all.get(branch.region).op == Op.LOOP
                && all.get(all.get(branch.region).partner).operands[0] == branch.operands[0];
    }

    private boolean isWorthSkipping(int start) {
        int cost = 0;
        for (int at = live.nextSetBit(start);
                at >= 0 && at < all.get(start).partner && cost < LEAST_SKIPPED;
                at = live.nextSetBit(at + 1)) {
            Instruction inner = all.get(at);
            cost += inner.region < 0 ? 0 : inner.op.kind == Op.Kind.SEVERAL || inner.op == Op.TURNS ? LEAST_SKIPPED : 1;
        }
        return cost >= LEAST_SKIPPED;
    }

    private void mark(BitSet marks, int first) {
        Deque<Integer> waiting = new ArrayDeque<>();
        waiting.push(first);
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            if (!marks.get(at)) {
                marks.set(at);
                Instruction instruction = all.get(at);
                for (int operand : instruction.operands) {
                    waiting.push(operand);
                }
                if (instruction.writer() >= 0) {
                    waiting.push(instruction.writer());
                }
            }
        }
    }

    boolean nestsDerivatives() {
        boolean nests = false;
        for (int at = wide.nextSetBit(0); at >= 0; at = wide.nextSetBit(at + 1)) {
            nests |= all.get(at).op.isDifference();
        }
        return nests;
    }

    /** Whether a difference is used for more than the level of detail that a look-up samples at. */
    boolean takesDerivatives() {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int output : outputs) {
            waiting.push(output);
        }
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            Instruction instruction = all.get(at);
            if (instruction.op.isDifference()) {
                return true;
            } else if (!seen.get(at)) {
                seen.set(at);
                int[] operands = instruction.operands;
                boolean hasSlopes = instruction.lookUp != null
                        && instruction.lookUp.kind() == LookUp.Kind.SAMPLE
                        && LookUp.hasSlopes(operands);
                for (int i = 0; i < (hasSlopes ? LookUp.LOD : operands.length); i++) {
                    waiting.push(operands[i]);
                }
                if (instruction.writer() >= 0) {
                    waiting.push(instruction.writer());
                }
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return Printer.print(this);
    }
}
