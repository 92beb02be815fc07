package org.texgl.shader.generate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;

/** Cuts a routine's arithmetic into loops that are small enough for C2 to inline whole. */
public final class Fuser {
    /** In calls of the Vector API. Longer loops gain little, take C2 much longer, and in the end are not inlined whole. */
    private static final int MOST_CALLS = 96;

    /** The interpreter has a loop for each single step. */
    private static final int LEAST_STEPS = 2;

    private final Routine routine;
    private final Step[] steps;
    private final boolean hasNeighbours;

    /** By row, the node that has its value in the loop that is being made. */
    private final Map<Integer, Integer> nodesByRow = new HashMap<>();

    private int[] nodes = new int[4 * MOST_CALLS * LoopBody.NODE_INTS];
    private int[] places = new int[4 * MOST_CALLS];
    private int nodeCount;
    private int placeCount;

    private Fuser(Routine routine, boolean hasNeighbours) {
        this.hasNeighbours = hasNeighbours;
        this.routine = routine;
        steps = routine.steps();
    }

    /** Returns, for each step, the loop that begins there, if one does.  */
    public static @Nullable FusedSteps[] fuse(Routine routine, boolean hasNeighbours) {
        return new Fuser(routine, hasNeighbours).fuseAll();
    }

    /** Returns the same loops, with two in place of the one that begins at a step. */
    public static @Nullable FusedSteps[] halve(Routine routine, @Nullable FusedSteps[] loops, int first) {
        Fuser fuser = new Fuser(routine, false);
        int end = Objects.requireNonNull(loops[first]).end();
        int middle = (first + end) / 2;
        @Nullable FusedSteps[] halved = loops.clone();
        halved[first] = fuser.join(first, middle);
        halved[middle] = fuser.join(middle, end);
        return halved;
    }

    private @Nullable FusedSteps[] fuseAll() {
        BitSet jumpedTo = new BitSet();
        for (Step step : steps) {
            if (step.op().isBranch() || step.op() == Op.END_LOOP) {
                jumpedTo.set(step.immediate());
            }
        }
        @Nullable FusedSteps[] loops = new FusedSteps[steps.length];
        for (int first = 0, end; first < steps.length; first = Math.max(end, first + 1)) {
            end = findEnd(first, jumpedTo);
            loops[first] = join(first, end);
        }
        return loops;
    }

    private static boolean isCopy(Step step) {
        return step.op() == Op.VARIABLE || step.op() == Op.ASSIGN;
    }

    /** A run that is too long is cut where fewest values cross, which also tends to make its repeats alike. */
    private int findEnd(int first, BitSet jumpedTo) {
        Set<Integer> seen = new HashSet<>();
        int best = first;
        int fewest = Integer.MAX_VALUE;
        for (int end = first, calls = 0; ; end++) {
            if (end == steps.length
                    || !(steps[end].op().hasVectorForm() || isCopy(steps[end]))
                    || (hasNeighbours && steps[end].isWide() != steps[first].isWide())
                    || (end > first && jumpedTo.get(end))) {
                return end;
            }
            int crossing = 0;
            for (int at = first; at < end; at++) {
                crossing += routine.lastReaders()[at] >= end ? 1 : 0;
            }
            calls += VectorLoopWriter.callsFor(steps[end].op());
            for (int row : steps[end].operands()) {
                calls += seen.add(row) ? 1 : 0;
            }
            seen.add(resultOf(steps[end]));
            if (2 * (calls + crossing) > MOST_CALLS && crossing <= fewest) {
                best = end;
                fewest = crossing;
            }
            if (calls + crossing > MOST_CALLS) {
                return best;
            }
        }
    }

    private static int resultOf(Step step) {
        return step.op() == Op.ASSIGN ? step.operands()[0] : step.results()[0];
    }

    private @Nullable FusedSteps join(int first, int end) {
        if (end - first < LEAST_STEPS) {
            return null;
        }
        nodesByRow.clear();
        nodeCount = 0;
        placeCount = 0;
        for (int at = first; at < end; at++) {
            Step step = steps[at];
            int[] rows = step.operands();
            int node = isCopy(step) ? nodeOf(rows[rows.length - 1]) : operation(step);
            nodesByRow.put(resultOf(step), node);
            if (isCopy(step) || routine.lastReaders()[at] >= end) {
                access(Op.ASSIGN, node, resultOf(step));
            }
        }
        return new FusedSteps(
                LoopGate.sharedFor(new LoopBody(Arrays.copyOf(nodes, nodeCount * LoopBody.NODE_INTS))),
                end,
                Arrays.copyOf(places, placeCount));
    }

    private int operation(Step step) {
        int[] rows = step.operands();
        int first = nodeOf(rows[0]);
        if (step.op().isShift() && routine.table().isConstant(rows[1])) {
            return add(step.op(), first, add(Op.CONSTANT, routine.table().constantAt(rows[1]), 0, 0), 0);
        }
        return add(step.op(), first, nodeOf(rows[rows.length / 2]), nodeOf(rows[rows.length - 1]));
    }

    private int nodeOf(int row) {
        Integer node = nodesByRow.get(row);
        if (node == null) {
            node = row < 0 ? access(Op.UNIFORM, 0, ~row) : access(Op.INPUT, 0, row);
            nodesByRow.put(row, node);
        }
        return node;
    }

    private int access(Op op, int operand, int place) {
        places = placeCount < places.length ? places : Arrays.copyOf(places, 2 * placeCount);
        places[placeCount++] = place;
        return add(op, operand, 0, 0);
    }

    @SuppressWarnings("EnumOrdinal")
    private int add(Op op, int a, int b, int c) {
        int at = nodeCount * LoopBody.NODE_INTS;
        nodes = at < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * at);
        nodes[at] = op.ordinal();
        nodes[at + 1] = a;
        nodes[at + 2] = b;
        nodes[at + 3] = c;
        return nodeCount++;
    }
}
