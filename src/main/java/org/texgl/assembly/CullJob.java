package org.texgl.assembly;

import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.raster.Scene;
import org.texgl.raster.tile.PrimitiveBatch;
import org.texgl.runtime.Job;
import org.texgl.runtime.PerThread;
import org.texgl.runtime.Workers;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Warmup;

/** Culls and sets up a list of primitives. Each part of a long one goes into a batch of its own, which keeps their order. */
final class CullJob extends Job {
    private static final int PART = 2048;
    private static final @Nullable PrimitiveCuller[] WORKERS_CULLERS = new PrimitiveCuller[Workers.HELPERS];

    private final PrimitiveCuller.Inputs inputs;
    private final PerThread<PrimitiveCuller> cullers = new PerThread<>(WORKERS_CULLERS) {
        @Override
        protected PrimitiveCuller make() {
            return new PrimitiveCuller();
        }
    };
    private final PrimitiveBatch[] batches = new PrimitiveBatch[PrimitiveList.CAPACITY / PART];
    private final int[] reached = new int[batches.length];

    CullJob(PrimitiveCuller.Inputs inputs) {
        this.inputs = inputs;
    }

    void run() {
        Scene scene = inputs.scene;
        int count = inputs.list.count;
        // The stipple and the feedback buffer run on from one primitive to the next.
        boolean isSerial = inputs.state.sink != null || scene.state.linePattern != DrawSettings.SOLID_LINE;
        int next = isSerial || count <= PART || Warmup.helpers() == 0 ? 0 : runShared(Math.ceilDiv(count, PART));
        while (next < count) {
            inputs.stateBits = scene.beginPrimitives();
            next = cullers.of(OWNER).cull(inputs, next, count, scene.lastBatch());
        }
    }

    /** Returns the first primitive that is still to do. */
    private int runShared(int parts) {
        Scene scene = inputs.scene;
        inputs.stateBits = scene.beginPrimitives();
        for (int part = 0; part < parts; part++) {
            batches[part] = part == 0 ? scene.lastBatch() : scene.openBatch();
        }
        start(parts, Warmup.helpers());
        join();
        int last = 0;
        while (last < parts - 1 && reached[last] == (last + 1) * PART) {
            last++;
        }
        for (int part = last + 1; part < parts; part++) {
            batches[part].clear();
        }
        scene.countBatches();
        return reached[last];
    }

    @Override
    @NotInlined
    protected void work(int part, int worker) {
        PrimitiveCuller culler = cullers.of(worker);
        reached[part] = culler.cull(inputs, part * PART, Math.min(inputs.list.count, (part + 1) * PART), batches[part]);
    }
}
