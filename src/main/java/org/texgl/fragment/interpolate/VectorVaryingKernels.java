package org.texgl.fragment.interpolate;

import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarVaryingKernels} in vectors. */
@NotInlined
public final class VectorVaryingKernels implements VaryingKernels {
    @Override
    public void shares(int[] pixels, int from, int end, float start, float slopeX, float slopeY, float[] out) {
        int left = pixels[from] & (Tile.SIDE - 1);
        int bottom = pixels[from] >> Tile.SHIFT;
        for (int i = from; i < end; i += Lanes.stride) {
            IntVector pixel = IntVector.fromArray(INTS, pixels, i);
            FloatVector x = pixel.and(Tile.SIDE - 1)
                    .sub(left)
                    .convert(VectorOperators.I2F, 0)
                    .reinterpretAsFloats();
            FloatVector y = pixel.lanewise(VectorOperators.ASHR, Tile.SHIFT)
                    .sub(bottom)
                    .convert(VectorOperators.I2F, 0)
                    .reinterpretAsFloats();
            x.mul(slopeX).add(y.mul(slopeY)).add(start).intoArray(out, i);
        }
    }

    @Override
    public void weigh(
            float[] shareB,
            float[] shareC,
            float a,
            float b,
            float c,
            float[] weightB,
            float[] weightC,
            float[] inverseW,
            int from,
            int end) {
        float ratioB = b / a;
        float ratioC = c / a;
        for (int i = from; i < end; i += Lanes.stride) {
            FloatVector ofB = FloatVector.fromArray(FLOATS, shareB, i);
            FloatVector ofC = FloatVector.fromArray(FLOATS, shareC, i);
            FloatVector sum = ofB.mul(ratioB - 1).add(ofC.mul(ratioC - 1)).add(1);
            FloatVector scale = FloatVector.broadcast(FLOATS, 1f).div(sum);
            ofB.mul(ratioB).mul(scale).intoArray(weightB, i);
            ofC.mul(ratioC).mul(scale).intoArray(weightC, i);
            sum.mul(a).intoArray(inverseW, i);
        }
    }

    @Override
    public void mix(
            float[] weightB, float[] weightC, float start, float toB, float toC, float[] out, int from, int end) {
        for (int i = from; i < end; i += Lanes.stride) {
            FloatVector.fromArray(FLOATS, weightB, i)
                    .mul(toB)
                    .add(FloatVector.fromArray(FLOATS, weightC, i).mul(toC))
                    .add(start)
                    .intoArray(out, i);
        }
    }
}
