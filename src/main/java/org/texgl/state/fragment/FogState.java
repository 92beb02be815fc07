package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.Fog;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** glFog (OpenGL 1.5, section 3.10). */
public final class FogState extends Family {
    private static final Schema SCHEMA = new Schema(GL_FOG_BIT);
    private static final Property ON = SCHEMA.capability(GL_FOG);
    private static final Property MODE = SCHEMA.constant(GL_FOG_MODE, Choices.of(GL_LINEAR, GL_EXP, GL_EXP2), GL_EXP);
    private static final Property DENSITY = SCHEMA.number(GL_FOG_DENSITY, 1).atLeast(0);
    private static final Property START = SCHEMA.number(GL_FOG_START, 0);
    private static final Property END = SCHEMA.number(GL_FOG_END, 1);
    private static final Property COLOR =
            SCHEMA.fraction(GL_FOG_COLOR, 0, 0, 0, 0).clampedWithFragments();
    private static final Property INDEX = SCHEMA.number(GL_FOG_INDEX, 0);
    private static final Property SOURCE =
            SCHEMA.later().constant(GL_FOG_COORD_SRC, Choices.of(GL_FRAGMENT_DEPTH, GL_FOG_COORD), GL_FRAGMENT_DEPTH);
    private static final Parameters PARAMETERS = new Parameters(MODE, DENSITY, START, END, COLOR, INDEX, SOURCE);

    private final Pipeline pipeline;

    public FogState(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    public void set(int pname, Params params) {
        set(PARAMETERS, pname, params);
    }

    private boolean isOn() {
        return values.is(ON);
    }

    public boolean usesCoordinate() {
        return values.getInt(SOURCE) == GL_FOG_COORD;
    }

    @Override
    public void apply() {
        pipeline.vertexState.fogFromDepth = !usesCoordinate();
        Fog fog = pipeline.edit().fog;
        fog.setSource(values.color(COLOR), !usesCoordinate());
        values.copyTo(COLOR, fog.channels, 0);
        if (!isOn()) {
            fog.turnOff();
        } else if (values.getInt(MODE) == GL_LINEAR) {
            fog.setLinear(values.getFloat(START), values.getFloat(END));
        } else {
            fog.setExponential(values.getFloat(DENSITY), values.getInt(MODE) == GL_EXP2);
        }
    }
}
