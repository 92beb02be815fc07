package org.texgl.transform;

import org.texgl.fragment.state.Varying;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;

/** The vertex stage's arithmetic, one vertex at a time. */
@NotInlined
final class ScalarVertexKernels implements VertexKernels {
    private static final int P = Varying.PITCH;

    @Override
    public void combine(float[] w, int in, float[] coefficients, int first, int rows, int out, int count) {
        for (int row = 0; row < rows; row++) {
            float a = coefficients[first + 4 * row];
            float b = coefficients[first + 4 * row + 1];
            float c = coefficients[first + 4 * row + 2];
            float d = coefficients[first + 4 * row + 3];
            for (int i = 0, to = out + row * P; i < count; i++) {
                w[to + i] = w[in + i] * a + w[in + P + i] * b + w[in + 2 * P + i] * c + w[in + 3 * P + i] * d;
            }
        }
    }

    @Override
    public void limit(float[] w, int in, int rows, float least, float most, int out, int count) {
        for (int row = 0; row < rows * P; row += P) {
            for (int i = row; i < row + count; i++) {
                w[out + i] = limited(w[in + i], least, most);
            }
        }
    }

    private static float limited(float value, float least, float most) {
        float raised = least < value ? value : least;
        return raised < most ? raised : most;
    }

    @Override
    public void project(float[] w, ViewVolume volume, int count) {
        for (int i = 0; i < count; i++) {
            float x = w[Varying.CLIP * P + i];
            float y = w[(Varying.CLIP + 1) * P + i];
            float z = w[(Varying.CLIP + 2) * P + i];
            float h = w[(Varying.CLIP + 3) * P + i];
            float inverse = 1 / h;
            w[Varying.X * P + i] =
                    Float.intBitsToFloat(Fixed.roundToInt(x * inverse * volume.subpixelsX) + volume.centreX);
            w[Varying.Y * P + i] =
                    Float.intBitsToFloat(Fixed.roundToInt(y * inverse * volume.subpixelsY) + volume.centreY);
            w[Varying.Z * P + i] = z * inverse * volume.depthScale + volume.depthCentre;
            w[Varying.INVERSE_W * P + i] = inverse;
        }
    }

    @Override
    public void classify(float[] w, float guardX, float guardY, float nearReach, int count) {
        for (int i = 0; i < count; i++) {
            float x = w[Varying.CLIP * P + i];
            float y = w[(Varying.CLIP + 1) * P + i];
            float z = w[(Varying.CLIP + 2) * P + i];
            float h = w[(Varying.CLIP + 3) * P + i];
            int guard = sign(h * guardX - Math.abs(x))
                    | sign(h * guardY - Math.abs(y))
                    | (Float.floatToRawIntBits(h) - 1) >>> 31;
            int size =
                    Float.floatToRawIntBits(Math.abs(x) + Math.abs(y) + Math.abs(z) + Math.abs(h)) & Integer.MAX_VALUE;
            w[Varying.CODES * P + i] = Float.intBitsToFloat(sign(h + x)
                    | sign(h - x) << 1
                    | sign(h + y) << 2
                    | sign(h - y) << 3
                    | sign(h * nearReach + z) << 4
                    | sign(h - z) << 5
                    | guard << ViewVolume.FIRST_GUARD_PLANE
                    | (ViewVolume.LARGEST_BITS - size) >>> 31 << ViewVolume.PLANES);
        }
    }

    private static int sign(float value) {
        return Float.floatToRawIntBits(value) >>> 31;
    }

    @Override
    public void normalize(float[] w, int in, int out, int length, int count) {
        for (int i = 0; i < count; i++) {
            float x = w[in + i];
            float y = w[in + P + i];
            float z = w[in + 2 * P + i];
            float size = (float) Math.sqrt(x * x + y * y + z * z);
            float scale = 0 < size ? 1 / size : 0;
            w[out + i] = x * scale;
            w[out + P + i] = y * scale;
            w[out + 2 * P + i] = z * scale;
            w[length + i] = size;
        }
    }

    @Override
    public void dot(float[] w, int a, int b, int out, int count) {
        for (int i = 0; i < count; i++) {
            w[out + i] = w[a + i] * w[b + i] + w[a + P + i] * w[b + P + i] + w[a + 2 * P + i] * w[b + 2 * P + i];
        }
    }

    @Override
    public void multiplyAdd(float[] w, int a, int b, int stepB, float factor, int c, int out, int count) {
        for (int row = 0; row < 3; row++) {
            for (int i = 0, at = row * P; i < count; i++) {
                w[out + at + i] = w[a + at + i] * w[b + row * stepB + i] * factor + w[c + at + i];
            }
        }
    }

    @Override
    public void addScaled(float[] w, int in, float[] factors, int sums, int count) {
        for (int i = 0; i < count; i++) {
            w[sums + i] += w[in + i] * factors[0];
            w[sums + P + i] += w[in + i] * factors[1];
            w[sums + 2 * P + i] += w[in + i] * factors[2];
        }
    }

    @Override
    public void face(float[] w, int cosine, int strength, int diffuse, int specular, int count) {
        for (int i = 0; i < count; i++) {
            boolean isInFront = 0 < w[cosine + i];
            w[diffuse + i] = isInFront ? w[cosine + i] * w[strength + i] : 0;
            w[specular + i] = isInFront ? w[strength + i] : 0;
        }
    }

    @Override
    public void attenuate(float[] w, int distance, int eyeW, float[] factors, int out, int count) {
        for (int i = 0; i < count; i++) {
            float d = w[distance + i] / (w[eyeW + i] == 0 ? 1 : Math.abs(w[eyeW + i]));
            w[out + i] = 1 / ((d * factors[2] + factors[1]) * d + factors[0]);
        }
    }

    @Override
    public void power(
            float[] w, int base, float exponent, float threshold, float otherwise, int weight, int out, int count) {
        for (int i = 0; i < count; i++) {
            float x = w[base + i];
            int octave = (Float.floatToRawIntBits(x) - HALF_ROOT_BITS) >> 23;
            float m = Float.intBitsToFloat(Float.floatToRawIntBits(x) - (octave << 23));
            float t = (m - 1) / (m + 1);
            float square = t * t;
            float log = (((square * LOG_7 + LOG_5) * square + LOG_3) * square + LOG_1) * t + octave;
            float y = limited(log * exponent, -MOST_EXPONENT, MOST_EXPONENT);
            float f = y - Fixed.round(y);
            float near = (((f * EXP_4 + EXP_3) * f + EXP_2) * f + EXP_1) * f + 1;
            float power = Float.intBitsToFloat(Float.floatToRawIntBits(near) + (Fixed.roundToInt(y) << 23));
            w[out + i] = (x >= threshold ? power : otherwise) * w[weight + i];
        }
    }
}
