package org.texgl.fragment;

import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.Tile;
import org.texgl.sample.Coordinates;

/** Blends a block of colours into a tile's colour buffers. */
public final class ColorWriter {
    private final Blender blender = new Blender();
    private final int[] destination = new int[Coordinates.ROOM];

    /** {@code kept} has all bits set for each fragment that passed its tests, or is null if they all did. */
    public void write(DrawState state, Tile tile, Places places, int[] colors, int @Nullable [] kept) {
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            int buffer = Integer.numberOfTrailingZeros(rest);
            Surface plane = tile.target().plane(buffer);
            int[] stored = tile.edit(buffer, !plane.isDeep());
            int[] result = colors;
            if (kept != null || state.blend.readsDestination()) {
                places.read(state.policy, stored, destination);
                plane.reduce(destination, places.count);
                result = blender.apply(state.policy, state.blend, colors, destination, places.count);
            }
            if (kept != null) {
                FragmentStage.LATE_TESTS.kernels(state.policy).select(result, kept, destination, places.count);
                result = destination;
            }
            if (plane.isDeep()) {
                tile.writeThrough(plane, places.pixels, result, kept, state.blend.writeMask, places.count);
            }
            places.write(state.policy, result, stored);
        }
    }
}
