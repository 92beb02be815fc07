package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.texgl.assembly.PrimitiveRecorder;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.debug.CText;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** Writes the vertices of primitives to buffer objects (OpenGL 3.3, section 2.16). */
public final class TransformFeedback implements PrimitiveRecorder {
    /** By the number of their corners, less one. */
    private static final Choices MODES =
            Choices.of(GL_POINTS, GL_LINES, GL_TRIANGLES).naming("GL_POINTS", "GL_LINES");

    private static final Choices BUFFER_MODES = Choices.of(GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS);

    private final GlslNames names;
    private final Programs programs;
    private final BindingPoints bindings;
    private final Pipeline pipeline;
    private int[][] rows = new int[0][];
    private int corners;
    private long recordedVertices;

    public TransformFeedback(GlslNames names, Programs programs, BindingPoints bindings, Pipeline pipeline) {
        this.names = names;
        this.programs = programs;
        this.bindings = bindings;
        this.pipeline = pipeline;
    }

    public void capture(int name, int count, Pointer varyings, int mode) {
        LinkRequests requests = names.requireProgram(name).requests;
        BUFFER_MODES.require(false, "bufferMode", mode);
        GlError.requireWithin(
                "count", count, 0, mode == GL_SEPARATE_ATTRIBS ? LinkRequests.MOST_SEPARATE : Varying.COUNT);
        requests.captured = CText.readAll(varyings, count, Programs.LONGEST_NAME);
        requests.capturesSeparately = mode == GL_SEPARATE_ATTRIBS;
    }

    public void begin(int mode) {
        int newCorners = MODES.require(false, "primitiveMode", mode) + 1;
        Executable executable = programs.current == null ? null : programs.current.executable;
        if (pipeline.geometry.tally.recorder != null) {
            throw GlError.invalidOperation("transform feedback is active; call glEndTransformFeedback first");
        } else if (executable == null || executable.linked.capturedRows().length == 0) {
            throw GlError.invalidOperation(
                    "the current program records nothing; call glTransformFeedbackVaryings, and then link it");
        }
        for (int i = 0; i < executable.linked.capturedRows().length; i++) {
            if (bindings.feedback[i].buffer == null) {
                throw GlError.invalidOperation(
                        "binding point {} has no buffer; call glBindBufferBase with GL_TRANSFORM_FEEDBACK_BUFFER", i);
            }
        }
        rows = executable.linked.capturedRows();
        corners = newCorners;
        recordedVertices = 0;
        pipeline.geometry.tally.recorder = this;
    }

    public void end() {
        if (pipeline.geometry.tally.recorder == null) {
            throw GlError.invalidOperation("there was no glBeginTransformFeedback");
        }
        pipeline.geometry.tally.recorder = null;
    }

    @Override
    public int corners() {
        return corners;
    }

    @Override
    public boolean record(Vertices vertices, int[] numbers) {
        for (int i = 0; i < rows.length; i++) {
            if ((recordedVertices + corners) * rows[i].length * Float.BYTES
                    > bindings.feedback[i].contents().byteSize()) {
                return false;
            }
        }
        for (int i = 0; i < rows.length; i++) {
            MemorySegment out = bindings.feedback[i].contents();
            long next = recordedVertices * rows[i].length;
            for (int corner = 0; corner < corners; corner++) {
                for (int row : rows[i]) {
                    out.setAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, next++, vertices.get(numbers[corner], row));
                }
            }
            long bytes = (long) Float.BYTES * rows[i].length;
            bindings.feedback[i].noteChange(recordedVertices * bytes, corners * bytes);
        }
        recordedVertices += corners;
        return true;
    }
}
