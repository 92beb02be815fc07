package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.Varying;
import org.texgl.geometry.Attributes;
import org.texgl.geometry.PrimitiveAssembler;
import org.texgl.geometry.Transformer;
import org.texgl.sample.Texturing;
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

/** glBegin, glEnd, and the current values (OpenGL 1.5, sections 2.6 and 2.7). */
public final class ImmediateMode extends Family {
    /** In the order of {@link PrimitiveAssembler.Mode}. */
    static final Choices MODES = Choices.range(GL_POINTS, 10)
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
                    "GL_POLYGON");

    private static final PrimitiveAssembler.Mode[] MODE_VALUES = PrimitiveAssembler.Mode.values();

    private static final Schema SCHEMA = new Schema(GL_CURRENT_BIT);
    private static final Property ALL = SCHEMA.number(Property.HIDDEN, new double[Attributes.INDEX + 1]);
    private static final Property EDGE_FLAG = SCHEMA.flag(GL_EDGE_FLAG, 1);
    private static final Property COLOR = SCHEMA.fraction(GL_CURRENT_COLOR, new double[4]);
    private static final Property INDEX = SCHEMA.number(GL_CURRENT_INDEX, 1);
    private static final Property NORMAL = SCHEMA.fraction(GL_CURRENT_NORMAL, new double[3]);
    private static final Property COORDINATES = SCHEMA.number(GL_CURRENT_TEXTURE_COORDS, new double[4]);
    private static final Property SECONDARY = SCHEMA.later().fraction(GL_CURRENT_SECONDARY_COLOR, new double[4]);
    private static final Property FOG = SCHEMA.number(GL_CURRENT_FOG_COORD, 0);

    private final Attributes current;
    /** A bit for each unit that was given coordinates since the last primitive ended. */
    int unitsGivenCoordinates;

    private final Transformer transformer;
    private final PrimitiveAssembler assembler;
    private boolean inside;

    private final ActiveTexture active;
    private final Dispatcher dispatcher;
    private final Pipeline pipeline;

    public ImmediateMode(Families families, ActiveTexture active, Dispatcher dispatcher, Pipeline pipeline) {
        super(families, SCHEMA);
        this.active = active;
        this.dispatcher = dispatcher;
        this.pipeline = pipeline;
        current = pipeline.current;
        transformer = pipeline.transformer;
        assembler = pipeline.assembler;
    }

    public void begin(int mode) {
        PrimitiveAssembler.Mode kind = MODE_VALUES[MODES.require(strict, "mode", mode)];
        pipeline.prepare();
        assembler.begin(kind);
        inside = true;
        dispatcher.guard(Ops.OUTSIDE, true);
    }

    public void end() {
        if (!inside) {
            throw GlError.invalidOperation("there was no glBegin");
        }
        inside = false;
        dispatcher.guard(Ops.OUTSIDE, false);
        assembler.end();
        pipeline.textures().reviewCoordinates(unitsGivenCoordinates);
        unitsGivenCoordinates = 0;
    }

    public void vertex(float x, float y, float z, float w) {
        vertex(x, y, z, w, current);
    }

    /** Outside glBegin and glEnd a vertex has no defined effect, and here none at all. */
    public void vertex(float x, float y, float z, float w, Attributes attributes) {
        if (inside) {
            transformer.transform(x, y, z, w, attributes, assembler.next());
            assembler.advance();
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
        current.set(Varying.texture(0), s, t, r, q);
        unitsGivenCoordinates |= 1;
    }

    public void multiTexCoord(int target, float s, float t, float r, float q) {
        // The specification leaves another target undefined. Programs pass 0 for GL_TEXTURE0, and drivers do this.
        int unit = target & (Texturing.UNITS - 1);
        current.set(Varying.texture(unit), s, t, r, q);
        unitsGivenCoordinates |= 1 << unit;
    }

    public void color(float red, float green, float blue, float alpha) {
        current.set(Varying.COLOR, red, green, blue, alpha);
    }

    public void secondaryColor(float red, float green, float blue) {
        current.set(Varying.SECONDARY, red, green, blue);
    }

    public void normal(float x, float y, float z) {
        current.set(Attributes.NORMAL, x, y, z);
    }

    public void index(float index) {
        current.values[Attributes.INDEX] = index;
    }

    public void fogCoord(float coordinate) {
        current.values[Varying.FOG] = coordinate;
    }

    public void edgeFlag(boolean flag) {
        current.edgeFlag = flag;
    }

    @Override
    public void refresh() {
        float[] now = current.values;
        values.copyFrom(ALL, now, 0);
        values.put(EDGE_FLAG, current.edgeFlag);
        values.copyFrom(COLOR, now, Varying.COLOR);
        values.copyFrom(INDEX, now, Attributes.INDEX);
        values.copyFrom(NORMAL, now, Attributes.NORMAL);
        values.copyFrom(COORDINATES, now, Varying.texture(active.unit));
        values.put(SECONDARY, now[Varying.SECONDARY], now[Varying.SECONDARY + 1], now[Varying.SECONDARY + 2], 1);
        values.copyFrom(FOG, now, Varying.FOG);
    }

    @Override
    public void popped(int depth, long groups) {
        values.copyTo(ALL, current.values, 0);
        current.edgeFlag = values.is(EDGE_FLAG);
    }
}
