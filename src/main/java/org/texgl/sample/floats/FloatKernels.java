package org.texgl.sample.floats;

import org.texgl.sample.input.Axis;
import org.texgl.texture.ComponentType;

/** The inner loops of texturing in floats. Each works on {@code count} elements, and may run on to a vector's end. */
public interface FloatKernels {
    /** Adds one axis to the indices of the samples from {@code from} on, and for a linear filter writes its weights. Any filter may overwrite those. */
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

    /** {@link #decode} of four taps and {@link #bilinear} in one, for halves and unsigned fractions. The right-hand taps' bits start {@code apart} higher. */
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
}
