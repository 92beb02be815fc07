package org.texgl.sample.lod;

import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link CubeFace} for a block. */
@NotInlined
final class CubeKernels {
    private static final int FACE = 1 << Levels.FACE_SHIFT;

    private CubeKernels() {}

    static void faces(float[] xs, float[] ys, float[] zs, int[] keys, int count) {
        IntVector zero = IntVector.zero(INTS);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x = FloatVector.fromArray(FLOATS, xs, i);
            FloatVector y = FloatVector.fromArray(FLOATS, ys, i);
            FloatVector z = FloatVector.fromArray(FLOATS, zs, i);
            VectorMask<Float> isX = x.abs().compare(GE, y.abs()).and(x.abs().compare(GE, z.abs()));
            VectorMask<Float> isY = y.abs().compare(GE, z.abs());
            VectorMask<Float> negative = z.blend(y, isY).blend(x, isX).lt(0);
            IntVector axis = IntVector.broadcast(INTS, 4 * FACE)
                    .blend(2 * FACE, isY.cast(INTS))
                    .blend(zero, isX.cast(INTS));
            axis.add(zero.blend(FACE, negative.cast(INTS))).intoArray(keys, i);
        }
    }

    static void rotate(
            int[] keys, float[] xs, float[] ys, float[] zs, float[] across, float[] up, float[] major, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector key = IntVector.fromArray(INTS, keys, i);
            FloatVector sign = key.and(FACE)
                    .lanewise(LSHL, 31 - Levels.FACE_SHIFT)
                    .or(Fixed.ONE_BITS)
                    .reinterpretAsFloats();
            VectorMask<Float> isX = key.lt(2 * FACE).cast(FLOATS);
            VectorMask<Float> isY = key.and(6 * FACE).eq(2 * FACE).cast(FLOATS);
            FloatVector x = FloatVector.fromArray(FLOATS, xs, i);
            FloatVector y = FloatVector.fromArray(FLOATS, ys, i);
            FloatVector z = FloatVector.fromArray(FLOATS, zs, i);
            FloatVector signedZ = z.mul(sign);
            x.mul(sign).blend(x, isY).blend(signedZ.neg(), isX).intoArray(across, i);
            y.neg().blend(signedZ, isY).intoArray(up, i);
            z.blend(y, isY).blend(x, isX).mul(sign).intoArray(major, i);
        }
    }

    /** Divides {@code across} and {@code up} by {@code major}, and replaces that with its inverse. */
    static void project(float[] across, float[] up, float[] major, float[] s, float[] t, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector inverse = FloatVector.broadcast(FLOATS, 1).div(FloatVector.fromArray(FLOATS, major, i));
            FloatVector a = FloatVector.fromArray(FLOATS, across, i).mul(inverse);
            FloatVector b = FloatVector.fromArray(FLOATS, up, i).mul(inverse);
            inverse.intoArray(major, i);
            a.intoArray(across, i);
            b.intoArray(up, i);
            a.mul(0.5f).add(0.5f).intoArray(s, i);
            b.mul(0.5f).add(0.5f).intoArray(t, i);
        }
    }

    /** Replaces the rotated slopes in {@code ds} and {@code dt} with the slopes on the face. */
    static void differentiate(
            float[] across, float[] up, float[] inverses, float[] ds, float[] dt, float[] dMajor, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector scale = FloatVector.fromArray(FLOATS, inverses, i).mul(0.5f);
            FloatVector major = FloatVector.fromArray(FLOATS, dMajor, i);
            FloatVector.fromArray(FLOATS, ds, i)
                    .sub(FloatVector.fromArray(FLOATS, across, i).mul(major))
                    .mul(scale)
                    .intoArray(ds, i);
            FloatVector.fromArray(FLOATS, dt, i)
                    .sub(FloatVector.fromArray(FLOATS, up, i).mul(major))
                    .mul(scale)
                    .intoArray(dt, i);
        }
    }
}
