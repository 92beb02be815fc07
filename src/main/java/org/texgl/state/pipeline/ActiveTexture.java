package org.texgl.state.pipeline;

import static org.texgl.state.schema.Enums.*;

import org.texgl.environment.Texturing;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** The unit that glActiveTexture selects, which texture, matrix and coordinate state all follow. */
public final class ActiveTexture {
    public static final Choices UNITS = Choices.range(GL_TEXTURE0, Texturing.UNITS);

    /** Shaders can sample more units than have coordinates and environments. */
    public static final Choices IMAGE_UNITS = Choices.range(GL_TEXTURE0, BoundShader.IMAGE_UNITS);

    public int unit;

    /** The unit, for state that only the first ones have. */
    public int withCoordinates() {
        if (unit >= Texturing.UNITS) {
            throw GlError.invalidOperation(
                    "unit {} is active, and only {} have texture coordinates", unit, Texturing.UNITS);
        }
        return unit;
    }
}
