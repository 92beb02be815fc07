package org.texgl.fragment;

import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.SurfaceLayout;
import org.texgl.framebuffer.Tile;
import org.texgl.sample.Coordinates;

/** Blends a block of colours into a tile's colour buffers. */
final class ColorWriter {
    private final Blender blender = new Blender();
    private final int[] destination = new int[Coordinates.ROOM];

    /** With {@code isRun}, the pixels are consecutive. */
    void write(DrawState state, Tile tile, int[] pixels, boolean isRun, int[] colors, int count) {
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            int buffer = Integer.numberOfTrailingZeros(rest);
            Surface plane = tile.target().plane(buffer);
            int[] stored = tile.edit(buffer, !plane.isDeep());
            int[] result = colors;
            if (state.blend.readsDestination()) {
                read(stored, pixels, isRun, count, plane);
                result = blender.apply(state.policy, state.blend, colors, destination, count);
            }
            if (plane.isDeep()) {
                tile.writeThrough(plane, pixels, result, state.blend.writeMask, count);
            }
            if (isRun) {
                System.arraycopy(result, 0, stored, pixels[0], count);
            } else {
                for (int i = 0; i < count; i++) {
                    stored[pixels[i]] = result[i];
                }
            }
        }
    }

    private void read(int[] stored, int[] pixels, boolean isRun, int count, Surface plane) {
        if (isRun) {
            System.arraycopy(stored, pixels[0], destination, 0, count);
        } else {
            for (int i = 0; i < count; i++) {
                destination[i] = stored[pixels[i]];
            }
        }
        // The tile keeps more bits than some buffers do, and blending must not see them.
        if (plane.layout == SurfaceLayout.RGB565) {
            plane.layout.encode(destination, 0, count);
            plane.layout.decode(destination, 0, count);
        }
        plane.fill(destination, 0, count);
    }
}
