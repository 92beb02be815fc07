package org.texgl.state.feedback;

import static org.texgl.state.schema.Enums.*;

import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** glRenderMode, which decides where primitives go. */
public final class RenderModes extends Family {
    private static final Schema SCHEMA = new Schema(0);
    private static final Property MODE =
            SCHEMA.constant(GL_RENDER_MODE, Choices.of(GL_RENDER, GL_SELECT, GL_FEEDBACK), GL_RENDER);

    private final Pipeline pipeline;
    private final Feedback feedback;
    private final Selection selection;

    public RenderModes(Families families, Pipeline pipeline, Feedback feedback, Selection selection) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        this.feedback = feedback;
        this.selection = selection;
    }

    private int mode() {
        return pipeline.renderMode;
    }

    /** Returns how much the mode that ends has written, or -1 if that did not fit. */
    public int select(int next) {
        MODE.choices.require(strict, "mode", next);
        if (next != GL_RENDER && !(next == GL_SELECT ? selection.out : feedback.out).isGiven()) {
            throw GlError.invalidOperation(
                    "mode is {e}; call {} first", next, next == GL_SELECT ? "glSelectBuffer" : "glFeedbackBuffer");
        }
        int written = mode() == GL_SELECT ? selection.finish() : mode() == GL_FEEDBACK ? feedback.finish() : 0;
        put(MODE, next);
        pipeline.renderMode = next;
        return written;
    }

    @Override
    public void apply() {
        pipeline.primitiveState.sink = mode() == GL_SELECT ? selection : mode() == GL_FEEDBACK ? feedback : null;
    }
}
