package org.texgl.sample.bytes;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.sample.bytes.FilterKernels.HALF;
import static org.texgl.sample.bytes.FilterKernels.HIGH_BYTE;
import static org.texgl.sample.bytes.FilterKernels.LOW_BYTE;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.INTS;
import static org.texgl.simd.Lanes.SHORTS;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/**
 * Fetches texels of four bytes with plain vector loads and shuffles, where a vector's samples read neighbouring texels of
 * one row. Each returns whether they did; if not, what it wrote means nothing.
 *
 * <p>They question their segments first for the reason that {@link CallerKernels} gives. No vector lives from one
 * turn of a loop to the next: compiled after a few calls, it would be boxed.
 */
@NotInlined
public final class VectorNeighbourKernels implements NeighbourKernels {
    @Override
    public boolean blend(ByteSampler run, Image image, int[] out) {
        return blend(
                image.texels, image.texelsAbove, run.indices, run.weightsU, run.weightsV, out, run.from, run.length);
    }

    @Override
    public boolean copy(ByteSampler run, Image image, int[] out) {
        return copy(image.texels, run.indices, out, run.from, run.length);
    }

    /** Gives what {@link FilterKernels#bilinear} would. */
    private static boolean blend(
            MemorySegment texels,
            MemorySegment above,
            int[] indices,
            int[] weightsU,
            int[] weightsV,
            int[] out,
            int at,
            int count) {
        if (!texels.isNative() || !above.isNative()) {
            return false;
        }
        ShortVector lowByte = ShortVector.broadcast(SHORTS, LOW_BYTE);
        ShortVector half = ShortVector.broadcast(SHORTS, HALF);
        ShortVector one = half.add(half);
        boolean areNeighbours = true;
        for (int i = 0; i < count; i += Lanes.stride) {
            long first = 4L * indices[i];
            IntVector distances = IntVector.fromArray(INTS, indices, i).sub(indices[i]);
            IntVector lanes = distances.and(COUNT - 1);
            areNeighbours &= lanes.eq(distances).allTrue();
            ShortVector v = IntVector.fromArray(INTS, weightsV, i).reinterpretAsShorts();
            ShortVector restV = one.sub(v);

            ShortVector low = lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, first, LITTLE_ENDIAN))
                    .reinterpretAsShorts();
            ShortVector high = lanes.selectFrom(IntVector.fromMemorySegment(INTS, above, first, LITTLE_ENDIAN))
                    .reinterpretAsShorts();
            ShortVector leftRb = low.and(lowByte)
                    .mul(restV)
                    .add(high.and(lowByte).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);
            ShortVector leftGa = low.lanewise(LSHR, 8)
                    .mul(restV)
                    .add(high.lanewise(LSHR, 8).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);

            low = lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, first + 4, LITTLE_ENDIAN))
                    .reinterpretAsShorts();
            high = lanes.selectFrom(IntVector.fromMemorySegment(INTS, above, first + 4, LITTLE_ENDIAN))
                    .reinterpretAsShorts();
            ShortVector rightRb = low.and(lowByte)
                    .mul(restV)
                    .add(high.and(lowByte).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);
            ShortVector rightGa = low.lanewise(LSHR, 8)
                    .mul(restV)
                    .add(high.lanewise(LSHR, 8).mul(v))
                    .add(half)
                    .lanewise(LSHR, 8);

            ShortVector u = IntVector.fromArray(INTS, weightsU, i).reinterpretAsShorts();
            ShortVector restU = one.sub(u);
            ShortVector rb = leftRb.mul(restU).add(rightRb.mul(u)).add(half);
            ShortVector ga = leftGa.mul(restU).add(rightGa.mul(u)).add(half);
            rb.lanewise(LSHR, 8).or(ga.and(HIGH_BYTE)).reinterpretAsInts().intoArray(out, at + i);
        }
        return areNeighbours;
    }

    private static boolean copy(MemorySegment texels, int[] indices, int[] out, int at, int count) {
        if (!texels.isNative()) {
            return false;
        }
        boolean areNeighbours = true;
        for (int i = 0; i < count; i += Lanes.stride) {
            IntVector distances = IntVector.fromArray(INTS, indices, i).sub(indices[i]);
            IntVector lanes = distances.and(COUNT - 1);
            areNeighbours &= lanes.eq(distances).allTrue();
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, 4L * indices[i], LITTLE_ENDIAN))
                    .intoArray(out, at + i);
        }
        return areNeighbours;
    }
}
