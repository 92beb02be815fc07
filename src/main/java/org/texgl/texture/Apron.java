package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import org.texgl.pixel.Rgba;
import org.texgl.pixel.Srgb;

/** Fills the apron of an image with what a filter finds past its edges. */
final class Apron {
    private Apron() {}

    static void fill(Image image, Edges edges) {
        Extent e = image.extent;
        if (e.border() > 0) {
            image.texels.copyFrom(image.stored);
        }
        int rows = e.dimensions() > 1 ? 1 : 0;
        int slices = e.dimensions() > 2 ? 1 : 0;
        long border = -1;
        for (int z = -slices; z < e.depth() + slices; z++) {
            for (int y = -rows; y < e.height() + rows; y++) {
                boolean crossesTexels = isInside(y, e.height()) && isInside(z, e.depth());
                for (int x = -1; x <= e.width(); x += crossesTexels ? e.width() + 1 : 1) {
                    long from = sourceOf(image, x, y, z, edges.borderAxes);
                    if (from < 0 && border < 0) {
                        border = image.offset(x, y, z);
                        writeBorder(image, border, edges);
                    }
                    // Above and below the texels, all but a row's ends comes from one row.
                    int run = x == 0 && from >= 0 ? Math.max(e.width(), 1) : 1;
                    copy(image, from < 0 ? border : from, image.offset(x, y, z), run * image.layout.bytes);
                    x += run - 1;
                }
            }
        }
    }

    /** Fills again what takes its values from a part of one slice. */
    static void refresh(Image image, Edges edges, Box part) {
        Extent e = image.extent;
        // The part, and each repeat of it beside the image, as far as that falls in the apron.
        for (int repeat = 0; repeat < 27; repeat++) {
            int x = part.x + (repeat % 3 - 1) * e.width();
            int y = part.y + (repeat / 3 % 3 - 1) * e.height();
            int z = part.z + (repeat / 9 - 1) * e.depth();
            int left = Math.max(x, -1);
            int length = Math.min(x + part.width, e.width() + 1) - left;
            boolean isBeside = repeat != 27 / 2
                    && length > 0
                    && z >= -1
                    && z <= e.depth()
                    && (e.dimensions() > 1 || y == part.y)
                    && (e.dimensions() > 2 || z == part.z);
            for (int row = Math.max(y, -1); isBeside && row < Math.min(y + part.height, e.height() + 1); row++) {
                long from = sourceOf(image, left, row, z, edges.borderAxes);
                if (from >= 0) {
                    copy(image, from, image.offset(left, row, z), length * image.layout.bytes);
                }
            }
        }
    }

    /** A shadow map's sides are thousands of single texels, for which a general copy is slow. */
    private static void copy(Image image, long from, long to, int bytes) {
        if (bytes == Integer.BYTES) {
            image.texels.set(JAVA_INT_UNALIGNED, to, image.stored.get(JAVA_INT_UNALIGNED, from));
        } else {
            MemorySegment.copy(image.stored, from, image.texels, to, bytes);
        }
    }

    private static void writeBorder(Image image, long at, Edges edges) {
        TexelLayout layout = image.layout;
        for (int k = 0; k < layout.base.components; k++) {
            double value = edges.color[layout.base.channelOf(k)];
            value = layout.base == BaseFormat.DEPTH
                    ? Rgba.clamp(value)
                    : edges.decodes && layout.isCurved(k) ? Srgb.encode(value) : value;
            layout.setNumber(
                    image.texels,
                    at,
                    k,
                    layout.type.isInteger()
                            ? layout.type.toNumber(edges.color[layout.base.channelOf(k)])
                            : value * layout.type.one);
        }
    }

    /** The offset of the texel to copy, or -1 for the border colour. */
    private static long sourceOf(Image image, int x, int y, int z, int borderAxes) {
        Extent e = image.extent;
        int i = (borderAxes & 1) == 0 ? wrap(x, e.width()) : x;
        int j = (borderAxes & 2) == 0 ? wrap(y, e.height()) : y;
        int k = (borderAxes & 4) == 0 ? wrap(z, e.depth()) : z;
        boolean inside = isInside(i, e.width()) && isInside(j, e.height()) && isInside(k, e.depth());
        return inside || e.border() > 0 ? image.offset(i, j, k) : -1;
    }

    private static int wrap(int i, int size) {
        return i < 0 ? size - 1 : i == size ? 0 : i;
    }

    private static boolean isInside(int i, int size) {
        return i >= 0 && i < size;
    }
}
