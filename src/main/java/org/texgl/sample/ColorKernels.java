package org.texgl.sample;

/** Arithmetic on blocks of colours. The output may be one of the inputs. */
public interface ColorKernels {
    /** Half of the product whose double is 1. A whole product would not fit a signed 16-bit lane. */
    short MOST_HALF_PRODUCT = 255 * 255 / 4;

    void apply(ColorOp op, int[] a, int[] b, int[] c, int[] out, int count);
}
