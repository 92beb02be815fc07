package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import org.texgl.glsl.link.ActiveVariable;
import org.texgl.glsl.link.UniformBlock;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.debug.DebugOutput;
import org.texgl.transform.Attributes;

/** Explains the mistakes with shaders that raise no GL error. */
final class ShaderAdvice {
    // The ids of the messages, which follow those about textures.
    private static final int FAILURE = 10;
    private static final int NO_ARRAY = 11;
    private static final int SHORT_BLOCK = 13;

    private final DebugOutput debug;

    ShaderAdvice(DebugOutput debug) {
        this.debug = debug;
    }

    void reportFailure(GlslObject object, String step) {
        debug.explainGap(object + " does not " + step + ": "
                + object.log.lines().findFirst().orElse(""));
        if (debug.isOn()) {
            debug.report(
                    GL_DEBUG_TYPE_OTHER,
                    FAILURE,
                    GL_DEBUG_SEVERITY_HIGH,
                    object + " does not " + step + ":\n" + object.log.stripTrailing());
        }
    }

    void reviewBlocks(ProgramObject program, Executable executable, BindingPoints bindings) {
        for (int i = 0; debug.isOn() && i < executable.blockBindings.length; i++) {
            UniformBlock block = executable.linked.blocks().get(i);
            int point = executable.blockBindings[i];
            if (block.copies().length > 0
                    && bindings.uniforms[point].contents().byteSize() == 0
                    && !executable.advisedBlocks.get(i)) {
                executable.advisedBlocks.set(i);
                debug.report(
                        GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR,
                        SHORT_BLOCK,
                        GL_DEBUG_SEVERITY_MEDIUM,
                        "uniform block `" + block.name() + "' of " + program + " reads zeros, as binding point " + point
                                + " has no data. Call glUniformBlockBinding, and glBindBufferBase with GL_UNIFORM_BUFFER.");
            }
        }
    }

    /** An attribute that has been given a value of its own is left alone. */
    void reviewArrays(ProgramObject program, Executable executable, int arrays, Attributes current) {
        for (int i = 0; debug.isOn() && i < executable.linked.attributes().size(); i++) {
            ActiveVariable attribute = executable.linked.attributes().get(i);
            int at = Attributes.generic(Math.max(0, attribute.location()));
            boolean isUnset = current.values[at] == 0
                    && current.values[at + 1] == 0
                    && current.values[at + 2] == 0
                    && current.values[at + 3] == 1;
            if (attribute.location() >= 0 && isUnset && ((arrays | executable.advised) & Attributes.bit(at)) == 0) {
                executable.advised |= Attributes.bit(at);
                debug.report(
                        GL_DEBUG_TYPE_OTHER,
                        NO_ARRAY,
                        GL_DEBUG_SEVERITY_MEDIUM,
                        "attribute `" + attribute.name() + "' of " + program
                                + " has no array, so it is (0, 0, 0, 1) at every vertex. Call glVertexAttribPointer and glEnableVertexAttribArray("
                                + attribute.location() + ").");
            }
        }
    }
}
