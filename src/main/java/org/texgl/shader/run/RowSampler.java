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

/** Takes a look-up from an interpreter's rows to the block sampler, and holds its results until the next. */
final class RowSampler {
    /** The results, if they are 8-bit colours. */
    final int[] texels = new int[RowInterpreter.ROW_LENGTH];

    private final TextureSampler sampler = new TextureSampler();
    private final Coordinates in = new Coordinates();
    private final int[] part = new int[Block.ROOM];
    private final FloatColors floats = new FloatColors();

    /** By operand, for those that the sampler cannot read in their rows. */
    private final float[][] copies = new float[LookUp.LOD + 6][0];

    /** The results otherwise, by channel. */
    private float[][] channels = floats.channels;

    private float[][] ownChannels = new float[0][];
    private boolean holdsBytes;

    @NotInlined
    void lookUp(Policy policy, BoundShader shader, Step step, RowInterpreter rows, int count, int lanes) {
        LookUp how = Objects.requireNonNull(step.lookUp());
        Sampling sampling = shader.hasTexture(how.sampler()) ? shader.sampling(how.sampler()) : null;
        if (sampling == null || how.kind() == LookUp.Kind.SIZE) {
            holdsBytes = false;
            // An incomplete texture is opaque black (OpenGL 2.1, section 3.11.2).
            for (int c = 0; c < 4; c++) {
                Arrays.fill(
                        useOwnChannels()[c],
                        0,
                        lanes,
                        c == 3 ? 1 : sampling == null ? 0 : Float.intBitsToFloat(sampling.sizes[c]));
            }
            return;
        }
        in.offsets = how.offsets();
        holdsBytes = !sampling.isWide;
        for (int at = 0; at < lanes; at += count) {
            findCoordinates(sampling, step.operands(), rows, at, count);
            if (holdsBytes) {
                sampler.sample(policy, sampling, in, count, at == 0 ? texels : part);
                System.arraycopy(part, 0, texels, at, at == 0 ? 0 : count);
            } else {
                sampler.sample(policy, sampling, in, count, floats);
                channels = floats.channels;
                for (int c = 0; lanes > count && c < 4; c++) {
                    System.arraycopy(floats.channels[c], 0, useOwnChannels()[c], at, count);
                }
            }
        }
    }

    private float[][] useOwnChannels() {
        ownChannels = ownChannels.length == 0 ? new float[4][RowInterpreter.ROW_LENGTH] : ownChannels;
        channels = ownChannels;
        return channels;
    }

    void readChannel(RowKernels kernels, int channel, float[] out, int lanes) {
        if (holdsBytes) {
            kernels.widen(texels, Byte.SIZE * channel, out, lanes);
        } else {
            System.arraycopy(channels[channel], 0, out, 0, lanes);
        }
    }

    private void findCoordinates(Sampling sampling, int[] operands, RowInterpreter rows, int at, int count) {
        boolean isCopied = at > 0 || sampling.chain().shape.isLayered();
        in.s = operand(rows, operands, 0, isCopied, at, count);
        in.t = operand(rows, operands, 1, isCopied, at, count);
        if (sampling.needsR()) {
            in.r = operand(rows, operands, 2, isCopied, at, count);
            in.references = operand(rows, operands, LookUp.REFERENCE, isCopied, at, count);
        }
        in.hasSlopes = operands.length > LookUp.LOD + 1;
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
    private float[] operand(RowInterpreter rows, int[] operands, int index, boolean isCopied, int at, int count) {
        float[] row = rows.row(operands[index], at + count);
        if (!isCopied) {
            return row;
        }
        copies[index] = copies[index].length == 0 ? new float[Block.ROOM] : copies[index];
        System.arraycopy(row, at, copies[index], 0, count);
        return copies[index];
    }
}
