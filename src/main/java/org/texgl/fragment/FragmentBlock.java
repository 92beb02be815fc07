package org.texgl.fragment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.block.PixelListGate;
import org.texgl.fragment.block.PixelScoreboard;
import org.texgl.fragment.depth.DepthStencilGate;
import org.texgl.fragment.interpolate.BarycentricInputs;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.interpolate.Gradients;
import org.texgl.fragment.interpolate.PlaneInterpolator;
import org.texgl.fragment.output.SampleWriter;
import org.texgl.fragment.shade.FloatShader;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Samples;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Collects fragments into a block, which small primitives share, and hands a full one to the {@link BlockFinisher}. */
public final class FragmentBlock {
    /** Where fragments get their values: from planes, with or without {@link #given} ones, or from {@link BarycentricFragments}. */
    public enum Source {
        GRADIENTS,
        COLORS,
        DEPTHS,
        VERTICES
    }

    /** A pixel rectangle's own colour or depth for each pixel of the tile. */
    public final int[] given = new int[Tile.PIXELS];

    /** Whether the tests must wait for the fragments' colours. */
    boolean testsLate;

    long passed;

    private final Tile tile;
    private final Coverage coverage;
    private final Gradients gradients;
    private final PlaneInterpolator planes = new PlaneInterpolator();
    private final PixelList fragments = new PixelList();
    private final PixelScoreboard scoreboard = new PixelScoreboard();
    private final BarycentricInputs barycentric;
    private final EarlyTests earlyTests;
    private final BlockFinisher finisher;
    private final SampleWriter sampleWriter;
    private int[][] givenChannels = new int[0][];

    /** Whether a block that is shaded in floats has a pixel rectangle's colours. */
    private boolean hasGiven;

    private @Nullable DrawState state;
    private int capacity = Block.SIZE;
    private boolean smooth;
    private boolean keepsApart;
    private boolean isSpeckled;
    private boolean isNewToBarycentric;

    public FragmentBlock(Tile tile, Coverage coverage, Gradients gradients) {
        this.tile = tile;
        this.coverage = coverage;
        this.gradients = gradients;
        barycentric = new BarycentricInputs(tile, fragments);
        earlyTests = new EarlyTests(tile, coverage, gradients);
        finisher = new BlockFinisher(tile, fragments);
        sampleWriter = finisher.sampleWriter;
    }

    /** Call for each tile, and after its buffers have been changed by other means. */
    public void reset() {
        fragments.clear();
        barycentric.varyings.clear();
        finisher.clear();
        earlyTests.hierarchicalDepth.forget();
        scoreboard.follow(tile);
        passed = 0;
        state = null;
    }

    /** Returns whether barycentric fragments have not been made in this state yet. */
    public boolean select(DrawState newState, Source source, boolean isSmooth) {
        boolean late = newState.tests.needsColors() || source == Source.DEPTHS;
        boolean givesFloats = source == Source.COLORS && newState.isInFloats();
        if (!newState.equals(state) || isSmooth != smooth || late != testsLate || givesFloats != hasGiven) {
            flush();
            hasGiven = givesFloats;
            state = newState;
            capacity = newState.program == null
                    ? Block.SIZE
                    : newState.program.schedule().capacity();
            smooth = isSmooth;
            testsLate = late;
            keepsApart = late || newState.blend.readsDestination();
            isNewToBarycentric = true;
            earlyTests.hierarchicalDepth.follow(newState.tests);
        }
        boolean isNew = isNewToBarycentric;
        isNewToBarycentric &= source != Source.VERTICES;
        return isNew;
    }

    /** As {@link #given}, with the bits of one channel's floats. */
    public int[] givenChannel(int channel) {
        givenChannels = givenChannels.length == 0 ? new int[4][Tile.PIXELS] : givenChannels;
        return givenChannels[channel];
    }

    /** Those of the fragment that was last reserved. */
    void addShares(DrawState drawState, Corners corners, boolean isFirst, float shareB, float shareC) {
        if (drawState.isInFloats()) {
            finisher.floatShader().varyings.add(drawState, corners, isFirst, shareB, shareC);
        }
        if (drawState.program == null) {
            barycentric.varyings.add(drawState, corners, isFirst, shareB, shareC);
        }
    }

    /** Adds a barycentric fragment, whose shares must then go to {@link #addShares}. */
    void reserve(int pixel, int depth) {
        finisher.depths[place(pixel, 1)] = depth;
    }

    /** The same in a multisampled tile, with a depth for each sample. */
    void reserve(int pixel, int mask, int[] sampleDepths) {
        int at = place(pixel, mask);
        sampleWriter.masks[at] = mask;
        sampleWriter.hasPartial |= mask != Samples.ALL;
        for (int sample = 0; testsLate && sample < Samples.COUNT; sample++) {
            sampleWriter.depths[sample][at] = sampleDepths[sample];
        }
    }

    private int place(int pixel, int mask) {
        if (fragments.count == capacity || (keepsApart && scoreboard.has(pixel, mask))) {
            flush();
        }
        if (keepsApart) {
            scoreboard.add(pixel, mask);
        }
        return fragments.add(pixel);
    }

    private void resolveBarycentric(DrawState drawState) {
        if (!barycentric.isEmpty()) {
            barycentric.resolve(drawState, finisher.inputs, fragments.count);
        }
    }

    /** Fits the primitive's depth, and says whether all of the coverage's box is sure to fail the test. */
    public boolean isHidden(DrawState newState, Source source, boolean isSmooth) {
        select(newState, source, isSmooth);
        if (!newState.tests.depthOn) {
            return false;
        }
        gradients.fitDepth(tile.format());
        return source != Source.DEPTHS && !newState.writesOwnDepths() && earlyTests.hides();
    }

