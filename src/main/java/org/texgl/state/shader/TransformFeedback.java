package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.assembly.PrimitiveRecorder;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.state.buffer.BindingPoints;
import org.texgl.state.debug.CText;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** Writes the vertices of primitives to buffer objects (OpenGL 3.3, section 2.16, and ARB_transform_feedback2). */
public final class TransformFeedback extends Family implements PrimitiveRecorder {
    /** By the number of their corners, less one. */
    private static final Choices MODES =
            Choices.of(GL_POINTS, GL_LINES, GL_TRIANGLES).naming("GL_POINTS", "GL_LINES");

    private static final Choices BUFFER_MODES = Choices.of(GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS);

    private static final Choices TARGETS = Choices.of(GL_TRANSFORM_FEEDBACK);

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property BINDING = SCHEMA.integer(GL_TRANSFORM_FEEDBACK_BINDING, 0);
    private static final Property ACTIVE = SCHEMA.flag(GL_TRANSFORM_FEEDBACK_ACTIVE, 0);
    private static final Property PAUSED = SCHEMA.flag(GL_TRANSFORM_FEEDBACK_PAUSED, 0);

    private final SharedNames<FeedbackObject> own = new SharedNames<>(new Namespace<>() {
        @Override
        public FeedbackObject create(int name) {
            return new FeedbackObject(name);
        }
    });

    /** No other context shares them. */
    public final SharedNames<?> objects = own;

    private final GlslNames names;
    private final Programs programs;
    private final BindingPoints bindings;
    private final Pipeline pipeline;
    private final FeedbackObject initial = new FeedbackObject(0);
    private FeedbackObject bound = initial;

    public TransformFeedback(
            Families families, GlslNames names, Programs programs, BindingPoints bindings, Pipeline pipeline) {
        super(families, SCHEMA);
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

    public void generate(int count, Pointer out) {
        own.get().generate(count, out);
    }

    public boolean exists(int name) {
        return own.get().exists(name);
    }

    private @Nullable FeedbackObject find(int name) {
        return name == 0 ? initial : own.get().get(name);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            FeedbackObject object = own.get().get(given.getInt(4L * i));
            if (object != null && object.program != null) {
                throw GlError.invalidOperation("transform feedback {} is active; end it first", object.name);
            }
        }
        for (int i = 0; i < count; i++) {
            FeedbackObject object = own.get().get(given.getInt(4L * i));
            if (object != null) {
                switchTo(object.equals(bound) ? initial : bound);
                own.get().delete(object);
            }
        }
    }

    public void bind(int target, int name) {
        TARGETS.require(false, "target", target);
        FeedbackObject next = find(name);
        if (isRecording()) {
            throw GlError.invalidOperation("transform feedback is active; pause or end it first");
        } else if (next == null) {
            throw GlError.invalidOperation("id is {}; it must come from glGenTransformFeedbacks", name);
        }
        next.exists = true;
        switchTo(next);
    }

    private void switchTo(FeedbackObject next) {
        for (int i = 0; i < next.buffers.length; i++) {
            bound.buffers[i].take(bindings.feedback[i]);
            bindings.feedback[i].take(next.buffers[i]);
        }
        bound = next;
        update();
    }

    private void update() {
        bindings.isFeedbackInUse = bound.program != null;
        pipeline.geometry.tally.recorder = isRecording() ? this : null;
        values.put(BINDING, bound.name);
        values.put(ACTIVE, bound.program != null);
        values.put(PAUSED, bound.isPaused);
    }

    public boolean isRecording() {
        return bound.program != null && !bound.isPaused;
    }

