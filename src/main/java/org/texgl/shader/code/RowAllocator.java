package org.texgl.shader.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Gives each live value a row, or a place in the table, and reuses a row once its value has been read for the last time. */
final class RowAllocator {
    private static final int MOST_ROWS = 1 << 13;

    private final List<Instruction> all;
    private final BitSet live;
    private final BitSet wide;
    private final int[] places;
    private final int[] rows;
    private final int[] lastUses;
    private final BitSet uniforms = new BitSet();
    private final BitSet gathered = new BitSet();
    private final List<Integer> samplers = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private int rowCount;

    RowAllocator(List<Instruction> all, Liveness liveness) {
        this.all = all;
        live = liveness.live;
        wide = liveness.wide;
        places = new int[all.size()];
        rows = new int[all.size()];
        lastUses = new int[all.size()];
    }

    Routine routine(int[] outputs) {
        findLastUses(outputs);
        int[] order = live.stream().toArray();
        for (int at : order) {
            Instruction instruction = all.get(at);
            if (instruction.op == Op.GATHER) {
                gathered.set(instruction.immediate, instruction.immediate + instruction.partner);
            }
        }
        uniforms.or(gathered);
        Step[] preamble = preamble(order);
        int[] broadcast = giveRows(Arrays.stream(order).filter(at -> all.get(at).isUniform && lastUses[at] > 0));
        int[] inputs = giveRows(Arrays.stream(order).filter(at -> all.get(at).op == Op.INPUT));
        boolean[] wideInputs = new boolean[inputs.length];
        for (int i = 0; i < inputs.length; i++) {
            wideInputs[i] = wide.get(inputs[i]);
        }
        listSteps(order);
        return new Routine(
                copiedRanges(),
                preamble,
                gathered.cardinality() + preamble.length,
                map(broadcast, places),
                Arrays.stream(inputs).map(at -> all.get(at).immediate).toArray(),
                wideInputs,
                steps.toArray(new Step[0]),
                lastReaders(order),
                rowCount,
                map(outputs, rows),
                samplers.stream().mapToInt(Integer::intValue).toArray(),
                uniforms,
                takesDerivatives(outputs));
    }

    private int[] lastReaders(int[] order) {
        int[] readers = new int[steps.size()];
        for (int at : order) {
            Instruction instruction = all.get(at);
            if ((instruction.op.isArithmetic() && !instruction.isUniform) || instruction.op == Op.CHANNEL) {
                readers[places[at]] = lastUses[at] == Integer.MAX_VALUE ? steps.size() : places[lastUses[at]];
            }
        }
        return readers;
    }

