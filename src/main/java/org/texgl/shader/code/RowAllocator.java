package org.texgl.shader.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;

/** Gives a row to each value that differs from lane to lane, and reuses a row once its value has been read for the last time. */
final class RowAllocator {
    private static final int FOR_GOOD = Integer.MAX_VALUE;

    private final Listing listing;
    private final List<Instruction> all;
    private final Table table;
    private final int[] order;

    /** By instruction: its place, its step, and the last instruction that needs it. */
    private final int[] places;

    private final int[] stepNumbers;
    private final int[] lastUses;
    private final Map<Integer, int[]> rowsOfArrays = new HashMap<>();
    private final PriorityQueue<Long> byLastUse = new PriorityQueue<>();
    private final List<Integer> samplers = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private int rowCount;

    /** The samplers keep their numbers, and any others come after them. */
    RowAllocator(Listing listing, int[] knownSamplers) {
        for (int use : knownSamplers) {
            samplers.add(use);
        }
        this.listing = listing;
        all = listing.all;
        table = new Table(listing);
        order = listing.live.stream().toArray();
        places = new int[all.size()];
        stepNumbers = new int[all.size()];
        lastUses = new int[all.size()];
    }

    Routine routine() {
        findLastUses();
        int[] inputs = new int[order.length];
        boolean[] wideInputs = new boolean[order.length];
        for (int at : order) {
            places[at] = ~table.entries[at];
            if (all.get(at).op == Op.INPUT) {
                inputs[rowCount] = all.get(at).immediate;
                wideInputs[rowCount] = listing.wide.get(at);
                fix(at);
            }
        }
        int inputCount = rowCount;
        for (int output : listing.outputs) {
            fix(output);
        }
        int fixedRows = rowCount;
        for (int at : order) {
            Instruction instruction = all.get(at);
            if (instruction.op == Op.COUNTER) {
                listCount(at, instruction.operands[0]);
            } else if (instruction.op == Op.ASSIGN && all.get(instruction.operands[0]).isUniform) {
                listCount(instruction.operands[0], instruction.operands[1]);
            } else if (!instruction.isUniform && instruction.op != Op.INPUT) {
                list(at);
            }
        }
        return new Routine(
                listing,
                table,
                Arrays.copyOf(inputs, inputCount),
                Arrays.copyOf(wideInputs, inputCount),
                steps.toArray(new Step[0]),
                lastReaders(),
                firstTests(),
                fixedRows,
                rowCount,
                placesOf(listing.outputs, 0),
                samplers.stream().mapToInt(Integer::intValue).toArray(),
                listing.takesDerivatives(),
                listing.nestsDerivatives());
    }

    /** A value that a loop reads from outside lasts to the loop's end. */
    private void findLastUses() {
        Deque<Integer> loops = new ArrayDeque<>();
        for (int at : order) {
            Instruction user = all.get(at);
            for (int operand : user.isUniform ? Step.NONE : user.operands) {
                int last = at;
                for (int loop : loops) {
                    last = loop > operand ? all.get(loop).partner : last;
                }
                lastUses[operand] = Math.max(lastUses[operand], last);
            }
            if (user.op == Op.LOOP) {
                loops.push(at);
            } else if (user.op == Op.END_LOOP) {
                loops.pop();
            }
        }
    }

    /** Gives a value a row that no other has. */
    private void fix(int at) {
        if (!all.get(at).isUniform && lastUses[at] != FOR_GOOD) {
            places[at] = newRow(FOR_GOOD);
            lastUses[at] = FOR_GOOD;
        }
    }

    private int newRow(int lastUse) {
        int row = taken.nextClearBit(0);
        if (row == Routine.MOST_ROWS) {
            throw new TooLargeException("it needs more than " + Routine.MOST_ROWS + " values at once");
        }
        taken.set(row);
        byLastUse.add((long) lastUse << Integer.SIZE | row);
        rowCount = Math.max(rowCount, row + 1);
        return row;
    }

    private void freeRowsUpTo(int at) {
        while (!byLastUse.isEmpty() && byLastUse.element() >> Integer.SIZE <= at) {
            taken.clear(byLastUse.remove().intValue());
        }
    }

