package org.texgl.state.feedback;

import static org.texgl.state.schema.Enums.*;

import org.texgl.assembly.PrimitiveSink;
import org.texgl.client.Pointer;
import org.texgl.fragment.state.Varying;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.transform.Vertex;

/** Feedback mode (OpenGL 1.5, section 5.3). */
public final class Feedback extends Family implements PrimitiveSink {
    private static final Schema SCHEMA = new Schema(0);
    private static final Property TYPE = SCHEMA.constant(GL_FEEDBACK_BUFFER_TYPE, Choices.range(GL_2D, 5), GL_2D);
    private static final Property SIZE = SCHEMA.integer(GL_FEEDBACK_BUFFER_SIZE, 0);

    public final WordBuffer out = new WordBuffer();

    private final Pipeline pipeline;

    public Feedback(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    public void buffer(int size, int type, Pointer buffer) {
        if (pipeline.renderMode == GL_FEEDBACK) {
            throw GlError.invalidOperation("the render mode is GL_FEEDBACK; set the buffer before it");
        }
        TYPE.choices.require(strict, "type", type);
        out.set(size, buffer);
        values.put(TYPE, type);
        values.put(SIZE, size);
    }

    int finish() {
        return out.finish(out.written());
    }

    public void passThrough(float token) {
        if (pipeline.renderMode == GL_FEEDBACK) {
            add(GL_PASS_THROUGH_TOKEN);
            add(token);
        }
    }

    public void rectangle(int token, float[] vertex) {
        add(token);
        addVertex(vertex);
    }

    @Override
    public void point(Vertex vertex, float depthOffset) {
        rectangle(GL_POINT_TOKEN, vertex.values);
    }

    @Override
    public void line(Vertex from, Vertex to, boolean restart, float depthOffset) {
        add(restart ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
        addVertex(from.values);
        addVertex(to.values);
    }

    @Override
    public void polygon(Vertex[] vertices, int count, float depthOffset) {
        add(GL_POLYGON_TOKEN);
        add(count);
        for (int i = 0; i < count; i++) {
            addVertex(vertices[i].values);
        }
    }

    private void addVertex(float[] vertex) {
        int type = values.getInt(TYPE);
        add(vertex, Varying.X, type == GL_2D ? 2 : 3);
        add(vertex, Varying.CLIP + 3, type == GL_4D_COLOR_TEXTURE ? 1 : 0);
        add(vertex, Varying.COLOR, type >= GL_3D_COLOR ? 4 : 0);
        add(vertex, Varying.texture(0), type >= GL_3D_COLOR_TEXTURE ? 4 : 0);
    }

    private void add(float[] vertex, int first, int count) {
        for (int i = 0; i < count; i++) {
            add(vertex[first + i]);
        }
    }

    private void add(float value) {
        out.add(Float.floatToRawIntBits(value));
    }
}
