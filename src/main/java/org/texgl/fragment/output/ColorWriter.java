package org.texgl.fragment.output;

import org.jspecify.annotations.Nullable;
import org.texgl.environment.CombinerGate;
import org.texgl.fragment.block.FloatFragments;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.Blend;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.pixel.Srgb;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Blends a block of colours into a tile's colour buffers. */
public final class ColorWriter {
    private final Blender blender = new Blender();
    private final int[] destination = new int[Block.ROOM];

    private final int[] narrowed = new int[Block.ROOM];
    private @Nullable FloatBlender floatBlender;

    /** The block's colours, if it was shaded in floats. The ints that come with it are then its first output's. */
    public @Nullable FloatFragments floats;

    /** {@code kept} has all bits set for each fragment that passed its tests, or is null if they all did. */
    @NotInlined
    public void write(
            DrawState state, Tile tile, int sample, PixelList fragments, int[] colors, int @Nullable [] kept) {
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            int buffer = Integer.numberOfTrailingZeros(rest);
            Surface plane = tile.target().plane(buffer);
            if (floats != null && plane.isDeep()) {
                writeDeep(state, tile, plane.layer(sample), fragments, floats.colors[state.outputOf(buffer)], kept);
                continue;
            }
            int[] stored = tile.edit(buffer, sample, true);
            int[] result = colors;
            if (state.blend.readsDestination()) {
                fragments.read(state.policy, stored, destination);
                plane.reduce(destination, fragments.count);
            }
            if (floats != null && plane.isSrgb && state.encodesSrgb && state.blend.equation != Blend.Equation.LOGIC) {
                result = encode(state.blend, floats.colors[state.outputOf(buffer)], fragments.count);
            } else {
                if (floats != null && state.outputOf(buffer) != 0) {
                    result = narrow(state.policy, floats.colors[state.outputOf(buffer)], narrowed, fragments.count);
                }
                if (state.blend.readsDestination()) {
                    result = blender.apply(state.policy, state.blend, result, destination, fragments.count);
                }
            }
            if (kept == null) {
                fragments.write(state.policy, result, stored);
            } else {
                fragments.writeMarked(state.policy, result, kept, -1, stored);
            }
        }
    }

    public static int[] narrow(Policy policy, float[][] channels, int[] out, int count) {
        CombinerGate.ALL.kernels(policy).narrow(channels, out, count);
        return out;
    }

    private FloatBlender floatBlender() {
        floatBlender = floatBlender == null ? new FloatBlender() : floatBlender;
        return floatBlender;
    }

    @NotInlined
    private void writeDeep(
            DrawState state, Tile tile, Surface plane, PixelList fragments, float[][] colors, int @Nullable [] kept) {
        if (state.blend.equation != Blend.Equation.OFF) {
            tile.readThrough(plane, fragments.pixels, floatBlender().destination, fragments.count);
        }
        float[][] result = floatBlender()
                .apply(
                        state.blend,
                        colors,
                        state.clampsFragments || !plane.holdsFloats(),
                        plane.holdsFloats(),
                        fragments.count);
        tile.writeThrough(plane, fragments.pixels, result, kept, state.blend.writeMask, fragments.count);
    }

    @NotInlined
    private int[] encode(Blend blend, float[][] colors, int count) {
        float[][] stored = floatBlender().destination;
        for (int i = 0; blend.equation != Blend.Equation.OFF && i < count; i++) {
            for (int c = 0; c < 3; c++) {
                stored[c][i] = Srgb.decode(Rgba.channel(destination[i], c));
            }
            stored[3][i] = Rgba.fraction(destination[i] >>> 24);
        }
        float[][] linear = floatBlender().apply(blend, colors, true, false, count);
        for (int i = 0; i < count; i++) {
            narrowed[i] = (Srgb.encodeColor(linear[0][i], linear[1][i], linear[2][i], linear[3][i]) & blend.writeMask)
                    | (destination[i] & ~blend.writeMask);
        }
        return narrowed;
    }
}
