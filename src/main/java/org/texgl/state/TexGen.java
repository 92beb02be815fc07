package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.geometry.CoordinateSource;
import org.texgl.sample.Texturing;

/** Texture coordinate generation (OpenGL 1.5, section 2.11.4). */
final class TexGen extends Family {
    private static final Choices COORDINATES = Choices.range(GL_S, 4);
    /** In the order of {@link CoordinateSource.Mode}, after GIVEN. */
    private static final Choices ALL_MODES =
            Choices.of(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP).later(GL_REFLECTION_MAP, GL_NORMAL_MAP);

    private static final Choices LINEAR_MODES = Choices.of(GL_OBJECT_LINEAR, GL_EYE_LINEAR);
    private static final CoordinateSource.Mode[] MODES = CoordinateSource.Mode.values();

    private static final Schema SCHEMA = new Schema(GL_TEXTURE_BIT);
    private static final Property[] ENABLED = SCHEMA.capabilities(GL_TEXTURE_GEN_S, 4);

    private static final Schema GENERATORS = new Schema(GL_TEXTURE_BIT);
    private static final Generator[] BY_COORDINATE = {
        new Generator(ALL_MODES, 1, 0),
        new Generator(ALL_MODES, 0, 1),
        new Generator(LINEAR_MODES.later(GL_REFLECTION_MAP, GL_NORMAL_MAP), 0, 0),
        new Generator(LINEAR_MODES, 0, 0)
    };

    private final Values[] enables = store(SCHEMA, Texturing.UNITS);
    private final Values[] generators = store(GENERATORS, Texturing.UNITS);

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

    TexGen(Context context) {
        super(context, SCHEMA);
    }

    @Override
    Values visible() {
        return enables[context.textures.active];
    }

    private Property find(int coordinate, int pname) {
        return BY_COORDINATE[COORDINATES.require(strict, "coord", coordinate)].parameters.require(strict, pname);
    }

    void set(int coordinate, int pname, Params params) {
        Property property = find(coordinate, pname);
        Values unit = generators[context.textures.active];
        unit.set(strict, property, params);
        if (pname == GL_EYE_PLANE) {
            unit.transformPlane(property, context.matrices.inverseModelView());
        }
        changed();
    }

    void get(int coordinate, int pname, Results results) {
        generators[context.textures.active].read(find(coordinate, pname), results);
    }

    @Override
    void apply() {
        for (int unit = 0; unit < Texturing.UNITS; unit++) {
            CoordinateSource source = context.drawing.transformer.coordinates[unit];
            for (int i = 0; i < 4; i++) {
                source.modes[i] = CoordinateSource.Mode.GIVEN;
                if (enables[unit].is(ENABLED[i])) {
                    Generator generator = BY_COORDINATE[i];
                    int mode = generators[unit].getInt(generator.mode);
                    source.modes[i] = MODES[ALL_MODES.indexOf(mode) + 1];
                    generators[unit].copyTo(
                            mode == GL_EYE_LINEAR ? generator.eyePlane : generator.objectPlane, source.planes, 4 * i);
                }
            }
            source.prepare(context.matrices.texture(unit));
        }
    }
}
