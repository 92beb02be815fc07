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
import org.texgl.simd.NotInlined;

/**
 * The Vector API cannot gather from a segment. But the texels of a vector's lanes often lie in a window, a short stretch of one row, as
 * they do in filters, video and magnified textures. Then plain loads and a shuffle fetch them. The other vectors are strays, and go a lane at a time.
 */
@NotInlined
public final class VectorFetchKernels implements FetchKernels {
    private static final int VECTOR_BYTES = COUNT * Integer.BYTES;

    @Override
    public void fetch(TexelFetcher job, int from, int end) {
        int bytes = job.texelBytes;
        boolean hasWholeWords = bytes % Integer.BYTES == 0;
        long span = (long) bytes * job.likelySpan(COUNT, from, end);
        long room = job.texels.byteSize() - job.distances[job.words - 1] - 2L * VECTOR_BYTES;
        if (room < 0 || room > Integer.MAX_VALUE || Math.abs(span) >= (hasWholeWords ? 2L : 1L) * VECTOR_BYTES) {
            job.fetchScattered(from, end, false);
            return;
        }
        int lead = (COUNT - 1) & (int) (span >> 63);
        int lastStart = (int) room / bytes;
        int strays = 0;
        for (int word = 0; word < job.words; word += 4) {
            if (!hasWholeWords) {
                strays = fromBytes(job, word, lead, lastStart, from, end);
            } else if (Math.abs(span) < VECTOR_BYTES) {
                strays = fromOneVector(job, word, lead, lastStart, from, end);
            } else {
                strays = fromTwoVectors(job, word, lead, lastStart, from, end);
            }
        }
        for (int i = from; strays > 0; i += Lanes.stride) {
            if (job.strays[i] > 0) {
                job.fetchScattered(i, Math.min(i + COUNT, end), false);
                strays -= job.strays[i];
            }
        }
    }

    @Override
    public void fetchScattered(TexelFetcher job, int from, int end, boolean areMixed) {
        QuadKernels.fetch(job, from, end, areMixed);
    }

