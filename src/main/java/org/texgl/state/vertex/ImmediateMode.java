package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.assembly.ImmediateVertices;
import org.texgl.assembly.PrimitiveMode;
import org.texgl.environment.Texturing;
import org.texgl.state.command.Dispatcher;
import org.texgl.state.command.Ops;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.transform.Attributes;

/** glBegin, glEnd, and the current values (OpenGL 1.5, sections 2.6 and 2.7). */
public final class ImmediateMode extends Family {
    /** In the order of {@link PrimitiveMode}. */
    public static final Choices MODES = Choices.range(GL_POINTS, 10)
            .later(Choices.sequence(GL_LINES_ADJACENCY, 4))
            .naming(
                    "GL_POINTS",
                    "GL_LINES",
                    "GL_LINE_LOOP",
                    "GL_LINE_STRIP",
                    "GL_TRIANGLES",
                    "GL_TRIANGLE_STRIP",
                    "GL_TRIANGLE_FAN",
                    "GL_QUADS",
                    "GL_QUAD_STRIP",
                    "GL_POLYGON",
                    "GL_LINES_ADJACENCY",
                    "GL_LINE_STRIP_ADJACENCY",
                    "GL_TRIANGLES_ADJACENCY",
                    "GL_TRIANGLE_STRIP_ADJACENCY");

    private static final PrimitiveMode[] MODE_VALUES = PrimitiveMode.values();

    private static final Schema SCHEMA = new Schema(GL_CURRENT_BIT);
    private static final Property ALL = SCHEMA.number(Property.HIDDEN, new double[Attributes.SIZE]);
    private static final Property EDGE_FLAG = SCHEMA.flag(GL_EDGE_FLAG, 1);
    private static final Property COLOR = SCHEMA.fraction(GL_CURRENT_COLOR, new double[4]);
    private static final Property INDEX = SCHEMA.number(GL_CURRENT_INDEX, 1);
    private static final Property NORMAL = SCHEMA.fraction(GL_CURRENT_NORMAL, new double[3]);
    private static final Property COORDINATES = SCHEMA.number(GL_CURRENT_TEXTURE_COORDS, new double[4]);
    private static final Property SECONDARY = SCHEMA.later().fraction(GL_CURRENT_SECONDARY_COLOR, new double[4]);
    private static final Property FOG = SCHEMA.number(GL_CURRENT_FOG_COORD, 0);

    private final Attributes current;

    private final ImmediateVertices waiting;
    private boolean inside;
    private int openMode;

    private final ActiveTexture active;
    private final Dispatcher dispatcher;
    private final Pipeline pipeline;

    public ImmediateMode(Families families, ActiveTexture active, Dispatcher dispatcher, Pipeline pipeline) {
        super(families, SCHEMA);
        this.active = active;
        this.dispatcher = dispatcher;
        this.pipeline = pipeline;
        current = pipeline.current;
        waiting = pipeline.immediate;
    }

    public static PrimitiveMode mode(int mode) {
        return MODE_VALUES[MODES.require(false, "mode", mode)];
    }

    public void begin(int mode) {
        PrimitiveMode kind = MODE_VALUES[MODES.require(!version.isModern(), "mode", mode)];
        if (pipeline.scene.planesSampled != 0) {
            // This run may sample what those draw.
            waiting.flush();
        }
        // With vertices still waiting, no state can have changed.
        if (!waiting.isWaiting()) {
            pipeline.prepare();
        }
        pipeline.requireFit(kind);
        waiting.begin(kind);
        openMode = mode;
        inside = true;
        dispatcher.guard(Ops.OUTSIDE | Ops.BREAKS, true);
    }

    public void end() {
        if (!inside) {
            throw GlError.invalidOperation("there was no glBegin");
        }
        inside = false;
        dispatcher.guard(Ops.OUTSIDE, false);
        waiting.end();
        pipeline.textures().reviewCoordinates(Attributes.units(current.given));
        current.given = 0;
    }

    public void restart() {
        end();
        begin(openMode);
    }

    /** Outside glBegin and glEnd a vertex has no defined effect. Here it only leaves its position for a list's compiler. */
    public void vertex(float x, float y, float z, float w) {
        if (inside) {
            waiting.add(x, y, z, w, current);
        } else {
            current.set(Attributes.POSITION, x, y, z, w);
        }
    }

    public void vertex(float x, float y, float z, float w, Attributes attributes) {
        if (inside) {
            waiting.add(x, y, z, w, attributes);
        }
    }

    public void rectangle(double x1, double y1, double x2, double y2) {
        begin(GL_POLYGON);
        vertex((float) x1, (float) y1, 0, 1);
        vertex((float) x2, (float) y1, 0, 1);
        vertex((float) x2, (float) y2, 0, 1);
        vertex((float) x1, (float) y2, 0, 1);
        end();
    }

    public void texCoord(float s, float t, float r, float q) {
        current.set(Attributes.texture(0), s, t, r, q);
    }

    /** The specification leaves another target undefined. Programs pass 0 for GL_TEXTURE0, and drivers do this. */
    public void multiTexCoord(int target, float s, float t, float r, float q) {
        current.set(Attributes.texture(target & (Texturing.UNITS - 1)), s, t, r, q);
    }

    public void color(float red, float green, float blue, float alpha) {
        current.set(Attributes.COLOR, red, green, blue, alpha);
    }

    public void secondaryColor(float red, float green, float blue) {
        current.set(Attributes.SECONDARY, red, green, blue, 0);
    }

    public void normal(float x, float y, float z) {
        current.set(Attributes.NORMAL, x, y, z, 0);
    }

    public void index(float index) {
        current.set(Attributes.INDEX, index, 0, 0, 0);
    }

    public void fogCoord(float coordinate) {
        current.set(Attributes.FOG, coordinate, 0, 0, 0);
    }

    public void generic(int index, float x, float y, float z, float w) {
        GenericArrays.checkIndex(index);
        if (index == 0) {
            vertex(x, y, z, w);
        } else {
            current.set(Attributes.generic(index), x, y, z, w);
        }
    }

    public void genericIntegers(int index, int x, int y, int z, int w) {
        generic(
                index,
                Float.intBitsToFloat(x),
                Float.intBitsToFloat(y),
                Float.intBitsToFloat(z),
                Float.intBitsToFloat(w));
    }

    public void edgeFlag(boolean flag) {
        current.set(Attributes.EDGE_FLAG, flag ? 1 : 0, 0, 0, 0);
    }

    @Override
    public void refresh() {
        float[] now = current.values;
        values.copyFrom(ALL, now, 0);
        values.copyFrom(EDGE_FLAG, now, Attributes.EDGE_FLAG);
        values.copyFrom(COLOR, now, Attributes.COLOR);
        values.copyFrom(INDEX, now, Attributes.INDEX);
        values.copyFrom(NORMAL, now, Attributes.NORMAL);
        values.copyFrom(COORDINATES, now, Attributes.texture(active.unit % Texturing.UNITS));
        values.put(
                SECONDARY, now[Attributes.SECONDARY], now[Attributes.SECONDARY + 1], now[Attributes.SECONDARY + 2], 1);
        values.copyFrom(FOG, now, Attributes.FOG);
    }

    @Override
    public void popped(int depth, long groups) {
        values.copyTo(ALL, current.values, 0);
    }
}
