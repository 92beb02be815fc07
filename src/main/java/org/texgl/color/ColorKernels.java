package org.texgl.color;

/** Arithmetic on blocks of colours. The output may be one of the inputs. */
interface ColorKernels {

    void apply(ColorOp op, int[] a, int[] b, int[] c, int scale, int[] out, int count);
}
