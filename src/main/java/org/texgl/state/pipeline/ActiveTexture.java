package org.texgl.state.pipeline;

import static org.texgl.state.schema.Enums.*;

import org.texgl.environment.Texturing;
import org.texgl.state.schema.Choices;

/** The unit that glActiveTexture selects, which texture, matrix and coordinate state all follow. */
public final class ActiveTexture {
    public static final Choices UNITS = Choices.range(GL_TEXTURE0, Texturing.UNITS);

    public int unit;
}
