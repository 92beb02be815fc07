package org.texgl.texture;

import java.util.Arrays;
import org.texgl.pixel.Rgba;

/** Makes a mip level from the one before with a box filter. Along an odd side, a texel covers parts of three. */
public final class Downsampler {
    private Downsampler() {}

    public static void halve(Image from, Image to) {
        Extent size = from.extent;
        boolean evenPlane = size.border() == 0 && size.depth() == 1 && (size.width() | size.height()) % 2 == 0;
        if (evenPlane && from.format.base() != BaseFormat.DEPTH) {
            averageQuads(from, to);
        } else {
            averageAreas(from, to);
        }
        if (to.format.compression() != null) {
            BlockTransfer.encode(to, 0, 0, to.extent.width(), to.extent.height());
        }
    }

    private static void averageQuads(Image from, Image to) {
        int[] low = new int[from.extent.width()];
        int[] high = new int[low.length];
        int mask = 0x00FF00FF;
        for (int y = 0; y < to.extent.height(); y++) {
            from.readRow(0, 2 * y, 0, low.length, low);
            from.readRow(0, 2 * y + 1, 0, low.length, high);
            for (int x = 0; x < low.length; x += 2) {
                int even = (low[x] & mask) + (low[x + 1] & mask) + (high[x] & mask) + (high[x + 1] & mask) + 0x20002;
                int odd = (low[x] >>> 8 & mask)
                        + (low[x + 1] >>> 8 & mask)
                        + (high[x] >>> 8 & mask)
                        + (high[x + 1] >>> 8 & mask)
                        + 0x20002;
                low[x / 2] = (even >>> 2 & mask) | (odd >>> 2 & mask) << 8;
            }
            to.writeRow(0, y, 0, to.extent.width(), low);
        }
    }

    private static void averageAreas(Image from, Image to) {
        Box box = new Box().setToWhole(to.extent);
        Footprint[] columns = footprints(from.extent, to.extent, 0);
        Footprint[] rows = footprints(from.extent, to.extent, 1);
        Footprint[] slices = footprints(from.extent, to.extent, 2);
        double[] sums = new double[4];
        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                for (int x = 0; x < box.width; x++) {
                    to.set(box.x + x, box.y + y, box.z + z, average(from, columns[x], rows[y], slices[z], sums));
                }
            }
        }
    }

    private static int average(Image from, Footprint column, Footprint row, Footprint slice, double[] sums) {
        boolean depth = from.format.base() == BaseFormat.DEPTH;
        Arrays.fill(sums, 0.5);
        for (int k = 0; k < slice.weights.length; k++) {
            for (int j = 0; j < row.weights.length; j++) {
                for (int i = 0; i < column.weights.length; i++) {
                    int texel = from.get(column.first + i, row.first + j, slice.first + k);
                    double weight = column.weights[i] * row.weights[j] * slice.weights[k];
                    for (int c = 0; c < 4; c++) {
                        sums[c] += weight * (depth ? texel & Rgba.MAX_DEPTH : Rgba.channel(texel, c));
                    }
                }
            }
        }
        return depth ? (int) sums[0] : Rgba.pack((int) sums[0], (int) sums[1], (int) sums[2], (int) sums[3]);
    }

    private static Footprint[] footprints(Extent from, Extent to, int axis) {
        int size = from.size(axis);
        int half = to.size(axis);
        Footprint[] footprints = new Footprint[to.sizeWithBorder(axis)];
        for (int index = 0; index < footprints.length; index++) {
            int i = index - to.border(axis);
            if (i < 0 || i == half || size == 1) {
                footprints[index] = new Footprint(i == half ? size : i, 1);
            } else if (size % 2 == 0) {
                footprints[index] = new Footprint(2 * i, 0.5, 0.5);
            } else {
                footprints[index] =
                        new Footprint(2 * i, (half - i) / (double) size, half / (double) size, (i + 1.0) / size);
            }
        }
        return footprints;
    }

    /** The texels along one axis that one smaller texel covers. */
    private static final class Footprint {
        public final int first;
        public final double[] weights;

        public Footprint(int first, double... weights) {
            this.first = first;
            this.weights = weights;
        }
    }
}
