package org.texgl.transform;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.texgl.fragment.state.Varying;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** {@link ScalarVertexKernels} in vectors. */
@NotInlined
public final class VectorVertexKernels implements VertexKernels {
    private static final int P = Varying.PITCH;

    @Override
    public void combine(float[] w, int in, float[] coefficients, int first, int rows, int out, int count) {
        for (int row = 0; row < rows; row++) {
            float a = coefficients[first + 4 * row];
            float b = coefficients[first + 4 * row + 1];
            float c = coefficients[first + 4 * row + 2];
            float d = coefficients[first + 4 * row + 3];
            for (int i = 0, to = out + row * P; i < count; i += Lanes.stride) {
                FloatVector.fromArray(FLOATS, w, in + i)
                        .mul(a)
                        .add(FloatVector.fromArray(FLOATS, w, in + P + i).mul(b))
                        .add(FloatVector.fromArray(FLOATS, w, in + 2 * P + i).mul(c))
                        .add(FloatVector.fromArray(FLOATS, w, in + 3 * P + i).mul(d))
                        .intoArray(w, to + i);
            }
        }
    }

    @Override
    public void limit(float[] w, int in, int rows, float least, float most, int out, int count) {
        FloatVector lowest = FloatVector.broadcast(FLOATS, least);
        FloatVector highest = FloatVector.broadcast(FLOATS, most);
        for (int row = 0; row < rows; row++) {
            for (int i = row * P; i < row * P + count; i += Lanes.stride) {
                FloatVector value = FloatVector.fromArray(FLOATS, w, in + i);
                value = lowest.blend(value, lowest.lt(value));
                highest.blend(value, value.lt(highest)).intoArray(w, out + i);
            }
        }
    }

