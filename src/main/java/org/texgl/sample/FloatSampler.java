package org.texgl.sample;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Simd;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.MipChain;
import org.texgl.texture.TexelLayout;

/**
 * Filters in floats, for texels that have more than 8 bits and for results that do. It goes through a block in the
 * stages of {@link Sampler}, a component at a time, with either kind of kernels.
 */
final class FloatSampler {
    private static final FloatKernels SCALAR = new ScalarFloatKernels();

    private final Levels scalarLevels = new ScalarLevels();
    private @Nullable Levels vectorLevels;
    private @Nullable FloatKernels vectorKernels;
    private final int[] indices = new int[Coordinates.ROOM];

    /** For each of the four taps, the first and next 32 bits of its texel, and one component. */
    private final int[][] words = new int[4][Coordinates.ROOM];

    private final int[][] laterWords = new int[4][Coordinates.ROOM];
    private final int[][] pairs = {words[0], words[0], words[2], words[2]};
    private final float[][] taps = rows();

    private final float[][] weights = rows();
    private final float[][] nextSlice = rows();
    private final float[][] nextLevel = rows();
    private final float[][] sums = rows();
    private final float[] probeAtS = Levels.floats();
    private final float[] probeAtT = Levels.floats();

    private Levels levels = scalarLevels;
    private FloatKernels kernels = SCALAR;
    private Sampling sampling = new Sampling();
    private float[] r = probeAtS;
    private int components;

    /** The current run. */
    private int from;

    private int length;

    private static float[][] rows() {
        return new float[4][Coordinates.ROOM];
    }

    FloatKernels kernels(boolean vector) {
        if (!vector) {
            return SCALAR;
        }
        if (vectorKernels == null) {
            vectorKernels = Simd.load(FloatKernels.class, "org.texgl.sample.VectorFloatKernels");
        }
        return vectorKernels;
    }

    void sample(boolean vector, Sampling newSampling, Coordinates in, int count, FloatColors out) {
        if (vector && vectorLevels == null) {
            vectorLevels = Simd.load(Levels.class, "org.texgl.sample.VectorLevels");
        }
        levels = vector ? Objects.requireNonNull(vectorLevels) : scalarLevels;
        kernels = kernels(vector);
        sampling = newSampling;
        r = in.r;
        components = sampling.chain().format.components;
        int[] keys = levels.select(sampling, in, count);
        from = 0;
        do {
            length = Levels.runLength(keys, from, count);
            int key = keys == null ? 0 : keys[from];
            if (Levels.probes(key) > 1) {
                averageProbes(key, Levels.probes(key), out.own);
            } else {
                filter(key, levels.s, levels.t, out.own);
            }
            from += length;
        } while (from < count);
        out.expand(sampling.chain().format);
        out.swizzle(sampling.swizzle);
    }

    private void averageProbes(int key, int probes, float[][] out) {
        for (int probe = 0; probe < probes; probe++) {
            float offset = probe - (probes - 1) * 0.5f;
            for (int i = from; i < from + length; i++) {
                probeAtS[i] = levels.stepS[i] * offset + levels.s[i];
                probeAtT[i] = levels.stepT[i] * offset + levels.t[i];
            }
            filter(key, probeAtS, probeAtT, probe == 0 ? out : sums);
            // Each probe joins the mean of those before it.
            Arrays.fill(weights[3], 0, length, 1f / (probe + 1));
            for (int k = 0; probe > 0 && k < components; k++) {
                kernels.mix(out[k], sums[k], from, weights[3], length);
            }
        }
    }

    private void filter(int key, float[] s, float[] t, float[][] out) {
        MipChain chain = sampling.chain();
        int face = Levels.face(key);
        int level = Levels.level(key);
        if (level == Levels.MAGNIFIED) {
            filterLevel(chain.image(face, 0), sampling.magnifier, s, t, out);
            return;
        }
        filterLevel(chain.image(face, level), sampling.minifier, s, t, out);
        if (sampling.mipmap == Sampling.Mipmap.LINEAR && level < sampling.lastLevel) {
            filterLevel(chain.image(face, level + 1), sampling.minifier, s, t, nextLevel);
            for (int i = 0; i < length; i++) {
                weights[3][i] = (levels.fractions[from + i] & 0xFF) * (1f / Fixed.ONE);
            }
            for (int k = 0; k < components; k++) {
                kernels.mix(out[k], nextLevel[k], from, weights[3], length);
            }
        }
    }

    private void filterLevel(Image image, Filter filter, float[] s, float[] t, float[][] out) {
        Extent extent = image.extent;
        kernels.locate(filter.s, s, from, extent.width(), 1, Sampler.ZEROS, indices, weights[0], length);
        kernels.locate(filter.t, t, from, extent.height(), image.rowPitch, indices, indices, weights[1], length);
        if (image.slicePitch != 0) {
            kernels.locate(filter.r, r, from, extent.depth(), image.slicePitch, indices, indices, weights[2], length);
        }
        filterSlice(image, 0, filter.linear, out);
        if (image.slicePitch != 0 && filter.linear) {
            filterSlice(image, (long) image.slicePitch * image.layout.bytes, true, nextSlice);
            for (int k = 0; k < components; k++) {
                kernels.mix(out[k], nextSlice[k], from, weights[2], length);
            }
        }
    }

