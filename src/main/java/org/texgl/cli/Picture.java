package org.texgl.cli;

import org.texgl.pixel.Rgba;

/** {@link Rgba} colours, the bottom row first. */
final class Picture {
    final int width;
    final int height;
    final int[] colors;

    Picture(int width, int height) {
        this.width = width;
        this.height = height;
        colors = new int[width * height];
    }

    /** Fine lines for the filters to blur, and no symmetry, so that the wraps can be told apart. */
    static Picture pattern() {
        Picture picture = new Picture(256, 256);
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
