package org.texgl.texture;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.texgl.simd.NotInlined;

/** Fills the aprons of a cube's faces from their neighbours (ARB_seamless_cube_map). */
final class CubeSeams {
    /** For each face, the axes that s, t and its normal run along: 1 to 3 for x to z, negative for the other way. */
    private static final int[][] AXES = {{-3, -2, 1}, {3, -2, -1}, {1, 3, 2}, {1, -3, -2}, {1, -2, 3}, {-1, -2, -3}};

    private CubeSeams() {}

    /** Does nothing to a level whose faces differ, as that cannot be sampled. */
    static void fill(ImageSet images, int level) {
        Image first = images.get(0, level);
        if (first == null || Completeness.ofBase(images, level) != null) {
            return;
        }
        int side = first.extent.width();
        for (int face = 0; face < AXES.length; face++) {
            Image image = Objects.requireNonNull(images.get(face, level));
            if (image.extent.border() > 0) {
                image.texels.copyFrom(image.stored);
            }
            for (int i = 0; i < side; i++) {
                copy(images, level, face, i, -1);
                copy(images, level, face, i, side);
                copy(images, level, face, -1, i);
                copy(images, level, face, side, i);
            }
            for (int corner = 0; corner < 4; corner++) {
                averageCorner(
                        image,
                        corner % 2 * (side - 1),
                        corner / 2 * (side - 1),
                        corner % 2 * 2 - 1,
                        corner / 2 * 2 - 1);
            }
        }
    }

    /** Works in half texels from the cube's centre, where a face lies at its side and the texels beside it at one less. */
    @NotInlined
    private static void copy(ImageSet images, int level, int face, int x, int y) {
        Image to = Objects.requireNonNull(images.get(face, level));
        int side = to.extent.width();
        int across = Math.clamp(2L * x + 1 - side, -side, side);
        int up = Math.clamp(2L * y + 1 - side, -side, side);
        for (int other = 0; other < AXES.length; other++) {
            if (along(AXES[other][2], face, across, up, side - 1) == side) {
                Image from = Objects.requireNonNull(images.get(other, level));
                int i = (along(AXES[other][0], face, across, up, side - 1) + side - 1) / 2;
                int j = (along(AXES[other][1], face, across, up, side - 1) + side - 1) / 2;
                MemorySegment.copy(from.stored, from.offset(i, j, 0), to.texels, to.offset(x, y, 0), to.layout.bytes);
            }
        }
    }

    private static int along(int axis, int face, int across, int up, int out) {
        int[] own = AXES[face];
        int which = Math.abs(axis) == Math.abs(own[0]) ? 0 : Math.abs(axis) == Math.abs(own[1]) ? 1 : 2;
        return (which == 0 ? across : which == 1 ? up : out) * (axis == own[which] ? 1 : -1);
    }

    /** Only three texels meet at a corner, and the fourth is their mean. */
    private static void averageCorner(Image image, int x, int y, int stepX, int stepY) {
        TexelLayout layout = image.layout;
        for (int k = 0; k < layout.base.components; k++) {
            double sum = layout.number(image.texels, image.offset(x, y, 0), k)
                    + layout.number(image.texels, image.offset(x + stepX, y, 0), k)
                    + layout.number(image.texels, image.offset(x, y + stepY, 0), k);
            layout.setNumber(image.texels, image.offset(x + stepX, y + stepY, 0), k, sum / 3);
        }
    }
}
