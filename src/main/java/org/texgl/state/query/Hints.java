package org.texgl.state.query;

import static org.texgl.state.schema.Enums.*;

import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Schema;

/** glHint. The specification lets hints be ignored; texgl always takes the nicest way. */
public final class Hints extends Family {
    private static final Choices MODES = Choices.of(GL_DONT_CARE, GL_FASTEST, GL_NICEST);
    private static final Choices TARGETS = Choices.range(GL_PERSPECTIVE_CORRECTION_HINT, 5)
            .later(GL_TEXTURE_COMPRESSION_HINT, GL_GENERATE_MIPMAP_HINT, GL_FRAGMENT_SHADER_DERIVATIVE_HINT);
    private static final Schema SCHEMA = new Schema(GL_HINT_BIT);

    static {
        for (int i = 0; i < TARGETS.count(false); i++) {
            (i < TARGETS.count(true) ? SCHEMA : SCHEMA.later()).constant(TARGETS.value(i), MODES, GL_DONT_CARE);
        }
    }

    public Hints(Families families) {
        super(families, SCHEMA);
    }

    public void set(int target, int mode) {
        setConstant(SCHEMA.properties.get(TARGETS.require(strict, "target", target)), "mode", mode);
    }

    /** WIN_swap_hint lets a swap copy more than the areas that were named, and ours copies the whole frame. */
    public void swapArea(int width, int height) {
        GlError.requireSize(width, height);
    }
}
