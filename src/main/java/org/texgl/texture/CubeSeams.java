package org.texgl.texture;

import java.lang.foreign.MemorySegment;
import java.util.Objects;
import org.texgl.simd.NotInlined;

/** Fills the aprons of a cube's faces from their neighbours (ARB_seamless_cube_map). */
final class CubeSeams {
    /** For each face, the axes that s, t and its normal run along: 1 to 3 for x to z, negative for the other way. */
    private static final int[][] AXES = {{-3, -2, 1}, {3, -2, -1}, {1, 3, 2}, {1, -3, -2}, {1, -2, 3}, {-1, -2, -3}};

    private final Image[] faces = new Image[AXES.length];
    /** The layer of an array's image that holds the first face, or -1 if each face is an image. */
    private final int firstLayer;

    private CubeSeams(ImageSet images, int level, int cube, Edges edges) {
        for (int face = 0; face < faces.length; face++) {
            faces[face] = edges.planeOf(Objects.requireNonNull(images.get(face % images.shape.faces, level)));
        }
        firstLayer = images.shape.isLayered() ? cube * faces.length : -1;
    }

    /** Does nothing to a level whose faces differ, as that cannot be sampled. */
    static void fill(ImageSet images, int level, int cube, Edges edges) {
        if (Completeness.ofBase(images, level) == null) {
            new CubeSeams(images, level, cube, edges).fill();
        }
    }

    private long offset(int face, int x, int y) {
        return faces[face].offset(x, y, firstLayer < 0 ? 0 : firstLayer + face);
    }

    private void fill() {
        int side = faces[0].extent.width();
        for (int face = 0; face < AXES.length; face++) {
            if (faces[face].extent.border() > 0) {
                long start = offset(face, -1, -1);
                MemorySegment.copy(
                        faces[face].stored, start, faces[face].texels, start, offset(face, side + 1, side) - start);
            }
            for (int i = 0; i < side; i++) {
                copy(face, i, -1);
                copy(face, i, side);
                copy(face, -1, i);
                copy(face, side, i);
            }
            for (int corner = 0; corner < 4; corner++) {
                averageCorner(
                        face, corner % 2 * (side - 1), corner / 2 * (side - 1), corner % 2 * 2 - 1, corner / 2 * 2 - 1);
            }
        }
    }

    /** Works in half texels from the cube's centre, where a face lies at its side and the texels beside it at one less. */
    @NotInlined
    private void copy(int face, int x, int y) {
        Image to = faces[face];
        int side = to.extent.width();
        int across = Math.clamp(2L * x + 1 - side, -side, side);
        int up = Math.clamp(2L * y + 1 - side, -side, side);
        for (int other = 0; other < AXES.length; other++) {
            if (along(AXES[other][2], face, across, up, side - 1) == side) {

                int i = (along(AXES[other][0], face, across, up, side - 1) + side - 1) / 2;
                int j = (along(AXES[other][1], face, across, up, side - 1) + side - 1) / 2;
                MemorySegment.copy(
                        faces[other].stored, offset(other, i, j), to.texels, offset(face, x, y), to.layout.bytes);
            }
        }
    }

    private static int along(int axis, int face, int across, int up, int out) {
        int[] own = AXES[face];
        int which = Math.abs(axis) == Math.abs(own[0]) ? 0 : Math.abs(axis) == Math.abs(own[1]) ? 1 : 2;
        return (which == 0 ? across : which == 1 ? up : out) * (axis == own[which] ? 1 : -1);
    }

    /** Only three texels meet at a corner, and the fourth is their mean. */
    private void averageCorner(int face, int x, int y, int stepX, int stepY) {
        Image image = faces[face];
        TexelLayout layout = image.layout;
        for (int k = 0; k < layout.base.components; k++) {
            double sum = layout.number(image.texels, offset(face, x, y), k)
                    + layout.number(image.texels, offset(face, x + stepX, y), k)
                    + layout.number(image.texels, offset(face, x, y + stepY), k);
            layout.setNumber(image.texels, offset(face, x + stepX, y + stepY), k, sum / 3);
        }
    }
}
