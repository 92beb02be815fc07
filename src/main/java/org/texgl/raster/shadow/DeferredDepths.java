package org.texgl.raster.shadow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.ImageTarget;
import org.texgl.framebuffer.Rect;
import org.texgl.framebuffer.Surface;
import org.texgl.framebuffer.Tile;
import org.texgl.raster.tile.Pass;
import org.texgl.raster.tile.TileRenderer;
import org.texgl.raster.tile.VertexStore;
import org.texgl.sample.input.Sampling;
import org.texgl.sample.input.UndrawnTexels;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Warmup;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;

/**
 * A pass that clears a depth texture and draws triangles in it, kept undrawn. A small frame reads little of its shadow map before
 * the next clear, so the samplers get what they need: probes of single texels at first, and a whole tile once that is the cheaper way.
 */
final class DeferredDepths implements UndrawnTexels {
    /** The stages of a tile. */
    private static final int UNSEEN = 0;

    private static final int LISTED = 1;
    private static final int DRAWN = 2;

    /** In the time that a probe takes to try a triangle: what a probe costs beside that, a tile, and a triangle that is drawn in it. */
    private static final int PROBE_COST = 6;

    private static final int TILE_COST = 200;
    private static final int TRIANGLE_COST = 10;

    /** A tile that was read much is drawn at once in so many of the next passes. */
    private static final int BUSY_PASSES = 32;

    private static final int LOCKS = 64;
    private static final int RECIPROCAL_SHIFT = 44;
    private static final int TOOLS_BYTES = 1 << 19;

    Pass pass;
    VertexStore vertices = new VertexStore();

    /** The pass's own, as its scene goes on to other targets. */
    private final Framebuffer target = new Framebuffer(FramebufferFormat.of(false, null, false, false));

    private final @Nullable Surface[] planes = new Surface[Framebuffer.PLANES];
    private boolean isActive;
    private int passes;

    /** By tile. It goes on to another stage under its lock. */
    private AtomicIntegerArray stages = new AtomicIntegerArray(0);

    /** How much more probes may cost. Threads may lose each other's counts, which does no harm. */
    private int[] budgets = new int[0];

    private int[] listStarts = budgets;
    private int[] listEnds = listStarts;
    private int[] busyUntil = listStarts;
    private final Object[] locks = new Object[LOCKS];

    private int[] lists = new int[0];
    private final AtomicInteger listed = new AtomicInteger();
    private final Deque<Tools> idle = new ArrayDeque<>();

    /** What one thread works with. */
    private static final class Tools {
        final DepthProbe probe = new DepthProbe();
        final TileRenderer renderer = new TileRenderer();
        final Rect area = new Rect();
    }

    DeferredDepths(Pass spare) {
        pass = spare;
        for (int i = 0; i < locks.length; i++) {
            locks[i] = new Object();
        }
    }

    boolean isActive() {
        return isActive;
    }

    boolean isIn(Framebuffer other) {
        return isActive
                && other.has(Framebuffer.DEPTH)
                && other.plane(Framebuffer.DEPTH).equals(target.plane(Framebuffer.DEPTH));
    }

    boolean isIn(ImageSet images) {
        return isActive && pass.drawsDepthsIn(images);
    }

    /** Whether it can draw for a sampler of its texture. */
    boolean serves(Sampling sampling) {
        Image image = sampling.chain().image(0, 0);
        return sampling.shadow != null
                && !sampling.filtersInFloats
                && sampling.lastLevel == 0
                && sampling.chain().shape.faces == 1
                && image.extent.dimensions() < 3
                && image.extent.slices() == 1
                && image.extent.border() == 0
                && image.extent.width() == target.width()
                && image.extent.height() == target.height()
                && ImageTarget.of(image).slice(0).equals(target.plane(Framebuffer.DEPTH));
    }

    /** Whether a pass that begins by clearing this target would leave nothing of it. */
    boolean isWithin(Framebuffer other) {
        return other.width() >= target.width() && other.height() >= target.height();
    }

    /** Takes the vertices of its new pass, and returns its own, which are empty. */
    VertexStore activate(VertexStore newVertices) {
        VertexStore empty = vertices;
        vertices = newVertices;
        planes[Framebuffer.DEPTH] = pass.target.plane(Framebuffer.DEPTH);
        target.assemble(pass.target.format, pass.target.width(), pass.target.height(), planes);
        pass.target = target;
        pass.vertices = vertices.floats;
        int tiles = pass.columns * Math.ceilDiv(target.height(), Tile.SIDE);
        if (stages.length() != tiles) {
            stages = new AtomicIntegerArray(tiles);
            budgets = new int[tiles];
            listStarts = new int[tiles];
            listEnds = new int[tiles];
            busyUntil = new int[tiles];
        }
        for (int tile = 0; tile < tiles; tile++) {
            stages.setPlain(tile, UNSEEN);
        }
        int ints = 0;
        for (int i = 0; i < pass.batchCount; i++) {
            // Each tile's entry for the clear leaves room for its last group's box.
            ints += DepthProbe.intsFor(pass.batches[i].entryEnd / 2);
        }
        lists = lists.length < ints ? new int[ints + ints / 4] : lists;
        listed.set(0);
        passes++;
        isActive = true;
        return empty;
    }

