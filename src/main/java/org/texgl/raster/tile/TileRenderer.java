package org.texgl.raster.tile;

import java.util.Objects;
import org.texgl.fragment.FragmentBlock;
import org.texgl.fragment.block.Coverage;
import org.texgl.fragment.interpolate.Corners;
import org.texgl.fragment.interpolate.Gradients;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.KnownTiles;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Tile;
import org.texgl.simd.NotInlined;

/** Draws the primitives of one tile after another. It belongs to one thread at a time. */
public final class TileRenderer {
    private static final double TO_PIXELS = 1.0 / Subpixel.ONE;

    /** Fewer pixels are shaded as quickly as they are put aside. */
    private static final int LEAST_DEFERRED = 128;

    private final Tile tile = new Tile();
    private final Rect touched = new Rect();
    private final Rect bounds = new Rect();
    private final Coverage coverage = new Coverage();
    private final Gradients gradients = new Gradients();
    private final Corners corners = gradients.corners;
    private final TriangleScan scan = new TriangleScan();
    private final LineWalk walk = new LineWalk();
    private final Antialiaser antialiaser = new Antialiaser();
    private final FragmentBlock fragments = new FragmentBlock(tile, coverage, gradients);
    private final SmallPrimitives small = new SmallPrimitives(tile, fragments, corners);
    private final TileRectangles rectangles = new TileRectangles(tile, coverage, fragments);

    private final TileSignature signature = new TileSignature();
    private final OpaqueTriangles opaque = new OpaqueTriangles();

    @NotInlined
    public void render(Pass pass, int index) {
        open(pass, index);
        KnownTiles known = pass.target.holdsOnlyDepths() ? pass.target.plane(Framebuffer.DEPTH).knownTiles : null;
        known = known != null && signature.read(pass, index, tile, known.mostInts(tile)) ? known : null;
        if (known != null && known.holds(tile, signature.ints, signature.length)) {
            tile.close();
            return;
        }
        fragments.reset();
        opaque.follow(tile);
        for (int i = 0; i < pass.batchCount; i++) {
            drawBin(pass, i, index);
        }
        shadeOpaque(pass);
        fragments.flush();
        tile.close();
        if (known != null) {
            known.setSignature(tile, signature.ints, signature.length, true);
        }
    }

    /** Whether a tile of depths was last given the same drawing. If not, this one is noted. */
    @NotInlined
    public boolean repeats(Pass pass, int index) {
        KnownTiles known = Objects.requireNonNull(pass.target.plane(Framebuffer.DEPTH).knownTiles);
        open(pass, index);
        boolean hasSignature = signature.read(pass, index, tile, KnownTiles.SHORT_SIGNATURE_INTS);
        boolean repeats = hasSignature && known.wasGiven(tile, signature.ints, signature.length);

        if (!repeats && hasSignature) {
            known.setSignature(tile, signature.ints, signature.length, false);
        }
        tile.close();
        return repeats;
    }

    @NotInlined
    private void open(Pass pass, int index) {
        int left = index % pass.columns * Tile.SIDE;
        int bottom = index / pass.columns * Tile.SIDE;
        findTouched(pass, index, bounds.setSized(left, bottom, Tile.SIDE, Tile.SIDE));
        tile.open(pass.target, left, bottom, touched);
    }

    /** Only what is touched is loaded and stored. A busy tile is taken to be touched all over. */
    private void findTouched(Pass pass, int index, Rect whole) {
        touched.set(whole.right, whole.top, whole.left, whole.bottom);
        int budget = Tile.SIDE;
        for (int i = 0; i < pass.batchCount; i++) {
            PrimitiveBatch batch = pass.batches[i];
            for (int entry = batch.bins[2 * index]; entry != PrimitiveBatch.END; entry = batch.entries[entry + 1]) {
                touched.include(Primitive.bounds(batch.primitives, batch.entries[entry], coverage.box));
                if (--budget == 0 || touched.contains(whole)) {
                    touched.set(whole);
                    return;
                }
            }
        }
    }

