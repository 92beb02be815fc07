package org.texgl.fragment.shade;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.fragment.state.Fog;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarFogKernels} in vectors. They have no branch on state, as a branch first taken late is recompiled. */
@NotInlined
public final class VectorFogKernels implements FogKernels {

    @Override
    public void linearFog(Fog fog, float[] distances, int[] out, int count) {
        int mask = fog.distanceMask;
        float a = fog.a;
        float b = fog.b;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, distances, i)
                    .reinterpretAsInts()
                    .and(mask)
                    .reinterpretAsFloats();
            c.mul(b)
                    .add(a)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.ROUNDER_BITS)
                    .sub(Fixed.ROUNDER_BITS)
                    .min(255)
                    .mul(0x010101)
                    .or(Rgba.ALPHA)
                    .intoArray(out, i);
        }
    }

    @Override
    public void exponentialFog(Fog fog, float[] distances, int[] out, int count) {
        int mask = fog.distanceMask;
        float a = fog.a;
        float b = fog.b;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, distances, i)
                    .reinterpretAsInts()
                    .and(mask)
                    .reinterpretAsFloats();
            FloatVector exponent = c.mul(b)
                    .add(a)
                    .mul(c)
                    .reinterpretAsInts()
                    .max(0)
                    .min(THICKEST_BITS)
                    .reinterpretAsFloats();
            FloatVector rounded = exponent.add(Fixed.ROUNDER);
            FloatVector x = rounded.sub(Fixed.ROUNDER).sub(exponent);
            IntVector bits = x.mul(EXP_2)
                    .add(EXP_1)
                    .mul(x)
                    .add(EXP_0)
                    .reinterpretAsInts()
                    .sub(rounded.reinterpretAsInts().lanewise(LSHL, 23));
            bits.reinterpretAsFloats()
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .and(0xFF)
                    .mul(0x010101)
                    .or(Rgba.ALPHA)
                    .intoArray(out, i);
        }
    }
}
