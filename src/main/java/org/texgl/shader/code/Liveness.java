package org.texgl.shader.code;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Finds the instructions that some outputs need, and those that a derivative also needs at the neighbouring pixels. */
final class Liveness {
    /** Fewer instructions cost less than a test of whether to skip them, which also ends a generated loop. */
    private static final int LEAST_SKIPPED = 12;

    final BitSet live = new BitSet();
    final BitSet wide = new BitSet();
    private final List<Instruction> all;

    Liveness(List<Instruction> all, int[] outputs) {
        this.all = all;
        for (int output : outputs) {
            mark(live, output);
        }
        for (int at = 0; at < all.size(); at++) {
            if (all.get(at).op == Op.EMIT || all.get(at).op == Op.END_PRIMITIVE) {
                mark(live, at);
            }
        }
        // A region's mask comes before it, so going backwards meets all that the mask makes live.
        for (int at = all.size() - 1; at >= 0; at--) {
            keepRegion(at);
        }
        for (int at = live.nextSetBit(0); at >= 0; at = live.nextSetBit(at + 1)) {
            if (all.get(at).op == Op.DIFFERENCE_X || all.get(at).op == Op.DIFFERENCE_Y) {
                mark(wide, all.get(at).operands[0]);
            }
        }
        for (int at = live.length() - 1; at >= 0; at = live.previousSetBit(at - 1)) {
            Instruction marker = all.get(at);
            if ((marker.op == Op.IF && wide.get(marker.condition))
                    || (marker.op == Op.END_LOOP && wide.get(marker.operands[0]))) {
                mark(wide, at);
            }
        }
    }

    private void keepRegion(int at) {
        Instruction marker = all.get(at);
        if (marker.op == Op.IF
                ? isWorthSkipping(at)
                : marker.op == Op.LOOP && live.get(all.get(marker.partner).operands[0])) {
            mark(live, at);
            mark(live, marker.partner);
        }
    }

    private boolean isWorthSkipping(int start) {
        int cost = 0;
        for (int at = live.nextSetBit(start);
                at >= 0 && at < all.get(start).partner && cost < LEAST_SKIPPED;
                at = live.nextSetBit(at + 1)) {
            Instruction inner = all.get(at);
            cost += inner.region < 0 ? 0 : inner.op == Op.LOOK_UP ? LEAST_SKIPPED : 1;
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
                if (instruction.op == Op.VARIABLE) {
                    waiting.push(instruction.partner);
                }
            }
        }
    }
}
