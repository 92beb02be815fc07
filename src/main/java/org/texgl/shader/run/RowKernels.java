package org.texgl.shader.run;

import org.texgl.shader.code.Op;

/** The loops of the interpreter. {@link ScalarRowKernels} defines their results. */
interface RowKernels {
    /** Any of the rows may be the same. */
    void apply(Op op, float[] x, float[] y, float[] z, float[] out, int count);

    /** One channel of 8-bit colours, as fractions. */
    void widen(int[] colors, int shift, float[] out, int at, int count);
}
