package org.texgl.shader.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Lays out what is the same for all lanes, and works it out once a draw. It starts with the uniforms that GATHERs read. */
public final class Table {
    public final int size;

    /** The offsets of the uniforms that it reads. */
    final BitSet uniforms = new BitSet();

    /** By instruction: its entry or, for a GATHER that differs from lane to lane, the first that it reads. */
    final int[] entries;

    private final BitSet gathered = new BitSet();
    private final int firstConstant;
    private final float[] constants;

    /** Here every place is an entry, as it is. */
    private final Step[] steps;

    /** Chains, by step, from each counter through the steps that follow from it; 0 ends one. Empty if there is no counter. */
    private final int[] followers;

    Table(Listing listing) {
        BitSet live = listing.live;
        entries = new int[listing.all.size()];
        int constantCount = 0;
        for (int at = live.nextSetBit(0); at >= 0; at = live.nextSetBit(at + 1)) {
            Instruction instruction = listing.all.get(at);
            constantCount += instruction.op == Op.CONSTANT ? 1 : 0;
            if (instruction.op == Op.GATHER) {
                gathered.set(instruction.immediate, instruction.immediate + instruction.partner);
            }
        }
        uniforms.or(gathered);
        firstConstant = gathered.cardinality();
        constants = new float[constantCount];
        steps = listSteps(listing);
        size = firstConstant + constants.length + steps.length;
        followers = chainFollowers(listing);
    }

    private int[] chainFollowers(Listing listing) {
        int[] chains = Step.NONE;
        for (int at = listing.live.length() - 1; at >= 0; at = listing.live.previousSetBit(at - 1)) {
            int counter = listing.all.get(at).counter;
            chains = counter >= 0 && chains.length == 0 ? new int[steps.length] : chains;
            if (counter >= 0 && counter != at) {
                chains[stepOf(entries[at])] = chains[stepOf(entries[counter])];
                chains[stepOf(entries[counter])] = stepOf(entries[at]);
            }
        }
        return chains;
    }

    private int stepOf(int entry) {
        return entry - (size - steps.length);
    }

    private Step[] listSteps(Listing listing) {
        List<Step> listed = new ArrayList<>();
        int constant = 0;
        for (int at = listing.live.nextSetBit(0); at >= 0; at = listing.live.nextSetBit(at + 1)) {
            Instruction instruction = listing.all.get(at);
            int immediate = instruction.op == Op.GATHER ? firstReadBy(instruction) : instruction.immediate;
            if (instruction.op == Op.UNIFORM) {
                uniforms.set(immediate);
            }
            if (instruction.op == Op.CONSTANT) {
                constants[constant] = Float.intBitsToFloat(immediate);
                entries[at] = firstConstant + constant++;
            } else if (instruction.isUniform) {
                entries[at] = firstConstant + constants.length + listed.size();
                int[] operands = instruction.operands.clone();
                for (int i = 0; i < operands.length; i++) {
                    operands[i] = entries[operands[i]];
                }
                listed.add(new Step(instruction.op, Step.NONE, operands, immediate, Step.NONE, false, null));
            } else {
                entries[at] = immediate;
            }
        }
        return listed.toArray(new Step[0]);
    }

    int firstReadBy(Instruction gather) {
        return gathered.get(0, gather.immediate).cardinality();
    }

    /** If so, running the routine changes the table. */
    public boolean hasCounters() {
        return followers.length > 0;
    }

    /** Gives the counter at a place the value at another, and works out what follows from it. */
    public void count(int counter, int place, float[] values) {
        values[~counter] = values[~place];
        for (int step = followers[stepOf(~counter)]; step > 0; step = followers[step]) {
            values[size - steps.length + step] = Float.intBitsToFloat(workOut(steps[step], values));
        }
    }

    public boolean isConstant(int place) {
        return ~place >= firstConstant && ~place < firstConstant + constants.length;
    }

    /** Its bits. */
    public int constantAt(int place) {
        return Float.floatToRawIntBits(constants[~place - firstConstant]);
    }

    /** Call it once for an array, before {@link #update}. */
    public void writeConstants(float[] values) {
        System.arraycopy(constants, 0, values, firstConstant, constants.length);
    }

    /** Returns whether any value has changed. */
    public boolean update(float[] given, float[] values) {
        int changes = 0;
        int at = 0;
        for (int from = gathered.nextSetBit(0); from >= 0; ) {
            int end = gathered.nextClearBit(from);
            changes |= Arrays.equals(given, from, end, values, at, at + end - from) ? 0 : 1;
            System.arraycopy(given, from, values, at, end - from);
            at += end - from;
            from = gathered.nextSetBit(end);
        }
        at += constants.length;
        for (Step step : steps) {
            int bits =
                    step.op() == Op.UNIFORM ? Float.floatToRawIntBits(given[step.immediate()]) : workOut(step, values);
            changes |= bits ^ Float.floatToRawIntBits(values[at]);
            values[at++] = Float.intBitsToFloat(bits);
        }
        return changes != 0;
    }

    private static int workOut(Step step, float[] values) {
        int first = operand(step, 0, values);
        return switch (step.op()) {
            case COUNTER -> first;
            case GATHER -> Float.floatToRawIntBits(values[step.immediate() + first]);
            case PICK -> operand(step, first >= 0 && first < step.operands().length - 1 ? 1 + first : 1, values);
            default -> step.op().apply(first, operand(step, 1, values), operand(step, 2, values));
        };
    }

    private static int operand(Step step, int index, float[] values) {
        return index < step.operands().length ? Float.floatToRawIntBits(values[step.operands()[index]]) : 0;
    }
}