    @NotInlined
    private void filterSlice(Image image, long start, boolean linear, float[][] out) {
        TexelLayout layout = image.layout;
        // Texels of up to two bytes come with their right-hand neighbours in one word.
        boolean isPaired = layout.bytes <= Short.BYTES;
        for (int k = 0; k < components; k++) {
            int offset = k * layout.type.bytes;
            int shift = Byte.SIZE * (offset % Integer.BYTES);
            boolean isCurved = sampling.decodes && layout.isCurved(k);
            if (!linear) {
                if (shift == 0) {
                    fetch(image.texels, start + offset, layout.bytes);
                }
                decode(layout, isCurved, words[0], shift, out[k], from);
                continue;
            }
            if (offset % Long.BYTES == 0) {
                fetchTaps(image, start + offset);
            }
            int[][] given = isPaired ? pairs : offset % Long.BYTES < Integer.BYTES ? words : laterWords;
            int apart = isPaired ? Byte.SIZE * layout.bytes : 0;
            if (isCurved) {
                filterCurved(given, shift, apart, out[k]);
            } else {
                kernels.filter(layout.type, given, shift, apart, weights[0], weights[1], out[k], from, length);
            }
        }
    }

    private void filterCurved(int[][] given, int shift, int apart, float[] out) {
        for (int tap = 0; tap < taps.length; tap++) {
            kernels.decodeCurved(given[tap], shift + tap % 2 * apart, taps[tap], 0, length);
        }
        kernels.bilinear(taps, weights[0], weights[1], out, from, length);
    }

    private void fetch(MemorySegment texels, long start, long texelBytes) {
        int[] at = indices;
        int[] out = words[0];
        for (int i = 0, count = length; i < count; i++) {
            out[i] = texels.get(JAVA_INT_UNALIGNED, start + texelBytes * at[i]);
        }
    }

    /** Loads up to eight bytes of each tap. */
    private void fetchTaps(Image image, long start) {
        int bytes = image.layout.bytes;
        if (bytes <= Short.BYTES) {
            fetchPairs(image.texels, image.texelsAbove, start, bytes);
        } else if (bytes == Integer.BYTES) {
            fetchRows(image.texels, image.texelsAbove, start);
        } else {
            fetchLongs(image.texels, image.texelsAbove, start, bytes, 0);
            fetchLongs(image.texels, image.texelsAbove, start + bytes, bytes, 1);
        }
    }

    private void fetchPairs(MemorySegment texels, MemorySegment above, long start, long texelBytes) {
        int[] at = indices;
        int[] low = words[0];
        int[] high = words[2];
        for (int i = 0, count = length; i < count; i++) {
            long offset = start + texelBytes * at[i];
            low[i] = texels.get(JAVA_INT_UNALIGNED, offset);
            high[i] = above.get(JAVA_INT_UNALIGNED, offset);
        }
    }

    private void fetchRows(MemorySegment texels, MemorySegment above, long start) {
        int[] at = indices;
        int[] lowLeft = words[0];
        int[] lowRight = words[1];
        int[] highLeft = words[2];
        int[] highRight = words[3];
        for (int i = 0, count = length; i < count; i++) {
            long offset = start + 4L * at[i];
            long low = texels.get(JAVA_LONG_UNALIGNED, offset);
            long high = above.get(JAVA_LONG_UNALIGNED, offset);
            lowLeft[i] = (int) low;
            lowRight[i] = (int) (low >>> Integer.SIZE);
            highLeft[i] = (int) high;
            highRight[i] = (int) (high >>> Integer.SIZE);
        }
    }

    private void fetchLongs(MemorySegment texels, MemorySegment above, long start, long texelBytes, int column) {
        int[] at = indices;
        int[] lowFirst = words[column];
        int[] lowLater = laterWords[column];
        int[] highFirst = words[2 + column];
        int[] highLater = laterWords[2 + column];
        for (int i = 0, count = length; i < count; i++) {
            long offset = start + texelBytes * at[i];
            long low = texels.get(JAVA_LONG_UNALIGNED, offset);
            long high = above.get(JAVA_LONG_UNALIGNED, offset);
            lowFirst[i] = (int) low;
            lowLater[i] = (int) (low >>> Integer.SIZE);
            highFirst[i] = (int) high;
            highLater[i] = (int) (high >>> Integer.SIZE);
        }
    }

    private void decode(TexelLayout layout, boolean isCurved, int[] given, int shift, float[] out, int at) {
        if (isCurved) {
            kernels.decodeCurved(given, shift, out, at, length);
        } else {
            kernels.decode(layout.type, given, shift, out, at, length);
        }
    }
}
