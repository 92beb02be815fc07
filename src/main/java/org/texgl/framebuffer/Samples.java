package org.texgl.framebuffer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Memory;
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
    final Form[] forms;

    /** Three for each tile: see {@link DepthPlane}. */
    final double[] planes;

    private final int columns;
    private final Memory memory;

    Samples(SurfaceLayout layout, int width, int height) {
        this(layout, null, width, height);
    }

    /** With {@code texels}, each sample is one of those, and is always in its layer. */
    Samples(SurfaceLayout layout, @Nullable TexelLayout texels, int width, int height) {
        columns = Math.ceilDiv(width, Tile.SIDE);
        forms = new Form[columns * Math.ceilDiv(height, Tile.SIDE)];
        Arrays.fill(forms, Form.MERGED);
        planes = new double[3 * forms.length];
        long rowBytes = (long) width * (texels == null ? layout.bytes : texels.bytes);
        memory = new Memory(COUNT * rowBytes * height);
        for (int sample = 0; sample < COUNT; sample++) {
            layers[sample] = new Surface(
                    memory.segment().asSlice(sample * rowBytes * height),
                    layout,
                    texels,
                    false,
                    rowBytes,
                    height,
                    false);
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
}
