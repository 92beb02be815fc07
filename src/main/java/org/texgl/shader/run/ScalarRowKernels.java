package org.texgl.shader.run;

import java.util.Arrays;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of the {@link RowKernels}. */
@NotInlined
final class ScalarRowKernels implements RowKernels {
    @Override
    public void fill(float value, float[] out, int count) {
        Arrays.fill(out, 0, count, value);
    }

    @Override
    public void widen(int[] colors, int shift, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = (colors[i] >>> shift & 0xFF) * Fixed.BYTE_STEP;
        }
    }

    @Override
    public void subtract(float[] values, int other, int own, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[own + i] = values[other + i] - values[own + i];
        }
    }

    @Override
    public void subtractInPairs(float[] values, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = values[i ^ 1] - values[i];
        }
    }

    @Override
    public void addInts(float[] values, float[] sums, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] = Float.intBitsToFloat(Float.floatToRawIntBits(sums[i]) + Float.floatToRawIntBits(values[i]));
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
}
