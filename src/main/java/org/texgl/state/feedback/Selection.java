package org.texgl.state.feedback;

import static org.texgl.state.schema.Enums.*;

import org.texgl.assembly.PrimitiveSink;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.pixel.DataType;
import org.texgl.pixel.Rgba;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.transform.Vertex;

/** Selection mode and the name stack (OpenGL 1.5, section 5.2). */
public final class Selection extends Family implements PrimitiveSink {
    public static final int MAX_DEPTH = 64;

    private static final Schema SCHEMA = new Schema(0);
    private static final Property DEPTH = SCHEMA.integer(GL_NAME_STACK_DEPTH, 0);
    private static final Property SIZE = SCHEMA.integer(GL_SELECTION_BUFFER_SIZE, 0);

    public final WordBuffer out = new WordBuffer();
    private final int[] names = new int[MAX_DEPTH];
    private int hits;
    /** Crossed while nothing is hit. */
    private double nearest = 1;

    private double farthest = -1;

    private final Pipeline pipeline;

    public Selection(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    private boolean isSelecting() {
        return pipeline.renderMode == GL_SELECT;
    }

    public void buffer(int size, Pointer buffer) {
        if (isSelecting()) {
            throw GlError.invalidOperation("the render mode is GL_SELECT; set the buffer before it");
        }
        out.set(size, buffer);
        values.put(SIZE, size);
    }

    public void initNames() {
        if (isSelecting()) {
            resize(0);
        }
    }

    public void loadName(int name) {
        if (isSelecting()) {
            int depth = values.getInt(DEPTH);
            if (depth == 0) {
                throw GlError.invalidOperation("the name stack is empty; call glPushName first");
            }
            resize(depth);
            names[depth - 1] = name;
        }
    }

    public void pushName(int name) {
        if (isSelecting()) {
            int depth = values.getInt(DEPTH);
            GlError.requireRoom("name", depth, MAX_DEPTH);
            resize(depth + 1);
            names[depth] = name;
        }
    }

    public void popName() {
        if (isSelecting()) {
            GlError.requirePushed("name", values.getInt(DEPTH));
            resize(values.getInt(DEPTH) - 1);
        }
    }

    /** Any change to the names ends the hit record. */
    private void resize(int newDepth) {
        if (nearest <= farthest) {
            int depth = values.getInt(DEPTH);
            out.add(depth);
            out.add(DataType.UNSIGNED_INT.toBits(DataType.UNSIGNED_INT.fromFraction(nearest)));
            out.add(DataType.UNSIGNED_INT.toBits(DataType.UNSIGNED_INT.fromFraction(farthest)));
            for (int i = 0; i < depth; i++) {
                out.add(names[i]);
            }
            hits++;
            nearest = 1;
            farthest = -1;
        }
        values.put(DEPTH, newDepth);
    }

    int finish() {
        resize(0);
        int result = out.finish(hits);
        hits = 0;
        return result;
    }

    public void hit(float depth) {
        nearest = Math.min(nearest, Rgba.clamp(depth));
        farthest = Math.max(farthest, Rgba.clamp(depth));
    }

    @Override
    public void point(Vertex vertex, float depthOffset) {
        hit(vertex.values[Varying.Z]);
    }

    @Override
    public void line(Vertex from, Vertex to, boolean restart, float depthOffset) {
        point(from, 0);
        point(to, 0);
    }

    @Override
    public void polygon(Vertex[] vertices, int count, float depthOffset) {
        for (int i = 0; i < count; i++) {
            point(vertices[i], 0);
        }
    }
}
