package org.texgl.shader.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.sample.TextureSampler;
import org.texgl.sample.fetch.TexelFetcher;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Fetch;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Step;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Carries out the steps that read textures: fetches, and the look-ups that have not been inlined. */
final class RowSampler {
    /** In lanes: what the 8-bit kernels lose by each change of level, and the most that they may have saved or lost before that counts. */
    private static final int COST_OF_A_RUN = 16;

    private static final int MOST_SAVED = 128 * Block.SIZE;
    private static final int MOST_LOST = 2 * Block.SIZE;

    private final TextureSampler sampler = new TextureSampler();
    private final Coordinates in = new Coordinates();
    private final int[] texels = new int[Block.ROOM];
    private final float[] widened = new float[Block.ROOM];
    private final TexelFetcher fetcher = new TexelFetcher();
    private @Nullable RoutineSampler routines;
    private int saved;

    /** By operand, for those that the sampler cannot read in their rows. */
    private final float[][] copies = new float[LookUp.MOST_OPERANDS][0];

    @NotInlined
    void fetch(Policy policy, Binding binding, Step step, Rows rows, int lanes) {
        int words = Fetch.words(step.immediate());
        int[] results = step.results();
        Sampling sampling = Objects.requireNonNull(binding.samplings[Fetch.sampler(step.immediate())]);
        fetcher.begin(policy, sampling.chain().images(), rows.at(step.operands()[1], 0, lanes));
        for (int i = 0; i < results.length; i++) {
            if (results[i] != Step.UNREAD) {
                fetcher.add(i < words ? i : i - words, i < words ? 0 : 1, rows.all[results[i]]);
            }
        }
        int image = step.operands()[0];
        if (image < 0) {
            fetcher.fetch(Float.floatToRawIntBits(rows.table[~image]), lanes);
        } else {
            fetcher.fetch(rows.all[image], lanes);
        }
    }

    @NotInlined
    void lookUp(Policy policy, Binding binding, Step step, Rows rows, int count, int lanes) {
        LookUp how = Objects.requireNonNull(step.lookUp());
        Sampling sampling = binding.samplings[how.sampler()];
        for (int at = 0; at < lanes; at += count) {
            if (sampling != null && how.kind() == LookUp.Kind.SAMPLE && !sampling.filtersInFloats) {
                widen(lookUpBytes(policy, binding, step, rows, at, count), step.results(), rows, at, count);
            } else {
                callRoutine(policy, sampling, step, rows, at, count);
            }
        }
    }

    private void widen(int[] colors, int[] results, Rows rows, int at, int count) {
        for (int c = 0; c < results.length; c++) {
            if (results[c] != Step.UNREAD) {
                rows.kernels.widen(colors, Byte.SIZE * c, at == 0 ? rows.all[results[c]] : widened, count);
                System.arraycopy(widened, 0, rows.all[results[c]], at, at == 0 ? 0 : count);
            }
        }
    }

    private void callRoutine(Policy policy, @Nullable Sampling sampling, Step step, Rows rows, int at, int count) {
        routines = routines != null ? routines : new RoutineSampler();
        int[] operands = step.operands();
        for (int i = 0; i < operands.length; i++) {
            routines.routine.inputs[i] = operand(rows, operands, i, at > 0, at, count);
        }
        float[][] channels = routines.run(
                policy, sampling, Objects.requireNonNull(step.lookUp()), LookUp.hasSlopes(operands), count);
        int[] results = step.results();
        for (int c = 0; c < results.length; c++) {
            if (results[c] != Step.UNREAD) {
                System.arraycopy(channels[c], 0, rows.all[results[c]], at, count);
            }
        }
    }

    /** Returns the colours of so many lanes, from {@code at} on. The texture has 8 bits. */
    int[] lookUpBytes(Policy policy, Binding binding, Step step, Rows rows, int at, int count) {
        Sampling sampling = Objects.requireNonNull(
                binding.samplings[Objects.requireNonNull(step.lookUp()).sampler()]);
        findCoordinates(sampling, step, rows, at, count);
        sampler.sample(policy, sampling, in, count, texels);
        saved = Math.min(saved + count - COST_OF_A_RUN * (sampler.bytes.runs - 1), MOST_SAVED);
        if (saved < -MOST_LOST) {
            binding.schedule().variants.noteShortRuns();
            saved = 0;
        }
        return texels;
    }

    private void findCoordinates(Sampling sampling, Step step, Rows rows, int at, int count) {
        int[] operands = step.operands();
        boolean isCopied = at > 0 || sampling.chain().shape.isLayered();
        in.offsets = Objects.requireNonNull(step.lookUp()).offsets();
        in.s = operand(rows, operands, 0, isCopied, at, count);
        in.t = operand(rows, operands, 1, isCopied, at, count);
        if (sampling.needsR()) {
            in.r = operand(rows, operands, 2, isCopied, at, count);
        }
        if (sampling.shadow != null) {
            in.references = operand(rows, operands, LookUp.REFERENCE, isCopied, at, count);
        }
        in.hasSlopes = LookUp.hasSlopes(operands);
        if (sampling.needsLod() && in.hasSlopes) {
            in.dsdx = operand(rows, operands, LookUp.LOD, isCopied, at, count);
            in.dtdx = operand(rows, operands, LookUp.LOD + 1, isCopied, at, count);
            in.drdx = operand(rows, operands, LookUp.LOD + 2, isCopied, at, count);
            in.dsdy = operand(rows, operands, LookUp.LOD + 3, isCopied, at, count);
            in.dtdy = operand(rows, operands, LookUp.LOD + 4, isCopied, at, count);
            in.drdy = operand(rows, operands, LookUp.LOD + 5, isCopied, at, count);
        } else if (sampling.needsLod()) {
            in.lod = operand(rows, operands, LookUp.LOD, isCopied, at, count);
        }
    }

    @NotInlined
    private float[] operand(Rows rows, int[] operands, int index, boolean isCopied, int at, int count) {
        float[] row = rows.at(operands[index], index, at + count);
        if (!isCopied) {
            return row;
        }
        copies[index] = copies[index].length == 0 ? new float[Block.ROOM] : copies[index];
        System.arraycopy(row, at, copies[index], 0, count);
        return copies[index];
    }
}