    private static int[] map(int[] values, int[] through) {
        int[] mapped = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            mapped[i] = through[values[i]];
        }
        return mapped;
    }

    /** A value that a loop reads from outside lasts to the loop's end. */
    private void findLastUses(int[] outputs) {
        for (int at = live.nextSetBit(0); at >= 0; at = live.nextSetBit(at + 1)) {
            Instruction user = all.get(at);
            for (int operand : user.isUniform ? new int[0] : user.operands) {
                int last = at;
                for (int region = user.region; region > operand; region = all.get(region).region) {
                    last = all.get(region).op == Op.LOOP ? all.get(region).partner : last;
                }
                lastUses[operand] = Math.max(lastUses[operand], last);
            }
        }
        for (int output : outputs) {
            lastUses[output] = Integer.MAX_VALUE;
        }
    }

    private int[] copiedRanges() {
        IntStream.Builder ranges = IntStream.builder();
        for (int from = gathered.nextSetBit(0); from >= 0; from = gathered.nextSetBit(gathered.nextClearBit(from))) {
            ranges.add(from).add(gathered.nextClearBit(from) - from);
        }
        return ranges.build().toArray();
    }

    private int immediateOf(Instruction instruction) {
        return instruction.op == Op.GATHER
                ? gathered.get(0, instruction.immediate).cardinality()
                : instruction.immediate;
    }

    private Step[] preamble(int[] order) {
        List<Step> preamble = new ArrayList<>();
        int place = gathered.cardinality();
        for (int at : order) {
            Instruction instruction = all.get(at);
            if (instruction.isUniform) {
                places[at] = place++;
                preamble.add(new Step(
                        instruction.op,
                        new int[] {places[at]},
                        map(instruction.operands, places),
                        immediateOf(instruction),
                        false));
            }
            if (instruction.op == Op.UNIFORM) {
                uniforms.set(instruction.immediate);
            }
        }
        return preamble.toArray(new Step[0]);
    }

    /** These keep their rows throughout. */
    private int[] giveRows(IntStream values) {
        int[] given = values.toArray();
        for (int at : given) {
            rows[at] = newRow();
            lastUses[at] = Integer.MAX_VALUE;
        }
        return given;
    }

    private int newRow() {
        int row = taken.nextClearBit(0);
        if (row == MOST_ROWS) {
            throw new TooLargeException("it needs more than " + MOST_ROWS + " values at once");
        }
        taken.set(row);
        rowCount = Math.max(rowCount, row + 1);
        return row;
    }

    private void listSteps(int[] order) {
        PriorityQueue<Integer> byLastUse = new PriorityQueue<>(Comparator.comparingInt(at -> lastUses[at]));
        for (int at : order) {
            Instruction instruction = all.get(at);
            if (instruction.isUniform || instruction.op == Op.INPUT) {
                continue;
            }
            while (!byLastUse.isEmpty() && lastUses[byLastUse.element()] <= at) {
                taken.clear(rows[byLastUse.remove()]);
            }
            if (instruction.op != Op.LOOK_UP && instruction.op.compareTo(Op.VARIABLE) <= 0) {
                rows[at] = newRow();
                byLastUse.add(at);
                addStep(at, new int[] {rows[at]});
            } else {
                addStep(at, new int[0]);
            }
        }
    }

    private void addStep(int at, int[] results) {
        Instruction instruction = all.get(at);
        int immediate = immediateOf(instruction);
        LookUp lookUp = null;
        places[at] = steps.size();
        switch (instruction.op) {
            case LOOP -> {
                return;
            }
            case END_IF -> {
                Step start = steps.get(places[instruction.region]);
                steps.set(
                        places[instruction.region],
                        new Step(Op.IF, results, start.operands(), steps.size(), start.isWide()));
                return;
            }
            case END_LOOP -> immediate = places[instruction.region];
            case LOOK_UP -> {
                LookUp how = Objects.requireNonNull(instruction.lookUp);
                uniforms.set(how.sampler());
                if (!samplers.contains(how.use())) {
                    samplers.add(how.use());
                }
                lookUp = new LookUp(how.kind(), samplers.indexOf(how.use()), how.offsets());
            }
            default -> {}
        }
        int[] operands = instruction.op == Op.CHANNEL ? new int[0] : map(instruction.operands, rows);
        steps.add(new Step(instruction.op, results, operands, immediate, wide.get(at), lookUp));
    }

    /** Goes back from the outputs, but not through the slopes of look-ups. */
    private boolean takesDerivatives(int[] outputs) {
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(Arrays.stream(outputs).boxed().toList());
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            Instruction instruction = all.get(at);
            if (instruction.op == Op.DIFFERENCE_X || instruction.op == Op.DIFFERENCE_Y) {
                return true;
            }
            for (int i = 0;
                    !seen.get(at)
                            && i
                                    < Math.min(
                                            LookUp.LOD + (instruction.operands.length == LookUp.LOD + 1 ? 1 : 0),
                                            instruction.operands.length);
                    i++) {
                waiting.push(instruction.operands[i]);
            }
            if (!seen.get(at) && instruction.op == Op.VARIABLE) {
                waiting.push(instruction.partner);
            }
            seen.set(at);
        }
        return false;
    }
}
