package org.texgl.shader.run;

import java.util.Arrays;
import java.util.Objects;
import org.texgl.color.FloatColors;
import org.texgl.sample.TextureSampler;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.code.Step;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Takes a look-up from an interpreter's rows to the block sampler, and its results back. */
final class RowSampler {
    private final TextureSampler sampler = new TextureSampler();
    private final Coordinates in = new Coordinates();
    private final int[] texels = new int[Block.ROOM];
    private final float[] widened = new float[Block.ROOM];
    private final FloatColors floats = new FloatColors();

    /** By operand, for those that the sampler cannot read in their rows. */
    private final float[][] copies = new float[LookUp.LOD + 6][0];

    @NotInlined
    void lookUp(Policy policy, Binding binding, Step step, Rows rows, int count, int lanes) {
        LookUp how = Objects.requireNonNull(step.lookUp());
        Sampling sampling = binding.samplings[how.sampler()];
        int[] results = step.results();
        for (int at = 0; at < lanes; at += count) {
            if (sampling != null && how.kind() != LookUp.Kind.SIZE) {
                if (sampling.isWide) {
                    findCoordinates(sampling, step, rows, at, count);
                    sampler.sample(policy, sampling, in, count, floats);
                } else {
                    lookUpBytes(policy, binding, step, rows, at, count);
                }
            }
            for (int c = 0; c < results.length; c++) {
                if (results[c] == Step.UNREAD) {
                    continue;
                }
                float[] out = rows.all[results[c]];
                if (sampling == null || how.kind() == LookUp.Kind.SIZE) {
                    // An incomplete texture is opaque black (OpenGL 2.1, section 3.11.2).
                    Arrays.fill(
                            out,
                            at,
                            at + count,
                            c == 3 ? 1 : sampling == null ? 0 : Float.intBitsToFloat(sampling.sizes[c]));
                } else if (sampling.isWide) {
                    System.arraycopy(floats.channels[c], 0, out, at, count);
                } else {
                    rows.kernels.widen(texels, Byte.SIZE * c, at == 0 ? out : widened, count);
                    System.arraycopy(widened, 0, out, at, at == 0 ? 0 : count);
                }
            }
        }
    }

    /** Returns the colours of so many lanes, from {@code at} on. The texture has 8 bits. */
    int[] lookUpBytes(Policy policy, Binding binding, Step step, Rows rows, int at, int count) {
        Sampling sampling = Objects.requireNonNull(
                binding.samplings[Objects.requireNonNull(step.lookUp()).sampler()]);
        findCoordinates(sampling, step, rows, at, count);
        sampler.sample(policy, sampling, in, count, texels);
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