    @Override
    public void project(float[] w, ViewVolume volume, int count) {

        float scaleX = volume.subpixelsX;
        float scaleY = volume.subpixelsY;
        int centreX = volume.centreX - Fixed.ROUNDER_BITS;
        int centreY = volume.centreY - Fixed.ROUNDER_BITS;
        float depthScale = volume.depthScale;
        float depthCentre = volume.depthCentre;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector inverse =
                    FloatVector.broadcast(FLOATS, 1).div(FloatVector.fromArray(FLOATS, w, (Varying.CLIP + 3) * P + i));
            FloatVector.fromArray(FLOATS, w, Varying.CLIP * P + i)
                    .mul(inverse)
                    .mul(scaleX)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .add(centreX)
                    .reinterpretAsFloats()
                    .intoArray(w, Varying.X * P + i);
            FloatVector.fromArray(FLOATS, w, (Varying.CLIP + 1) * P + i)
                    .mul(inverse)
                    .mul(scaleY)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .add(centreY)
                    .reinterpretAsFloats()
                    .intoArray(w, Varying.Y * P + i);
            FloatVector.fromArray(FLOATS, w, (Varying.CLIP + 2) * P + i)
                    .mul(inverse)
                    .mul(depthScale)
                    .add(depthCentre)
                    .intoArray(w, Varying.Z * P + i);
            inverse.intoArray(w, Varying.INVERSE_W * P + i);
        }
    }

    @Override
    public void classify(float[] w, float guardX, float guardY, float nearReach, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector x = FloatVector.fromArray(FLOATS, w, Varying.CLIP * P + i);
            FloatVector y = FloatVector.fromArray(FLOATS, w, (Varying.CLIP + 1) * P + i);
            FloatVector z = FloatVector.fromArray(FLOATS, w, (Varying.CLIP + 2) * P + i);
            FloatVector h = FloatVector.fromArray(FLOATS, w, (Varying.CLIP + 3) * P + i);
            IntVector guard = h.mul(guardX)
                    .sub(x.abs())
                    .reinterpretAsInts()
                    .or(h.mul(guardY).sub(y.abs()).reinterpretAsInts())
                    .or(h.reinterpretAsInts().sub(1));
            IntVector size = x.abs()
                    .add(y.abs())
                    .add(z.abs())
                    .add(h.abs())
                    .reinterpretAsInts()
                    .and(Integer.MAX_VALUE);
            h.add(x)
                    .reinterpretAsInts()
                    .lanewise(LSHR, 31)
                    .or(h.sub(x).reinterpretAsInts().lanewise(ASHR, 31).and(2))
                    .or(h.add(y).reinterpretAsInts().lanewise(ASHR, 31).and(4))
                    .or(h.sub(y).reinterpretAsInts().lanewise(ASHR, 31).and(8))
                    .or(h.mul(nearReach)
                            .add(z)
                            .reinterpretAsInts()
                            .lanewise(ASHR, 31)
                            .and(16))
                    .or(h.sub(z).reinterpretAsInts().lanewise(ASHR, 31).and(32))
                    .or(guard.lanewise(ASHR, 31).and(1 << ViewVolume.FIRST_GUARD_PLANE))
                    .or(IntVector.broadcast(INTS, ViewVolume.LARGEST_BITS)
                            .sub(size)
                            .lanewise(ASHR, 31)
                            .and(ViewVolume.NOT_FINITE))
                    .reinterpretAsFloats()
                    .intoArray(w, Varying.CODES * P + i);
        }
    }

    @Override
    public void normalize(float[] w, int in, int out, int length, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector x = FloatVector.fromArray(FLOATS, w, in + i);
            FloatVector y = FloatVector.fromArray(FLOATS, w, in + P + i);
            FloatVector z = FloatVector.fromArray(FLOATS, w, in + 2 * P + i);
            FloatVector size = x.mul(x).add(y.mul(y)).add(z.mul(z)).sqrt();
            FloatVector scale = zero.blend(FloatVector.broadcast(FLOATS, 1).div(size), zero.lt(size));
            x.mul(scale).intoArray(w, out + i);
            y.mul(scale).intoArray(w, out + P + i);
            z.mul(scale).intoArray(w, out + 2 * P + i);
            size.intoArray(w, length + i);
        }
    }

    @Override
    public void dot(float[] w, int a, int b, int out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector.fromArray(FLOATS, w, a + i)
                    .mul(FloatVector.fromArray(FLOATS, w, b + i))
                    .add(FloatVector.fromArray(FLOATS, w, a + P + i).mul(FloatVector.fromArray(FLOATS, w, b + P + i)))
                    .add(FloatVector.fromArray(FLOATS, w, a + 2 * P + i)
                            .mul(FloatVector.fromArray(FLOATS, w, b + 2 * P + i)))
                    .intoArray(w, out + i);
        }
    }

    @Override
    public void multiplyAdd(float[] w, int a, int b, int stepB, float factor, int c, int out, int count) {
        for (int row = 0; row < 3; row++) {
            for (int i = 0, at = row * P; i < count; i += Lanes.stride) {
                FloatVector.fromArray(FLOATS, w, a + at + i)
                        .mul(FloatVector.fromArray(FLOATS, w, b + row * stepB + i))
                        .mul(factor)
                        .add(FloatVector.fromArray(FLOATS, w, c + at + i))
                        .intoArray(w, out + at + i);
            }
        }
    }

    @Override
    public void addScaled(float[] w, int in, float[] factors, int sums, int count) {
        for (int row = 0; row < 3; row++) {
            float factor = factors[row];
            for (int i = 0, at = sums + row * P; i < count; i += Lanes.stride) {
                FloatVector.fromArray(FLOATS, w, at + i)
                        .add(FloatVector.fromArray(FLOATS, w, in + i).mul(factor))
                        .intoArray(w, at + i);
            }
        }
    }

    @Override
    public void face(float[] w, int cosine, int strength, int diffuse, int specular, int count) {
        FloatVector zero = FloatVector.zero(FLOATS);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector facing = FloatVector.fromArray(FLOATS, w, cosine + i);
            FloatVector light = FloatVector.fromArray(FLOATS, w, strength + i);
            VectorMask<Float> isInFront = zero.lt(facing);
            zero.blend(facing.mul(light), isInFront).intoArray(w, diffuse + i);
            zero.blend(light, isInFront).intoArray(w, specular + i);
        }
    }

    @Override
    public void attenuate(float[] w, int distance, int eyeW, float[] factors, int out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector h = FloatVector.fromArray(FLOATS, w, eyeW + i);
            FloatVector d =
                    FloatVector.fromArray(FLOATS, w, distance + i).div(h.abs().blend(1, h.eq(0)));
            FloatVector.broadcast(FLOATS, 1)
                    .div(d.mul(factors[2]).add(factors[1]).mul(d).add(factors[0]))
                    .intoArray(w, out + i);
        }
    }

    @Override
    public void power(
            float[] w, int base, float exponent, float threshold, float otherwise, int weight, int out, int count) {
        FloatVector lowest = FloatVector.broadcast(FLOATS, -MOST_EXPONENT);
        FloatVector highest = FloatVector.broadcast(FLOATS, MOST_EXPONENT);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector x = FloatVector.fromArray(FLOATS, w, base + i);
            IntVector octave = x.reinterpretAsInts().sub(HALF_ROOT_BITS).lanewise(ASHR, 23);
            FloatVector m = x.reinterpretAsInts().sub(octave.lanewise(LSHL, 23)).reinterpretAsFloats();
            FloatVector t = m.sub(1).div(m.add(1));
            FloatVector square = t.mul(t);
            FloatVector y = square.mul(LOG_7)
                    .add(LOG_5)
                    .mul(square)
                    .add(LOG_3)
                    .mul(square)
                    .add(LOG_1)
                    .mul(t)
                    .add(octave.add(Fixed.ROUNDER_BITS).reinterpretAsFloats().sub(Fixed.ROUNDER))
                    .mul(exponent);
            y = lowest.blend(y, lowest.lt(y));
            y = highest.blend(y, y.lt(highest));
            FloatVector rounded = y.add(Fixed.ROUNDER);
            FloatVector f = y.sub(rounded.sub(Fixed.ROUNDER));
            FloatVector power = f.mul(EXP_4)
                    .add(EXP_3)
                    .mul(f)
                    .add(EXP_2)
                    .mul(f)
                    .add(EXP_1)
                    .mul(f)
                    .add(1)
                    .reinterpretAsInts()
                    .add(rounded.reinterpretAsInts().lanewise(LSHL, 23))
                    .reinterpretAsFloats();
            FloatVector.broadcast(FLOATS, otherwise)
                    .blend(power, x.compare(GE, threshold))
                    .mul(FloatVector.fromArray(FLOATS, w, weight + i))
                    .intoArray(w, out + i);
        }
    }
}
