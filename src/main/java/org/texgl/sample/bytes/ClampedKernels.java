package org.texgl.sample.bytes;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.FLOATS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.sample.input.Filter;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** The {@link AddressKernels} of the same names for two axes at once, where neither repeats or mirrors, as in sprites and effects. */
@NotInlined
final class ClampedKernels {
    private ClampedKernels() {}

    static void locate(
            float[] s,
            float[] t,
            int from,
            Filter filter,
            Image image,
            int[] indices,
            int[] weightsU,
            int[] weightsV,
            int count) {
        int width = image.extent.width();
        int height = image.extent.height();
        int pitch = image.rowPitch;
        float scaleS = filter.s.scale(width) * Fixed.ONE;
        float scaleT = filter.t.scale(height) * Fixed.ONE;
        int lowestS = Fixed.POSITION_ROUNDER_BITS + filter.s.lowest(width);
        int lowestT = Fixed.POSITION_ROUNDER_BITS + filter.t.lowest(height);
        int highestS = Fixed.POSITION_ROUNDER_BITS + filter.s.highest(width);
        int highestT = Fixed.POSITION_ROUNDER_BITS + filter.t.highest(height);
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.POSITION_ROUNDER);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x = FloatVector.fromArray(FLOATS, s, from + i);
            FloatVector y = FloatVector.fromArray(FLOATS, t, from + i);
            IntVector u = zero.blend(x, x.eq(x))
                    .mul(scaleS)
                    .add(rounder)
                    .reinterpretAsInts()
                    .max(lowestS)
                    .min(highestS)
                    .sub(Fixed.POSITION_ROUNDER_BITS - Fixed.HALF);
            IntVector v = zero.blend(y, y.eq(y))
                    .mul(scaleT)
                    .add(rounder)
                    .reinterpretAsInts()
                    .max(lowestT)
                    .min(highestT)
                    .sub(Fixed.POSITION_ROUNDER_BITS - Fixed.HALF);
            v.lanewise(ASHR, 8).mul(pitch).add(u.lanewise(ASHR, 8)).intoArray(indices, i);
            u = u.and(0xFF);
            v = v.and(0xFF);
            u.or(u.lanewise(LSHL, 16)).intoArray(weightsU, i);
            v.or(v.lanewise(LSHL, 16)).intoArray(weightsV, i);
        }
    }

    /** Less a half, a rounded product rounds to its texel unless it is on an edge. Returns whether none was. */
    static boolean locateNearest(float[] s, float[] t, int from, Filter filter, Image image, int[] indices, int count) {
        int width = image.extent.width();
        int height = image.extent.height();
        int pitch = image.rowPitch;
        float scaleS = filter.s.scale(width);
        float scaleT = filter.t.scale(height);
        FloatVector lowestS = FloatVector.broadcast(FLOATS, (float) -filter.s.reach);
        FloatVector lowestT = FloatVector.broadcast(FLOATS, (float) -filter.t.reach);
        int highestS = Float.floatToRawIntBits((float) (width - 1 + filter.s.reach));
        int highestT = Float.floatToRawIntBits((float) (height - 1 + filter.t.reach));
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        FloatVector half = FloatVector.broadcast(FLOATS, 0.5f);
        int origin = (1 - Fixed.ROUNDER_BITS) * (pitch + 1);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x =
                    FloatVector.fromArray(FLOATS, s, from + i).mul(scaleS).sub(half);
            FloatVector y =
                    FloatVector.fromArray(FLOATS, t, from + i).mul(scaleT).sub(half);
            x = lowestS.blend(x, lowestS.lt(x))
                    .reinterpretAsInts()
                    .min(highestS)
                    .reinterpretAsFloats();
            y = lowestT.blend(y, lowestT.lt(y))
                    .reinterpretAsInts()
                    .min(highestT)
                    .reinterpretAsFloats();
            FloatVector column = x.add(rounder);
            FloatVector row = y.add(rounder);
            IntVector distances = x.sub(column.sub(rounder))
                    .abs()
                    .reinterpretAsInts()
                    .max(y.sub(row.sub(rounder)).abs().reinterpretAsInts());
            if (distances.eq(half.reinterpretAsInts()).anyTrue()) {
                return false;
            }
            row.reinterpretAsInts()
                    .mul(pitch)
                    .add(column.reinterpretAsInts())
                    .add(origin)
                    .intoArray(indices, i);
        }
        return true;
    }
}
