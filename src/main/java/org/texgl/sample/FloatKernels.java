package org.texgl.sample;

import org.texgl.texture.ComponentType;

/** The inner loops of texturing in floats. Each works on {@code count} elements, and may run on to a vector's end. */
interface FloatKernels {
    /** Adds one axis to the indices of the samples from {@code from} on, and for a linear filter writes its weights. */
    void locate(
            Axis axis,
            float[] coordinates,
            int from,
            int size,
            int pitch,
            int[] soFar,
            int[] indices,
            float[] weights,
            int count);

    /** Converts the component that begins {@code shift} bits up in each word. It applies no sRGB curve. */
    void decode(ComponentType type, int[] words, int shift, float[] out, int at, int count);

    /** The same for a byte on the {@link SrgbCurve}. */
    void decodeCurved(int[] words, int shift, float[] out, int at, int count);

    /** Blends four rows of taps: the lower two, then the upper. */
    void bilinear(float[][] taps, float[] weightsU, float[] weightsV, float[] out, int at, int count);

    /** Blends {@code values} towards {@code others}, in place. The weights begin at 0. */
    void mix(float[] values, float[] others, int at, float[] weights, int count);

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

    /** {@link #decode} of four taps and {@link #bilinear} in one. The right-hand taps' bits start {@code apart} higher. */
    void filter(
            ComponentType type,
            int[][] taps,
            int shift,
            int apart,
            float[] weightsU,
            float[] weightsV,
            float[] out,
            int at,
            int count);

    /** The clamped products with 8-bit colours, as 8-bit colours. {@code out} must be another array. */
    void modulate(float[][] channels, int[] colors, int[] out, int count);
}
