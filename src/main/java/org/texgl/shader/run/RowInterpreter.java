package org.texgl.shader.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.shader.generate.FusedSteps;
import org.texgl.shader.generate.LoopGate;
import org.texgl.shader.generate.RowLoop;
import org.texgl.simd.Block;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Runs each step of a routine as a loop over a block. It belongs to one thread at a time.
 *
 * <p>For derivatives a row has three parts, each as long as the block: the fragments, then their neighbours along x, and
 * along y. Only the steps that a derivative needs work on all three.
 */
public final class RowInterpreter {
    public static final int PARTS = 3;
    public static final int ROW_LENGTH = PARTS * Block.SIZE + Block.ROOM - Block.SIZE;

    /** How many steps a block may repeat before its loops end: a second or two of work. Later blocks of that draw get fewer. */
    private static final int MOST_REPEATED = 1 << 23;

    private static final int MOST_REPEATED_AFTERWARDS = 1 << 8;

    /** So many rows are kept for the next shader, however small that is. */
    private static final int KEPT_ROWS = 256;

    private static final int TURNS_BETWEEN_COMPACTIONS = 8;

    private static final float[] NONE_TRUE = new float[ROW_LENGTH];

    private static final @Nullable LoopGate[] OPERATIONS = LoopGate.ofEachOperation();

    /** Takes a geometry shader's EMITs and END_PRIMITIVEs. */
    public interface Emitter {
        void emit(Step step, int lanes);
    }

    public @Nullable Emitter emitter;

    private final RowSampler sampler = new RowSampler();
    private final LaneCompactor compactor = new LaneCompactor();
    private final int[] places = new int[4];
    private float[][] rows = new float[0][];

    /** The first rows hold entries of the table. Generated loops do without them, so each is filled when it is asked for. */
    private int[] broadcasts = new int[0];

    private float[] table = new float[0];

    /** By row: the bits of the value that it was filled with, and in how many lanes. */
    private int[] filledBits = new int[0];

    private int[] filledLanes = filledBits;
    private RowKernels kernels = new ScalarRowKernels();

    /** Makes room for a shader's rows, and returns them for the caller to fill the inputs. */
    public float[][] rowsFor(Routine routine) {
        if (rows.length < routine.rows() || rows.length > Math.max(KEPT_ROWS, 4 * routine.rows())) {
            float[][] more = Arrays.copyOf(rows, Math.max(routine.rows(), Math.min(rows.length, KEPT_ROWS)));
            for (int row = rows.length; row < more.length; row++) {
                more[row] = new float[ROW_LENGTH];
            }
            rows = more;
            filledBits = new int[rows.length];
            filledLanes = new int[rows.length];
        }
        // Rows that were broadcasts are now for other values.
        Arrays.fill(
                filledLanes,
                Math.min(routine.broadcasts().length, rows.length),
                Math.clamp(broadcasts.length, Math.min(routine.broadcasts().length, rows.length), rows.length),
                0);
        broadcasts = routine.broadcasts();
        return rows;
    }

    /** A row with so many lanes of its value, during a run or after it. */
    public float[] row(int row, int lanes) {
        if (row < broadcasts.length) {
            float value = table[broadcasts[row]];
            if (filledLanes[row] < lanes || filledBits[row] != Float.floatToRawIntBits(value)) {
                kernels.fill(value, rows[row], lanes);
                filledBits[row] = Float.floatToRawIntBits(value);
                filledLanes[row] = lanes;
            }
        }
        return rows[row];
    }

    public void run(Policy policy, BoundShader shader, int count, boolean hasNeighbours) {
        run(policy, shader, count, hasNeighbours, Integer.MAX_VALUE);
    }

    /** Runs only the steps up to a look-up of 8-bit colours, and returns those. The caller may change them. */
    public int[] runToLookUp(Policy policy, BoundShader shader, int count, boolean hasNeighbours, int lookUp) {
        run(policy, shader, count, hasNeighbours, lookUp + 1);
        return sampler.texels;
    }

