package org.texgl.assembly;

import org.jspecify.annotations.Nullable;
import org.texgl.raster.tile.VertexStore;
import org.texgl.runtime.HeapShare;
import org.texgl.runtime.Job;
import org.texgl.runtime.PerThread;
import org.texgl.runtime.Workers;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Warmup;
import org.texgl.transform.TransformJob;
import org.texgl.transform.VertexSource;
import org.texgl.transform.VertexState;
import org.texgl.transform.VertexTransformer;

/**
 * Sifts a lit draw's triangles by their positions alone, so that only the vertices of those that are left need lighting and
 * keeping. Where many are left that costs more than it saves, and draws of that size then go without it for a while.
 */
final class SieveJob extends Job {
    private static final int LEAST_VERTICES = 192;
    private static final int MOST_VERTICES = 1 << 17;
    private static final int PART = 2 * Block.SIZE;
    private static final byte DRAWS_WITHOUT = 63;
    private static final @Nullable TriangleSieve[] WORKERS_SIEVES = new TriangleSieve[Workers.HELPERS];

    private final PrimitiveCuller.Inputs placed;
    private final VertexStore store = new VertexStore();
    private final PerThread<TriangleSieve> sieves = new PerThread<>(WORKERS_SIEVES) {
        @Override
        protected TriangleSieve make() {
            return new TriangleSieve();
        }
    };
    private final HeapShare.Claim claim = new HeapShare.Claim();
    private int[] kept = new int[0];
    private final int[] ends = new int[PrimitiveList.CAPACITY / PART];

    /** By a hash of the number of vertices, which stands for the mesh: how many more draws go without. */
    private final byte[] pauses = new byte[256];

    private int slot;
    private int verticesLeft;

    SieveJob(PrimitiveCuller.Inputs draw) {
        placed = new PrimitiveCuller.Inputs(draw.state, draw.vertexState, draw.scene, draw.list);
        placed.rows = VertexTransformer.PLACE_ROWS;
        placed.codesRow = VertexTransformer.PLACE_ROWS - 1;
    }

    /** Finds the window positions of a range of vertices, if that is likely to pay. Returns whether it did. */
    boolean place(TransformJob transform, VertexSource source, int lowest, long count, boolean skipsCodes) {
        VertexState state = placed.vertexState;
        if (count < LEAST_VERTICES
                || count > MOST_VERTICES
                || !state.lights()
                || placed.needsClipper()
                || !source.readsElements()) {
            return false;
        }
        slot = (int) (count + count / pauses.length) % pauses.length;
        if (pauses[slot] > 0) {
            pauses[slot]--;
            return false;
        }
        int floats = VertexStore.floatsFor((int) count, placed.rows);
        // A store grows by half again, and the list of those that are kept may come to its full length.
        if (floats > store.floats.length
                && !claim.trySet(Float.BYTES * (floats + floats / 2L + PrimitiveList.CAPACITY))) {
            return false;
        }
        verticesLeft = (int) count / 2;
        store.clear();
        placed.first = store.reserve((int) count, placed.rows);
        placed.vertices = store.floats;
        placed.lowest = lowest;
        transform.place(source, lowest, (int) count, placed.vertices, placed.first, skipsCodes);
        placed.hasCodes = transform.foundCodes;
        return true;
    }

    /** Shortens the list, whose vertices must have been placed. */
    void sift() {
        PrimitiveList list = placed.list;
        int parts = Math.ceilDiv(list.count, PART);
        kept = kept.length < list.count ? new int[parts * PART] : kept;
        start(parts, parts > 1 ? Warmup.helpers() : 0);
        join();
        list.count = 0;
        for (int part = 0; part < parts; part++) {
            list.keep(kept, part * PART, ends[part]);
        }
    }

    void close() {
        claim.set(0);
    }

    /** So many vertices were needed after all. */
    void noteUsed(int count) {
        verticesLeft -= count;
        if (verticesLeft < 0) {
            pause();
        }
    }

    /** Placing the vertices did not pay. */
    void pause() {
        pauses[slot] = DRAWS_WITHOUT;
    }

    @Override
    @NotInlined
    protected void work(int part, int worker) {
        TriangleSieve sieve = sieves.of(worker);
        int end = Math.min(placed.list.count, (part + 1) * PART);
        int at = part * PART;
        for (int from = at; from < end; from += Block.SIZE) {
            at = sieve.sift(placed, from, Math.min(Block.SIZE, end - from), kept, at);
        }
        ends[part] = at;
    }
}
