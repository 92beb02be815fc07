package org.texgl.shader.run;

import org.texgl.shader.code.Op;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/** Each operation as a plain loop over a row. This defines what a shader computes, and draws until generated loops take over. */
@NotInlined
final class ScalarArithmetic {
    private ScalarArithmetic() {}

    /** Any of the rows may be the same. The commonest have loops of their own. */
    static void apply(Op op, float[] x, float[] y, float[] z, float[] out, int count) {
        switch (op) {
            case ADD -> add(x, y, out, count);
            case SUBTRACT -> subtract(x, y, out, count);
            case MULTIPLY -> multiply(x, y, out, count);
            default -> applyToEach(op, x, y, z, out, count);
        }
    }

    private static void add(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] + y[i];
        }
    }

    private static void subtract(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] - y[i];
        }
    }

    private static void multiply(float[] x, float[] y, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = x[i] * y[i];
        }
    }

    private static void applyToEach(Op op, float[] x, float[] y, float[] z, float[] out, int count) {
        for (int i = 0; i < count; i += Loops.one) {
            out[i] = Float.intBitsToFloat(op.apply(
                    Float.floatToRawIntBits(x[i]), Float.floatToRawIntBits(y[i]), Float.floatToRawIntBits(z[i])));
        }
    }
}
