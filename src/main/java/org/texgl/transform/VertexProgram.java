package org.texgl.transform;

import org.texgl.fragment.state.Varying;
import org.texgl.shader.code.Routine;
import org.texgl.shader.run.Schedule;

/**
 * A linked vertex shader.
 *
 * @param sources for each input of the routine, its float among the {@link Attributes}
 * @param outputs for each row of {@link Varying}, the routine's output that fills it, or -1
 */
@SuppressWarnings("ArrayRecordComponent")
public record VertexProgram(Schedule schedule, int[] sources, int[] outputs) {
    public Routine routine() {
        return schedule.routine;
    }

    /** A bit for each of the {@link Attributes} that it reads. */
    public int attributes() {
        int bits = 0;
        for (int source : sources) {
            bits |= Attributes.bit(source);
        }
        return bits;
    }
}