    /** Fetches up to four words from the windows that start at each vector's lane {@code lead}. Notes how many of its lanes stray from that, and returns their sum. */
    private static int fromOneVector(TexelFetcher job, int word, int lead, int lastStart, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        int[] strays = job.strays;
        int bytes = job.texelBytes;
        int words = job.words - word;
        long toFirst = job.distances[word];
        long toSecond = job.distances[word + 1];
        long toThird = job.distances[word + 2];
        long toFourth = job.distances[word + 3];
        float[] first = job.outs[word];
        float[] second = job.outs[word + 1];
        float[] third = job.outs[word + 2];
        float[] fourth = job.outs[word + 3];
        int count = 0;
        for (int i = from; i < end && texels.isNative(); i += COUNT) {
            int start = Math.min(Float.floatToRawIntBits(indices[i + lead]) & Integer.MAX_VALUE, lastStart);
            long at = (long) bytes * start;
            IntVector apart = FloatVector.fromArray(FLOATS, indices, i)
                    .reinterpretAsInts()
                    .sub(start)
                    .mul(bytes / Integer.BYTES);
            IntVector inWindow = apart.and(COUNT - 1);
            strays[i] = COUNT - apart.eq(inWindow).trueCount();
            count += strays[i];

            inWindow.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst, LITTLE_ENDIAN))
                    .reinterpretAsFloats()
                    .intoArray(first, i);
            if (words > 1) {
                inWindow.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond, LITTLE_ENDIAN))
                        .reinterpretAsFloats()
                        .intoArray(second, i);
            }
            if (words > 2) {
                inWindow.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toThird, LITTLE_ENDIAN))
                        .reinterpretAsFloats()
                        .intoArray(third, i);
                inWindow.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFourth, LITTLE_ENDIAN))
                        .reinterpretAsFloats()
                        .intoArray(fourth, i);
            }
        }
        return count;
    }

    /** The same with a window that is twice as long. */
    private static int fromTwoVectors(TexelFetcher job, int word, int lead, int lastStart, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        int[] strays = job.strays;
        int bytes = job.texelBytes;
        int words = job.words - word;
        long toFirst = job.distances[word];
        long toSecond = job.distances[word + 1];
        long toThird = job.distances[word + 2];
        long toFourth = job.distances[word + 3];
        float[] first = job.outs[word];
        float[] second = job.outs[word + 1];
        float[] third = job.outs[word + 2];
        float[] fourth = job.outs[word + 3];
        int count = 0;
        for (int i = from; i < end && texels.isNative(); i += COUNT) {
            int start = Math.min(Float.floatToRawIntBits(indices[i + lead]) & Integer.MAX_VALUE, lastStart);
            long at = (long) bytes * start;
            IntVector apart = FloatVector.fromArray(FLOATS, indices, i)
                    .reinterpretAsInts()
                    .sub(start)
                    .mul(bytes / Integer.BYTES);
            IntVector inWindow = apart.and(2 * COUNT - 1);
            strays[i] = COUNT - apart.eq(inWindow).trueCount();
            count += strays[i];
            IntVector lanes = apart.and(COUNT - 1);
            VectorMask<Integer> isNear = lanes.eq(inWindow);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst + VECTOR_BYTES, LITTLE_ENDIAN))
                    .blend(
                            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst, LITTLE_ENDIAN)),
                            isNear)
                    .reinterpretAsFloats()
                    .intoArray(first, i);
            if (words > 1) {
                lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond + VECTOR_BYTES, LITTLE_ENDIAN))
                        .blend(
                                lanes.selectFrom(
                                        IntVector.fromMemorySegment(INTS, texels, at + toSecond, LITTLE_ENDIAN)),
                                isNear)
                        .reinterpretAsFloats()
                        .intoArray(second, i);
            }
            if (words > 2) {
                lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toThird + VECTOR_BYTES, LITTLE_ENDIAN))
                        .blend(
                                lanes.selectFrom(
                                        IntVector.fromMemorySegment(INTS, texels, at + toThird, LITTLE_ENDIAN)),
                                isNear)
                        .reinterpretAsFloats()
                        .intoArray(third, i);
                lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFourth + VECTOR_BYTES, LITTLE_ENDIAN))
                        .blend(
                                lanes.selectFrom(
                                        IntVector.fromMemorySegment(INTS, texels, at + toFourth, LITTLE_ENDIAN)),
                                isNear)
                        .reinterpretAsFloats()
                        .intoArray(fourth, i);
            }
        }
        return count;
    }

    /** The same where a word may begin at any byte. A shift takes the last five bits of its count. */
    private static int fromBytes(TexelFetcher job, int word, int lead, int lastStart, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        int[] strays = job.strays;
        int bytes = job.texelBytes;
        int words = job.words - word;
        long toFirst = job.distances[word];
        long toSecond = job.distances[word + 1];
        long toThird = job.distances[word + 2];
        long toFourth = job.distances[word + 3];
        float[] first = job.outs[word];
        float[] second = job.outs[word + 1];
        float[] third = job.outs[word + 2];
        float[] fourth = job.outs[word + 3];
        int count = 0;
        for (int i = from; i < end && texels.isNative(); i += COUNT) {
            int start = Math.min(Float.floatToRawIntBits(indices[i + lead]) & Integer.MAX_VALUE, lastStart);
            long at = (long) bytes * start;
            IntVector apart = FloatVector.fromArray(FLOATS, indices, i)
                    .reinterpretAsInts()
                    .sub(start)
                    .mul(bytes);
            IntVector inWindow = apart.and(VECTOR_BYTES - 1);
            strays[i] = COUNT - apart.eq(inWindow).trueCount();
            count += strays[i];
            IntVector down = inWindow.lanewise(LSHL, 3);
            IntVector up = IntVector.broadcast(INTS, Integer.SIZE - Byte.SIZE).sub(down);
            IntVector lanes = inWindow.lanewise(LSHR, 2);
            lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst, LITTLE_ENDIAN))
                    .lanewise(LSHR, down)
                    .or(lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFirst + 3, LITTLE_ENDIAN))
                            .lanewise(LSHL, up))
                    .reinterpretAsFloats()
                    .intoArray(first, i);
            if (words > 1) {
                lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toSecond, LITTLE_ENDIAN))
                        .lanewise(LSHR, down)
                        .or(lanes.selectFrom(
                                        IntVector.fromMemorySegment(INTS, texels, at + toSecond + 3, LITTLE_ENDIAN))
                                .lanewise(LSHL, up))
                        .reinterpretAsFloats()
                        .intoArray(second, i);
            }
            if (words > 2) {
                lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toThird, LITTLE_ENDIAN))
                        .lanewise(LSHR, down)
                        .or(lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toThird + 3, LITTLE_ENDIAN))
                                .lanewise(LSHL, up))
                        .reinterpretAsFloats()
                        .intoArray(third, i);
                lanes.selectFrom(IntVector.fromMemorySegment(INTS, texels, at + toFourth, LITTLE_ENDIAN))
                        .lanewise(LSHR, down)
                        .or(lanes.selectFrom(
                                        IntVector.fromMemorySegment(INTS, texels, at + toFourth + 3, LITTLE_ENDIAN))
                                .lanewise(LSHL, up))
                        .reinterpretAsFloats()
                        .intoArray(fourth, i);
            }
        }
        return count;
    }
}