    @NotInlined
    private void drawBin(Pass pass, int number, int index) {
        PrimitiveBatch batch = pass.batches[number];
        for (int entry = batch.bins[2 * index]; entry != PrimitiveBatch.END; ) {
            int at = batch.entries[entry];
            if (SmallPrimitives.takes(Primitive.kindOf(batch.primitives[at + Primitive.HEADER]))) {
                if (!opaque.isEmpty()) {
                    shadeOpaque(pass);
                }
                entry = small.draw(pass, batch, entry);
            } else {
                draw(pass, number, at);
                entry = batch.entries[entry + 1];
            }
        }
    }

    /** Sets the coverage's box and the corners' common fields, and returns whether the box has any pixels. */
    private boolean select(Pass pass, PrimitiveBatch batch, int at) {
        int[] ints = batch.primitives;
        int header = ints[at + Primitive.HEADER];
        corners.use(pass.verticesOf(batch, header));
        corners.isBack = (header & Primitive.BACK_COLORS) != 0;
        corners.facesAway = (header & Primitive.FACES_AWAY) != 0;
        corners.depthOffset = Float.intBitsToFloat(ints[at + Primitive.DEPTH_OFFSET]);

        coverage.hasSamples = false;
        coverage.isPartial = false;
        return !Primitive.boundsIn(tile, ints, at, coverage.box).isEmpty();
    }

    @NotInlined
    private void shadeOpaque(Pass pass) {
        while (!opaque.isEmpty()) {
            PrimitiveBatch batch = pass.batches[opaque.lastBatch()];
            int[] ints = batch.primitives;
            int at = opaque.lastPrimitive();
            select(pass, batch, at);
            int covered = opaque.takeLast(coverage);
            if (covered > 0) {
                DrawState state = pass.stateOf(ints[at + Primitive.HEADER]);
                corners.set(
                        ints[at + Primitive.A],
                        ints[at + Primitive.B],
                        ints[at + Primitive.C],
                        ints[at + Primitive.PROVOKING]);
                gradients.spanTriangle(tile.left, tile.bottom);
                fragments.select(state, FragmentBlock.Source.GRADIENTS, false);
                fragments.shade(state, FragmentBlock.Source.GRADIENTS, covered);
            }
        }
    }

    private void draw(Pass pass, int batch, int at) {
        int[] ints = pass.batches[batch].primitives;
        int header = ints[at + Primitive.HEADER];
        DrawState state = pass.stateOf(header);
        Primitive.Kind kind = Primitive.kindOf(header);
        if (!opaque.isEmpty() && !(kind == Primitive.Kind.TRIANGLE && state.isOpaque && opaque.accepts(state))) {
            shadeOpaque(pass);
        }
        if (!select(pass, pass.batches[batch], at)) {
            return;
        }
        int a = ints[at + Primitive.A];
        int b = ints[at + Primitive.B];
        int c = ints[at + Primitive.C];
        int provoking = ints[at + Primitive.PROVOKING];
        switch (kind) {
            case TRIANGLE -> {
                int covered = testTriangle(state, a, b, c, provoking);
                if (opaque.isEmpty() ? state.isOpaque && covered >= LEAST_DEFERRED : covered > 0) {
                    opaque.add(batch, at, state, coverage);
                } else if (covered > 0) {
                    fragments.shade(state, FragmentBlock.Source.GRADIENTS, covered);
                }
            }

            case LINE -> line(state, a, b, c, provoking);

            case POINT -> point(state, a, Float.intBitsToFloat(provoking));
            case SPRITE -> sprite(state, a, b, c, Float.intBitsToFloat(provoking));
            default -> {
                corners.set(a, a, a, -1);
                gradients.spanPoint();
                rectangles.draw(kind, state, Primitive.bounds(ints, at, bounds), pass.ints, c);
            }
        }
    }

    /** Subpixels from the centre of the tile's first pixel. */
    private int x(int vertex) {
        return Varying.bits(corners.vertices, vertex, Varying.X) - tile.left * Subpixel.ONE - Subpixel.HALF;
    }

    private int y(int vertex) {
        return Varying.bits(corners.vertices, vertex, Varying.Y) - tile.bottom * Subpixel.ONE - Subpixel.HALF;
    }

    private boolean isVisible(DrawState state, boolean smooth) {
        return !fragments.isHidden(state, FragmentBlock.Source.GRADIENTS, smooth);
    }

