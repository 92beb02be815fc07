package org.texgl.sample.bytes;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import org.texgl.sample.input.Axis;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/** Turns coordinates into texel indices and filter weights. */
@NotInlined
public final class AddressKernels {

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
            int scale,
            int lowest,
            int highest,
            int pitch,
            int[] indicesSoFar,
            int[] indices,
            int[] weights,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        int period = size * Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            FloatVector reduced = c.sub(
                    c.add(rounder).sub(rounder).reinterpretAsInts().and(repeat).reinterpretAsFloats());
            IntVector position = FloatVector.zero(FLOATS)
                    .blend(reduced, reduced.eq(reduced))
                    .mul(scale * Fixed.ONE)
                    .add(Fixed.POSITION_ROUNDER)
                    .reinterpretAsInts()
                    .max(Fixed.POSITION_ROUNDER_BITS + lowest)
                    .sub(Fixed.POSITION_ROUNDER_BITS)
                    .min(highest);
            position = position.add(position.lanewise(ASHR, 31).and(period & repeat))
                    .add(Fixed.HALF);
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
            int pitch,
            int[] indices,
            int[] weightsU,
            int[] weightsV,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        int periodS = width * Fixed.ONE;
        int periodT = height * Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x = FloatVector.fromArray(FLOATS, s, from + i);
            FloatVector y = FloatVector.fromArray(FLOATS, t, from + i);
            x = x.sub(x.add(rounder).sub(rounder));
            y = y.sub(y.add(rounder).sub(rounder));
            IntVector u = x.mul(periodS)
                    .add(rounder)
                    .reinterpretAsInts()
                    .and(periodS - 1)
                    .add(Fixed.HALF);
            IntVector v = y.mul(periodT)
                    .add(rounder)
                    .reinterpretAsInts()
                    .and(periodT - 1)
                    .add(Fixed.HALF);
            v.lanewise(ASHR, 8).mul(pitch).add(u.lanewise(ASHR, 8)).intoArray(indices, i);
            u = u.and(0xFF);
            v = v.and(0xFF);
            u.or(u.lanewise(LSHL, 16)).intoArray(weightsU, i);
            v.or(v.lanewise(LSHL, 16)).intoArray(weightsV, i);
        }
    }

    /** Adds one axis of a nearest filter to the indices. */
    public static void locateNearest(
            float[] coordinates,
            int from,
            Axis axis,
            int size,
            int pitch,
            int[] indicesSoFar,
            int[] indices,
            int count) {
        int done = axis.repeat != 0
                ? 0
                : locateNearestRounded(coordinates, from, axis, size, pitch, indicesSoFar, indices, count);
        if (done < count) {
            locateNearestExactly(coordinates, from, axis, size, pitch, indicesSoFar, indices, done, count);
        }
    }

    /**
     * For an axis that does not repeat. A rounded product is in the right texel unless it is on an edge, where this stops and returns
     * how far it came. Products with a power of two are not rounded.
     */
    private static int locateNearestRounded(
            float[] coordinates,
            int from,
            Axis axis,
            int size,
            int pitch,
            int[] indicesSoFar,
            int[] indices,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        FloatVector lowest = FloatVector.broadcast(FLOATS, 0.5f - axis.reach);
        FloatVector highest = FloatVector.broadcast(FLOATS, size - 0.5f + axis.reach);
        int scale = axis.scale(size);
        // No distance from an edge is -1.
        float unsure = Math.min(Integer.bitCount(scale) - 2, 0);
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector u = FloatVector.fromArray(FLOATS, coordinates, from + i).mul(scale);
            u = lowest.blend(u, lowest.lt(u));
            u = highest.blend(u, u.lt(highest));
            FloatVector edge = u.add(rounder);
            FloatVector beyond = u.sub(edge.sub(rounder));
            if (beyond.eq(unsure).anyTrue()) {
                return i;
            }
            // Adding 0 makes a negative zero positive.
            edge.reinterpretAsInts()
                    .sub(Fixed.ROUNDER_BITS - 1)
                    .add(beyond.add(0).reinterpretAsInts().lanewise(ASHR, 31))
                    .mul(pitch)
                    .add(IntVector.fromArray(INTS, indicesSoFar, i))
                    .intoArray(indices, i);
        }
        return count;
    }

    /**
     * A float cannot hold the product of a coordinate and a size, so the side of the closest texel edge is found from the exact
     * products of their halves.
     */
    private static void locateNearestExactly(
            float[] coordinates,
            int from,
            Axis axis,
            int size,
            int pitch,
            int[] indicesSoFar,
            int[] indices,
            int first,
            int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        FloatVector lowest = FloatVector.broadcast(FLOATS, -axis.farthest(size));
        FloatVector highest = FloatVector.broadcast(FLOATS, axis.farthest(size));
        int repeat = axis.repeat;
        int reach = axis.reach;
        int scale = axis.scale(size);
        float sizeLow = scale & Fixed.SIZE_LOW_BITS;
        float sizeHigh = scale - sizeLow;
        for (int i = first; i < count; i += Lanes.COUNT) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            c = c.sub(
                    c.add(rounder).sub(rounder).reinterpretAsInts().and(repeat).reinterpretAsFloats());
            c = lowest.blend(c, lowest.lt(c));
            c = highest.blend(c, c.lt(highest));
            FloatVector edge = c.mul(scale).add(rounder);
            FloatVector high = c.reinterpretAsInts().and(Fixed.FLOAT_HIGH_BITS).reinterpretAsFloats();
            FloatVector low = c.sub(high);
            FloatVector beyond = high.mul(sizeHigh)
                    .sub(edge.sub(rounder))
                    .add(high.mul(sizeLow))
                    .add(low.mul(sizeHigh))
                    .add(low.mul(sizeLow));
            IntVector texel = edge.reinterpretAsInts()
                    .sub(Fixed.ROUNDER_BITS)
                    .add(beyond.reinterpretAsInts().lanewise(ASHR, 31));
            texel.add(texel.lanewise(ASHR, 31).and(size & repeat))
                    .max(-reach)
                    .min(size - 1 + reach)
                    .add(1)
                    .mul(pitch)
                    .add(IntVector.fromArray(INTS, indicesSoFar, i))
                    .intoArray(indices, i);
        }
    }

    /** Both axes of a nearest filter, for repeating sizes that are powers of two, whose products are exact. */
    static void locateNearestByMask(
            float[] s, float[] t, int from, int width, int height, int pitch, int[] indices, int count) {
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x = FloatVector.fromArray(FLOATS, s, from + i);
            FloatVector y = FloatVector.fromArray(FLOATS, t, from + i);
            x = x.sub(x.add(rounder).sub(rounder)).mul(width);
            y = y.sub(y.add(rounder).sub(rounder)).mul(height);
            FloatVector edgeX = x.add(rounder);
            FloatVector edgeY = y.add(rounder);
            IntVector u = edgeX.reinterpretAsInts();
            IntVector v = edgeY.reinterpretAsInts();
            u = u.blend(u.sub(1), x.lt(edgeX.sub(rounder)).cast(INTS)).and(width - 1);
            v = v.blend(v.sub(1), y.lt(edgeY.sub(rounder)).cast(INTS)).and(height - 1);
            v.mul(pitch).add(u).add(pitch + 1).intoArray(indices, i);
        }
    }

    /** Turns indices into the offsets of {@link Taps}, for texels of 1 << {@code shift} bytes. */
    static void aim(int[] indices, int shift, long[] pairs, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            LongVector both = IntVector.fromArray(INTS, indices, i).reinterpretAsLongs();
            both.lanewise(LSHL, 32).lanewise(LSHR, 32 - shift).intoArray(pairs, Taps.LOW_EVEN + (i >> 1));
            both.lanewise(LSHR, 32).lanewise(LSHL, shift).intoArray(pairs, Taps.LOW_ODD + (i >> 1));
        }
    }

    public static void mirror(float[] coordinates, float period, float[] out, int from, int count) {
        for (int i = 0; i < count; i += Lanes.stride) {
            FloatVector c = FloatVector.fromArray(FLOATS, coordinates, from + i);
            c.sub(c.mul(0.5f).add(Fixed.ROUNDER).sub(Fixed.ROUNDER).mul(period))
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
