package org.texgl.fragment.shade;

import org.texgl.fragment.state.Fog;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The definition of the {@link FogKernels}. */
@NotInlined
final class ScalarFogKernels implements FogKernels {

    @Override
    public void linearFog(Fog fog, float[] distances, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Fixed.toByte(fog.distance(distances[i]) * fog.b + fog.a) * 0x010101 | Rgba.ALPHA;
        }
    }

    @Override
    public void exponentialFog(Fog fog, float[] distances, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            float c = fog.distance(distances[i]);
            float exponent = Float.intBitsToFloat(Math.min(
                    Math.max(Float.floatToRawIntBits((c * fog.b + fog.a) * c), 0), THICKEST_BITS));
            float x = Fixed.round(exponent) - exponent;
            int bits = Float.floatToRawIntBits((x * EXP_2 + EXP_1) * x + EXP_0) - (Fixed.roundToInt(exponent) << 23);
            out[i] = Fixed.roundToInt(Float.intBitsToFloat(bits)) * 0x010101 | Rgba.ALPHA;
        }
    }
}
