package org.texgl.shader.run;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.shader.code.Op;
import org.texgl.shader.code.Routine;
import org.texgl.shader.code.Step;
import org.texgl.simd.Block;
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

    /** How many steps a block may repeat before its loops end: about a second's work. Later blocks of that draw get fewer. */
    private static final int MOST_REPEATED = 1 << 23;

    private static final int MOST_REPEATED_AFTERWARDS = 1 << 8;

    /** So many rows are kept for the next shader, however small that is. */
    private static final int KEPT_ROWS = 256;

    private static final float[] NONE_TRUE = new float[ROW_LENGTH];

    private final RowSampler sampler = new RowSampler();
    private final float[] spare = new float[Block.ROOM];
    private float[][] rows = new float[0][];

    /** Which table the first rows hold, and in how many lanes. */
    private long serial;

    private int filled;

    /** Makes room for a shader's rows, and returns them for the caller to fill the inputs. */
    public float[][] rowsFor(Routine routine) {
        if (rows.length < routine.rows() || rows.length > Math.max(KEPT_ROWS, 4 * routine.rows())) {
            float[][] more = Arrays.copyOf(rows, Math.max(routine.rows(), Math.min(rows.length, KEPT_ROWS)));
            for (int row = rows.length; row < more.length; row++) {
                more[row] = new float[ROW_LENGTH];
            }
            rows = more;
        }
        return rows;
    }

    @NotInlined
    public void run(Policy policy, BoundShader shader, int count, boolean hasNeighbours) {
        Routine routine = Objects.requireNonNull(shader.routine);
        int wide = hasNeighbours ? PARTS * count : count;
        broadcast(shader, routine.broadcasts(), wide);
        RowKernels kernels = RowGate.ALL.kernels(policy);
        Step[] steps = routine.steps();
        int budget = shader.hasRunAway ? MOST_REPEATED_AFTERWARDS : MOST_REPEATED;
        for (int next = 0; next < steps.length; ) {
            Step step = steps[next++];
            int[] operands = step.operands();
            float[] first = rows[operands[0]];
            int lanes = step.isWide() ? wide : count;
            switch (step.op()) {
                case IF -> next = isAnyTrue(first, lanes) ? next : step.immediate();
                case END_LOOP -> {
                    budget -= next - step.immediate();
                    next = budget > 0 && isAnyTrue(first, lanes) ? step.immediate() : next;
                }
                case VARIABLE -> System.arraycopy(first, 0, rows[step.results()[0]], 0, lanes);
                case ASSIGN -> System.arraycopy(rows[operands[1]], 0, first, 0, lanes);
                case GATHER ->
                    gather(shader.table, step.immediate(), routine.tableSize(), first, rows[step.results()[0]], lanes);
                case DIFFERENCE_X, DIFFERENCE_Y -> {
                    if (hasNeighbours) {
                        subtractParts(
                                kernels,
                                first,
                                step.op() == Op.DIFFERENCE_X ? count : 2 * count,
                                rows[step.results()[0]],
                                count,
                                lanes);
                    }
                }
                case LOOK_UP -> sampler.lookUp(policy, kernels, shader, step, rows, count, lanes);
                default ->
                    kernels.apply(
                            step.op(),
                            first,
                            rows[operands[operands.length / 2]],
                            rows[operands[operands.length - 1]],
                            rows[step.results()[0]],
                            lanes);
            }
        }
        if (budget <= 0) {
            shader.hasRunAway = true;
        }
    }

    private void broadcast(BoundShader shader, int[] places, int lanes) {
        if (serial != shader.serial) {
            serial = shader.serial;
            filled = 0;
        }
        for (int row = 0; filled < lanes && row < places.length; row++) {
            Arrays.fill(rows[row], filled, lanes, shader.table[places[row]]);
        }
        filled = Math.max(filled, lanes);
    }

    private static boolean isAnyTrue(float[] masks, int lanes) {
        return Arrays.mismatch(masks, 0, lanes, NONE_TRUE, 0, lanes) >= 0;
    }

    /** A lane that has skipped the index's branch may hold anything. */
    private static void gather(float[] table, int first, int end, float[] indices, float[] out, int lanes) {
        for (int i = 0; i < lanes; i++) {
            int at = first + Float.floatToRawIntBits(indices[i]);
            out[i] = table[at >= 0 && at < end ? at : first];
        }
    }

    private void subtractParts(RowKernels kernels, float[] values, int part, float[] out, int count, int lanes) {
        System.arraycopy(values, part, spare, 0, count);
        kernels.apply(Op.SUBTRACT, spare, values, values, out, count);
        for (int at = count; at < lanes; at += count) {
            System.arraycopy(out, 0, out, at, count);
        }
    }
}
