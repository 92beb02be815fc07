package org.texgl.fragment;

import java.util.Arrays;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Coordinates;

/** Collects fragments into a block, which small primitives share, and sends the block through tests to the tile. */
public final class FragmentBlock {
    /** Where fragments get their values: all from the gradients, or their colours or depths from {@link #given}. */
    public enum Source {
        GRADIENTS,
        COLORS,
        DEPTHS
    }

    /** A pixel rectangle's own colour or depth for each pixel of the tile. */
    public final int[] given = new int[Tile.PIXELS];

    private final Tile tile;
    private final Coverage coverage;
    private final Gradients gradients;
    private final FragmentColors shader = new FragmentColors();
    private final ColorWriter writer = new ColorWriter();
    private final int[] pixels = new int[Coordinates.ROOM];
    private final int[] depths = new int[Coordinates.ROOM];
    private final int[] fractions = new int[Coordinates.ROOM];
    /** The pixels in the block. Blending reads them all before it writes any, so none may come twice. */
    private final long[] occupied = new long[Tile.SIDE];

    private DrawState state = new DrawState();
    private boolean smooth;
    private boolean testsLate;
    private int count;
    /** Whether the block holds one primitive's fragments, which come in rising order. */
    private boolean isSorted;

    private long passed;

    public FragmentBlock(Tile tile, Coverage coverage, Gradients gradients) {
        this.tile = tile;
        this.coverage = coverage;
        this.gradients = gradients;
    }

    /** Forgets what a failure left behind. */
    public void reset() {
        count = 0;
        passed = 0;
    }

    /** Takes the fragments that the coverage and the gradients describe. */
    public void add(DrawState newState, Source source, float depthOffset, boolean isSmooth) {
        FragmentTests tests = newState.tests;
        boolean late = !tests.canRunEarly() || source == Source.DEPTHS;
        if (!newState.equals(state) || isSmooth != smooth || late != testsLate) {
            flush();
            state = newState;
            smooth = isSmooth;
            testsLate = late;
        }
        if (tests.depthOn) {
            gradients.fitDepth(tile.target().format, depthOffset);
            if (!late) {
                FragmentStage.DEPTH
                        .kernels(state.policy)
                        .testDepths(
                                coverage,
                                gradients,
                                tile.edit(Framebuffer.DEPTH, tests.depthWrite),
                                DepthComparison.of(tests.depth),
                                tests.depthWrite);
            }
        }
        int covered = coverage.count();
        passed += late ? 0 : covered;
        if (covered == 0 || (!late && state.drawBuffers == 0)) {
            return;
        }
        if (state.blend.readsDestination()) {
            avoidOverlap();
        } else if (!late && covered == tile.area.width() * tile.area.height()) {
            tile.discard(state.drawBuffers);
        }
        gradients.fitShading(state);
        addRows(source, covered);
    }

    private void avoidOverlap() {
        long overlap = 0;
        for (int y = coverage.box.bottom; y < coverage.box.top; y++) {
            overlap |= occupied[y] & coverage.rows[y];
        }
        if (overlap != 0) {
            flush();
        }
    }

    private void addRows(Source kind, int covered) {
        long[] rows = coverage.rows;
        int top = coverage.box.top;
        if (count + covered <= Coordinates.BLOCK) {
            append(kind, coverage.box.bottom, top, covered);
            return;
        }
        for (int first = coverage.box.bottom, end = first; first < top; first = end) {
            int length = 0;
            while (end < top && count + length + Long.bitCount(rows[end]) <= Coordinates.BLOCK) {
                length += Long.bitCount(rows[end++]);
            }
            if (length > 0) {
                append(kind, first, end, length);
            }
            if (end < top) {
                flush();
            }
        }
    }

    private void append(Source kind, int firstRow, int endRow, int length) {
        FragmentStage.LIST.kernels(state.policy).list(coverage.rows, firstRow, endRow, pixels, count);
        shader.interpolate(state, gradients, pixels, count, length);
        if (kind == Source.COLORS) {
            gather(given, shader.primary, length);
        }
        if (kind == Source.DEPTHS) {
            gather(given, depths, length);
        } else if (testsLate && state.tests.depthOn) {
            for (int i = count; i < count + length; i++) {
                depths[i] = gradients.depthAt(pixels[i]);
            }
        }
        if (smooth) {
            gather(coverage.fractions, fractions, length);
        }
        if (state.blend.readsDestination()) {
            for (int y = firstRow; y < endRow; y++) {
                occupied[y] |= coverage.rows[y];
            }
        }
        isSorted = count == 0;
        count += length;
    }

    private void gather(int[] byPixel, int[] out, int length) {
        for (int i = count; i < count + length; i++) {
            out[i] = byPixel[pixels[i]];
        }
    }

    public void flush() {
        if (count > 0) {
            int[] colors = shader.shade(state, count);
            if (smooth) {
                for (int i = 0; i < count; i++) {
                    colors[i] = (colors[i] & Rgba.RGB) | (((colors[i] >>> 24) * fractions[i] + 127) / 255) << 24;
                }
            }
            if (testsLate) {
                count = state.tests.apply(tile, pixels, depths, colors, count);
                passed += count;
            }
            if (count > 0) {
                writer.write(
                        state, tile, pixels, isSorted && pixels[count - 1] - pixels[0] == count - 1, colors, count);
            }
            if (state.blend.readsDestination()) {
                Arrays.fill(occupied, 0);
            }
            count = 0;
        }
        if (passed > 0 && state.samplesPassed != null) {
            state.samplesPassed.addAndGet(passed);
        }
        passed = 0;
    }
}
