package org.texgl.state.shader;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.state.buffer.RangeBinding;
import org.texgl.state.object.GlObject;

/** A transform feedback object. While it is bound, its buffers are in the context's binding points. */
final class FeedbackObject extends GlObject {
    static final long NEVER_ENDED = -1;

    final RangeBinding[] buffers = new RangeBinding[LinkRequests.MOST_SEPARATE];

    /** Null unless it is active. */
    @Nullable
    ProgramObject program;

    boolean isPaused;

    /** See {@link org.texgl.glsl.link.LinkedProgram#capturedRows}. */
    int[][] rows = new int[0][];

    int corners;
    long vertices;

    /** How many it had recorded when it last ended. */
    long endedVertices = NEVER_ENDED;

    FeedbackObject(int name) {
        super(name);
        Arrays.setAll(buffers, _ -> new RangeBinding());
    }

    @Override
    public void free() {
        for (RangeBinding buffer : buffers) {
            buffer.dropBuffer();
        }
    }
}
