package org.texgl.framebuffer;

import java.util.Objects;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.texture.ComponentType;
import org.texgl.texture.TexelLayout;

/** As {@link DeepPixels}, for a block that is whole rows of a tile, in a plane of four halves or floats. Each row then moves in one piece. */
@NotInlined
final class DeepRows {
    /** Four floats for each fragment. */
    private final float[] colors = new float[4 * Block.SIZE];

    /** For so many pixels that follow each other in the tile. */
    static boolean suit(Surface plane, int first, int count) {
        TexelLayout texels = Objects.requireNonNull(plane.texels);
        return (texels.isFour(ComponentType.HALF) || texels.isFour(ComponentType.FLOAT))
                && (first | count) % Tile.SIDE == 0;
    }

    /** These two take the place of the first pixel in the plane. */
    void read(Surface plane, int x, int y, float[][] out, int count) {
        TexelLayout texels = Objects.requireNonNull(plane.texels);
        for (int row = 0; row < count / Tile.SIDE; row++) {
            texels.readFloats(plane.memory, plane.offset(x, y + row), Tile.SIDE, colors, 4 * Tile.SIDE * row);
        }
        separate(colors, out[0], out[1], out[2], out[3], count);
    }

    void write(Surface plane, int x, int y, float[][] channels, int count) {
        TexelLayout texels = Objects.requireNonNull(plane.texels);
        interleave(channels[0], channels[1], channels[2], channels[3], colors, count);
        for (int row = 0; row < count / Tile.SIDE; row++) {
            texels.writeFloats(plane.memory, plane.offset(x, y + row), Tile.SIDE, colors, 4 * Tile.SIDE * row);
        }
    }

    private static void separate(float[] colors, float[] red, float[] green, float[] blue, float[] alpha, int count) {
        for (int i = 0; i < count; i++) {
            red[i] = colors[4 * i];
            green[i] = colors[4 * i + 1];
            blue[i] = colors[4 * i + 2];
            alpha[i] = colors[4 * i + 3];
        }
    }

    private static void interleave(float[] red, float[] green, float[] blue, float[] alpha, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[4 * i] = red[i];
            out[4 * i + 1] = green[i];
            out[4 * i + 2] = blue[i];
            out[4 * i + 3] = alpha[i];
        }
    }
}
