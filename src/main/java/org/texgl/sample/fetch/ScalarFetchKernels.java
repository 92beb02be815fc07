package org.texgl.sample.fetch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.NotInlined;

/** Fetches a lane at a time, and up to four words in each pass. */
@NotInlined
final class ScalarFetchKernels implements FetchKernels {
    static final ScalarFetchKernels ONLY = new ScalarFetchKernels();

    @Override
    public void fetch(TexelFetcher job, int from, int end) {
        long[] distances = job.distances;
        for (int word = 0; word < job.words; ) {
            int left = job.words - word;
            if (left >= 4
                    && distances[word + 1] - distances[word] == Integer.BYTES
                    && distances[word + 3] - distances[word + 2] == Integer.BYTES) {
                twoPairs(job, word, from, end);
                word += 4;
            } else if (left >= 2) {
                two(job, word, from, end);
                word += 2;
            } else {
                one(job, word++, from, end);
            }
        }
    }

    private static void one(TexelFetcher job, int word, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        long bytes = job.texelBytes;
        long distance = job.distances[word];
        float[] out = job.outs[word];
        for (int i = from; i < end; i++) {
            out[i] = texels.get(JAVA_FLOAT_UNALIGNED, bytes * Float.floatToRawIntBits(indices[i]) + distance);
        }
    }

    private static void two(TexelFetcher job, int word, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        long bytes = job.texelBytes;
        long toFirst = job.distances[word];
        long toSecond = job.distances[word + 1];
        float[] first = job.outs[word];
        float[] second = job.outs[word + 1];
        for (int i = from; i < end; i++) {
            long at = bytes * Float.floatToRawIntBits(indices[i]);
            first[i] = texels.get(JAVA_FLOAT_UNALIGNED, at + toFirst);
            second[i] = texels.get(JAVA_FLOAT_UNALIGNED, at + toSecond);
        }
    }

    private static void twoPairs(TexelFetcher job, int word, int from, int end) {
        MemorySegment texels = job.texels;
        float[] indices = job.indices;
        long bytes = job.texelBytes;
        long toFirst = job.distances[word];
        long toSecond = job.distances[word + 2];
        float[] firstLow = job.outs[word];
        float[] firstHigh = job.outs[word + 1];
        float[] secondLow = job.outs[word + 2];
        float[] secondHigh = job.outs[word + 3];
        for (int i = from; i < end; i++) {
            long at = bytes * Float.floatToRawIntBits(indices[i]);
            long first = texels.get(JAVA_LONG_UNALIGNED, at + toFirst);
            long second = texels.get(JAVA_LONG_UNALIGNED, at + toSecond);
            firstLow[i] = Float.intBitsToFloat((int) first);
            firstHigh[i] = Float.intBitsToFloat((int) (first >>> Integer.SIZE));
            secondLow[i] = Float.intBitsToFloat((int) second);
            secondHigh[i] = Float.intBitsToFloat((int) (second >>> Integer.SIZE));
        }
    }
}
