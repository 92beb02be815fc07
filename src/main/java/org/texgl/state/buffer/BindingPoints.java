package org.texgl.state.buffer;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import org.texgl.glsl.link.LinkRequests;
import org.texgl.glsl.parse.BuiltInVariables;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** The buffer bindings of OpenGL 3.3 (sections 2.9.1 and 2.9.5). */
public final class BindingPoints extends Family {
    public static final int UNIFORM_POINTS = 3 * BuiltInVariables.UNIFORM_BLOCKS;
    private static final int UNIFORM_ALIGNMENT = 16;
    private static final Choices TARGETS = Choices.of(GL_UNIFORM_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER);
    private static final int[] ALL_TARGETS = TARGETS.later(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, GL_TEXTURE_BUFFER)
            .values();

    private static final Schema SCHEMA = new Schema(0).later();
    /** In the order of {@link #ALL_TARGETS}. */
    private static final Property[] BOUND = {
        SCHEMA.integer(GL_UNIFORM_BUFFER_BINDING, 0),
        SCHEMA.integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0),
        SCHEMA.integer(GL_COPY_READ_BUFFER, 0),
        SCHEMA.integer(GL_COPY_WRITE_BUFFER, 0),
        SCHEMA.integer(GL_TEXTURE_BUFFER, 0)
    };

    private static final Property[][] RANGES = {
        ranges(UNIFORM_POINTS, GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START, GL_UNIFORM_BUFFER_SIZE),
        ranges(
                LinkRequests.MOST_SEPARATE,
                GL_TRANSFORM_FEEDBACK_BUFFER_BINDING,
                GL_TRANSFORM_FEEDBACK_BUFFER_START,
                GL_TRANSFORM_FEEDBACK_BUFFER_SIZE)
    };

    static {
        SCHEMA.integer(GL_MAX_UNIFORM_BUFFER_BINDINGS, UNIFORM_POINTS);
        SCHEMA.integer(GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT, UNIFORM_ALIGNMENT);
    }

    public final RangeBinding[] uniforms = new RangeBinding[UNIFORM_POINTS];
    public final RangeBinding[] feedback = new RangeBinding[LinkRequests.MOST_SEPARATE];
    /** Rises with each change to those. */
    public int changes;

    private final BufferBinding[] bound = new BufferBinding[ALL_TARGETS.length];
    private final List<BufferBinding> all = new ArrayList<>();
    private final Buffers buffers;

    /** Whether transform feedback is active, even if it is paused. */
    public boolean isFeedbackInUse;

    public BindingPoints(Families families, Buffers buffers) {
        super(families, SCHEMA);
        this.buffers = buffers;

        for (int i = 0; i < bound.length; i++) {
            bound[i] = new BufferBinding();
            buffers.offer(ALL_TARGETS[i], bound[i]);
            all.add(bound[i]);
        }
        for (RangeBinding[] points : new RangeBinding[][] {uniforms, feedback}) {
            for (int i = 0; i < points.length; i++) {
                points[i] = new RangeBinding();
                all.add(points[i]);
            }
        }
        buffers.bindings.addAll(all);
    }

    private static Property[] ranges(int count, int name, int start, int size) {
        return new Property[] {
            SCHEMA.integer(name, new double[count]).onlyIndexed(),
            SCHEMA.integer(start, new double[count]).onlyIndexed(),
            SCHEMA.integer(size, new double[count]).onlyIndexed()
        };
    }

    public void bindWhole(int target, int index, int name) {
        bind(target, index, name, 0, 0);
    }

    public void bindFrom(int target, int index, int name, long offset) {
        bind(target, index, name, offset, 0);
    }

    public void bindRange(int target, int index, int name, long offset, long bytes) {
        TARGETS.require(false, "target", target);
        if (name != 0 && (bytes <= 0 || (target == GL_TRANSFORM_FEEDBACK_BUFFER && bytes % Float.BYTES != 0))) {
            throw GlError.invalidValue(
                    "size is {}; it must be positive and, for transform feedback, a multiple of 4", bytes);
        }
        bind(target, index, name, name == 0 ? 0 : offset, name == 0 ? 0 : bytes);
    }

    private void bind(int target, int index, int name, long offset, long bytes) {
        int kind = TARGETS.require(false, "target", target);
        RangeBinding[] points = kind == 0 ? uniforms : feedback;
        if (kind != 0 && isFeedbackInUse) {
            throw GlError.invalidOperation("transform feedback is active; call glEndTransformFeedback first");
        }
        GlError.requireWithin("index", Integer.toUnsignedLong(index), 0, points.length - 1L);
        int alignment = kind == 0 ? UNIFORM_ALIGNMENT : Float.BYTES;
        if (offset < 0 || offset % alignment != 0) {
            throw GlError.invalidValue("offset is {}; it must be a multiple of {}, from 0 up", offset, alignment);
        }
        buffers.bind(target, name);
        points[index].bind(bound[kind].buffer);
        points[index].offset = offset;
        points[index].bytes = bytes;
        changes++;
    }

    @Override
    public void refresh() {
        for (int i = 0; i < bound.length; i++) {
            values.put(BOUND[i], bound[i].name());
        }
        for (int kind = 0; kind < RANGES.length; kind++) {
            RangeBinding[] points = kind == 0 ? uniforms : feedback;
            for (int i = 0; i < points.length; i++) {
                values.putAt(RANGES[kind][0], i, points[i].name());
                values.putAt(RANGES[kind][1], i, points[i].buffer == null ? 0 : (double) points[i].offset);
                values.putAt(RANGES[kind][2], i, points[i].buffer == null ? 0 : (double) points[i].bytes);
            }
        }
    }

    public void close() {
        all.forEach(BufferBinding::dropBuffer);
    }
}
