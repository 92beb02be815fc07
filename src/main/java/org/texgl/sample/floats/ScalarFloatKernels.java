package org.texgl.sample.floats;

import org.texgl.sample.input.Axis;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ComponentType;

/** The definition of texturing in floats. */
@NotInlined
final class ScalarFloatKernels implements FloatKernels {
    @Override
    public void locate(
            Axis axis,
            float[] coordinates,
            int from,
            int size,
            int pitch,
            int[] soFar,
            int[] indices,
            float[] weights,
            int count) {
        for (int i = 0; i < count; i++) {
            float reduced = axis.reduce(coordinates[from + i]);
            if (axis.linear && axis.wrapsByMask) {
                // With a power of two the product is exact.
                float u = reduced * size;
                weights[i] = Float.intBitsToFloat(
                        Math.clamp(Float.floatToRawIntBits(u - Fixed.round(u) + 0.5f), 0, Fixed.ONE_BITS));
                indices[i] = soFar[i] + pitch * (Fixed.roundToInt(u) & (size - 1));
                continue;
            }
            indices[i] = soFar[i]
                    + pitch * (axis.linear ? edge(axis, reduced, size, weights, i) : axis.texel(reduced, size) + 1);
        }
    }

    /** The texel edge that is closest to a coordinate. Its distance from that is summed from exact products. */
    private static int edge(Axis axis, float reduced, int size, float[] weights, int i) {
        float raised = axis.leastCoordinate(size) < reduced ? reduced : axis.leastCoordinate(size);
        float c = raised < axis.mostCoordinate(size) ? raised : axis.mostCoordinate(size);
        int scale = axis.scale(size);
        float scaleLow = scale & Fixed.SIZE_LOW_BITS;
        float scaleHigh = scale - scaleLow;
        float high = Float.intBitsToFloat(Float.floatToRawIntBits(c) & Fixed.FLOAT_HIGH_BITS);
        float low = c - high;
        float beyond = high * scaleHigh - Fixed.round(c * scale) + high * scaleLow + low * scaleHigh + low * scaleLow;
        int edge = Fixed.roundToInt(c * scale);
        edge += edge >> 31 & size & axis.repeat;
        int limited = Math.max(Math.min(edge, axis.lastEdge(size)), axis.firstEdge());
        int most = axis.lastEdge(size) < axis.firstEdge() ? 0 : Fixed.ONE_BITS;
        weights[i] =
                Float.intBitsToFloat(Math.clamp(Float.floatToRawIntBits(beyond + 0.5f + (edge - limited)), 0, most));
        return limited;
    }

    @Override
    public void decode(ComponentType type, int[] words, int shift, float[] out, int at, int count) {
        for (int i = 0; i < count; i++) {
            out[at + i] = value(type, words[i] >>> shift);
        }
    }

    private static float value(ComponentType type, int bits) {
        float step = 1f / type.one;
        return switch (type) {
            case FLOAT, INT32, UINT32 -> Float.intBitsToFloat(bits);
            case INT8 -> Float.intBitsToFloat((byte) bits);
            case UINT8 -> Float.intBitsToFloat(bits & 0xFF);
            case INT16 -> Float.intBitsToFloat((short) bits);
            case UINT16 -> Float.intBitsToFloat(bits & 0xFFFF);
            case HALF -> Float.float16ToFloat((short) bits);
            case SIGNED_BYTE -> Math.max((byte) bits, -type.one) * step;
            case SIGNED_SHORT -> Math.max((short) bits, -type.one) * step;
            default -> (bits & type.one) * step;
        };
    }

    @Override
    public void filter(
            ComponentType type,
            int[][] taps,
            int shift,
            int apart,
            float[] weightsU,
            float[] weightsV,
            float[] out,
            int at,
            int count) {
        for (int i = 0; i < count; i++) {
            float low =
                    blend(value(type, taps[0][i] >>> shift), value(type, taps[1][i] >>> (shift + apart)), weightsU[i]);
            float high =
                    blend(value(type, taps[2][i] >>> shift), value(type, taps[3][i] >>> (shift + apart)), weightsU[i]);
            out[at + i] = blend(low, high, weightsV[i]);
        }
    }

    private static float blend(float from, float to, float weight) {
        return from * (1 - weight) + to * weight;
    }

    @Override
    public void decodeCurved(int[] words, int shift, float[] out, int at, int count) {
        for (int i = 0; i < count; i++) {
            out[at + i] = SrgbCurve.decode(words[i] >>> shift);
        }
    }

    @Override
    public void bilinear(float[][] taps, float[] weightsU, float[] weightsV, float[] out, int at, int count) {
        for (int i = 0; i < count; i++) {
            out[at + i] = blend(
                    blend(taps[0][i], taps[1][i], weightsU[i]),
                    blend(taps[2][i], taps[3][i], weightsU[i]),
                    weightsV[i]);
        }
    }

    @Override
    public void mix(float[] values, float[] others, int at, float[] weights, int count) {
        for (int i = 0; i < count; i++) {
            values[at + i] = blend(values[at + i], others[at + i], weights[i]);
        }
    }
}
