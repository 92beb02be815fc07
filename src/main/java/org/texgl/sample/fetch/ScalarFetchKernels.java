package org.texgl.sample.fetch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** Fetches a lane at a time, and up to two words in each pass. */
@NotInlined
final class ScalarFetchKernels implements FetchKernels {
    static final ScalarFetchKernels ONLY = new ScalarFetchKernels();

    @Override
    public void fetch(TexelFetcher job, int from, int end) {
        fetchScattered(job, from, end, false);
    }

    @Override
    public void fetchScattered(TexelFetcher job, int from, int end, boolean areMixed) {
        for (int word = 0; !areMixed && word < job.words; word += 2) {
            if (word + 1 < job.words) {
                two(job, word, from, end);
            } else {
                one(job, word, from, end);
            }
        }
        for (int rest = job.wanted; areMixed && rest != 0; rest &= rest - 1) {
            oneOfAnyImage(job, Integer.numberOfTrailingZeros(rest), from, end);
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

    private static void oneOfAnyImage(TexelFetcher job, int number, int from, int end) {
        float[] out = job.outOf(number);
        for (int i = from; i < end; i++) {
            Image image = job.imageOf(i);
            long at = (long) job.texelBytes * Float.floatToRawIntBits(job.indices[i]);
            out[i] = image.texels.get(JAVA_FLOAT_UNALIGNED, at + TexelFetcher.distanceOf(number, image.rowBytes));
        }
    }
}
