package org.texgl.sample.floats;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.texgl.color.FloatColors;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Filter;
import org.texgl.sample.input.Sampling;
import org.texgl.sample.lod.LevelWalk;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.Loops;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ComponentType;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.TexelLayout;

/** Filters in floats, a component at a time: for texels that have more than 8 bits, and for results that do. */
public final class FloatSampler extends LevelWalk<float[][]> {
    public static final FloatKernels SCALAR = new ScalarFloatKernels();

    private final int[] indices = new int[Block.ROOM];

    /** For each of the four taps, the first and next 32 bits of its texel, and one component. */
    private final int[][] words = new int[4][Block.ROOM];

    private final int[][] laterWords = new int[4][Block.ROOM];
    private final int[][] pairs = {words[0], words[0], words[2], words[2]};
    private final float[][] taps = rows();

    private final float[][] weights = rows();
    private final float[][] nextSlice = rows();
    private FloatKernels kernels = SCALAR;
    private int components;

    public FloatSampler() {
        super(rows(), rows());
    }

    private static float[][] rows() {
        return new float[4][Block.ROOM];
    }

    public void sample(FloatKernels newKernels, Sampling how, Coordinates in, int count, FloatColors out) {
        kernels = newKernels;
        components = how.chain().format.components;
        walk(!kernels.equals(SCALAR), how, in, count, out.own);
        out.holdsIntegers = how.chain().layout.type.isInteger();
        out.expand(how.chain().format);
        out.swizzle(how.swizzle);
    }

    @Override
    protected void offset(float[] centres, float[] steps, float offset, float[] out) {
        for (int i = from; i < from + length; i++) {
            out[i] = steps[i] * offset + centres[i];
        }
    }

    /** Each probe joins the mean of those before it. */
    @Override
    protected void addProbe(float[][] colors, int probe, int probes, float[][] out) {
        Arrays.fill(weights[3], 0, length, 1f / (probe + 1));
        for (int k = 0; k < components; k++) {
            if (probe == 0) {
                System.arraycopy(colors[k], from, out[k], from, length);
            } else {
                kernels.mix(out[k], colors[k], from, weights[3], length);
            }
        }
    }

    @Override
    protected void blendLevels(float[][] colors, float[][] next, int[] fractions) {
        for (int i = 0; i < length; i++) {
            weights[3][i] = (fractions[from + i] & 0xFF) * (1f / Fixed.ONE);
        }
        for (int k = 0; k < components; k++) {
            kernels.mix(colors[k], next[k], from, weights[3], length);
        }
    }

    @Override
    protected void filterLevel(Image image, Filter filter, float[] s, float[] t, float[][] out) {
        Extent extent = image.extent;
        kernels.locate(filter.s, s, from, extent.width(), 1, LevelWalk.ZEROS, indices, weights[0], length);
        // A table of colours is one row high.
        boolean hasOneRow = extent.height() == 1 && !filter.linear && filter.t.reach == 0;
        if (!hasOneRow) {
            kernels.locate(filter.t, t, from, extent.height(), image.rowPitch, indices, indices, weights[1], length);
        }
        if (image.slicePitch != 0) {
            kernels.locate(filter.r, r, from, extent.depth(), image.slicePitch, indices, indices, weights[2], length);
        }
        filterSlice(image, hasOneRow ? (long) image.rowPitch * image.layout.bytes : 0, filter.linear, out);
        if (image.slicePitch != 0 && filter.r.linear) {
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
            if (!linear && layout.type == ComponentType.FLOAT) {
                fetchFloats(image.texels, start + offset, layout.bytes, out[k]);
                continue;
            } else if (!linear) {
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
            if (isCurved || layout.type == ComponentType.FLOAT || layout.type.isSigned()) {
                for (int tap = 0; tap < taps.length; tap++) {
                    decode(layout, isCurved, given[tap], shift + tap % 2 * apart, taps[tap], 0);
                }
                kernels.bilinear(taps, weights[0], weights[1], out[k], from, length);
            } else {
                kernels.filter(layout.type, given, shift, apart, weights[0], weights[1], out[k], from, length);
            }
        }
    }

    @NotInlined
    private void fetch(MemorySegment texels, long start, long texelBytes) {
        int[] at = indices;
        int[] out = words[0];
        int count = length;
        int i = 0;
        // The JIT finds a checked load too large to unroll.
        for (; i < count - 3; i += 4) {
            out[i] = texels.get(JAVA_INT_UNALIGNED, start + texelBytes * at[i]);
            out[i + 1] = texels.get(JAVA_INT_UNALIGNED, start + texelBytes * at[i + 1]);
            out[i + 2] = texels.get(JAVA_INT_UNALIGNED, start + texelBytes * at[i + 2]);
            out[i + 3] = texels.get(JAVA_INT_UNALIGNED, start + texelBytes * at[i + 3]);
        }
        for (; i < count; i += Loops.one) {
            out[i] = texels.get(JAVA_INT_UNALIGNED, start + texelBytes * at[i]);
        }
    }

    @NotInlined
    private void fetchFloats(MemorySegment texels, long start, long texelBytes, float[] out) {
        int[] at = indices;
        int first = from;
        int count = length;
        int i = 0;
        for (; i < count - 3; i += 4) {
            out[first + i] = texels.get(JAVA_FLOAT_UNALIGNED, start + texelBytes * at[i]);
            out[first + i + 1] = texels.get(JAVA_FLOAT_UNALIGNED, start + texelBytes * at[i + 1]);
            out[first + i + 2] = texels.get(JAVA_FLOAT_UNALIGNED, start + texelBytes * at[i + 2]);
            out[first + i + 3] = texels.get(JAVA_FLOAT_UNALIGNED, start + texelBytes * at[i + 3]);
        }
        for (; i < count; i += Loops.one) {
            out[first + i] = texels.get(JAVA_FLOAT_UNALIGNED, start + texelBytes * at[i]);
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
