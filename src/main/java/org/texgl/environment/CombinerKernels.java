package org.texgl.environment;

/** The arithmetic of texture environments in floats. {@link ScalarCombinerKernels} defines their results. */
public interface CombinerKernels {

    /** Works out (a b + sign c d + bias) scale, and limits it to [0, 1] if {@code clamps}. */
    void sum(
            float[] a,
            float[] b,
            float sign,
            float[] c,
            float[] d,
            float bias,
            float scale,
            boolean clamps,
            float[] out,
            int count);

    /** Makes {@link org.texgl.pixel.Rgba} colours. */
    void narrow(float[][] channels, int[] out, int count);

    /** The clamped products with 8-bit colours, as 8-bit colours. {@code out} must be another array. */
    void modulate(float[][] channels, int[] colors, int[] out, int count);

    /** Makes fractions of the channel that begins {@code shift} bits up. */
    void widen(int[] colors, int shift, float[] out, int count);
}
