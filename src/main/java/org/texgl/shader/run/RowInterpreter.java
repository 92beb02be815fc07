package org.texgl.shader.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.shader.generate.FusedSteps;
import org.texgl.shader.generate.LoopGate;
import org.texgl.shader.generate.RowLoop;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Runs each step of a routine as a loop over a block. It belongs to one thread at a time. Call {@link #begin}, fill the
 * {@link #input inputs}, {@link #run} it, and take the {@link #output outputs}.
 */
public final class RowInterpreter {

    public static final int ROW_LENGTH = Rows.LENGTH;

    /** The slots of {@link Rows#at} before this one are for a step's operands. */
    private static final int FIRST_OUTPUT_SLOT = LookUp.MOST_OPERANDS;

    /** After so many, a block looks for quicker code, as a new one would. One block of a long loop can take seconds. */
    private static final int TURNS_LIKE_A_BLOCK = 1024;

    private static final float[] NONE_TRUE = new float[ROW_LENGTH];
    private static final int[] IN_ORDER = {0, 1, 2, 3};

    /** Takes a geometry shader's EMITs and END_PRIMITIVEs. */
    public interface Emitter {
        void emit(Step step, int lanes);
    }

    public @Nullable Emitter emitter;

    private final Rows rows = new Rows();
    private final RowSampler sampler = new RowSampler();
    private final LaneCompactor compactor = new LaneCompactor();
    private final TurnLimit limit = new TurnLimit();

    /** The operands of one operation, and then its result. */
    private final float[][] single = new float[IN_ORDER.length][];

    private Policy policy = Policy.SCALAR;
    private @Nullable Binding binding;

    /** By the step that tested a mask: whether any lane's was true. */
    private boolean[] answers = new boolean[0];

    public void begin(Policy newPolicy, BoundShader shader) {
        begin(newPolicy, shader.quickest(newPolicy));
    }

    /** For {@link #runToLookUp}. */
    public void beginAsLinked(Policy newPolicy, BoundShader shader) {
        begin(newPolicy, shader.asLinked);
    }

    void begin(Policy newPolicy, Binding newBinding) {
        policy = newPolicy;
        binding = newBinding;
        rows.makeRoom(routine());
        answers = answers.length < routine().steps().length
                ? new boolean[routine().steps().length]
                : answers;
        rows.use(newBinding.table, routine().table());
        rows.kernels = RowGate.ALL.kernels(policy);
    }

    private Binding binding() {
        return Objects.requireNonNull(binding);
    }

    private Routine routine() {
        return binding().schedule().routine;
    }

    public float[] input(int index) {
        return rows.all[index];
    }

    /** Whether an input is needed at the neighbouring pixels too. */
    public boolean isWide(int input) {
        return routine().wideInputs()[input];
    }

    public float[] output(int index, int count) {
        return rows.at(routine().outputs()[index], FIRST_OUTPUT_SLOT + index, count);
    }

    /** For an {@link Emitter}. It can have the mask, and one other operand at a time. */
    public float[] operand(Step step, int index, int lanes) {
        return rows.at(step.operands()[index], Math.min(index, 1), lanes);
    }

    public void run(int count, Neighbours neighbours) {
        Schedule schedule = binding().schedule();
        if (!schedule.isLarge()) {
            runSteps(count, neighbours, schedule.routine.steps().length);
            return;
        }
        rows.extendBy(schedule.borrowRows(), schedule.routine);
        try {
            runSteps(count, neighbours, schedule.routine.steps().length);
        } finally {
            schedule.returnRows(rows.shrink(schedule.routine));
        }
    }

    /** Reads the inputs, by their numbers, in the caller's own rows. */
    void runInPlace(float[][] inputs, float[][] outputs, int count) {
        swapInputs(inputs);
        try {
            run(count, Neighbours.NONE);
            for (int i = 0; i < outputs.length; i++) {
                outputs[i] = output(i, count);
            }
        } finally {
            swapInputs(inputs);
        }
    }

    private void swapInputs(float[][] others) {
        int[] numbers = routine().inputs();
        for (int i = 0; i < numbers.length; i++) {
            float[] row = rows.all[i];
            rows.all[i] = others[numbers[i]];
            others[numbers[i]] = row;
        }
    }

    /** Runs only the steps up to a look-up of 8-bit colours, and returns those. The caller may change them. */
    public int[] runToLookUp(int count, Neighbours neighbours, int lookUp) {
        runSteps(count, neighbours, lookUp);
        return sampler.lookUpBytes(policy, binding(), routine().steps()[lookUp], rows, 0, count);
    }

    @NotInlined
    private void runSteps(int fullCount, Neighbours neighbours, int end) {
        Schedule schedule = binding().schedule();
        Step[] steps = schedule.routine.steps();
        @Nullable FusedSteps[] loops = schedule.loops(policy, neighbours.exist());
        compactor.begin(fullCount, policy != Policy.SCALAR && emitter == null && !neighbours.exist());
        limit.reset();
        for (int at = 0, turns = 0; at < end; ) {
            FusedSteps fused = at < loops.length ? loops[at] : null;
            int lanes = steps[at].isWide() ? neighbours.parts() * compactor.count : compactor.count;
            RowLoop loop = fused == null ? null : fused.gate().quickest(policy);
            if (fused != null && loop != null) {
                loop.run(rows.all, fused.places(), rows.table, lanes);
                at = fused.end();
            } else if (fused != null && fused.gate().isTooLong()) {
                loops = schedule.halve(neighbours.exist(), loops, at);
            } else if (steps[at].op().isBranch()) {
                at = branch(schedule.routine, at, lanes);
            } else if (steps[at].op() == Op.END_LOOP) {
                at = endTurn(schedule, at, lanes);
                if (++turns % TURNS_LIKE_A_BLOCK == 0) {
                    loops = schedule.loops(policy, neighbours.exist());
                    rows.kernels = RowGate.ALL.kernels(policy);
                }
            } else {
                execute(steps[at++], compactor.count, lanes, neighbours);
            }
        }
    }

    /** These two return the next step. */
    private int branch(Routine routine, int at, int lanes) {
        Step step = routine.steps()[at];
        int first = routine.firstTests()[at];
        if (first == at) {
            answers[at] = isAnyTrue(step.operands()[0], lanes);
        }
        return answers[first] == (step.op() == Op.IF) ? at + 1 : step.immediate();
    }

    private int endTurn(Schedule schedule, int at, int lanes) {
        Step step = schedule.routine.steps()[at];
        if (isAnyTrue(step.operands()[0], lanes)) {
            compactor.turn(schedule, at, rows.all);
            return step.immediate();
        }
        compactor.leave(schedule, at, rows.all);
        return at + 1;
    }

    @NotInlined
    private void countTurn(float[] mask, int lanes, int allLanes) {
        float[] counts = rows.all[TurnLimit.rowOf(routine())];
        if (limit.isUnused()) {
            rows.kernels.fill(0, counts, allLanes);
        }
        rows.kernels.addInts(mask, counts, lanes);
        limit.enforce(binding().watchdog, counts, mask, lanes);
    }

    @NotInlined
    private void execute(Step step, int count, int lanes, Neighbours neighbours) {
        int[] operands = step.operands();
        float[][] all = rows.all;
        switch (step.op()) {
            case VARIABLE -> rows.copy(operands[0], all[step.results()[0]], lanes);
            case ASSIGN -> rows.copy(operands[1], all[operands[0]], lanes);
            case COUNTER -> routine().table().count(operands[0], operands[1], rows.table);
            case GATHER ->
                Indexing.gather(
                        rows,
                        step.immediate(),
                        routine().table().size,
                        all[operands[0]],
                        all[step.results()[0]],
                        lanes);
            case PICK, LOAD -> Indexing.pick(rows, operands[0], step.choices(), all[step.results()[0]], lanes);
            case STORE ->
                Indexing.store(
                        all,
                        step.choices(),
                        rows.at(operands[0], 0, lanes),
                        rows.at(operands[1], 1, lanes),
                        rows.at(operands[2], 2, lanes),
                        lanes);
            case ARRAY -> {
                for (int row : step.results()) {
                    rows.kernels.fill(0, all[row], lanes);
                }
            }
            case EMIT, END_PRIMITIVE -> Objects.requireNonNull(emitter).emit(step, lanes);
            case FETCH -> sampler.fetch(policy, binding(), step, rows, lanes);
            case LOOK_UP -> sampler.lookUp(policy, binding(), step, rows, count, lanes);
            case DIFFERENCE_X, DIFFERENCE_Y -> subtract(step, count, neighbours);
            case COUNT_TURN -> countTurn(all[operands[0]], lanes, neighbours.parts() * compactor.fullCount);
            default -> calculate(step, lanes);
        }
    }

    /** Without neighbours, nothing reads the result. */
    private void subtract(Step step, int count, Neighbours neighbours) {
        float[] values = rows.all[step.operands()[0]];
        float[] out = rows.all[step.results()[0]];
        int flip = step.op() == Op.DIFFERENCE_X ? 1 : 2;
        if (neighbours.width() > 0 && flip == 1) {
            rows.kernels.subtractInPairs(values, out, count);
        } else if (neighbours.width() > 0) {
            for (int at = 0, width = neighbours.width(); at < count; at += 2 * width) {
                rows.kernels.subtract(values, at + width, at, out, width);
                rows.kernels.subtract(values, at, at + width, out, width);
            }
        } else if (neighbours.exist()) {
            // Each part's last vector spills into the next, so they go in rising order.
            for (int part = 0; part < (step.isWide() ? neighbours.parts() : 1); part++) {
                rows.kernels.subtract(values, (part ^ flip) * count, part * count, out, count);
            }
        }
    }

    @NotInlined
    private void calculate(Step step, int lanes) {
        int count = step.operands().length;
        for (int i = 0; i < count; i++) {
            single[i] = rows.at(step.operands()[i], i, lanes);
        }
        single[count] = rows.all[step.results()[0]];
        RowLoop loop = LoopGate.loopOf(step.op(), policy);
        if (loop != null) {
            loop.run(single, IN_ORDER, rows.table, lanes);
        } else {
            ScalarArithmetic.apply(step.op(), single[0], single[count / 2], single[count - 1], single[count], lanes);
        }
    }

    private boolean isAnyTrue(int place, int lanes) {
        return place < 0
                ? Float.floatToRawIntBits(rows.table[~place]) != 0
                : Arrays.mismatch(rows.all[place], 0, lanes, NONE_TRUE, 0, lanes) >= 0;
    }
}
