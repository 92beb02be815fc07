package org.texgl.fragment.output;

import org.jspecify.annotations.Nullable;
import org.texgl.color.Channels;
import org.texgl.fragment.block.FloatFragments;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.Blend;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.pixel.Srgb;
import org.texgl.shader.run.Packing;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Blends a block of colours into a tile's colour buffers. */
public final class ColorWriter {
    private final Blender blender = new Blender();
    private final int[] destination = new int[Block.ROOM];

    private final int[] narrowed = new int[Block.ROOM];
    private final Blend spare = new Blend();
    private @Nullable BlendRoutine blendRoutine;

    /** The block's colours, if it was shaded in floats. The ints that come with it are then its first output's. */
    public @Nullable FloatFragments floats;

    /** Whether a block that is shaded in floats must come with its 8-bit colours too. */
    public static boolean needsBytes(DrawState state, Tile tile) {
        boolean needs = !state.needsRange || state.blend.equation == Blend.Equation.LOGIC;
        for (int rest = state.drawBuffers; !needs && rest != 0; rest &= rest - 1) {
            Surface plane = tile.target().plane(Integer.numberOfTrailingZeros(rest));
            needs = !plane.isDeep() && !(plane.isSrgb && state.encodesSrgb);
        }
        return needs || state.tests.readsAlphas();
    }

    /** {@code kept} has all bits set for each fragment that passed its tests, or is null if they all did. */
    @NotInlined
    public void write(
            DrawState state, Tile tile, int sample, PixelList fragments, int[] colors, int @Nullable [] kept) {
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            int buffer = Integer.numberOfTrailingZeros(rest);
            Surface plane = tile.target().plane(buffer);
            Blend blend = state.blend.of(state.drawBufferOf(buffer), spare);
            boolean takesSecond = floats != null && blend.takesSecondSource();
            if (floats != null && takesSecond) {
                blendRoutine().second = floats.colors[Math.min(1, floats.count - 1)];
            }
            if (floats != null && plane.isDeep()) {
                writeDeep(
                        state,
                        blend,
                        tile,
                        plane.layer(sample),
                        fragments,
                        floats.colors[state.outputOf(buffer)],
                        kept);
                continue;
            }
            int[] stored = tile.edit(buffer, sample, true);
            int[] result = colors;
            if (blend.readsDestination()) {
                fragments.read(state.policy, stored, destination);
                plane.reduce(destination, fragments.count);
            }
            boolean encodes = plane.isSrgb && state.encodesSrgb && blend.equation != Blend.Equation.LOGIC;
            if (floats != null && (encodes || takesSecond)) {
                result = blendInFloats(
                        state.policy, blend, floats.colors[state.outputOf(buffer)], encodes, fragments.count);
            } else {
                if (floats != null && state.outputOf(buffer) != 0) {
                    result = Packing.narrow(
                            state.policy, floats.colors[state.outputOf(buffer)], narrowed, fragments.count);
                }
                if (blend.readsDestination()) {
                    result = blender.apply(state.policy, blend, result, destination, fragments.count);
                }
            }
            if (kept == null) {
                fragments.write(state.policy, result, stored);
            } else {
                fragments.writeMarked(state.policy, result, kept, -1, stored);
            }
        }
    }

    private BlendRoutine blendRoutine() {
        blendRoutine = blendRoutine == null ? new BlendRoutine() : blendRoutine;
        return blendRoutine;
    }

    @NotInlined
    private void writeDeep(
            DrawState state,
            Blend blend,
            Tile tile,
            Surface plane,
            PixelList fragments,
            float[][] colors,
            int @Nullable [] kept) {
        if (blend.equation != Blend.Equation.OFF) {
            tile.readThrough(plane, fragments.pixels, fragments.isRun(), blendRoutine().destination, fragments.count);
        }
        BlendRoutine.Target target = targetOf(plane, state.clampsFragments);
        boolean clamps = state.clampsFragments && plane.holdsFloats();
        int mask = blend.writeMask & plane.keptChannels();
        float[][] result = blendRoutine().apply(state.policy, blend, target, clamps, mask, colors, fragments.count);
        tile.writeThrough(plane, fragments.pixels, fragments.isRun(), result, kept, blend.writeMask, fragments.count);
    }

    private static BlendRoutine.Target targetOf(Surface deep, boolean clampsFragments) {
        if (deep.holdsIntegers()) {
            return BlendRoutine.Target.INTEGERS;
        } else if (deep.holdsFloats()) {
            return deep.holdsHalves() ? BlendRoutine.Target.HALVES : BlendRoutine.Target.FLOATS;
        }
        return deep.holdsSignedFractions() && !clampsFragments
                ? BlendRoutine.Target.SIGNED_FIXED_POINT
                : BlendRoutine.Target.FIXED_POINT;
    }

    @NotInlined
    private int[] blendInFloats(Policy policy, Blend blend, float[][] colors, boolean isSrgb, int count) {
        for (int c = 0; blend.equation != Blend.Equation.OFF && c < 4; c++) {
            float[] stored = blendRoutine().destination[c];
            for (int i = 0; i < count; i++) {
                int value = Rgba.channel(destination[i], c);
                stored[i] = isSrgb && c < 3 ? Srgb.decode(value) : Rgba.fraction(value);
            }
        }
        BlendRoutine.Target target = isSrgb ? BlendRoutine.Target.SRGB : BlendRoutine.Target.FIXED_POINT;
        float[][] result = blendRoutine().apply(policy, blend, target, false, -1, colors, count);
        if (isSrgb) {
            Srgb.encodeLimited(result, narrowed, count);
        } else {
            for (int i = 0; i < count; i++) {
                narrowed[i] = Rgba.of(result[0][i], result[1][i], result[2][i], result[3][i]);
            }
        }
        if (blend.writeMask != -1) {
            Channels.merge(narrowed, blend.writeMask, destination, narrowed, count);
        }
        return narrowed;
    }
}