    /** Draws all of it, or none. No sampler may be at work on it. */
    void end(boolean draws) {
        isActive = false;
        if (draws) {
            int tiles = pass.listTiles();
            target.draw(pass, tiles, Warmup.helpers());
        }
        pass.finish();
        vertices.clear();
    }

    synchronized long heapBytes() {
        return pass.heapBytes()
                + (long) TOOLS_BYTES * idle.size()
                + Integer.BYTES * (5L * stages.length() + lists.length + vertices.floats.length);
    }

    @Override
    @NotInlined
    public int supply(int[] indices, int count, int rowPitch, boolean isLinear, int[] given) {
        long reciprocal = (1L << RECIPROCAL_SHIFT) / rowPitch + 1;
        int reach = isLinear ? 1 : 0;
        int width = target.width();
        int height = target.height();
        // The corner of the tile that was last found to be drawn.
        int drawnX = -Tile.SIDE * 2;
        int drawnY = drawnX;
        int end = 0;
        Tools tools = null;
        for (int i = isActive ? 0 : count; i < count; i++) {
            // Indices count the apron.
            int y = (int) ((indices[i] * reciprocal) >>> RECIPROCAL_SHIFT) - 1;
            int x = indices[i] - (y + 1) * rowPitch - 1;
            if (((x ^ drawnX) | ((x + reach) ^ drawnX) | (y ^ drawnY) | ((y + reach) ^ drawnY)) >>> Tile.SHIFT == 0) {
                continue;
            }
            int mask = 0;
            for (int bottom = Math.max(y, 0) & -Tile.SIDE;
                    bottom <= Math.min(y + reach, height - 1);
                    bottom += Tile.SIDE) {
                for (int left = Math.max(x, 0) & -Tile.SIDE;
                        left <= Math.min(x + reach, width - 1);
                        left += Tile.SIDE) {
                    int tile = (bottom >> Tile.SHIFT) * pass.columns + (left >> Tile.SHIFT);
                    if (stages.get(tile) == DRAWN) {
                        drawnX = left;
                        drawnY = bottom;
                    } else {
                        tools = tools == null ? take() : tools;
                        tools.area
                                .set(x, y, x + reach + 1, y + reach + 1)
                                .intersect(
                                        left,
                                        bottom,
                                        Math.min(left + Tile.SIDE, width),
                                        Math.min(bottom + Tile.SIDE, height));
                        mask |= probe(tools, tile, x, y, given, end + 2);
                    }
                }
            }
            given[end] = i;
            given[end + 1] = mask;
            end += mask == 0 ? 0 : INTS;
        }
        if (tools != null) {
            putBack(tools);
        }
        return end;
    }

    /** Gives the depths in the tools' area, as part of the two by two from (x, y), and returns a bit for each; none if it draws the tile. */
    @NotInlined
    private int probe(Tools tools, int tile, int x, int y, int[] out, int at) {
        Rect area = tools.area;
        if (area.isEmpty() || ((stages.get(tile) != LISTED || budgets[tile] < 0) && advance(tools, tile) == DRAWN)) {
            return 0;
        }
        budgets[tile] -= PROBE_COST
                + tools.probe.draw(pass, lists, listStarts[tile], listEnds[tile], pass.firstClearDepth(), area);
        int first = 2 * (area.bottom - y) + area.left - x;
        int mask = (area.width() == 2 ? 3 : 1) * (area.height() == 2 ? 5 : 1);
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int texel = Integer.numberOfTrailingZeros(rest);
            out[at + first + texel] = tools.probe.depths[texel];
        }
        return mask << first;
    }

    /** Returns the tile's new stage. */
    @NotInlined
    private int advance(Tools tools, int tile) {
        synchronized (locks[tile % LOCKS]) {
            int stage = stages.get(tile);
            boolean isBusy = stage == LISTED && budgets[tile] < 0;
            if (isBusy) {
                busyUntil[tile] = passes + BUSY_PASSES + tile % BUSY_PASSES;
            }
            if (stage == UNSEEN && list(tools, tile)) {
                stages.set(tile, LISTED);
            } else if (stage == UNSEEN || isBusy) {
                tools.renderer.render(pass, tile);
                stages.set(tile, DRAWN);
            }
            return stages.get(tile);
        }
    }

    /** Returns false if the whole tile should be drawn. One that is as it was last time will then cost nothing next time. */
    @NotInlined
    private boolean list(Tools tools, int tile) {
        int length = busyUntil[tile] - passes > 0 ? 0 : DepthProbe.intsFor(DepthProbe.count(pass, tile));
        if (length == 0 || tools.renderer.repeats(pass, tile)) {
            return false;
        }
        listStarts[tile] = listed.getAndAdd(length);
        listEnds[tile] = tools.probe.list(pass, tile, lists, listStarts[tile]);
        budgets[tile] = TILE_COST + TRIANGLE_COST * (listEnds[tile] - listStarts[tile]) / 2;
        return true;
    }

    @NotInlined
    private synchronized Tools take() {
        return idle.isEmpty() ? new Tools() : idle.pop();
    }

    private synchronized void putBack(Tools tools) {
        idle.push(tools);
    }
}
