package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.Interpolation;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.transform.Attributes;
import org.texgl.transform.Light;
import org.texgl.transform.LightModel;
import org.texgl.transform.Material;

/** Lights, materials and the shade model (OpenGL 1.5, section 2.14). */
public final class Lighting extends Family {
    private static final Choices LIGHT_NAMES = Choices.range(GL_LIGHT0, LightModel.LIGHTS);
    private static final Choices SINGLE_FACES = Choices.of(GL_FRONT, GL_BACK);

    private static final Schema SCHEMA = new Schema(GL_LIGHTING_BIT);
    private static final Property ON = SCHEMA.capability(GL_LIGHTING);
    private static final Property[] LIGHTS_ON = SCHEMA.capabilities(GL_LIGHT0, LightModel.LIGHTS);
    private static final Property SHADE_MODEL =
            SCHEMA.constant(GL_SHADE_MODEL, Choices.of(GL_FLAT, GL_SMOOTH), GL_SMOOTH);
    private static final Property TRACKING = SCHEMA.capability(GL_COLOR_MATERIAL);
    private static final Property TRACKED_FACE =
            SCHEMA.constant(GL_COLOR_MATERIAL_FACE, Choices.FACES, GL_FRONT_AND_BACK);
    /** The first four are in the order of {@link Material}'s colours. */
    private static final Property TRACKED_COLOR = SCHEMA.constant(
            GL_COLOR_MATERIAL_PARAMETER,
            Choices.of(GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE),
            GL_AMBIENT_AND_DIFFUSE);

    private static final Property SCENE_AMBIENT = SCHEMA.fraction(GL_LIGHT_MODEL_AMBIENT, 0.2f, 0.2f, 0.2f, 1);
    private static final Property LOCAL_VIEWER = SCHEMA.flag(GL_LIGHT_MODEL_LOCAL_VIEWER, 0);
    private static final Property TWO_SIDE = SCHEMA.flag(GL_LIGHT_MODEL_TWO_SIDE, 0);
    private static final Property COLOR_CONTROL = SCHEMA.later()
            .constant(
                    GL_LIGHT_MODEL_COLOR_CONTROL,
                    Choices.of(GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR),
                    GL_SINGLE_COLOR);
    private static final Property COLOR_SUM = SCHEMA.in(GL_FOG_BIT).capability(GL_COLOR_SUM);
    private static final Parameters MODEL = new Parameters(SCENE_AMBIENT, LOCAL_VIEWER, TWO_SIDE, COLOR_CONTROL);

    private static final Schema LIGHT = new Schema(GL_LIGHTING_BIT);
    private static final Property AMBIENT = LIGHT.fraction(GL_AMBIENT, 0, 0, 0, 1);
    private static final Property DIFFUSE = LIGHT.fraction(GL_DIFFUSE, 0, 0, 0, 1);
    private static final Property SPECULAR = LIGHT.fraction(GL_SPECULAR, 0, 0, 0, 1);
    private static final Property POSITION = LIGHT.number(GL_POSITION, 0, 0, 1, 0);
    private static final Property DIRECTION = LIGHT.number(GL_SPOT_DIRECTION, 0, 0, -1);
    private static final Property EXPONENT = LIGHT.number(GL_SPOT_EXPONENT, 0).within(0, 128);
    private static final Property CUTOFF = LIGHT.number(GL_SPOT_CUTOFF, 180);
    private static final Property[] ATTENUATION = {
        LIGHT.number(GL_CONSTANT_ATTENUATION, 1).atLeast(0),
        LIGHT.number(GL_LINEAR_ATTENUATION, 0).atLeast(0),
        LIGHT.number(GL_QUADRATIC_ATTENUATION, 0).atLeast(0)
    };
    private static final Parameters LIGHT_PARAMETERS = LIGHT.all();

    private static final Schema MATERIAL = new Schema(GL_LIGHTING_BIT);
    private static final Property[] COLORS = {
        MATERIAL.fraction(GL_EMISSION, 0, 0, 0, 1),
        MATERIAL.fraction(GL_AMBIENT, 0.2f, 0.2f, 0.2f, 1),
        MATERIAL.fraction(GL_DIFFUSE, 0.8f, 0.8f, 0.8f, 1),
        MATERIAL.fraction(GL_SPECULAR, 0, 0, 0, 1)
    };
    private static final Property SHININESS = MATERIAL.number(GL_SHININESS, 0).within(0, 128);

    static {
        MATERIAL.number(GL_COLOR_INDEXES, 0, 1, 1);
    }

    private static final Parameters MATERIAL_PARAMETERS = MATERIAL.all();

    private final Values[] lights = store(LIGHT, LightModel.LIGHTS);
    private final Values[] materials = store(MATERIAL, 2);

    private final Pipeline pipeline;
    private final Matrices matrices;

