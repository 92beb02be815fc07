package org.texgl.sample;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.simd.Lanes;

/** From slopes to levels of detail, and from those to mip levels. */
final class LodKernels {
    private LodKernels() {}

    static void given(float[] in, int[] lods, int count) {
        FloatVector lowest = FloatVector.broadcast(FLOATS, -Fixed.LOD_LIMIT);
        FloatVector highest = FloatVector.broadcast(FLOATS, Fixed.LOD_LIMIT);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector lod = FloatVector.fromArray(FLOATS, in, i);
            lod = lowest.blend(lod, lowest.lt(lod));
            highest.blend(lod, lod.lt(highest))
                    .mul(Fixed.ONE)
                    .add(Fixed.ROUNDER)
                    .reinterpretAsInts()
                    .sub(Fixed.ROUNDER_BITS)
                    .intoArray(lods, i);
        }
    }

    /** The square of the longer side of each pixel's footprint, in texels. */
    static void footprints(Coordinates in, float width, float height, float[] out, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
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
        for (int i = 0; i < count; i += Lanes.stride) {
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

    static void halfLog2(float[] squares, int[] lods, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector bits = FloatVector.fromArray(FLOATS, squares, i)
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
            bits.and(Fixed.INFINITY_BITS)
                    .lanewise(LSHR, 16)
                    .add(fraction)
                    .sub(127 * Fixed.HALF + Fixed.ROUNDER_BITS)
                    .intoArray(lods, i);
        }
    }

    /** Adds each sample's level + 1, or 0 if it is magnified, to its tag. */
    static void levels(
            int[] lods,
            int bias,
            int lowest,
            int highest,
            int switchOver,
            int last,
            int rounding,
            int[] tags,
            int[] keys,
            int[] fractions,
            int count) {
        IntVector threshold = IntVector.broadcast(INTS, switchOver);
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector lod =
                    IntVector.fromArray(INTS, lods, i).add(bias).max(lowest).min(highest);
            IntVector minified = threshold.sub(lod).lanewise(ASHR, 31);
            IntVector limited = lod.min(last);
            limited.add(rounding + Fixed.ONE)
                    .lanewise(ASHR, 8)
                    .and(minified)
                    .or(IntVector.fromArray(INTS, tags, i))
                    .intoArray(keys, i);
            IntVector fraction = limited.and(0xFF);
            fraction.or(fraction.lanewise(LSHL, 16)).intoArray(fractions, i);
        }
    }
}
