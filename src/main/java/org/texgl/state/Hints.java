package org.texgl.state;

import static org.texgl.state.Enums.*;

/** glHint. The specification lets hints be ignored; texgl always takes the nicest way. */
final class Hints extends Family {
    private static final Choices MODES = Choices.of(GL_DONT_CARE, GL_FASTEST, GL_NICEST);
    private static final Choices TARGETS = Choices.range(GL_PERSPECTIVE_CORRECTION_HINT, 5)
            .later(GL_TEXTURE_COMPRESSION_HINT, GL_GENERATE_MIPMAP_HINT);
    private static final Schema SCHEMA = new Schema(GL_HINT_BIT);

    static {
        for (int i = 0; i < TARGETS.count(false); i++) {
            (i < TARGETS.count(true) ? SCHEMA : SCHEMA.later()).constant(TARGETS.value(i), MODES, GL_DONT_CARE);
        }
    }

    Hints(Context context) {
        super(context, SCHEMA);
    }

    void set(int target, int mode) {
        setConstant(SCHEMA.properties.get(TARGETS.require(strict, "target", target)), "mode", mode);
    }
}
