package org.texgl.state.pipeline;

import static org.texgl.state.schema.Enums.*;

import org.texgl.environment.Texturing;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** The unit that glActiveTexture selects, which texture, matrix and coordinate state all follow. */
public final class ActiveTexture {
    public static final Choices UNITS = Choices.range(GL_TEXTURE0, Texturing.UNITS);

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
