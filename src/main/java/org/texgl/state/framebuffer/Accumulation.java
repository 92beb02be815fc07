package org.texgl.state.framebuffer;

import static org.texgl.state.schema.Enums.*;

import org.texgl.framebuffer.Framebuffer;
import org.texgl.raster.Accumulator;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** glAccum (OpenGL 1.5, section 4.2.4). */
public final class Accumulation {
    private static final Choices OPERATIONS = Choices.of(GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT, GL_ADD);

    final Accumulator accumulator;

    private final boolean strict;
    private final DrawBuffers drawBuffers;
    private final Pipeline pipeline;

    public Accumulation(boolean strict, DrawBuffers drawBuffers, Pipeline pipeline) {
        this.strict = strict;
        this.drawBuffers = drawBuffers;
        this.pipeline = pipeline;
        accumulator = new Accumulator(pipeline.scene);
    }

    public void apply(int operation, float value) {
        OPERATIONS.require(strict, "op", operation);
        pipeline.prepareWithoutTextures();
        pipeline.targets().requireDrawable();
        if (!pipeline.format().accum()) {
            throw GlError.invalidOperation(
                    "the framebuffer has no accumulation buffer; ask for one when creating the context");
        }
        if (!pipeline.targets().readable().equals(pipeline.scene.target())) {
            throw GlError.invalidOperation(
                    "the context reads one drawable and draws in another; they must be the same");
        }
        if (!pipeline.makesFragments()) {
            return;
        }
        pipeline.scene.target().loadImage(false);
        int buffer = drawBuffers.readPlane(pipeline.scene.target());
        if (buffer == Framebuffer.NO_PLANE && (operation == GL_ACCUM || operation == GL_LOAD)) {
            throw GlError.invalidOperation("the read buffer is GL_NONE; call glReadBuffer first");
        }
        switch (operation) {
            case GL_ACCUM -> accumulator.combine(1, value, buffer, 0);
            case GL_LOAD -> accumulator.combine(0, value, buffer, 0);
            case GL_MULT -> accumulator.combine(value, 0, Framebuffer.FRONT, 0);
            case GL_ADD -> accumulator.combine(1, 0, Framebuffer.FRONT, value);
            default -> accumulator.giveBack(value);
        }
    }
}