    private boolean span(int x0, int y0, int x1, int y1, int x2, int y2) {
        return gradients.spanTriangle(
                x0 * TO_PIXELS, y0 * TO_PIXELS, x1 * TO_PIXELS, y1 * TO_PIXELS, x2 * TO_PIXELS, y2 * TO_PIXELS);
    }

    /** Returns how many of its fragments need colours. */
    @NotInlined
    private int testTriangle(DrawState state, int a, int b, int c, int provoking) {
        int x0 = x(a);
        int y0 = y(a);
        int x1 = x(b);
        int y1 = y(b);
        int x2 = x(c);
        int y2 = y(c);
        corners.set(a, b, c, provoking);
        boolean smooth = state.smoothPolygons;
        int place = smooth
                ? 0
                : TriangleScan.classify(x0, y0, x1, y1, x2, y2, coverage.box, state.multisample ? SampleScan.REACH : 0);
        if (place < 0 || !span(x0, y0, x1, y1, x2, y2) || !isVisible(state, smooth)) {
            return 0;
        }
        if (smooth) {
            antialiaser.triangle(
                    x0 * TO_PIXELS,
                    y0 * TO_PIXELS,
                    x1 * TO_PIXELS,
                    y1 * TO_PIXELS,
                    x2 * TO_PIXELS,
                    y2 * TO_PIXELS,
                    coverage);
        } else if (place > 0) {
            coverage.fillBox();
        } else {
            scan.cover(x0, y0, x1, y1, x2, y2, state.multisample, coverage);
        }
        if (state.stipple != null) {
            coverage.stipple(state.stipple);
        }
        return fragments.test(state, FragmentBlock.Source.GRADIENTS);
    }

    private void line(DrawState state, int a, int b, int stippleCounter, int provoking) {
        double x = x(a) * TO_PIXELS;
        double y = y(a) * TO_PIXELS;
        double dx = x(b) * TO_PIXELS - x;
        double dy = y(b) * TO_PIXELS - y;
        if (dx == 0 && dy == 0) {
            return;
        }
        corners.set(a, b, a, provoking);
        if (state.smoothLines) {
            antialiaser.line(x, y, x + dx, y + dy, state, stippleCounter, coverage);
            gradients.spanLine(x, y, dx, dy);
        } else if (state.multisample) {
            SampleScan.band(
                    x,
                    y,
                    dx,
                    dy,
                    state.lineWidth,
                    state.linePattern == DrawSettings.SOLID_LINE ? null : state,
                    stippleCounter,
                    coverage);
            gradients.spanLine(x, y, dx, dy);
        } else {
            walk.set(corners.vertices, a, b, state.lineWidth);
            coverage.fill(0);
            walk.walkWide(tile, state, stippleCounter, coverage);
            // The fragments of a column share their values, so those follow the major axis alone.
            gradients.spanLine(x, y, walk.isAlongX() ? dx : 0, walk.isAlongX() ? 0 : dy);
        }
        addIfVisible(state, state.smoothLines);
    }

    private void addIfVisible(DrawState state, boolean smooth) {
        if (isVisible(state, smooth)) {
            fragments.add(state, FragmentBlock.Source.GRADIENTS);
        }
    }

    private void point(DrawState state, int vertex, float size) {
        corners.set(vertex, vertex, vertex, -1);
        if (state.smoothPoints) {
            Antialiaser.point(x(vertex) * TO_PIXELS, y(vertex) * TO_PIXELS, size / 2, coverage);
        } else if (state.multisample) {
            SampleScan.disc(x(vertex) * TO_PIXELS, y(vertex) * TO_PIXELS, size / 2, coverage);
        } else {
            coverage.fillBox();
        }
        gradients.spanPoint();
        addIfVisible(state, state.smoothPoints);
    }

    private void sprite(DrawState state, int centre, int toRight, int above, float size) {
        double x = x(centre) * TO_PIXELS;
        double y = y(centre) * TO_PIXELS;
        corners.set(centre, toRight, above, -1);
        if (state.multisample) {
            SampleScan.band(x - size / 2, y, size, 0, size, null, 0, coverage);
        } else {
            coverage.fillBox();
        }
        gradients.spanTriangle(x, y, x + size, y, x, y + size);
        addIfVisible(state, false);
    }
}