    public Lighting(Families families, Pipeline pipeline, Matrices matrices) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        this.matrices = matrices;
        lights[0].put(DIFFUSE, 1, 1, 1, 1);
        lights[0].put(SPECULAR, 1, 1, 1, 1);
    }

    public void shadeModel(int mode) {
        setConstant(SHADE_MODEL, "mode", mode);
    }

    public void setModel(int pname, Params params) {
        set(MODEL, pname, params);
    }

    public void setLight(int name, int pname, Params params) {
        Values light = lights[LIGHT_NAMES.require(strict, "light", name)];
        Property property = LIGHT_PARAMETERS.require(strict, pname);
        double x = params.number(0);
        if (pname == GL_SPOT_CUTOFF && !((x >= 0 && x <= 90) || x == 180)) {
            throw GlError.invalidValue("GL_SPOT_CUTOFF is {}; it must be from 0 to 90, or 180", x);
        }
        light.set(strict, property, params);
        for (int i = 0; i < property.count && (pname == GL_POSITION || pname == GL_SPOT_DIRECTION); i++) {
            light.putAt(property, i, (float) matrices.modelView()
                    .timesColumn(
                            i, x, params.number(1), params.number(2), pname == GL_POSITION ? params.number(3) : 0));
        }
        changed();
    }

    public void getLight(int name, int pname, Results results) {
        lights[LIGHT_NAMES.require(strict, "light", name)].read(LIGHT_PARAMETERS.require(strict, pname), results);
    }

    public void setMaterial(int face, int pname, Params params) {
        int faces = Choices.FACES.require(strict, "face", face) + 1;
        Property property = MATERIAL_PARAMETERS.require(strict, pname == GL_AMBIENT_AND_DIFFUSE ? GL_AMBIENT : pname);
        for (int side = 0; side < 2; side++) {
            if ((faces >> side & 1) != 0) {
                materials[side].set(strict, property, params);
                if (pname == GL_AMBIENT_AND_DIFFUSE) {
                    materials[side].set(strict, COLORS[Material.DIFFUSE], params);
                }
                // At once, as this call may come between vertices.
                applyMaterial(side);
            }
        }
    }

    public void getMaterial(int face, int pname, Results results) {
        refresh();
        materials[SINGLE_FACES.require(strict, "face", face)].read(MATERIAL_PARAMETERS.require(strict, pname), results);
    }

    public void colorMaterial(int face, int mode) {
        Choices.FACES.require(strict, "face", face);
        refresh();
        setConstant(TRACKED_COLOR, "mode", mode);
        put(TRACKED_FACE, face);
    }

    @Override
    public void enable(Property capability, boolean on) {
        refresh();
        super.enable(capability, on);
    }

    /** A bit for each of a side's colours that follows the current colour. */
    private int tracked(int side) {
        if (!values.is(TRACKING) || ((values.choice(TRACKED_FACE) + 1) >> side & 1) == 0) {
            return 0;
        }
        return values.getInt(TRACKED_COLOR) == GL_AMBIENT_AND_DIFFUSE
                ? 1 << Material.AMBIENT | 1 << Material.DIFFUSE
                : 1 << values.choice(TRACKED_COLOR);
    }

    /** Lighting reads tracked colours from each vertex, so the material catches up only when someone could tell. */
    @Override
    public void refresh() {
        for (int side = 0; side < 2; side++) {
            for (int rest = tracked(side); rest != 0; rest &= rest - 1) {
                materials[side].copyFrom(
                        COLORS[Integer.numberOfTrailingZeros(rest)], pipeline.current.values, Attributes.COLOR);
            }
        }
    }

    @Override
    public void apply() {
        LightModel model = pipeline.vertexState.lightModel;
        boolean lit = values.is(ON);
        pipeline.vertexState.lit = lit;
        model.localViewer = values.is(LOCAL_VIEWER);
        model.twoSided = lit && values.is(TWO_SIDE);
        model.separateSpecular = values.getInt(COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR;
        model.enabledLights = lit ? values.bits(LIGHTS_ON) : 0;
        values.copyTo(SCENE_AMBIENT, model.sceneAmbient, 0);
        for (int rest = model.enabledLights; rest != 0; rest &= rest - 1) {
            int index = Integer.numberOfTrailingZeros(rest);
            applyLight(lights[index], model.lights[index]);
        }
        applyMaterial(0);
        applyMaterial(1);
        pipeline.primitiveState.flat = values.getInt(SHADE_MODEL) == GL_FLAT;

        boolean colorSum = lit ? model.separateSpecular : values.is(COLOR_SUM);
        // A new material must not cost a new fragment state.
        Interpolation shadeModel = pipeline.primitiveState.flat ? Interpolation.FLAT : Interpolation.SMOOTH;
        if (colorSum != pipeline.scene.state.colorSum || shadeModel != pipeline.scene.state.shadeModel) {
            pipeline.edit().shadeModel = shadeModel;
            pipeline.edit().colorSum = colorSum;
        }
    }

    private static void applyLight(Values from, Light light) {
        from.copyTo(AMBIENT, light.ambient, 0);
        from.copyTo(DIFFUSE, light.diffuse, 0);
        from.copyTo(SPECULAR, light.specular, 0);
        from.copyTo(POSITION, light.position, 0);
        from.copyTo(DIRECTION, light.spotDirection, 0);
        for (int i = 0; i < ATTENUATION.length; i++) {
            light.attenuation[i] = from.getFloat(ATTENUATION[i]);
        }
        light.spotExponent = from.getFloat(EXPONENT);
        light.prepare(from.getFloat(CUTOFF));
    }

    private void applyMaterial(int side) {
        LightModel model = pipeline.vertexState.lightModel;
        Material material = side == 0 ? model.front : model.back;
        for (int i = 0; i < Material.COLORS; i++) {
            materials[side].copyTo(COLORS[i], material.colors[i], 0);
        }
        material.shininess = materials[side].getFloat(SHININESS);
        material.tracked = tracked(side);
    }
}
