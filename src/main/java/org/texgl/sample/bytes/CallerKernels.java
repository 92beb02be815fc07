package org.texgl.sample.bytes;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import org.texgl.sample.input.CallerCoordinates;
import org.texgl.simd.Fixed;
import org.texgl.simd.Lanes;
import org.texgl.simd.NotInlined;

/**
 * The {@link AddressKernels} of the same names, for {@link CallerCoordinates}. Each first asks its segments a question,
 * from which the JIT learns their class; otherwise every load may take two virtual calls.
 */
@NotInlined
final class CallerKernels {
    private static final String ON_HEAP = "the coordinates must be native";

    private CallerKernels() {}

    static void locateByMask(
            CallerCoordinates in,
            int from,
            int width,
            int height,
            int pitch,
            int[] indices,
            int[] weightsU,
            int[] weightsV,
            int count) {
        MemorySegment s = in.s;
        MemorySegment t = in.t;
        if (!s.isNative() || !t.isNative()) {
            throw new IllegalArgumentException(ON_HEAP);
        }
        long startS = in.offsetOfS(from);
        long startT = in.offsetOfT(from);
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        int periodS = width * Fixed.ONE;
        int periodT = height * Fixed.ONE;
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x = FloatVector.fromMemorySegment(FLOATS, s, startS + 4L * i, LITTLE_ENDIAN);
            FloatVector y = FloatVector.fromMemorySegment(FLOATS, t, startT + 4L * i, LITTLE_ENDIAN);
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

    static void locateNearestByMask(
            CallerCoordinates in, int from, int width, int height, int pitch, int[] indices, int count) {
        MemorySegment s = in.s;
        MemorySegment t = in.t;
        if (!s.isNative() || !t.isNative()) {
            throw new IllegalArgumentException(ON_HEAP);
        }
        long startS = in.offsetOfS(from);
        long startT = in.offsetOfT(from);
        FloatVector rounder = FloatVector.broadcast(FLOATS, Fixed.ROUNDER);
        for (int i = 0; i < count; i += Lanes.COUNT) {
            FloatVector x = FloatVector.fromMemorySegment(FLOATS, s, startS + 4L * i, LITTLE_ENDIAN);
            FloatVector y = FloatVector.fromMemorySegment(FLOATS, t, startT + 4L * i, LITTLE_ENDIAN);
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
}
