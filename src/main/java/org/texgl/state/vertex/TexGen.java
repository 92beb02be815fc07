package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.environment.Texturing;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.transform.TexCoordGenerator;

/** Texture coordinate generation (OpenGL 1.5, section 2.11.4). */
public final class TexGen extends Family {
    private static final Choices COORDINATES = Choices.range(GL_S, 4);
    /** In the order of {@link TexCoordGenerator.Mode}, after GIVEN. */
    private static final Choices ALL_MODES =
            Choices.of(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP).later(GL_REFLECTION_MAP, GL_NORMAL_MAP);

    private static final Choices LINEAR_MODES = Choices.of(GL_OBJECT_LINEAR, GL_EYE_LINEAR);
    private static final TexCoordGenerator.Mode[] MODES = TexCoordGenerator.Mode.values();

    private static final Schema SCHEMA = new Schema(GL_TEXTURE_BIT);
    private static final Property[] ENABLED = SCHEMA.capabilities(GL_TEXTURE_GEN_S, 4);

    private static final Schema GENERATORS = new Schema(GL_TEXTURE_BIT);
    private static final Generator[] BY_COORDINATE = {
        new Generator(ALL_MODES, 1, 0),
        new Generator(ALL_MODES, 0, 1),
        new Generator(LINEAR_MODES.later(GL_REFLECTION_MAP, GL_NORMAL_MAP), 0, 0),
        new Generator(LINEAR_MODES, 0, 0)
    };

    private final Values[] enables = store(SCHEMA, BoundShader.IMAGE_UNITS);
    private final Values[] generators = store(GENERATORS, BoundShader.IMAGE_UNITS);

    /** The properties of one coordinate. */
    private static final class Generator {
        final Property mode;
        final Property objectPlane;
        final Property eyePlane;
        final Parameters parameters;

        Generator(Choices modes, double x, double y) {
            mode = GENERATORS.constant(GL_TEXTURE_GEN_MODE, modes, GL_EYE_LINEAR);
            objectPlane = GENERATORS.number(GL_OBJECT_PLANE, x, y, 0, 0);
            eyePlane = GENERATORS.number(GL_EYE_PLANE, x, y, 0, 0);
            parameters = new Parameters(mode, objectPlane, eyePlane);
        }
    }

    private final ActiveTexture active;
    private final Pipeline pipeline;
    private final Matrices matrices;

    public TexGen(Families families, ActiveTexture active, Pipeline pipeline, Matrices matrices) {
        super(families, SCHEMA);
        this.active = active;
        this.pipeline = pipeline;
        this.matrices = matrices;
    }

    @Override
    public Values visible() {
        return enables[active.unit];
    }

    @Override
    public void enable(Property capability, boolean on) {
        active.withCoordinates();
        super.enable(capability, on);
    }

    private Property find(int coordinate, int pname) {
        return BY_COORDINATE[COORDINATES.require(strict, "coord", coordinate)].parameters.require(strict, pname);
    }

    public void set(int coordinate, int pname, Params params) {
        Property property = find(coordinate, pname);
        Values unit = generators[active.withCoordinates()];
        unit.set(strict, property, params);
        if (pname == GL_EYE_PLANE) {
            matrices.transformPlane(unit, property);
        }
        changed();
    }

    public void get(int coordinate, int pname, Results results) {
        generators[active.withCoordinates()].read(find(coordinate, pname), results);
    }

    @Override
    public void apply() {
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            TexCoordGenerator source = pipeline.vertexState.generators[unit];
            for (int i = 0; i < 4; i++) {
                source.modes[i] = TexCoordGenerator.Mode.GIVEN;
                if (enables[unit].is(ENABLED[i])) {
                    Generator generator = BY_COORDINATE[i];
                    int mode = generators[unit].getInt(generator.mode);
                    source.modes[i] = MODES[ALL_MODES.indexOf(mode) + 1];
                    generators[unit].copyTo(
                            mode == GL_EYE_LINEAR ? generator.eyePlane : generator.objectPlane, source.planes, 4 * i);
                }
            }
            source.prepare();
        }
    }
}
