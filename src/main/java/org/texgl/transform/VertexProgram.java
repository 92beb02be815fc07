package org.texgl.transform;

import org.texgl.fragment.state.Varying;
import org.texgl.shader.code.Routine;
import org.texgl.shader.run.Schedule;

/**
 * A linked vertex shader.
 *
 * @param sources for each input of the routine, its float among the {@link Attributes}, or one of the constants here
 * @param outputs for each row of {@link Varying}, the output that fills it, or -1. With a geometry shader, they are that one's
 */
@SuppressWarnings("ArrayRecordComponent")
public record VertexProgram(Schedule schedule, int[] sources, int[] outputs) {
    public static final int VERTEX_ID = -1;
    public static final int INSTANCE_ID = -2;

    public Routine routine() {
        return schedule.routine;
    }

    /** A bit for each of the {@link Attributes} that it reads. */
    public int attributes() {
        int bits = 0;
        for (int source : sources) {
            bits |= source < 0 ? 0 : Attributes.bit(source);
        }
        return bits;
    }
}