    public void begin(int mode) {
        int newCorners = MODES.require(false, "primitiveMode", mode) + 1;
        ProgramObject program = programs.current;
        Executable executable = program == null ? null : program.executable;
        if (bound.program != null) {
            throw GlError.invalidOperation("transform feedback is active; call glEndTransformFeedback first");
        } else if (program == null || executable == null || executable.linked.capturedRows().length == 0) {
            throw GlError.invalidOperation(
                    "the current program records nothing; call glTransformFeedbackVaryings, and then link it");
        }
        for (int i = 0; i < executable.linked.capturedRows().length; i++) {
            if (bindings.feedback[i].buffer == null) {
                throw GlError.invalidOperation(
                        "binding point {} has no buffer; call glBindBufferBase with GL_TRANSFORM_FEEDBACK_BUFFER", i);
            }
        }
        bound.rows = executable.linked.capturedRows();
        bound.corners = newCorners;
        bound.vertices = 0;
        bound.program = program;
        program.recordings.incrementAndGet();
        update();
    }

    public void pause() {
        if (!isRecording()) {
            throw GlError.invalidOperation("transform feedback is paused already, or is not active");
        }
        bound.isPaused = true;
        update();
    }

    public void resume() {
        if (!bound.isPaused) {
            throw GlError.invalidOperation("transform feedback is not paused");
        } else if (!Objects.equals(bound.program, programs.current)) {
            throw GlError.invalidOperation(
                    "transform feedback began with {}; call glUseProgram for that first",
                    String.valueOf(bound.program));
        }
        bound.isPaused = false;
        update();
    }

    public void end() {
        if (bound.program == null) {
            throw GlError.invalidOperation("there was no glBeginTransformFeedback");
        }
        end(bound);
        update();
    }

    private static void end(FeedbackObject object) {
        if (object.program != null) {
            object.program.recordings.decrementAndGet();
        }
        object.program = null;
        object.isPaused = false;
        object.endedVertices = object.vertices;
    }

    /** How many glDrawTransformFeedback draws. */
    public int verticesOf(int name) {
        FeedbackObject object = find(name);
        if (object == null || (name != 0 && !object.exists)) {
            throw GlError.invalidValue("id is {}, which names no transform feedback object", name);
        } else if (object.endedVertices == FeedbackObject.NEVER_ENDED) {
            throw GlError.invalidOperation("transform feedback {} has never ended, so it has nothing to draw", name);
        }
        return Math.clamp(object.endedVertices, 0, Integer.MAX_VALUE);
    }

    private boolean hasRoom(long vertices) {
        boolean has = true;
        for (int i = 0; i < bound.rows.length; i++) {
            has &= bound.vertices + vertices
                    <= bindings.feedback[i].contents().byteSize() / ((long) Float.BYTES * bound.rows[i].length);
        }
        return has;
    }

    /** OpenGL ES refuses a draw that would not be recorded as it is, and whole. */
    public void requireRoom(int mode, int count, int instances) {
        if (mode != MODES.value(bound.corners - 1)) {
            throw GlError.invalidOperation(
                    "in OpenGL ES, mode must be the very one that glBeginTransformFeedback was given");
        } else if (count > 0 && instances > 0 && !hasRoom((long) (count - count % bound.corners) * instances)) {
            throw GlError.invalidOperation("the buffers of transform feedback have no room for this draw");
        }
    }

    @Override
    public int corners() {
        return bound.corners;
    }

    @Override
    public boolean record(Vertices vertices, int[] numbers) {
        int[][] rows = bound.rows;
        int corners = bound.corners;
        if (!hasRoom(corners)) {
            return false;
        }
        for (int i = 0; i < rows.length; i++) {
            MemorySegment out = bindings.feedback[i].contents();
            long next = bound.vertices * rows[i].length;
            for (int corner = 0; corner < corners; corner++) {
                for (int row : rows[i]) {
                    out.setAtIndex(ValueLayout.JAVA_FLOAT_UNALIGNED, next++, vertices.get(numbers[corner], row));
                }
            }
            long bytes = (long) Float.BYTES * rows[i].length;
            bindings.feedback[i].noteChange(bound.vertices * bytes, corners * bytes);
        }
        bound.vertices += corners;
        return true;
    }

    public void close() {
        end(initial);
        own.get().all().forEach(TransformFeedback::end);
        update();
        initial.free();
        own.leave();
    }
}
