package org.texgl.framebuffer;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.runtime.Memory;
import org.texgl.simd.NotInlined;
import org.texgl.texture.TexelLayout;

/**
 * What a multisampled surface keeps beside its one value a pixel. Most tiles need nothing more, and only those that an
 * edge has crossed use this memory.
 */
public final class Samples {
    public static final int COUNT = 4;
    public static final int ALL = (1 << COUNT) - 1;

    /** Offsets from a pixel's centre, in eighths of a pixel: the usual rotated grid. */
    private static final int[] X = {-1, 3, -3, 1};

    private static final int[] Y = {-3, -1, 1, 3};

    public static final int EIGHTHS = 8;
    public static final int FARTHEST_EIGHTHS = 3;

    /** Where a tile's samples are. */
    public enum Form {
        /** All of a pixel's are alike. */
        MERGED,
        /** The same, and they are depths whose one value is in {@link #planes}. */
        FLAT,
        /** They are depths that lie in the tile's plane. */
        SLOPED,
        /** In {@link #layers}. */
        SPLIT
    }

    final Surface[] layers = new Surface[COUNT];
    static final int PLANE_VALUES = 4;

    final Form[] forms;

    /** For each tile, the arguments of {@link DepthPlane#set}. */
    final double[] planes;

    /** By tile: whether its pixels may have changed since its samples were stored. */
    final boolean[] mayDiffer;

    /** Whether the window system can change the pixels. */
    boolean isExposed;

    /** Stencil values are bytes, and a pixel's four share an int. */
    private final boolean isPacked;

    private final int width;
    private final int height;
    private final int columns;
    private final Memory memory;

    /** For a deep surface: each sample's colours along a tile's row. */
    private final float[][] rowsOfSamples;

    Samples(SurfaceLayout layout, int width, int height) {
        this(layout, null, width, height);
    }

    /** With {@code texels}, each sample is one of those, and is always in its layer. Others are kept by tile, so that one copy moves a layer. */
    Samples(SurfaceLayout layout, @Nullable TexelLayout texels, int width, int height) {
        columns = Math.ceilDiv(width, Tile.SIDE);
        forms = new Form[columns * Math.ceilDiv(height, Tile.SIDE)];
        Arrays.fill(forms, Form.MERGED);
        planes = new double[PLANE_VALUES * forms.length];
        mayDiffer = new boolean[forms.length];
        isPacked = layout == SurfaceLayout.STENCIL;
        rowsOfSamples = new float[COUNT][texels == null ? 0 : 4 * Math.min(width, Tile.SIDE)];
        this.width = width;
        this.height = height;
        long rowBytes = texels == null ? (long) columns * Tile.SIDE * layout.bytes : (long) width * texels.bytes;
        memory = new Memory(COUNT * rowBytes * height);
        for (int sample = 0; sample < COUNT; sample++) {
            layers[sample] = texels == null
                    ? new SampleLayer(this, sample, layout)
                    : new Surface(
                            memory.segment().asSlice(sample * rowBytes * height),
                            layout,
                            texels,
                            false,
                            rowBytes,
                            height,
                            false);
        }
    }

    private long offset(int sample, int x, int y) {
        int bottom = y & -Tile.SIDE;
        long layer = (long) Math.min(Tile.SIDE, height - bottom) * Tile.SIDE;
        long before = (long) bottom * columns * Tile.SIDE + (x >> Tile.SHIFT) * layer;
        long within = (long) (y - bottom) * Tile.SIDE + x % Tile.SIDE;
        return Integer.BYTES * ((isPacked ? before : COUNT * before + sample * layer) + within);
    }

    /** Reads from one tile, whose rows follow each other. */
    @NotInlined
    void read(int sample, int x, int y, int count, int[] out, int at) {
        MemorySegment.copy(memory.segment(), JAVA_INT, offset(sample, x, y), out, at, count);
        for (int i = 0; isPacked && i < count; i++) {
            out[at + i] = Rgba.channel(out[at + i], sample);
        }
    }

    /** Overwrites {@code values}. */
    @NotInlined
    void write(Tile tile, int[][] values) {
        int count = tile.area.top * Tile.SIDE;
        if (isPacked) {
            pack(values[0], values[1], values[2], values[3], count);
        }
        for (int sample = 0; sample < (isPacked ? 1 : COUNT); sample++) {
            MemorySegment.copy(
                    values[sample], 0, memory.segment(), JAVA_INT, offset(sample, tile.left, tile.bottom), count);
        }
        mayDiffer[indexOf(tile)] = isExposed
                || tile.area.right < Math.min(Tile.SIDE, width - tile.left)
                || tile.area.top < Math.min(Tile.SIDE, height - tile.bottom);
    }

    private static void pack(int[] a, int[] b, int[] c, int[] d, int count) {
        for (int i = 0; i < count; i++) {
            a[i] = (a[i] & 0xFF) | (b[i] & 0xFF) << 8 | (c[i] & 0xFF) << 16 | d[i] << 24;
        }
    }

    public static int x(int sample) {
        return X[sample];
    }

    public static int y(int sample) {
        return Y[sample];
    }

    int indexOf(Tile tile) {
        return (tile.bottom >> Tile.SHIFT) * columns + (tile.left >> Tile.SHIFT);
    }

    void free() {
        memory.free();
    }

    /** Of a deep surface, as {@link Surface#readFloats}. */
    synchronized void readMeans(TexelLayout texels, int x, int y, int count, float[] out) {
        for (int done = 0; done < count; done += Tile.SIDE) {
            int length = Math.min(count - done, Tile.SIDE);
            for (int sample = 0; sample < COUNT; sample++) {
                texels.readFloats(
                        layers[sample].memory, layers[sample].offset(x + done, y), length, rowsOfSamples[sample], 0);
            }
            for (int i = 0; i < 4 * length; i++) {
                out[4 * done + i] = (float)
                        ((0.0 + rowsOfSamples[0][i] + rowsOfSamples[1][i] + rowsOfSamples[2][i] + rowsOfSamples[3][i])
                                / COUNT);
            }
        }
    }
}
