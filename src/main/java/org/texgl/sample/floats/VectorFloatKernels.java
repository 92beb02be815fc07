package org.texgl.sample.floats;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.I2F;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.sample.bytes.AddressKernels;
import org.texgl.sample.input.Axis;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ComponentType;

/** {@link ScalarFloatKernels} in vectors. */
@NotInlined
public final class VectorFloatKernels implements FloatKernels {
    /** A half's bits, moved to a float's places, stand for a number this many times too small. */
    private static final float HALF_SCALE = 0x1p112f;

    private static final int HALF_MAGNITUDE = 0x7FFF << 13;

    /** Carries out of a half's exponent if that is all ones. */
    private static final int HALF_CARRY = 1 << 23;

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
        // Each vector is read before the weights take its place, or one before it.
        if (axis.mirrors) {
            AddressKernels.mirror(coordinates, axis.mirrorPeriod, weights, from, count);
        }
        float[] given = axis.mirrors ? weights : coordinates;
        if (axis.linear && axis.wrapsByMask) {
            locateByMask(given, from, size, pitch, soFar, indices, weights, count);
        } else if (axis.linear) {
            int most = axis.lastEdge(size) < axis.firstEdge() ? 0 : Fixed.ONE_BITS;
            locateEdges(
                    given,
                    from,
                    axis.repeat,
                    size,
                    axis.scale(size),
                    axis.leastCoordinate(size),
                    axis.mostCoordinate(size),
                    axis.firstEdge(),
                    axis.lastEdge(size),
                    most,
                    pitch,
                    soFar,
                    indices,
                    weights,
                    count);
        } else {
            AddressKernels.locateNearest(given, from, axis, size, pitch, soFar, indices, count);
        }
    }

    private static void locateByMask(
            float[] coordinates,
            int from,
            int size,
            int pitch,
            int[] soFar,
            int[] indices,
            float[] weights,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        float scale = size;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            FloatVector u = c.sub(c.add(rounder).sub(rounder)).mul(scale);
            FloatVector rounded = u.add(rounder);
            u.sub(rounded.sub(rounder))
                    .add(0.5f)
                    .reinterpretAsInts()
                    .max(0)
                    .min(Fixed.ONE_BITS)
                    .reinterpretAsFloats()
                    .intoArray(weights, i);
            rounded.reinterpretAsInts()
                    .and(size - 1)
                    .mul(pitch)
                    .add(IntVector.fromArray(INTS, soFar, i))
                    .intoArray(indices, i);
        }
    }

    private static void locateEdges(
            float[] coordinates,
            int from,
            int repeat,
            int size,
            int scale,
            float least,
            float greatest,
            int firstEdge,
            int lastEdge,
            int mostWeight,
            int pitch,
            int[] soFar,
            int[] indices,
            float[] weights,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        FloatVector lowest = FloatVector.broadcast(FLOATS, least);
        FloatVector highest = FloatVector.broadcast(FLOATS, greatest);
        float scaleLow = scale & Fixed.SIZE_LOW_BITS;
        float scaleHigh = scale - scaleLow;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            c = c.sub(
                    c.add(rounder).sub(rounder).reinterpretAsInts().and(repeat).reinterpretAsFloats());
            c = lowest.blend(c, lowest.lt(c));
            c = highest.blend(c, c.lt(highest));
            FloatVector rounded = c.mul(scale).add(rounder);
            FloatVector high = c.reinterpretAsInts().and(Fixed.FLOAT_HIGH_BITS).reinterpretAsFloats();
            FloatVector low = c.sub(high);
            FloatVector beyond = high.mul(scaleHigh)
                    .sub(rounded.sub(rounder))
                    .add(high.mul(scaleLow))
                    .add(low.mul(scaleHigh))
                    .add(low.mul(scaleLow));
            IntVector edge = rounded.reinterpretAsInts().sub(Fixed.ROUNDER_BITS);
            edge = edge.add(edge.lanewise(ASHR, 31).and(size & repeat));
            IntVector limited = edge.min(lastEdge).max(firstEdge);
            beyond.add(0.5f)
                    .add(edge.sub(limited)
                            .add(Fixed.ROUNDER_BITS)
                            .reinterpretAsFloats()
                            .sub(rounder))
                    .reinterpretAsInts()
                    .max(0)
                    .min(mostWeight)
                    .reinterpretAsFloats()
                    .intoArray(weights, i);
            limited.mul(pitch).add(IntVector.fromArray(INTS, soFar, i)).intoArray(indices, i);
        }
    }

    @Override
    public void decode(ComponentType type, int[] words, int shift, float[] out, int at, int count) {
        if (type == ComponentType.FLOAT) {
            decodeFloats(words, out, at, count);
        } else if (type == ComponentType.HALF) {
            decodeHalves(words, Short.SIZE - shift, out, at, count);
        } else if (type.isInteger()) {
            int unused = Integer.SIZE - type.bits();
            decodeIntegers(words, unused - shift, unused, type.least < 0 ? -1 : -1 >>> unused, out, at, count);
        } else {
            int sign = type.isSigned() ? type.one + 1 : 0;
            decodeFractions(words, shift, type.one, sign, out, at, count);
        }
    }

    private static void decodeFloats(int[] words, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, words, i).reinterpretAsFloats().intoArray(out, at + i);
        }
    }

    private static void decodeIntegers(int[] words, int toTop, int back, int mask, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, words, i)
                    .lanewise(LSHL, toTop)
                    .lanewise(ASHR, back)
                    .and(mask)
                    .reinterpretAsFloats()
                    .intoArray(out, at + i);
        }
    }

    private static void decodeHalves(int[] words, int toTop, float[] out, int at, int count) {

        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector bits = IntVector.fromArray(INTS, words, i)
                    .lanewise(LSHL, toTop)
                    .lanewise(ASHR, 3)
                    .and(Integer.MIN_VALUE | HALF_MAGNITUDE);
            bits.or(bits.add(HALF_CARRY).lanewise(LSHL, 3).lanewise(ASHR, 31).and(Fixed.INFINITY_BITS))
                    .reinterpretAsFloats()
                    .mul(HALF_SCALE)
                    .intoArray(out, at + i);
        }
    }

    private static void decodeFractions(int[] words, int shift, int one, int sign, float[] out, int at, int count) {
        float step = 1f / one;
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector number = IntVector.fromArray(INTS, words, i)
                    .lanewise(LSHR, shift)
                    .and(one | sign)
                    .lanewise(XOR, sign)
                    .sub(sign)
                    .max(-one);
            ((FloatVector) number.convertShape(I2F, FLOATS, 0)).mul(step).intoArray(out, at + i);
        }
    }

    @Override
    public void decodeCurved(int[] words, int shift, float[] out, int at, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector number = (FloatVector) IntVector.fromArray(INTS, words, i)
                    .lanewise(LSHR, shift)
                    .and(0xFF)
                    .convertShape(I2F, FLOATS, 0);
            FloatVector x = number.sub(255);
            x.mul(SrgbCurve.C9)
                    .add(SrgbCurve.C8)
                    .mul(x)
                    .add(SrgbCurve.C7)
                    .mul(x)
                    .add(SrgbCurve.C6)
                    .mul(x)
                    .add(SrgbCurve.C5)
                    .mul(x)
                    .add(SrgbCurve.C4)
                    .mul(x)
                    .add(SrgbCurve.C3)
                    .mul(x)
                    .add(SrgbCurve.C2)
                    .mul(x)
                    .add(SrgbCurve.C1)
                    .mul(x)
                    .add(1)
                    .blend(number.mul(SrgbCurve.SLOPE), number.lt(SrgbCurve.KNEE))
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void bilinear(float[][] taps, float[] weightsU, float[] weightsV, float[] out, int at, int count) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        float[] lowLeft = taps[0];
        float[] lowRight = taps[1];
        float[] highLeft = taps[2];
        float[] highRight = taps[3];
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector u = FloatVector.fromArray(FLOATS, weightsU, i);
            FloatVector v = FloatVector.fromArray(FLOATS, weightsV, i);
            FloatVector low = FloatVector.fromArray(FLOATS, lowLeft, i)
                    .mul(one.sub(u))
                    .add(FloatVector.fromArray(FLOATS, lowRight, i).mul(u));
            FloatVector high = FloatVector.fromArray(FLOATS, highLeft, i)
                    .mul(one.sub(u))
                    .add(FloatVector.fromArray(FLOATS, highRight, i).mul(u));
            low.mul(one.sub(v)).add(high.mul(v)).intoArray(out, at + i);
        }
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
        if (type == ComponentType.HALF) {
            filterHalves(
                    taps[0],
                    taps[1],
                    taps[2],
                    taps[3],
                    Short.SIZE - shift,
                    Short.SIZE - shift - apart,
                    weightsU,
                    weightsV,
                    out,
                    at,
                    count);
        } else {
            filterFractions(
                    taps[0],
                    taps[1],
                    taps[2],
                    taps[3],
                    shift,
                    shift + apart,
                    type.one,
                    weightsU,
                    weightsV,
                    out,
                    at,
                    count);
        }
    }

    private static void filterHalves(
            int[] lowLeft,
            int[] lowRight,
            int[] highLeft,
            int[] highRight,
            int leftToTop,
            int rightToTop,
            float[] weightsU,
            float[] weightsV,
            float[] out,
            int at,
            int count) {
        FloatVector whole = FloatVector.broadcast(FLOATS, 1);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector u = FloatVector.fromArray(FLOATS, weightsU, i);
            FloatVector v = FloatVector.fromArray(FLOATS, weightsV, i);
            FloatVector rest = whole.sub(u);
            IntVector aBits = IntVector.fromArray(INTS, lowLeft, i)
                    .lanewise(LSHL, leftToTop)
                    .lanewise(ASHR, 3)
                    .and(Integer.MIN_VALUE | HALF_MAGNITUDE);
            FloatVector a = aBits.or(aBits.add(HALF_CARRY)
                            .lanewise(LSHL, 3)
                            .lanewise(ASHR, 31)
                            .and(Fixed.INFINITY_BITS))
                    .reinterpretAsFloats()
                    .mul(HALF_SCALE);
            IntVector bBits = IntVector.fromArray(INTS, lowRight, i)
                    .lanewise(LSHL, rightToTop)
                    .lanewise(ASHR, 3)
                    .and(Integer.MIN_VALUE | HALF_MAGNITUDE);
            FloatVector b = bBits.or(bBits.add(HALF_CARRY)
                            .lanewise(LSHL, 3)
                            .lanewise(ASHR, 31)
                            .and(Fixed.INFINITY_BITS))
                    .reinterpretAsFloats()
                    .mul(HALF_SCALE);
            IntVector cBits = IntVector.fromArray(INTS, highLeft, i)
                    .lanewise(LSHL, leftToTop)
                    .lanewise(ASHR, 3)
                    .and(Integer.MIN_VALUE | HALF_MAGNITUDE);
            FloatVector c = cBits.or(cBits.add(HALF_CARRY)
                            .lanewise(LSHL, 3)
                            .lanewise(ASHR, 31)
                            .and(Fixed.INFINITY_BITS))
                    .reinterpretAsFloats()
                    .mul(HALF_SCALE);
            IntVector dBits = IntVector.fromArray(INTS, highRight, i)
                    .lanewise(LSHL, rightToTop)
                    .lanewise(ASHR, 3)
                    .and(Integer.MIN_VALUE | HALF_MAGNITUDE);
            FloatVector d = dBits.or(dBits.add(HALF_CARRY)
                            .lanewise(LSHL, 3)
                            .lanewise(ASHR, 31)
                            .and(Fixed.INFINITY_BITS))
                    .reinterpretAsFloats()
                    .mul(HALF_SCALE);
            a.mul(rest)
                    .add(b.mul(u))
                    .mul(whole.sub(v))
                    .add(c.mul(rest).add(d.mul(u)).mul(v))
                    .intoArray(out, at + i);
        }
    }

    private static void filterFractions(
            int[] lowLeft,
            int[] lowRight,
            int[] highLeft,
            int[] highRight,
            int left,
            int right,
            int one,
            float[] weightsU,
            float[] weightsV,
            float[] out,
            int at,
            int count) {
        FloatVector whole = FloatVector.broadcast(FLOATS, 1);
        float step = 1f / one;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector u = FloatVector.fromArray(FLOATS, weightsU, i);
            FloatVector v = FloatVector.fromArray(FLOATS, weightsV, i);
            FloatVector rest = whole.sub(u);
            FloatVector a = ((FloatVector) IntVector.fromArray(INTS, lowLeft, i)
                            .lanewise(LSHR, left)
                            .and(one)
                            .convertShape(I2F, FLOATS, 0))
                    .mul(step);
            FloatVector b = ((FloatVector) IntVector.fromArray(INTS, lowRight, i)
                            .lanewise(LSHR, right)
                            .and(one)
                            .convertShape(I2F, FLOATS, 0))
                    .mul(step);
            FloatVector c = ((FloatVector) IntVector.fromArray(INTS, highLeft, i)
                            .lanewise(LSHR, left)
                            .and(one)
                            .convertShape(I2F, FLOATS, 0))
                    .mul(step);
            FloatVector d = ((FloatVector) IntVector.fromArray(INTS, highRight, i)
                            .lanewise(LSHR, right)
                            .and(one)
                            .convertShape(I2F, FLOATS, 0))
                    .mul(step);
            a.mul(rest)
                    .add(b.mul(u))
                    .mul(whole.sub(v))
                    .add(c.mul(rest).add(d.mul(u)).mul(v))
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void mix(float[] values, float[] others, int at, float[] weights, int count) {
        FloatVector one = FloatVector.broadcast(FLOATS, 1);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector weight = FloatVector.fromArray(FLOATS, weights, i);
            FloatVector.fromArray(FLOATS, values, at + i)
                    .mul(one.sub(weight))
                    .add(FloatVector.fromArray(FLOATS, others, at + i).mul(weight))
                    .intoArray(values, at + i);
        }
    }
}
