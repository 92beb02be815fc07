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

/** Takes a look-up from an interpreter's rows to the block sampler, and back. */
final class RowSampler {

    private final TextureSampler sampler = new TextureSampler();
    private final Coordinates in = Coordinates.withOwnReferences();
    private final float[][] slopes = {in.dsdx, in.dtdx, in.drdx, in.dsdy, in.dtdy, in.drdy};
    private final int[] colors = new int[Block.ROOM];
    private final FloatColors floats = new FloatColors();

    /** A result may share its row with an operand, whose later parts a kernel's last vector would spoil. */
    private final float[][] results = new float[4][RowInterpreter.ROW_LENGTH];

    @NotInlined
    void lookUp(
            Policy policy,
            RowKernels kernels,
            BoundShader shader,
            Step step,
            RowInterpreter rows,
            int count,
            int lanes) {
        int[] wanted = step.results();
        LookUp how = Objects.requireNonNull(step.lookUp());
        Sampling sampling = shader.hasTexture(how.sampler()) ? shader.sampling(how.sampler()) : null;
        if (sampling == null || how.kind() == LookUp.Kind.SIZE) {
            // An incomplete texture is opaque black (OpenGL 2.1, section 3.11.2).
            for (int c = 0; c < 4; c++) {
                if (wanted[c] >= 0) {
                    Arrays.fill(
                            rows.row(wanted[c], lanes),
                            0,
                            lanes,
                            c == 3 ? 1 : sampling == null ? 0 : Float.intBitsToFloat(sampling.sizes[c]));
                }
            }
            return;
        }
        in.offsets = how.offsets();
        boolean inFloats = sampling.isWide;
        for (int at = 0; at < lanes; at += count) {
            readCoordinates(sampling, step.operands(), rows, at, count);
            if (inFloats) {
                sampler.sample(policy, sampling, in, count, floats);
            } else {
                sampler.sample(policy, sampling, in, count, colors);
            }
            for (int c = 0; c < 4; c++) {
                float[] out = wanted[c] < 0 ? null : lanes == count ? rows.row(wanted[c], lanes) : results[c];
                if (out != null && inFloats) {
                    System.arraycopy(floats.channels[c], 0, out, at, count);
                } else if (out != null) {
                    kernels.widen(colors, Byte.SIZE * c, out, at, count);
                }
            }
        }
        for (int c = 0; lanes > count && c < 4; c++) {
            if (wanted[c] >= 0) {
                System.arraycopy(results[c], 0, rows.row(wanted[c], lanes), 0, lanes);
            }
        }
    }

    private void readCoordinates(Sampling sampling, int[] operands, RowInterpreter rows, int at, int count) {
        System.arraycopy(rows.row(operands[0], at + count), at, in.s, 0, count);
        System.arraycopy(rows.row(operands[1], at + count), at, in.t, 0, count);
        if (sampling.needsR()) {
            System.arraycopy(rows.row(operands[2], at + count), at, in.r, 0, count);
        }
        if (sampling.shadow != null) {
            System.arraycopy(rows.row(operands[LookUp.REFERENCE], at + count), at, in.references, 0, count);
        }
        in.hasSlopes = operands.length > LookUp.LOD + 1;
        for (int i = LookUp.LOD; sampling.needsLod() && i < operands.length; i++) {
            System.arraycopy(
                    rows.row(operands[i], at + count), at, in.hasSlopes ? slopes[i - LookUp.LOD] : in.lod, 0, count);
        }
    }
}
