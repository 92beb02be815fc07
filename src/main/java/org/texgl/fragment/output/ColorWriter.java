package org.texgl.fragment.output;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** Blends a block of colours into a tile's colour buffers. */
public final class ColorWriter {
    private final Blender blender = new Blender();
    private final int[] destination = new int[Block.ROOM];

    /** {@code kept} has all bits set for each fragment that passed its tests, or is null if they all did. */
    @NotInlined
    public void write(
            DrawState state, Tile tile, int sample, PixelList fragments, int[] colors, int @Nullable [] kept) {
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            int buffer = Integer.numberOfTrailingZeros(rest);
            Surface plane = tile.target().plane(buffer);
            int[] stored = tile.edit(buffer, sample, !plane.isDeep());
            int[] result = colors;
            if (state.blend.readsDestination()) {
                fragments.read(state.policy, stored, destination);
                plane.reduce(destination, fragments.count);
                result = blender.apply(state.policy, state.blend, colors, destination, fragments.count);
            }

            if (plane.isDeep()) {
                tile.writeThrough(plane, fragments.pixels, result, kept, state.blend.writeMask, fragments.count);
            }
            if (kept == null) {
                fragments.write(state.policy, result, stored);
            } else {
                fragments.writeMarked(state.policy, result, kept, -1, stored);
            }
        }
    }
}
