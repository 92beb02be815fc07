package org.texgl.sample;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.sample.Lanes.FLOATS;
import static org.texgl.sample.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/** Turns coordinates into texel indices and filter weights. */
final class AddressKernels {
    private AddressKernels() {}

    /**
     * Adds one axis to the indices, and writes its weights into both halves of each int.
     *
     * @param repeat all bits set if the axis repeats
     */
    static void locate(
            float[] coordinates,
            int from,
            int repeat,
            int size,
            int lowest,
            int highest,
            int apronOffset,
            int pitch,
            int[] indicesSoFar,
            int[] indices,
            int[] weights,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        int period = size * Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            FloatVector reduced = c.sub(
                    c.add(rounder).sub(rounder).reinterpretAsInts().and(repeat).reinterpretAsFloats());
            IntVector position = FloatVector.zero(FLOATS)
                    .blend(reduced, reduced.eq(reduced))
                    .mul(period)
                    .add(Fixed.POSITION_ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.POSITION_ROUNDER_BITS + lowest)
                    .sub(Fixed.POSITION_ROUNDER_BITS)
                    .min(highest);
            position = position.add(position.lanewise(ASHR, 31).and(period & repeat))
                    .add(apronOffset);
            position.lanewise(ASHR, 8)
                    .mul(pitch)
                    .add(IntVector.fromArray(INTS, indicesSoFar, i))
                    .intoArray(indices, i);
            IntVector weight = position.and(0xFF);
            weight.or(weight.lanewise(LSHL, 16)).intoArray(weights, i);
        }
    }

    /** Both axes at once for the commonest case, repeating sizes that are powers of two, in half the operations. */
    static void locateByMask(
            float[] s,
            float[] t,
            int from,
            int width,
            int height,
            int apronOffset,
            int pitch,
            int[] indices,
            int[] weightsU,
            int[] weightsV,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        int periodS = width * Fixed.ONE;
        int periodT = height * Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector x = FloatVector.fromArray(FLOATS, s, from + i);
            FloatVector y = FloatVector.fromArray(FLOATS, t, from + i);
            x = x.sub(x.add(rounder).sub(rounder));
            y = y.sub(y.add(rounder).sub(rounder));
            IntVector u = x.mul(periodS)
                    .add(rounder)
                    .reinterpretAsInts()
                    .and(periodS - 1)
                    .add(apronOffset);
            IntVector v = y.mul(periodT)
                    .add(rounder)
                    .reinterpretAsInts()
                    .and(periodT - 1)
                    .add(apronOffset);
            v.lanewise(ASHR, 8).mul(pitch).add(u.lanewise(ASHR, 8)).intoArray(indices, i);
            u = u.and(0xFF);
            v = v.and(0xFF);
            u.or(u.lanewise(LSHL, 16)).intoArray(weightsU, i);
            v.or(v.lanewise(LSHL, 16)).intoArray(weightsV, i);
        }
    }

    static void mirror(float[] coordinates, float[] out, int from, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            c.sub(c.mul(0.5f).add(Fixed.ROUNDER).sub(Fixed.ROUNDER).mul(2))
                    .abs()
                    .intoArray(out, from + i);
        }
    }

    /** Steps to the next slice, unless it has no weight: then it may lie outside the image. */
    static void nextSlice(int[] indices, int[] weights, int pitch, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector.fromArray(INTS, weights, i)
                    .neg()
                    .lanewise(ASHR, 31)
                    .and(pitch)
                    .add(IntVector.fromArray(INTS, indices, i))
                    .intoArray(indices, i);
        }
    }
}
