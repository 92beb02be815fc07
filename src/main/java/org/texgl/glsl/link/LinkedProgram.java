package org.texgl.glsl.link;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.transform.VertexProgram;

/**
 * What linking gives. A stage that is null is left to fixed function.
 *
 * @param initialValues the uniforms' storage. An int or a sampler's unit is there as its bits, and a bool as a mask
 * @param builtIns where each built-in uniform that it uses starts in that
 */
@SuppressWarnings("ArrayRecordComponent")
public record LinkedProgram(
        @Nullable VertexProgram vertex,
        @Nullable FragmentProgram fragment,
        List<ActiveVariable> attributes,
        List<ActiveVariable> uniforms,
        float[] initialValues,
        Map<String, Integer> builtIns) {}
