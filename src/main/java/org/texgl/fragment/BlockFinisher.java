package org.texgl.fragment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.block.FloatFragments;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.depth.LateTests;
import org.texgl.fragment.interpolate.FragmentInputs;
import org.texgl.fragment.output.ColorWriter;
import org.texgl.fragment.output.SampleWriter;
import org.texgl.fragment.shade.FixedFragmentShader;
import org.texgl.fragment.shade.FloatShader;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.shader.run.Packing;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** Takes a full block through shading and any late tests to the tile. */
final class BlockFinisher {
    /** These are filled as the block is. A fraction is of an antialiased pixel, out of 255. */
    final FragmentInputs inputs = new FragmentInputs();

    final int[] depths = new int[Block.ROOM];
    final int[] fractions = new int[Block.ROOM];
    final SampleWriter sampleWriter;

    private final Tile tile;
    private final PixelList fragments;
    private final FixedFragmentShader shader = new FixedFragmentShader();
    private final ColorWriter writer = new ColorWriter();
    private final int[] scratch = new int[Block.ROOM];
    private final int[] kept = new int[Block.ROOM];
    private final int[] narrowed = new int[Block.ROOM];
    private final int[] marks = new int[Block.ROOM];
    private @Nullable FloatShader floatShader;

    BlockFinisher(Tile tile, PixelList fragments) {
        this.tile = tile;
        this.fragments = fragments;
        sampleWriter = new SampleWriter(tile, writer);
    }

    FloatShader floatShader() {
        return floatShader != null ? floatShader : newFloatShader();
    }

    @NotInlined
    private FloatShader newFloatShader() {
        floatShader = new FloatShader(tile, fragments);
        return floatShader;
    }

    void clear() {
        if (floatShader != null) {
            floatShader.varyings.clear();
        }
    }

    /** These two return the colours in 8 bits. A block in floats has its first output's, which is what the alpha test sees. */
    int[] shadeBytes(DrawState state, boolean isSmooth) {
        writer.floats = null;
        int[] shaded = shader.shade(state, inputs, fragments.count);
        for (int i = 0; isSmooth && i < fragments.count; i++) {
            shaded[i] = (shaded[i] & Rgba.RGB) | (((shaded[i] >>> 24) * fractions[i] + 127) / 255) << 24;
        }
        return shaded;
    }

    @NotInlined
    int[] shadeFloats(DrawState state, boolean isSmooth, boolean hasGiven) {
        FloatShader floats = floatShader();
        int[] bytes = floats.shade(
                state,
                inputs,
                hasGiven,
                tile.isMultisampled && state.multisample ? sampleWriter.masks : null,
                !isSmooth && !state.needsRange && !state.blend.takesSecondSource(),
                fragments.count);
        writer.floats = bytes != null ? null : floats.out;
        if (bytes != null) {
            return bytes;
        }
        if (isSmooth) {
            floats.out.scaleAlphas(fractions, fragments.count);
        }
        if (floats.out.count == 0) {
            Arrays.fill(narrowed, Rgba.WHITE);
            return narrowed;
        }
        return ColorWriter.needsBytes(state, tile)
                ? Packing.narrow(state.policy, floats.out.colors[0], narrowed, fragments.count)
                : narrowed;
    }

    /** Returns how many samples passed the late tests. */
    int write(DrawState state, int[] shaded, boolean testsLate) {
        int[] covered = state.program == null ? null : takeDecisions(state.program, floatShader().out, fragments.count);
        if (tile.isMultisampled) {
            return sampleWriter.write(state, fragments, shaded, testsLate);
        }
        int passed = testsLate
                ? LateTests.apply(state, tile, Tile.MERGED, fragments, depths, shaded, covered, kept, scratch)
                : 0;
        writer.write(state, tile, Tile.MERGED, fragments, shaded, testsLate ? kept : null);
        return passed;
    }

    /** Takes a program's depths, and returns the masks of the fragments that it keeps; null if it keeps all. */
    @NotInlined
    private int @Nullable [] takeDecisions(FragmentProgram program, FloatFragments shaded, int count) {
        for (int i = 0; program.writesDepth() && i < count; i++) {
            depths[i] = tile.format().toDepth(shaded.depths[i]);
        }
        for (int sample = 0; program.writesDepth() && tile.isMultisampled && sample < Samples.COUNT; sample++) {
            System.arraycopy(depths, 0, sampleWriter.depths[sample], 0, count);
        }
        if (!program.discards()) {
            return null;
        }
        for (int i = 0; i < count; i++) {
            marks[i] = Float.floatToRawIntBits(shaded.kept[i]);
            sampleWriter.masks[i] &= marks[i];
        }
        sampleWriter.hasPartial = tile.isMultisampled;
        return marks;
    }
}
