package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.geometry.Sink;
import org.texgl.geometry.Vertex;
import org.texgl.pixel.DataType;
import org.texgl.pixel.Pointer;
import org.texgl.pixel.Rgba;
import org.texgl.raster.Varying;

/** Selection mode and the name stack (OpenGL 1.5, section 5.2). */
final class Selection extends Family implements Sink {
    static final int MAX_DEPTH = 64;

    private static final Schema SCHEMA = new Schema(0);
    private static final Property DEPTH = SCHEMA.integer(GL_NAME_STACK_DEPTH, 0);
    private static final Property SIZE = SCHEMA.integer(GL_SELECTION_BUFFER_SIZE, 0);

    final WordBuffer out = new WordBuffer();
    private final int[] names = new int[MAX_DEPTH];
    private int hits;
    /** Crossed while nothing is hit. */
    private double nearest = 1;

    private double farthest = -1;

    Selection(Context context) {
        super(context, SCHEMA);
    }

    private boolean isSelecting() {
        return context.renderModes.mode() == GL_SELECT;
    }

    void buffer(int size, Pointer buffer) {
        if (isSelecting()) {
            throw GlError.invalidOperation("the render mode is GL_SELECT; set the buffer before it");
        }
        out.set(size, buffer);
        values.put(SIZE, size);
    }

    void initNames() {
        if (isSelecting()) {
            resize(0);
        }
    }

    void loadName(int name) {
        if (isSelecting()) {
            int depth = values.getInt(DEPTH);
            if (depth == 0) {
                throw GlError.invalidOperation("the name stack is empty; call glPushName first");
            }
            resize(depth);
            names[depth - 1] = name;
        }
    }

    void pushName(int name) {
        if (isSelecting()) {
            int depth = values.getInt(DEPTH);
            GlError.requireRoom("name", depth, MAX_DEPTH);
            resize(depth + 1);
            names[depth] = name;
        }
    }

    void popName() {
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

    void hit(float depth) {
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
