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
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Runs each step of a routine as a loop over a block. It belongs to one thread at a time. Call {@link #begin}, fill the
 * {@link #input inputs}, {@link #run} it, and take the {@link #output outputs}.
 */
public final class RowInterpreter {
    /** The fragments, then their neighbours along x, and along y. Only the steps that a derivative needs work on all three. */
    public static final int PARTS = 3;

    public static final int ROW_LENGTH = Rows.LENGTH;

    private static final int TURNS_BETWEEN_COMPACTIONS = 8;

    /** The slots of {@link Rows#at} before this one are for a step's operands. */
    private static final int FIRST_OUTPUT_SLOT = LookUp.LOD + 6;

    private static final float[] NONE_TRUE = new float[ROW_LENGTH];
    private static final int[] IN_ORDER = {0, 1, 2, 3};
    private static final @Nullable LoopGate[] OPERATIONS = LoopGate.ofEachOperation();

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
        rows.table = newBinding.table;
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

    public void run(int count, boolean hasNeighbours) {
        Schedule schedule = binding().schedule();
        if (!schedule.isLarge()) {
            runSteps(count, hasNeighbours, schedule.routine.steps().length);
            return;
        }
        rows.extendBy(schedule.borrowRows(), schedule.routine);
        try {
            runSteps(count, hasNeighbours, schedule.routine.steps().length);
        } finally {
            schedule.returnRows(rows.shrink(schedule.routine));
        }
    }

    /** Runs only the steps up to a look-up of 8-bit colours, and returns those. The caller may change them. */
    public int[] runToLookUp(int count, boolean hasNeighbours, int lookUp) {
        runSteps(count, hasNeighbours, lookUp);
        return sampler.lookUpBytes(policy, binding(), routine().steps()[lookUp], rows, 0, count);
    }

    @NotInlined
    private void runSteps(int fullCount, boolean hasNeighbours, int end) {
        Schedule schedule = binding().schedule();
        Step[] steps = schedule.routine.steps();
        @Nullable FusedSteps[] loops = schedule.loops(policy, hasNeighbours);
        boolean compacts = policy != Policy.SCALAR && emitter == null;
        int count = fullCount;
        // The end of the one loop whose lanes have been moved, while the count is less than full.
        int compacted = -1;
        int turns = 0;
        limit.reset();
        for (int next = 0; next < end; ) {
            FusedSteps fused = next < loops.length ? loops[next] : null;
            int at = next++;
            Step step = steps[at];
            int lanes = hasNeighbours && step.isWide() ? PARTS * count : count;
            if (fused != null && runLoop(fused.gate(), rows.all, fused.places(), lanes)) {
                next = fused.end();
                continue;
            }
            if (fused != null && fused.gate().isTooLong()) {
                schedule.halve(hasNeighbours, loops, at);
                loops = schedule.loops(policy, hasNeighbours);
            }
            if (step.op() == Op.IF) {
                next = isAnyTrue(step.operands()[0], lanes) ? next : step.immediate();
            } else if (step.op() == Op.COUNT_TURN) {
                countTurn(rows.all[step.operands()[0]], lanes, hasNeighbours ? PARTS * fullCount : fullCount);
            } else if (step.op() != Op.END_LOOP) {
                execute(step, count, lanes, hasNeighbours);
            } else if (isAnyTrue(step.operands()[0], lanes)) {
                next = step.immediate();
                if (compacts
                        && !hasNeighbours
                        && (count == fullCount || at == compacted)
                        && ++turns % TURNS_BETWEEN_COMPACTIONS == 0) {
                    compacted = at;
                    count = compactor.compact(rows.all, schedule.carriedRows(at), rows.all[step.operands()[0]], count);
                }
            } else if (count == fullCount) {
                turns = 0;
            } else if (at == compacted) {
                compactor.restore(rows.all, schedule.carriedRows(at));
                count = fullCount;
            }
        }
    }

    @NotInlined
    private void countTurn(float[] mask, int lanes, int allLanes) {
        float[] counts = rows.all[TurnLimit.rowOf(routine())];
        if (limit.isUnused()) {
            rows.kernels.fill(0, counts, allLanes);
        }
        rows.kernels.addInts(mask, counts, lanes);
        limit.enforce(binding().program, counts, mask, lanes);
    }

    private boolean runLoop(LoopGate gate, float[][] given, int[] places, int lanes) {
        RowLoop loop = gate.kernels(policy);
        if (gate.isVector(loop)) {
            loop.run(given, places, rows.table, lanes);
        }
        return gate.isVector(loop);
    }

    @NotInlined
    private void execute(Step step, int count, int lanes, boolean hasNeighbours) {
        int[] operands = step.operands();
        float[][] all = rows.all;
        switch (step.op()) {
            case VARIABLE -> rows.copy(operands[0], all[step.results()[0]], lanes);
            case ASSIGN -> rows.copy(operands[1], all[operands[0]], lanes);
            case GATHER ->
                Indexing.gather(
                        rows.table,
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
            case DIFFERENCE_X, DIFFERENCE_Y -> {
                if (hasNeighbours) {
                    subtract(step, count, lanes);
                }
            }
            default -> calculate(step, lanes);
        }
    }

    private void subtract(Step step, int count, int lanes) {
        float[] out = rows.all[step.results()[0]];
        rows.kernels.subtractParts(
                rows.all[step.operands()[0]], step.op() == Op.DIFFERENCE_X ? count : 2 * count, out, count);
        for (int at = count; at < lanes; at += count) {
            System.arraycopy(out, 0, out, at, count);
        }
    }

    @NotInlined
    @SuppressWarnings("EnumOrdinal")
    private void calculate(Step step, int lanes) {
        int count = step.operands().length;
        for (int i = 0; i < count; i += Loops.one) {
            single[i] = rows.at(step.operands()[i], i, lanes);
        }
        single[count] = rows.all[step.results()[0]];
        LoopGate gate = OPERATIONS[step.op().ordinal()];
        if (gate == null || !runLoop(gate, single, IN_ORDER, lanes)) {
            ScalarArithmetic.apply(step.op(), single[0], single[count / 2], single[count - 1], single[count], lanes);
        }
    }

    private boolean isAnyTrue(int place, int lanes) {
        return place < 0
                ? Float.floatToRawIntBits(rows.table[~place]) != 0
                : Arrays.mismatch(rows.all[place], 0, lanes, NONE_TRUE, 0, lanes) >= 0;
    }
}
