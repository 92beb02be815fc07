package org.texgl.cli;

import java.lang.foreign.MemorySegment;
import org.texgl.pixel.Rgba;
import org.texgl.texture.Shape;

/** {@link Rgba} colours, the bottom row first. */
final class Picture {
    final int width;
    final int height;
    final int[] colors;

    /** The same with 16 bits a channel, or empty if the picture has no more than 8. */
    final long[] deepColors;

    Picture(int width, int height, boolean isDeep) {
        deepColors = new long[isDeep ? width * height : 0];
        this.width = width;
        this.height = height;
        colors = new int[width * height];
    }

    /** Checks a size, and gives the step that thins out a side which is longer than a texture's can be. */
    static int thinning(int width, int height) {
        int most = Shape.PLANE.maxSide;
        if ((long) width * height > (long) most * most) {
            throw new UnreadableException("is too large at " + width + "x" + height
                    + "; the limit is as many pixels as " + most + "x" + most);
        }
        return Math.ceilDiv(Math.max(width, height), most);
    }

    TextureData toTexture() {
        TextureData data = new TextureData(deepColors.length > 0 ? Encoding.RGBA16 : Encoding.RGBA8, width, height);
        data.levels.add(deepColors.length > 0 ? MemorySegment.ofArray(deepColors) : MemorySegment.ofArray(colors));
        return data;
    }

    /** Fine lines for the filters to blur, and no symmetry, so that the wraps can be told apart. */
    static Picture pattern() {
        Picture picture = new Picture(256, 256, false);
        for (int y = 0; y < picture.height; y++) {
            for (int x = 0; x < picture.width; x++) {
                double radius = Math.hypot(x - 96, y - 160);
                int ground = (x / 32 + y / 32) % 2 == 0
                        ? Rgba.pack(245, 240, 225, 255)
                        : Rgba.pack(30 + x / 2, 60 + y / 2, 170 - x / 3, 255);
                int disc = (int) radius / 6 % 2 == 0 ? Rgba.pack(220, 50, 40, 255) : Rgba.pack(255, 210, 60, 255);
                picture.colors[y * picture.width + x] = radius < 60 ? disc : radius < 72 ? ground & Rgba.RGB : ground;
            }
        }
        return picture;
    }
}
