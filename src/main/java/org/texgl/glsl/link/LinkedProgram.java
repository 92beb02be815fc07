package org.texgl.glsl.link;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.glsl.tree.Stage;
import org.texgl.shader.run.Schedule;
import org.texgl.transform.GeometryProgram;
import org.texgl.transform.VertexProgram;

/**
 * What linking gives. A vertex or fragment stage that is null is left to fixed function.
 *
 * @param comparesInRed whether its shaders take a comparison's result from red alone
 * @param initialValues the uniforms' storage. An int or a sampler's unit is there as its bits, and a bool as a mask
 * @param builtIns where each built-in uniform that it uses starts in that
 * @param capturedRows for each buffer of transform feedback, the rows of {@link Varying} that a vertex puts in it
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinkedProgram(
        boolean comparesInRed,
        @Nullable VertexProgram vertex,
        @Nullable GeometryProgram geometry,
        @Nullable FragmentProgram fragment,
        List<ActiveVariable> attributes,
        List<ActiveVariable> uniforms,
        List<UniformBlock> blocks,
        List<ActiveVariable> outputs,
        List<ActiveVariable> captured,
        int[][] capturedRows,
        float[] initialValues,
        Map<String, Integer> builtIns) {
    /** Null for a stage that it lacks. */
    public @Nullable Schedule scheduleOf(Stage stage) {
        return switch (stage) {
            case VERTEX -> vertex == null ? null : vertex.schedule();
            case GEOMETRY -> geometry == null ? null : geometry.schedule();
            case FRAGMENT -> fragment == null ? null : fragment.schedule();
        };
    }
}
