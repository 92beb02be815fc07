package org.texgl.fragment.output;

import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.depth.LateTests;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** Sends a block of shaded fragments to the samples that each covers (OpenGL 1.5, section 4.1.3). */
public final class SampleWriter {
    /** For each fragment, a bit for each sample. */
    public final int[] masks = new int[Block.ROOM];

    /** By sample, for tests that come late. */
    public final int[][] depths = new int[Samples.COUNT][Block.ROOM];

    /** Whether any mask lacks a sample. */
    public boolean hasPartial;

    private final Tile tile;
    private final ColorWriter writer;

    /** All bits are set for the fragments that have the present sample. */
    private final int[] covered = new int[Block.ROOM];

    private final int[] kept = new int[Block.ROOM];
    private final int[] scratch = new int[Block.ROOM];

    public SampleWriter(Tile tile, ColorWriter writer) {
        this.tile = tile;
        this.writer = writer;
    }

    /** The first samples, as many as a fraction from 0 to 1 of them. */
    public static int maskOf(float fraction) {
        return (1 << (int) (fraction * Samples.COUNT + 0.5f)) - 1;
    }

    /** Returns how many samples passed the late tests. */
    @NotInlined
    public int write(DrawState state, PixelList fragments, int[] colors, boolean testsLate) {
        for (int i = 0; state.tests.alphaToCoverage && i < fragments.count; i++) {
            masks[i] &= maskOf(Rgba.fraction(colors[i] >>> 24));
        }
        for (int i = 0; state.tests.alphaToOne && i < fragments.count; i++) {
            colors[i] |= Rgba.ALPHA;
        }
        if (state.tests.alphaToOne && writer.floats != null) {
            writer.floats.makeOpaque();
        }
        boolean isPartial = hasPartial || state.tests.alphaToCoverage;
        hasPartial = false;
        if (!testsLate && !isPartial && staysMerged(state.drawBuffers)) {
            writer.write(state, tile, Tile.MERGED, fragments, colors, null);
            return 0;
        }
        if (!testsLate
                && isPartial
                && !state.blend.readsDestination()
                && !state.needsRange
                && (state.program == null || state.program.broadcasts())) {
            replace(state, fragments, colors);
            return 0;
        }
        int passed = 0;
        for (int sample = 0; sample < Samples.COUNT; sample++) {
            int[] marks = isPartial ? cover(sample, fragments.count) : null;
            passed += testsLate
                    ? LateTests.apply(state, tile, sample, fragments, depths[sample], colors, marks, kept, scratch)
                    : 0;
            writer.write(state, tile, sample, fragments, colors, testsLate ? kept : marks);
        }
        return passed;
    }

    private boolean staysMerged(int buffers) {
        boolean stays = true;
        for (int rest = buffers; rest != 0; rest &= rest - 1) {
            stays &= tile.firstSample(Integer.numberOfTrailingZeros(rest)) == Tile.MERGED;
        }
        return stays;
    }

    private void replace(DrawState state, PixelList fragments, int[] colors) {
        for (int rest = state.drawBuffers; rest != 0; rest &= rest - 1) {
            fragments.writeSamples(
                    state.policy, colors, masks, tile.samples().edit(Integer.numberOfTrailingZeros(rest), true));
        }
    }

    private int[] cover(int sample, int count) {
        int toTop = 31 - sample;
        for (int i = 0; i < count; i++) {
            covered[i] = masks[i] << toTop >> 31;
        }
        return covered;
    }
}
