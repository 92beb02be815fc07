package org.texgl.environment;

import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of the {@link CombinerKernels}. */
@NotInlined
final class ScalarCombinerKernels implements CombinerKernels {

    @Override
    public void modulate(float[][] channels, int[] colors, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            int color = 0;
            for (int c = 0; c < 4; c++) {
                color |= Fixed.fractionToByte(
                                Rgba.clamp(channels[c][i] * ((colors[i] >>> (Byte.SIZE * c) & 0xFF) * (1f / 255))))
                        << (Byte.SIZE * c);
            }
            out[i] = color;
        }
    }

    @Override
    public void sum(
            float[] a,
            float[] b,
            float sign,
            float[] c,
            float[] d,
            float bias,
            float scale,
            boolean clamps,
            float[] out,
            int count) {
        for (int i = 0; i < count; i++) {
            float value = (a[i] * b[i] + c[i] * d[i] * sign + bias) * scale;
            out[i] = clamps ? Rgba.clamp(value) : value;
        }
    }

    @Override
    public void narrow(float[][] channels, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Rgba.pack(
                    Fixed.fractionToByte(channels[0][i]),
                    Fixed.fractionToByte(channels[1][i]),
                    Fixed.fractionToByte(channels[2][i]),
                    Fixed.fractionToByte(channels[3][i]));
        }
    }

    @Override
    public void widen(int[] colors, int shift, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (colors[i] >>> shift & 0xFF) * (1f / 255);
        }
    }
}
