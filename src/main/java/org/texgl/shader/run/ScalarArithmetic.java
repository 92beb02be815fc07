package org.texgl.shader.run;

import org.texgl.shader.code.Op;
import org.texgl.simd.NotInlined;

/** Each operation as a plain loop over a row. This defines what a shader computes, and draws a shader's first few blocks. */
@NotInlined
final class ScalarArithmetic {
    private ScalarArithmetic() {}

    /** Any of the rows may be the same.  */
    static void apply(Op op, float[] x, float[] y, float[] z, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Float.intBitsToFloat(op.apply(
                    Float.floatToRawIntBits(x[i]), Float.floatToRawIntBits(y[i]), Float.floatToRawIntBits(z[i])));
        }
    }
}
