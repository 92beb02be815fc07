package org.texgl.texture;

import org.texgl.pixel.Srgb;

/** Makes a mip level from the one before with a box filter. Along an odd side, a texel covers parts of three. */
final class Downsampler {
    private Downsampler() {}

    static void halve(Image from, Image to) {
        Extent size = from.extent;
        boolean evenPlane = size.border() == 0
                && (size.isLayered() ? size.countsLayers(2) : size.depth() == 1)
                && (size.width() | size.height()) % 2 == 0;
        if (from.format.indexBits() > 0) {
            pickIndices(from, to);
        } else if (evenPlane && from.layout.type == ComponentType.BYTE) {
            for (int z = 0; z < size.depth(); z++) {
                averageQuads(from, to, z);
            }
        } else if (evenPlane && from.layout.type.isFloat()) {
            for (int z = 0; z < size.depth(); z++) {
                averageQuadsOfFloats(from, to, z);
            }
        } else {
            averageAreas(from, to);
        }
    }

    /** Indices have no mean. */
    private static void pickIndices(Image from, Image to) {
        Box box = new Box().setToWhole(to.extent);
        for (int z = box.z; z < box.z + box.depth; z++) {
            for (int y = box.y; y < box.y + box.height; y++) {
                for (int x = box.x; x < box.x + box.width; x++) {
                    to.setPaletteIndex(
                            x, y, z, from.paletteIndex(doubled(x, from, 0), doubled(y, from, 1), doubled(z, from, 2)));
                }
            }
        }
    }

    private static int doubled(int position, Image from, int axis) {
        return from.extent.countsLayers(axis) ? position : Math.clamp(2L * position, -1, from.extent.size(axis));
    }

    private static void averageQuads(Image from, Image to, int z) {
        int[] low = new int[from.extent.width()];
        int[] high = new int[low.length];
        int mask = 0x00FF00FF;
        for (int y = 0; y < to.extent.height(); y++) {
            from.readRow(0, 2 * y, z, low.length, low);
            from.readRow(0, 2 * y + 1, z, low.length, high);
            for (int x = 0; x < low.length; x += 2) {
                int even = (low[x] & mask) + (low[x + 1] & mask) + (high[x] & mask) + (high[x + 1] & mask) + 0x20002;
                int odd = (low[x] >>> 8 & mask)
                        + (low[x + 1] >>> 8 & mask)
                        + (high[x] >>> 8 & mask)
                        + (high[x + 1] >>> 8 & mask)
                        + 0x20002;
                low[x / 2] = (even >>> 2 & mask) | (odd >>> 2 & mask) << 8;
            }
            to.writeRow(0, y, z, to.extent.width(), low);
        }
    }

    private static void averageQuadsOfFloats(Image from, Image to, int z) {
        int width = to.extent.width();
        float[] low = new float[4 * from.extent.width()];
        float[] high = new float[low.length];
        for (int y = 0; y < to.extent.height(); y++) {
            from.layout.readFloats(from.stored, from.offset(0, 2 * y, z), 2 * width, low, 0);
            from.layout.readFloats(from.stored, from.offset(0, 2 * y + 1, z), 2 * width, high, 0);
            for (int i = 0; i < 4 * width; i++) {
                int left = i + (i & -4);
                low[i] = (float) ((0.0 + low[left] + low[left + 4] + high[left] + high[left + 4]) / 4);
            }
            to.layout.writeFloats(to.stored, to.offset(0, y, z), width, low, 0);
        }
    }

    private static void averageAreas(Image from, Image to) {
        Box box = new Box().setToWhole(to.extent);
        Footprint[] columns = footprints(from.extent, to.extent, 0);
        Footprint[] rows = footprints(from.extent, to.extent, 1);
        Footprint[] slices = footprints(from.extent, to.extent, 2);

        for (int z = 0; z < box.depth; z++) {
            for (int y = 0; y < box.height; y++) {
                for (int x = 0; x < box.width; x++) {
                    for (int k = 0; k < to.layout.base.components; k++) {
                        to.layout.setNumber(
                                to.stored,
                                to.offset(box.x + x, box.y + y, box.z + z),
                                k,
                                average(from, k, columns[x], rows[y], slices[z]));
                    }
                }
            }
        }
    }

    /** sRGB colours are averaged as light. */
    private static double average(Image from, int component, Footprint column, Footprint row, Footprint slice) {
        boolean isCurved = from.layout.isCurved(component);
        double sum = 0;
        for (int k = 0; k < slice.weights.length; k++) {
            for (int j = 0; j < row.weights.length; j++) {
                for (int i = 0; i < column.weights.length; i++) {
                    double number = from.layout.number(
                            from.stored, from.offset(column.first + i, row.first + j, slice.first + k), component);
                    sum += column.weights[i]
                            * row.weights[j]
                            * slice.weights[k]
                            * (isCurved ? Srgb.decode((int) number) : number);
                }
            }
        }
        return isCurved ? Srgb.encode(sum) * from.layout.type.one : sum;
    }

    private static Footprint[] footprints(Extent from, Extent to, int axis) {
        int size = from.size(axis);
        int half = to.size(axis);
        Footprint[] footprints = new Footprint[to.sizeWithBorder(axis)];
        for (int index = 0; index < footprints.length; index++) {
            int i = index - to.border(axis);
            if (i < 0 || i == half || size == half) {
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
        final int first;
        final double[] weights;

        Footprint(int first, double... weights) {
            this.first = first;
            this.weights = weights;
        }
    }
}
