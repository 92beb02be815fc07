package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.geometry.Assembler;
import org.texgl.geometry.Attributes;
import org.texgl.geometry.Transformer;
import org.texgl.raster.Varying;
import org.texgl.sample.Texturing;

/** glBegin, glEnd, and the current values (OpenGL 1.5, sections 2.6 and 2.7). */
final class Vertices extends Family {
    /** In the order of {@link Assembler.Mode}. */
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

    private static final Assembler.Mode[] MODE_VALUES = Assembler.Mode.values();

    private static final Schema SCHEMA = new Schema(GL_CURRENT_BIT);
    private static final Property ALL = SCHEMA.number(Property.HIDDEN, new double[Attributes.INDEX + 1]);
    private static final Property EDGE_FLAG = SCHEMA.flag(GL_EDGE_FLAG, 1);
    private static final Property COLOR = SCHEMA.fraction(GL_CURRENT_COLOR, new double[4]);
    private static final Property INDEX = SCHEMA.number(GL_CURRENT_INDEX, 1);
    private static final Property NORMAL = SCHEMA.fraction(GL_CURRENT_NORMAL, new double[3]);
    private static final Property COORDINATES = SCHEMA.number(GL_CURRENT_TEXTURE_COORDS, new double[4]);
    private static final Property SECONDARY = SCHEMA.later().fraction(GL_CURRENT_SECONDARY_COLOR, new double[4]);
    private static final Property FOG = SCHEMA.number(GL_CURRENT_FOG_COORD, 0);

    final Attributes current = new Attributes();
    /** A bit for each unit that was given coordinates since the last primitive ended. */
    int unitsGivenCoordinates;

    private final Transformer transformer;
    private final Assembler assembler;
    private boolean inside;

    Vertices(Context context) {
        super(context, SCHEMA);
        transformer = context.drawing.transformer;
        assembler = context.drawing.assembler;
    }

    boolean isInsideBegin() {
        return inside;
    }

    void begin(int mode) {
        Assembler.Mode kind = MODE_VALUES[MODES.require(strict, "mode", mode)];
        context.drawing.prepare();
        assembler.begin(kind);
        inside = true;
        context.dispatcher.guard(Ops.OUTSIDE, true);
    }

    void end() {
        if (!inside) {
            throw GlError.invalidOperation("there was no glBegin");
        }
        inside = false;
        context.dispatcher.guard(Ops.OUTSIDE, false);
        assembler.end();
        if (context.debug.isOn()) {
            context.advice.reviewCoordinates(unitsGivenCoordinates);
        }
        unitsGivenCoordinates = 0;
    }

    void vertex(float x, float y, float z, float w) {
        vertex(x, y, z, w, current);
    }

    /** Outside glBegin and glEnd a vertex has no defined effect, and here none at all. */
    void vertex(float x, float y, float z, float w, Attributes attributes) {
        if (inside) {
            transformer.transform(x, y, z, w, attributes, assembler.next());
            assembler.advance();
        }
    }

    void rectangle(double x1, double y1, double x2, double y2) {
        begin(GL_POLYGON);
        vertex((float) x1, (float) y1, 0, 1);
        vertex((float) x2, (float) y1, 0, 1);
        vertex((float) x2, (float) y2, 0, 1);
        vertex((float) x1, (float) y2, 0, 1);
        end();
    }

    void texCoord(float s, float t, float r, float q) {
        current.set(Varying.texture(0), s, t, r, q);
        unitsGivenCoordinates |= 1;
    }

    void multiTexCoord(int target, float s, float t, float r, float q) {
        // The specification leaves another target undefined. Programs pass 0 for GL_TEXTURE0, and drivers do this.
        int unit = target & (Texturing.UNITS - 1);
        current.set(Varying.texture(unit), s, t, r, q);
        unitsGivenCoordinates |= 1 << unit;
    }

    void color(float red, float green, float blue, float alpha) {
        current.set(Varying.COLOR, red, green, blue, alpha);
    }

    void secondaryColor(float red, float green, float blue) {
        current.set(Varying.SECONDARY, red, green, blue);
    }

    void normal(float x, float y, float z) {
        current.set(Attributes.NORMAL, x, y, z);
    }

    void index(float index) {
        current.values[Attributes.INDEX] = index;
    }

    void fogCoord(float coordinate) {
        current.values[Varying.FOG] = coordinate;
    }

    void edgeFlag(boolean flag) {
        current.edgeFlag = flag;
    }

    @Override
    void refresh() {
        float[] now = current.values;
        values.copyFrom(ALL, now, 0);
        values.put(EDGE_FLAG, current.edgeFlag);
        values.copyFrom(COLOR, now, Varying.COLOR);
        values.copyFrom(INDEX, now, Attributes.INDEX);
        values.copyFrom(NORMAL, now, Attributes.NORMAL);
        values.copyFrom(COORDINATES, now, Varying.texture(context.textures.active));
        values.put(SECONDARY, now[Varying.SECONDARY], now[Varying.SECONDARY + 1], now[Varying.SECONDARY + 2], 1);
        values.copyFrom(FOG, now, Varying.FOG);
    }

    @Override
    void popped(int depth, long groups) {
        values.copyTo(ALL, current.values, 0);
        current.edgeFlag = values.is(EDGE_FLAG);
    }
}
