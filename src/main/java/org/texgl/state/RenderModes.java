package org.texgl.state;

import static org.texgl.state.Enums.*;

/** glRenderMode, which decides where primitives go. */
final class RenderModes extends Family {
    private static final Schema SCHEMA = new Schema(0);
    private static final Property MODE =
            SCHEMA.constant(GL_RENDER_MODE, Choices.of(GL_RENDER, GL_SELECT, GL_FEEDBACK), GL_RENDER);

    RenderModes(Context context) {
        super(context, SCHEMA);
    }

    int mode() {
        return values.getInt(MODE);
    }

    /** Returns how much the mode that ends has written, or -1 if that did not fit. */
    int select(int next) {
        MODE.choices.require(strict, "mode", next);
        if (next != GL_RENDER && !(next == GL_SELECT ? context.selection.out : context.feedback.out).isGiven()) {
            throw GlError.invalidOperation(
                    "mode is {e}; call {} first", next, next == GL_SELECT ? "glSelectBuffer" : "glFeedbackBuffer");
        }
        int written = mode() == GL_SELECT
                ? context.selection.finish()
                : mode() == GL_FEEDBACK ? context.feedback.finish() : 0;
        put(MODE, next);
        return written;
    }

    @Override
    void apply() {
        context.drawing.finisher.sink = mode() == GL_SELECT
                ? context.selection
                : mode() == GL_FEEDBACK ? context.feedback : context.drawing.rasterSink;
    }
}
