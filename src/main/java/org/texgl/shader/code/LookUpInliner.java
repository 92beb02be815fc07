package org.texgl.shader.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies a routine, with other instructions in place of its look-ups. The copy has the same inputs and samplers, and its uniforms
 * are the entries of the routine's table. Its builder then shares what taps have in common, and drops the channels that nothing reads.
 */
public final class LookUpInliner {
    /** Gives a look-up's four channels, or null to keep it as it is. Its sampler is a number among the routine's. */
    public interface Lowering {
        int @Nullable [] lower(Builder builder, LookUp how, int[] operands);
    }

    private final Routine routine;
    private final Listing listing;
    private final Lowering lowering;
    private final Builder b = new Builder(true);

    /** By instruction, what stands for it; -1 until something does. */
    private final int[] copies;

    private final List<Instruction> assignments = new ArrayList<>();
    private int[] channels = Step.NONE;

    private LookUpInliner(Routine routine, Lowering lowering) {
        this.routine = routine;
        this.lowering = lowering;
        listing = routine.listing();
        copies = new int[listing.all.size()];
        Arrays.fill(copies, -1);
    }

    /** Throws a {@link TooLargeException} if the copy would be too large. */
    public static Routine inline(Routine routine, Lowering lowering) {
        return new LookUpInliner(routine, lowering).copyAll();
    }

    private Routine copyAll() {
        for (int at = listing.live.nextSetBit(0); at >= 0; at = listing.live.nextSetBit(at + 1)) {
            if (!listing.all.get(at).isOnceADraw()) {
                copy(at, listing.all.get(at));
            }
        }
        int[] outputs = copiesOf(listing.outputs);
        return new RowAllocator(new Listing(b.instructions, outputs, true), routine.samplers()).routine();
    }

    private int copyOf(int value) {
        Instruction instruction = listing.all.get(value);
        if (instruction.isOnceADraw()) {
            return instruction.op == Op.CONSTANT
                    ? b.bits(instruction.immediate)
                    : b.uniform(routine.table().entries[value]);
        }
        return copies[value];
    }

    private int[] copiesOf(int[] values) {
        int[] copied = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            copied[i] = copyOf(values[i]);
        }
        return copied;
    }

    private void copy(int at, Instruction instruction) {
        int[] operands = copiesOf(instruction.operands);
        switch (instruction.op) {
            case INPUT -> copies[at] = b.input(instruction.immediate);
            case GATHER ->
                copies[at] = b.gather(routine.table().firstReadBy(instruction), instruction.partner, operands[0]);
            case PICK -> copies[at] = b.pick(operands[0], Arrays.copyOfRange(operands, 1, operands.length));
            case VARIABLE, JOIN, ARRAY, LOAD, EMIT, END_PRIMITIVE ->
                copies[at] = b.add(instruction.op, instruction.immediate, false, operands);
            case COUNTER -> copies[at] = b.counter(operands[0]);
            case STORE -> b.store(operands[0], operands[1], operands[2], operands[3]);
            case LOOK_UP -> channels = lookUp(Objects.requireNonNull(instruction.lookUp), operands);
            case RESULT -> copies[at] = channels[instruction.immediate];
            case IF, UNLESS ->
                b.beginBranch(
                        instruction.op,
                        operands[0],
                        listing.live.get(instruction.condition) ? copyOf(instruction.condition) : operands[0]);
            case END_IF -> b.endIf();
            case LOOP -> b.beginLoop();
            case ASSIGN -> {
                if (b.get(operands[0]).op == Op.JOIN) {
                    b.assign(operands[0], operands[1]);
                } else {
                    assignments.add(instruction);
                }
            }
            case COUNT_TURN -> {}
            case END_LOOP -> endLoop(operands[0], listing.all.get(at - 1).op == Op.COUNT_TURN);
            default -> copies[at] = b.apply(instruction.op, operands);
        }
    }

    private int[] lookUp(LookUp how, int[] operands) {
        int number = 0;
        while (routine.samplers()[number] != how.use()) {
            number++;
        }
        int[] lowered = lowering.lower(b, how.withSampler(number), operands);
        return lowered != null ? lowered : b.lookUp(how, operands);
    }

    private void endLoop(int running, boolean isCounted) {
        int[] variables = new int[assignments.size()];
        int[] next = new int[variables.length];
        for (int i = 0; i < variables.length; i++) {
            variables[i] = copyOf(assignments.get(i).operands[0]);
            next[i] = copyOf(assignments.get(i).operands[1]);
        }
        assignments.clear();
        b.endLoop(variables, next, running, isCounted);
    }
}
