package org.texgl.sample.fetch;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Image;

/** Fetches a lane at a time, and a few words in each pass. */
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
        for (int word = 0; areMixed && word < job.words; word += 4) {
            fourOfAnyImage(job, word, from, end);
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

    /** Most of its time goes on checking each lane's segment, so it takes up to four words for that. */
    private static void fourOfAnyImage(TexelFetcher job, int word, int from, int end) {
        float[] indices = job.indices;
        long bytes = job.texelBytes;
        int words = job.words - word;
        float[] first = job.outs[word];
        float[] second = job.outs[word + 1];
        float[] third = job.outs[word + 2];
        float[] fourth = job.outs[word + 3];
        int[] numbers = job.numbers;
        int a = numbers[word];
        int b = numbers[word + 1];
        int c = numbers[word + 2];
        int d = numbers[word + 3];
        for (int i = from; i < end; i++) {
            Image image = job.imageOf(i);
            MemorySegment texels = image.texels;
            long rowBytes = image.rowBytes;
            long at = bytes * Float.floatToRawIntBits(indices[i]);
            first[i] = texels.get(JAVA_FLOAT_UNALIGNED, at + TexelFetcher.distanceOf(a, rowBytes));
            if (words > 1) {
                second[i] = texels.get(JAVA_FLOAT_UNALIGNED, at + TexelFetcher.distanceOf(b, rowBytes));
            }
            if (words > 2) {
                third[i] = texels.get(JAVA_FLOAT_UNALIGNED, at + TexelFetcher.distanceOf(c, rowBytes));
                fourth[i] = texels.get(JAVA_FLOAT_UNALIGNED, at + TexelFetcher.distanceOf(d, rowBytes));
            }
        }
    }
}