    /** Takes the fragments that the coverage and the gradients describe, after {@link #isHidden}. */
    public void add(DrawState drawState, Source source) {
        int covered = test(drawState, source);
        if (covered > 0) {
            shade(drawState, source, covered);
        }
    }

    /** The first half of {@link #add}: narrows the coverage, and returns how many fragments need colours. */
    @NotInlined
    public int test(DrawState drawState, Source source) {

        if (testsLate) {
            return earlyTests.foresee(drawState, source != Source.DEPTHS);
        }
        int left = earlyTests.decide(drawState);
        passed += drawState.samplesPassed != null ? earlyTests.samplesOf(left) : 0;
        return drawState.drawBuffers == 0 ? 0 : left;
    }

    /** The second half, which for opaque fragments may come later. */
    @NotInlined
    public void shade(DrawState drawState, Source source, int covered) {
        // Blocks that hold nothing else then need no more lanes for their neighbours.
        boolean isRegular =
                drawState.needsNeighbours && coverage.widthOfSquares(coverage.box.bottom, coverage.box.top) > 0;
        if (isRegular || (keepsApart && scoreboard.overlaps(coverage))) {
            flush();
        }
        if (!keepsApart && !coverage.isPartial && covered == tile.area.width() * tile.area.height()) {
            tile.discard(drawState.drawBuffers);
        }
        if (drawState.program == null) {
            gradients.fitShading(drawState);
        }
        isSpeckled = coverage.isSpeckled();
        addRows(drawState, source, covered);
    }

    private void addRows(DrawState drawState, Source source, int covered) {
        long[] rows = coverage.rows;
        int top = coverage.box.top;
        if (fragments.count + covered <= capacity) {
            append(drawState, source, coverage.box.bottom, top);
            return;
        }
        for (int first = coverage.box.bottom, end = first; first < top; first = end) {
            int length = 0;
            while (end < top && fragments.count + length + Long.bitCount(rows[end]) <= capacity) {
                length += Long.bitCount(rows[end++]);
            }
            if (length > 0) {
                append(drawState, source, first, end);
            }
            if (end < top) {
                flush();
            }
        }
    }

    @NotInlined
    private void append(DrawState drawState, Source source, int firstRow, int endRow) {
        resolveBarycentric(drawState);
        int from = fragments.count;
        PixelListGate.LISTS
                .kernels(isSpeckled ? Policy.SCALAR : drawState.policy)
                .list(coverage.rows, firstRow, endRow, fragments);
        fragments.isSorted = from == 0;
        fragments.widthOfSquares =
                from == 0 && drawState.needsNeighbours ? coverage.widthOfSquares(firstRow, endRow) : 0;
        if (drawState.program == null) {
            planes.interpolate(drawState, gradients, fragments.pixels, from, fragments.count - from, finisher.inputs);
        }
        if (drawState.isInFloats()) {
            appendFloats(drawState, from);
        } else if (source == Source.COLORS) {
            fragments.gather(given, finisher.inputs.primary, from);
            finisher.inputs.primaryIsWhite = false;
        }
        if (tile.isMultisampled) {
            appendSamples(drawState, source, from, firstRow, endRow);
        } else {
            findDepths(drawState, source, from, finisher.depths);
        }
        if (smooth) {
            fragments.gather(coverage.fractions, finisher.fractions, from);
        }
        if (keepsApart) {
            scoreboard.add(coverage, firstRow, endRow);
        }
    }

    private void appendFloats(DrawState drawState, int from) {
        FloatShader floats = finisher.floatShader();
        floats.varyings.add(drawState, gradients, coverage.box);
        for (int c = 0; hasGiven && c < 4; c++) {
            for (int i = from; i < fragments.count; i++) {
                floats.given[c][i] = Float.intBitsToFloat(givenChannels[c][fragments.pixels[i]]);
            }
        }
    }

    private void findDepths(DrawState drawState, Source source, int from, int[] out) {
        if (source == Source.DEPTHS) {
            fragments.gather(given, out, from);
        } else if (testsLate && drawState.tests.depthOn && !drawState.writesOwnDepths()) {
            DepthStencilGate.LATE_TESTS
                    .kernels(drawState.policy)
                    .depths(gradients.depth, fragments.pixels, from, fragments.count, out);
        }
    }

    private void appendSamples(DrawState drawState, Source source, int from, int firstRow, int endRow) {
        sampleWriter.hasPartial |= coverage.isPartial;
        Arrays.fill(sampleWriter.masks, from, fragments.count, Samples.ALL);
        if (coverage.isPartial) {
            coverage.markPartial(firstRow, endRow, sampleWriter.masks, from);
        }
        for (int sample = 0; testsLate && sample < Samples.COUNT; sample++) {
            gradients.depth.aim(tile.format(), drawState.multisample ? sample : Tile.MERGED);
            findDepths(drawState, source, from, sampleWriter.depths[sample]);
        }
    }

    @NotInlined
    public void flush() {
        DrawState drawState = state;
        if (drawState == null) {
            return;
        }
        if (fragments.count > 0) {
            resolveBarycentric(drawState);
            int[] shaded = drawState.isInFloats()
                    ? finisher.shadeFloats(drawState, smooth, hasGiven)
                    : finisher.shadeBytes(drawState, smooth);
            passed += finisher.write(drawState, shaded, testsLate);
            fragments.clear();
            if (keepsApart) {
                scoreboard.clear();
            }
        }
        if (passed > 0 && drawState.samplesPassed != null) {
            drawState.samplesPassed.addAndGet(passed);
        }
        passed = 0;
    }
}
