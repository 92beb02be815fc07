package org.texgl.transform;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.Varying;
import org.texgl.raster.tile.VertexStore;
import org.texgl.runtime.Job;
import org.texgl.runtime.PerThread;
import org.texgl.runtime.Workers;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Warmup;

/** Transforms a draw's vertices, a block to a part. */
public final class TransformJob extends Job {
    private static final int LEAST_SHARED_BLOCKS = 8;
    private static final @Nullable VertexTransformer[] WORKERS_TRANSFORMERS = new VertexTransformer[Workers.HELPERS];

    private final VertexTransformer.Inputs inputs;
    private final PerThread<VertexTransformer> transformers = new PerThread<>(WORKERS_TRANSFORMERS) {
        @Override
        protected VertexTransformer make() {
            return new VertexTransformer();
        }
    };
    private int first;
    private int count;
    private float[] out = new float[0];
    private int at;
    private int rows;
    private boolean onlyPlaces;

    /** Whether any vertex of the last run is outside a plane, or has an edge flag. Threads only ever set it. */
    public boolean foundCodes;

    public TransformJob(VertexTransformer.Inputs inputs) {
        this.inputs = inputs;
    }

    /**
     * See {@link VertexSource#read} for the first four. A null source takes all from the current values. {@code skipsCodes} is for
     * vertices that are known to be inside the view volume, and whose triangles never reach the clipper.
     */
    public void run(
            @Nullable VertexSource source,
            int @Nullable [] elements,
            int newFirst,
            int newCount,
            float[] newOut,
            int newAt,
            int newRows,
            boolean skipsCodes) {
        inputs.skipsCodes = skipsCodes;
        inputs.source = source;
        inputs.elements = elements;
        first = newFirst;
        count = newCount;
        out = newOut;
        at = newAt;
        rows = newRows;
        foundCodes = false;
        int blocks = Math.ceilDiv(count, Varying.BLOCK);
        if (blocks >= LEAST_SHARED_BLOCKS && source != null && source.suitsWorkers()) {
            start(blocks, Warmup.helpers());
            join();
        } else {
            for (int block = 0; block < blocks; block++) {
                work(block, OWNER);
            }
        }
    }

    /** Writes only the {@link VertexTransformer#PLACE_ROWS}. */
    public void place(VertexSource source, int newFirst, int newCount, float[] newOut, int newAt, boolean skipsCodes) {
        onlyPlaces = true;
        try {
            run(source, null, newFirst, newCount, newOut, newAt, VertexTransformer.PLACE_ROWS, skipsCodes);
        } finally {
            onlyPlaces = false;
        }
    }

    /** Finishes the listed vertices of those that a geometry shader has emitted. */
    public void run(float[][] emitted, int[] elements, int newCount, float[] newOut, int newAt, int newRows) {
        inputs.emitted = emitted;
        try {
            run(null, elements, 0, newCount, newOut, newAt, newRows, false);
        } finally {
            inputs.emitted = null;
        }
    }

    @Override
    @NotInlined
    protected void work(int part, int worker) {
        VertexTransformer transformer = transformers.of(worker);
        int done = part * Varying.BLOCK;
        int length = Math.min(Varying.BLOCK, count - done);
        int to = VertexStore.locate(at, rows, done);
        if (onlyPlaces
                ? transformer.place(inputs, first + done, length, out, to)
                : transformer.transform(inputs, first + done, length, out, to)) {
            foundCodes = true;
        }
    }
}
