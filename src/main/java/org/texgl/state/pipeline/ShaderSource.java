package org.texgl.state.pipeline;

import java.util.List;
import org.texgl.glsl.tree.Basic;
import org.texgl.glsl.tree.Stage;
import org.texgl.texture.Shape;
import org.texgl.transform.Attributes;

/** What the pipeline asks of the program objects, which lie above it. */
public interface ShaderSource {
    /** A sampler that the current program reads; {@code index} is among those of its stage's routine. */
    record SamplerUse(
            String name,
            boolean comparesInRed,
            Basic type,
            Stage stage,
            int index,
            int unit,
            Shape shape,
            boolean fetches) {}

    /** Gives the stages their routines and uniforms. Returns whether the program has changed. */
    boolean prepare();

    List<SamplerUse> samplers();

    /** A draw takes these of the {@link Attributes} from arrays. */
    void reviewArrays(int attributes);
}