    @NotInlined
    private void run(Policy policy, BoundShader shader, int fullCount, boolean hasNeighbours, int mostSteps) {
        Schedule schedule = Objects.requireNonNull(shader.schedule);
        int count = fullCount;
        boolean compacts = policy != Policy.SCALAR && !hasNeighbours && emitter == null;
        // The end of the one loop whose lanes have been moved, while the count is less than full.
        int compacted = -1;
        int turns = 0;
        table = shader.table;
        kernels = RowGate.ALL.kernels(policy);
        Step[] steps = schedule.routine.steps();
        @Nullable FusedSteps[] loops = schedule.loops(policy, hasNeighbours, shader.readsOnlyBytes());
        int budget = shader.hasRunAway ? MOST_REPEATED_AFTERWARDS : MOST_REPEATED;
        for (int next = 0; next < Math.min(steps.length, mostSteps); ) {
            FusedSteps fused = next < loops.length ? loops[next] : null;
            Step step = steps[next++];
            int lanes = hasNeighbours && step.isWide() ? PARTS * count : count;
            if (fused != null && runLoop(policy, fused.gate(), fused.places(), lanes)) {
                next = fused.end();
            } else if (step.op() == Op.IF) {
                next = isAnyTrue(step.operands()[0], lanes) ? next : step.immediate();
            } else if (step.op() == Op.END_LOOP) {
                int end = next - 1;
                budget -= next - step.immediate();
                if (budget > 0 && isAnyTrue(step.operands()[0], lanes)) {
                    next = step.immediate();
                    if (compacts
                            && (count == fullCount || end == compacted)
                            && ++turns % TURNS_BETWEEN_COMPACTIONS == 0) {
                        compacted = end;
                        count = compactor.compact(
                                rows, schedule.carriedRows(end), row(step.operands()[0], count), count);
                    }
                } else if (count == fullCount) {
                    turns = 0;
                } else if (end == compacted) {
                    compactor.restore(rows, schedule.carriedRows(end));
                    count = fullCount;
                }
            } else if (step.op().isArithmetic()) {
                calculate(policy, step, lanes);
            } else if (hasNeighbours || (step.op() != Op.DIFFERENCE_X && step.op() != Op.DIFFERENCE_Y)) {
                move(policy, shader, step, count, lanes);
            }
        }
        if (budget <= 0) {
            shader.hasRunAway = true;
        }
    }

    private boolean runLoop(Policy policy, LoopGate gate, int[] loopPlaces, int lanes) {
        RowLoop loop = gate.kernels(policy);
        if (gate.isVector(loop)) {
            loop.run(rows, loopPlaces, table, sampler.texels, lanes);
        }
        return gate.isVector(loop);
    }

    @NotInlined
    @SuppressWarnings("EnumOrdinal")
    private void calculate(Policy policy, Step step, int lanes) {
        int[] operands = step.operands();
        for (int i = 0; i < operands.length; i += Loops.one) {
            places[i] = operands[i];
            row(operands[i], lanes);
        }
        places[operands.length] = step.results()[0];
        LoopGate gate = OPERATIONS[step.op().ordinal()];
        if (gate == null || !runLoop(policy, gate, places, lanes)) {
            ScalarArithmetic.apply(
                    step.op(),
                    rows[operands[0]],
                    rows[operands[operands.length / 2]],
                    rows[operands[operands.length - 1]],
                    rows[step.results()[0]],
                    lanes);
        }
    }

    @NotInlined
    private void move(Policy policy, BoundShader shader, Step step, int count, int lanes) {
        int[] operands = step.operands();
        switch (step.op()) {
            case VARIABLE -> System.arraycopy(row(operands[0], lanes), 0, rows[step.results()[0]], 0, lanes);
            case ASSIGN -> System.arraycopy(row(operands[1], lanes), 0, rows[operands[0]], 0, lanes);
            case GATHER ->
                ScalarArithmetic.gather(
                        table,
                        step.immediate(),
                        Objects.requireNonNull(shader.schedule).routine.tableSize(),
                        rows[operands[0]],
                        rows[step.results()[0]],
                        lanes);
            case EMIT, END_PRIMITIVE -> Objects.requireNonNull(emitter).emit(step, lanes);
            case LOOK_UP -> sampler.lookUp(policy, shader, step, this, count, lanes);
            case CHANNEL -> sampler.readChannel(kernels, step.immediate(), rows[step.results()[0]], lanes);
            default -> {
                float[] out = rows[step.results()[0]];
                kernels.subtractParts(rows[operands[0]], step.op() == Op.DIFFERENCE_X ? count : 2 * count, out, count);
                for (int at = count; at < lanes; at += count) {
                    System.arraycopy(out, 0, out, at, count);
                }
            }
        }
    }

    private boolean isAnyTrue(int row, int lanes) {
        return row < broadcasts.length
                ? Float.floatToRawIntBits(table[broadcasts[row]]) != 0
                : Arrays.mismatch(rows[row], 0, lanes, NONE_TRUE, 0, lanes) >= 0;
    }
}
