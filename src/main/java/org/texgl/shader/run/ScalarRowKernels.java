package org.texgl.shader.run;

import org.texgl.pixel.Rgba;
import org.texgl.shader.code.Op;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** The definition of the {@link RowKernels}. */
@NotInlined
final class ScalarRowKernels implements RowKernels {
    /** The commonest have loops of their own, which the JIT vectorizes. */
    @Override
    public void apply(Op op, float[] x, float[] y, float[] z, float[] out, int count) {
        if (op == Op.ADD) {
            for (int i = 0; i < count; i++) {
                out[i] = x[i] + y[i];
            }
        } else if (op == Op.SUBTRACT) {
            for (int i = 0; i < count; i++) {
                out[i] = x[i] - y[i];
            }
        } else if (op == Op.MULTIPLY) {
            for (int i = 0; i < count; i++) {
                out[i] = x[i] * y[i];
            }
        } else {
            applyToEach(op, x, y, z, out, count);
        }
    }

    static void applyToEach(Op op, float[] x, float[] y, float[] z, float[] out, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            out[i] = Float.intBitsToFloat(op.apply(
                    Float.floatToRawIntBits(x[i]), Float.floatToRawIntBits(y[i]), Float.floatToRawIntBits(z[i])));
        }
    }

    @Override
    public void widen(int[] colors, int shift, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            out[at + i] = Rgba.fraction(colors[i] >>> shift & 0xFF);
        }
    }
}
