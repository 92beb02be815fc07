package org.texgl.sample.fetch;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.texgl.simd.Lanes.COUNT;
import static org.texgl.simd.Lanes.FLOATS;
import static org.texgl.simd.Lanes.INTS;

import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.texgl.simd.Lanes;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;

/**
 * The Vector API cannot gather from a segment. But the texels of a vector's lanes often lie in a window, a short stretch of one row, as
 * they do in filters, video and magnified textures. Then plain loads and a shuffle fetch them. The other vectors go a lane at a time.
 */
@NotInlined
public final class VectorFetchKernels implements FetchKernels {
    private static final int VECTOR_BYTES = COUNT * Integer.BYTES;

    @Override
    public void fetch(TexelFetcher job, int from, int end) {
        int bytes = job.texelBytes;
        boolean hasWholeWords = bytes % Integer.BYTES == 0;
        long span = (long) bytes * job.likelySpan(COUNT, from, end);
        int lastStart = Math.clamp(
                (job.texels.byteSize() - job.distances[job.words - 1] - 2L * VECTOR_BYTES) / bytes,
                -1,
                Integer.MAX_VALUE);
        if (lastStart < 0 || span >= (hasWholeWords ? 2L : 1L) * VECTOR_BYTES) {
            ScalarFetchKernels.ONLY.fetch(job, from, end);
            return;
        }
        int strays = 0;
        for (int word = 0; word < job.words; word += 2 * Loops.one) {
            int other = Math.min(word + 1, job.words - 1);
            if (!hasWholeWords) {
                strays = fromBytes(job, word, other, lastStart, from, end);
            } else if (span < VECTOR_BYTES) {
                strays = fromOneVector(job, word, other, lastStart, from, end);
            } else {
                strays = fromTwoVectors(job, word, other, lastStart, from, end);
            }
        }
        for (int i = from; strays > 0; i += Lanes.stride) {
            if (job.strays[i] > 0) {
                ScalarFetchKernels.ONLY.fetch(job, i, Math.min(i + COUNT, end));
                strays -= job.strays[i];
            }
        }
    }

    /** Fetches two words, notes how many of each vector's lanes stray from its window, and returns their sum. It has no branch,
     * as the JIT would not compile a side that it had not seen taken. */
    private static int fromOneVector(TexelFetcher job, int word, int other, int lastStart, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        int[] strays = job.strays;
        int bytes = job.texelBytes;
        int mostApart = (VECTOR_BYTES - 1) / bytes;
        long toFirst = job.distances[word];
        long toSecond = job.distances[other];
        float[] first = job.outs[word];
        float[] second = job.outs[other];
        int count = 0;
        for (int i = from; i < end && texels.isNative(); i += COUNT) {
            int start = Math.max(
                    Math.min(
                            Math.min(
                                    Float.floatToRawIntBits(indices[i]),
                                    Float.floatToRawIntBits(indices[i + COUNT - 1])),
                            lastStart),
                    0);
            long at = (long) bytes * start;
            IntVector apart = FloatVector.fromArray(FLOATS, indices, i)
                    .reinterpretAsInts()
                    .sub(start);
            strays[i] = apart.or(IntVector.broadcast(INTS, mostApart).sub(apart))
                    .lt(0)
                    .trueCount();
            count += strays[i];
            IntVector lanes = apart.mul(bytes / Integer.BYTES).and(COUNT - 1);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst, LITTLE_ENDIAN))
                    .reinterpretAsFloats()
                    .intoArray(first, i);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond, LITTLE_ENDIAN))
                    .reinterpretAsFloats()
                    .intoArray(second, i);
        }
        return count;
    }

    /** The same with a window that is twice as long. */
    private static int fromTwoVectors(TexelFetcher job, int word, int other, int lastStart, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        int[] strays = job.strays;
        int bytes = job.texelBytes;
        int mostApart = (2 * VECTOR_BYTES - 1) / bytes;
        long toFirst = job.distances[word];
        long toSecond = job.distances[other];
        float[] first = job.outs[word];
        float[] second = job.outs[other];
        int count = 0;
        for (int i = from; i < end && texels.isNative(); i += COUNT) {
            int start = Math.max(
                    Math.min(
                            Math.min(
                                    Float.floatToRawIntBits(indices[i]),
                                    Float.floatToRawIntBits(indices[i + COUNT - 1])),
                            lastStart),
                    0);
            long at = (long) bytes * start;
            IntVector apart = FloatVector.fromArray(FLOATS, indices, i)
                    .reinterpretAsInts()
                    .sub(start);
            strays[i] = apart.or(IntVector.broadcast(INTS, mostApart).sub(apart))
                    .lt(0)
                    .trueCount();
            count += strays[i];
            IntVector words = apart.mul(bytes / Integer.BYTES);
            IntVector lanes = words.and(COUNT - 1);
            VectorMask<Integer> isNear = words.lt(COUNT);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst + VECTOR_BYTES, LITTLE_ENDIAN))
                    .blend(
                            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst, LITTLE_ENDIAN)),
                            isNear)
                    .reinterpretAsFloats()
                    .intoArray(first, i);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond + VECTOR_BYTES, LITTLE_ENDIAN))
                    .blend(
                            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond, LITTLE_ENDIAN)),
                            isNear)
                    .reinterpretAsFloats()
                    .intoArray(second, i);
        }
        return count;
    }

    /** The same where a word may begin at any byte. A shift takes the last five bits of its count. */
    private static int fromBytes(TexelFetcher job, int word, int other, int lastStart, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        int[] strays = job.strays;
        int bytes = job.texelBytes;
        int mostApart = (VECTOR_BYTES - 1) / bytes;
        long toFirst = job.distances[word];
        long toSecond = job.distances[other];
        float[] first = job.outs[word];
        float[] second = job.outs[other];
        int count = 0;
        for (int i = from; i < end && texels.isNative(); i += COUNT) {
            int start = Math.max(
                    Math.min(
                            Math.min(
                                    Float.floatToRawIntBits(indices[i]),
                                    Float.floatToRawIntBits(indices[i + COUNT - 1])),
                            lastStart),
                    0);
            long at = (long) bytes * start;
            IntVector apart = FloatVector.fromArray(FLOATS, indices, i)
                    .reinterpretAsInts()
                    .sub(start);
            strays[i] = apart.or(IntVector.broadcast(INTS, mostApart).sub(apart))
                    .lt(0)
                    .trueCount();
            count += strays[i];
            IntVector down = apart.mul(Byte.SIZE * bytes);
            IntVector up = IntVector.broadcast(INTS, Integer.SIZE - Byte.SIZE).sub(down);
            IntVector lanes = down.lanewise(LSHR, 5).and(COUNT - 1);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst, LITTLE_ENDIAN))
                    .lanewise(LSHR, down)
                    .or(lanes.selectFrom(IntVector.fromMemorySegment(
                                    INTS, texels, at + toFirst + Integer.BYTES - 1, LITTLE_ENDIAN))
                            .lanewise(LSHL, up))
                    .reinterpretAsFloats()
                    .intoArray(first, i);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond, LITTLE_ENDIAN))
                    .lanewise(LSHR, down)
                    .or(lanes.selectFrom(IntVector.fromMemorySegment(
                                    INTS, texels, at + toSecond + Integer.BYTES - 1, LITTLE_ENDIAN))
                            .lanewise(LSHL, up))
                    .reinterpretAsFloats()
                    .intoArray(second, i);
        }
        return count;
    }
}
