package org.texgl.assembly;

import org.jspecify.annotations.Nullable;
import org.texgl.simd.NotInlined;

/** Counts a draw's primitives for the queries, and gives them to transform feedback. */
public final class PrimitiveTally {
    /** While this is set, {@link #generated} leaves out no primitive. */
    public boolean countsPrimitives;

    public long generated;
    /** How many the recorder has had room for. */
    public long recorded;

    public @Nullable PrimitiveRecorder recorder;

    private final int[] corners = new int[3];

    @NotInlined
    void record(PrimitiveList primitives, PrimitiveRecorder.Vertices vertices) {
        for (int i = 0; recorder != null && i < primitives.count; i++) {
            primitives.cornersForCapture(i, corners);
            recorded += recorder.record(vertices, corners) ? 1 : 0;
        }
    }
}