    private int giveRow(int at) {
        places[at] = lastUses[at] == FOR_GOOD ? places[at] : newRow(lastUses[at]);
        return places[at];
    }

    private int[] placesOf(int[] values, int from) {
        int[] found = new int[values.length - from];
        for (int i = 0; i < found.length; i++) {
            found[i] = places[values[from + i]];
        }
        return found;
    }

    /** One kind of step gives a counter its first value and each next one. */
    private void listCount(int counter, int value) {
        steps.add(
                new Step(Op.COUNTER, Step.NONE, new int[] {places[counter], places[value]}, 0, Step.NONE, false, null));
    }

    private void list(int at) {
        Instruction instruction = all.get(at);
        int[] operands = instruction.operands;
        stepNumbers[at] = steps.size();
        // A result may take an operand's row, unless it is not written in one pass.
        freeRowsUpTo(instruction.op.kind == Op.Kind.SEVERAL || instruction.op.isDifference() ? at - 1 : at);
        int[] results = resultsOf(at);
        switch (instruction.op) {
            case LOOP, RESULT, JOIN -> {}
            case END_IF -> {
                int start = stepNumbers[instruction.region];
                steps.set(start, steps.get(start).jumpingTo(steps.size()));
            }
            case END_LOOP ->
                steps.add(
                        step(at, results, placesOf(operands, 0), Step.NONE).jumpingTo(stepNumbers[instruction.region]));
            case PICK -> steps.add(step(at, results, new int[] {places[operands[0]]}, placesOf(operands, 1)));
            case LOAD, STORE ->
                steps.add(step(
                        at, results, placesOf(operands, 1), Objects.requireNonNull(rowsOfArrays.get(operands[0]))));
            default -> steps.add(step(at, results, placesOf(operands, 0), Step.NONE));
        }
    }

    private int[] resultsOf(int at) {
        Instruction instruction = all.get(at);
        if (instruction.op == Op.ARRAY) {
            int[] rows = new int[instruction.immediate];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = newRow(lastUses[at]);
            }
            rowsOfArrays.put(at, rows);
            return rows;
        } else if (instruction.op.kind == Op.Kind.SEVERAL) {
            int count = 0;
            while (at + 1 + count < all.size() && all.get(at + 1 + count).op == Op.RESULT) {
                count++;
            }
            int[] rows = new int[count];
            for (int i = 0; i < count; i++) {
                rows[i] = listing.live.get(at + 1 + i) ? giveRow(at + 1 + i) : Step.UNREAD;
            }
            return rows;
        }
        return instruction.op.kind == Op.Kind.EFFECT || instruction.op == Op.RESULT
                ? Step.NONE
                : new int[] {giveRow(at)};
    }

    private Step step(int at, int[] results, int[] operands, int[] choices) {
        Instruction instruction = all.get(at);
        LookUp how = instruction.lookUp;
        if (how != null) {
            table.uniforms.set(how.sampler());
            if (!samplers.contains(how.use())) {
                samplers.add(how.use());
            }
            how = how.withSampler(samplers.indexOf(how.use()));
        }
        return new Step(instruction.op, results, operands, table.entries[at], choices, listing.wide.get(at), how);
    }

    /** An earlier test can stand for a later one while its region lasts, unless the mask is assigned to. */
    private int[] firstTests() {
        int[] firsts = new int[steps.size()];
        Map<Integer, Integer> byMask = new HashMap<>();
        for (int at : order) {
            if (all.get(at).op.isBranch()) {
                int mask = all.get(at).operands[0];
                int first = byMask.getOrDefault(mask, at);
                int region = all.get(first).region;
                boolean stands = all.get(mask).writer() < 0
                        && listing.wide.get(first) == listing.wide.get(at)
                        && (region < 0 || all.get(region).partner > at);
                byMask.put(mask, stands ? first : at);
                firsts[stepNumbers[at]] = stepNumbers[stands ? first : at];
            }
        }
        return firsts;
    }

    private int[] lastReaders() {
        int[] readers = new int[steps.size()];
        for (int at : order) {
            if (all.get(at).op.isArithmetic() && !all.get(at).isUniform) {
                readers[stepNumbers[at]] = lastUses[at] == FOR_GOOD ? steps.size() : stepNumbers[lastUses[at]];
            }
        }
        return readers;
    }
}
