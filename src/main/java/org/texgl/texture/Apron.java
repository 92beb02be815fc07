package org.texgl.texture;

import static java.lang.foreign.ValueLayout.JAVA_INT;

/** Fills the apron of an image with what a filter finds past its edges. */
public final class Apron {
    private Apron() {}

    /**
     * @param borderAxes bit n is set if axis n leads to the border, and clear if it wraps around
     * @param borderTexel what the border holds if the image has none of its own
     */
    public static void fill(Image image, int borderAxes, int borderTexel) {
        Extent e = image.extent;
        if (e.border() > 0) {
            image.texels.copyFrom(image.stored);
        }
        int rows = e.dimensions() > 1 ? 1 : 0;
        int slices = e.dimensions() > 2 ? 1 : 0;
        for (int z = -slices; z < e.depth() + slices; z++) {
            for (int y = -rows; y < e.height() + rows; y++) {
                boolean crossesTexels = isInside(y, e.height()) && isInside(z, e.depth());
                for (int x = -1; x <= e.width(); x += crossesTexels ? e.width() + 1 : 1) {
                    image.texels.set(JAVA_INT, image.offset(x, y, z), texelAt(image, x, y, z, borderAxes, borderTexel));
                }
            }
        }
    }

    private static int texelAt(Image image, int x, int y, int z, int borderAxes, int borderTexel) {
        Extent e = image.extent;
        int i = (borderAxes & 1) == 0 ? wrap(x, e.width()) : x;
        int j = (borderAxes & 2) == 0 ? wrap(y, e.height()) : y;
        int k = (borderAxes & 4) == 0 ? wrap(z, e.depth()) : z;
        boolean inside = isInside(i, e.width()) && isInside(j, e.height()) && isInside(k, e.depth());
        return inside || e.border() > 0 ? image.get(i, j, k) : borderTexel;
    }

    private static int wrap(int i, int size) {
        return i < 0 ? size - 1 : i == size ? 0 : i;
    }

    private static boolean isInside(int i, int size) {
        return i >= 0 && i < size;
    }
}
