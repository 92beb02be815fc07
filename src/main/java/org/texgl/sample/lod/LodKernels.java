package org.texgl.sample.lod;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** From slopes to levels of detail, and from those to mip levels. */
@NotInlined
final class LodKernels {
    private LodKernels() {}

    /** The square of the longer side of each pixel's footprint, in texels. */
    static void footprints(Coordinates in, float width, float height, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector ux = FloatVector.fromArray(FLOATS, in.dsdx, i).mul(width);
            FloatVector vx = FloatVector.fromArray(FLOATS, in.dtdx, i).mul(height);
            FloatVector uy = FloatVector.fromArray(FLOATS, in.dsdy, i).mul(width);
            FloatVector vy = FloatVector.fromArray(FLOATS, in.dtdy, i).mul(height);
            FloatVector alongX = ux.mul(ux).add(vx.mul(vx));
            FloatVector alongY = uy.mul(uy).add(vy.mul(vy));
            alongY.blend(alongX, alongY.lt(alongX)).intoArray(out, i);
        }
    }

    static void volumeFootprints(Coordinates in, float width, float height, float depth, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector ux = FloatVector.fromArray(FLOATS, in.dsdx, i).mul(width);
            FloatVector vx = FloatVector.fromArray(FLOATS, in.dtdx, i).mul(height);
            FloatVector wx = FloatVector.fromArray(FLOATS, in.drdx, i).mul(depth);
            FloatVector alongX = ux.mul(ux).add(vx.mul(vx)).add(wx.mul(wx));
            FloatVector uy = FloatVector.fromArray(FLOATS, in.dsdy, i).mul(width);
            FloatVector vy = FloatVector.fromArray(FLOATS, in.dtdy, i).mul(height);
            FloatVector wy = FloatVector.fromArray(FLOATS, in.drdy, i).mul(depth);
            FloatVector alongY = uy.mul(uy).add(vy.mul(vy)).add(wy.mul(wy));
            alongY.blend(alongX, alongY.lt(alongX)).intoArray(out, i);
        }
    }

    /** Adds each sample's level + 1, or 0 if it is magnified, to its tag. */
    static void levels(float[] footprints, Sampling sampling, int[] tags, int[] keys, int[] fractions, int count) {
        IntVector threshold = IntVector.broadcast(INTS, sampling.switchOver);
        int bias = sampling.lodBias - (127 * Fixed.HALF + Fixed.ROUNDER_BITS);
        int lowest = sampling.minLod;
        int highest = sampling.maxLod;
        int last = sampling.lastLevel * Fixed.ONE;
        int rounding = sampling.levelRounding + Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            IntVector bits = FloatVector.fromArray(FLOATS, footprints, i)
                    .reinterpretAsInts()
                    .and(Integer.MAX_VALUE)
                    .min(Fixed.INFINITY_BITS);
            FloatVector m = bits.and(Fixed.MANTISSA)
                    .or(Fixed.ONE_BITS)
                    .reinterpretAsFloats()
                    .sub(1);
            IntVector fraction = m.mul(Fixed.LOG_3)
                    .add(Fixed.LOG_2)
                    .mul(m)
                    .add(Fixed.LOG_1)
                    .mul(m)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts();
            IntVector lod = bits.and(Fixed.INFINITY_BITS)
                    .lanewise(LSHR, 16)
                    .add(fraction)
                    .add(bias)
                    .max(lowest)
                    .min(highest);
            IntVector limited = lod.min(last);
            limited.add(rounding)
                    .lanewise(ASHR, 8)
                    .and(threshold.sub(lod).lanewise(ASHR, 31))
                    .or(IntVector.fromArray(INTS, tags, i))
                    .intoArray(keys, i);
            IntVector weight = limited.and(0xFF);
            weight.or(weight.lanewise(LSHL, 16)).intoArray(fractions, i);
        }
    }

    /** The same from levels of detail. */
    static void givenLevels(float[] lods, Sampling sampling, int[] tags, int[] keys, int[] fractions, int count) {
        FloatVector least = FloatVector.broadcast(FLOATS, -Fixed.LOD_LIMIT);
        FloatVector most = FloatVector.broadcast(FLOATS, Fixed.LOD_LIMIT);
        IntVector threshold = IntVector.broadcast(INTS, sampling.switchOver);
        int bias = sampling.lodBias - Fixed.ROUNDER_BITS;
        int lowest = sampling.minLod;
        int highest = sampling.maxLod;
        int last = sampling.lastLevel * Fixed.ONE;
        int rounding = sampling.levelRounding + Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector given = FloatVector.fromArray(FLOATS, lods, i);
            given = least.blend(given, least.lt(given));
            IntVector lod = most.blend(given, given.lt(most))
                    .mul(Fixed.ONE)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .add(bias)
                    .max(lowest)
                    .min(highest);
            IntVector limited = lod.min(last);
            limited.add(rounding)
                    .lanewise(ASHR, 8)
                    .and(threshold.sub(lod).lanewise(ASHR, 31))
                    .or(IntVector.fromArray(INTS, tags, i))
                    .intoArray(keys, i);
            IntVector weight = limited.and(0xFF);
            weight.or(weight.lanewise(LSHL, 16)).intoArray(fractions, i);
        }
    }
}
