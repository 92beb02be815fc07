package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.raster.Accumulator;

/** glAccum (OpenGL 1.5, section 4.2.4). */
final class Accumulation {
    private static final Choices OPERATIONS = Choices.of(GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT, GL_ADD);

    final Accumulator accumulator;
    private final Context context;

    Accumulation(Context context) {
        this.context = context;
        accumulator = new Accumulator(context.drawing.scene);
    }

    void apply(int operation, float value) {
        OPERATIONS.require(context.strict, "op", operation);
        Drawing drawing = context.drawing;
        if (!drawing.format().accum()) {
            throw GlError.invalidOperation(
                    "the framebuffer has no accumulation buffer; ask for one when creating the context");
        }
        if (!drawing.readTarget.equals(drawing.scene.target())) {
            throw GlError.invalidOperation(
                    "the context reads one drawable and draws in another; they must be the same");
        }
        if (context.renderModes.mode() != GL_RENDER) {
            return;
        }
        drawing.prepareWithoutTextures();
        drawing.scene.target().loadImage(false);
        int buffer = context.drawBuffers.readPlane();
        switch (operation) {
            case GL_ACCUM -> accumulator.combine(1, value, buffer, 0);
            case GL_LOAD -> accumulator.combine(0, value, buffer, 0);
            case GL_MULT -> accumulator.combine(value, 0, buffer, 0);
            case GL_ADD -> accumulator.combine(1, 0, buffer, value);
            default -> accumulator.giveBack(value);
        }
    }
}
