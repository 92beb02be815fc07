package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.environment.Texturing;
import org.texgl.fragment.state.Varying;
import org.texgl.pixel.Rgba;
import org.texgl.state.feedback.Selection;
import org.texgl.state.fragment.FogState;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.transform.Attributes;
import org.texgl.transform.Vertex;

/** Where pixel rectangles and bitmaps go, and the values of their fragments (OpenGL 1.5, section 2.13). */
public final class RasterPosition extends Family {
    private static final Schema SCHEMA = new Schema(GL_CURRENT_BIT);
    private static final Property VARYINGS = SCHEMA.number(Property.HIDDEN, new double[Varying.COUNT]);
    private static final Property POSITION = SCHEMA.number(GL_CURRENT_RASTER_POSITION, 0, 0, 0, 1);
    private static final Property VALID = SCHEMA.flag(GL_CURRENT_RASTER_POSITION_VALID, 1);
    private static final Property DISTANCE = SCHEMA.number(GL_CURRENT_RASTER_DISTANCE, 0);
    private static final Property INDEX = SCHEMA.number(GL_CURRENT_RASTER_INDEX, 1);
    private static final Property COLOR = SCHEMA.fraction(GL_CURRENT_RASTER_COLOR, new double[4]);
    private static final Property COORDINATES = SCHEMA.number(GL_CURRENT_RASTER_TEXTURE_COORDS, new double[4]);

    private static final Property SECONDARY = SCHEMA.later().fraction(GL_CURRENT_RASTER_SECONDARY_COLOR, 0, 0, 0, 1);

    private final Vertex scratch = new Vertex();

    private final ActiveTexture active;
    private final Pipeline pipeline;
    private final FogState fog;
    private final Selection selection;
    private final Viewing viewing;

    public RasterPosition(
            Families families,
            ActiveTexture active,
            Pipeline pipeline,
            FogState fog,
            Selection selection,
            Viewing viewing) {
        super(families, SCHEMA);
        this.active = active;
        this.pipeline = pipeline;
        this.fog = fog;
        this.selection = selection;
        this.viewing = viewing;
        scratch.setUntransformed(pipeline.current);
        values.copyFrom(VARYINGS, scratch.values, 0);
    }

    public boolean isValid() {
        return values.is(VALID);
    }

    public void set(float x, float y, float z, float w) {
        values.put(VALID, pipeline.transformFully(x, y, z, w, scratch));
        if (isValid()) {
            float[] v = scratch.values;
            keep(v[Varying.X], v[Varying.Y], v[Varying.Z], v[Varying.CLIP + 3], scratch.eyeDistance());
        }
    }

    public void setInWindow(float x, float y, float z) {
        scratch.setUntransformed(pipeline.current);
        scratch.values[Varying.FOG] *= fog.usesCoordinate() ? 1 : 0;
        values.put(VALID, true);
        keep(x, y, viewing.windowDepth(Rgba.clamp(z)), 1, 0);
    }

    private void keep(float x, float y, double z, float w, float eyeDistance) {
        values.copyFrom(VARYINGS, scratch.values, 0);
        values.put(POSITION, x, y, z, w);
        values.put(DISTANCE, fog.usesCoordinate() ? pipeline.current.values[Attributes.FOG] : eyeDistance);
        values.put(INDEX, 1);
        if (pipeline.renderMode == GL_SELECT) {
            selection.hit((float) z);
        }
    }

    public void move(float x, float y) {
        if (isValid()) {
            values.put(POSITION, (float) values.get(POSITION, 0) + x, (float) values.get(POSITION, 1) + y);
        }
    }

    /** The position as a vertex's floats, valid until the next call. */
    public float[] vertex() {
        float[] v = scratch.values;
        values.copyTo(VARYINGS, v, 0);
        values.copyTo(POSITION, v, Varying.X);
        v[Varying.CLIP + 3] = v[Varying.INVERSE_W];
        v[Varying.INVERSE_W] = 1;
        return v;
    }

    @Override
    public void refresh() {
        float[] v = vertex();
        values.copyFrom(COLOR, v, Varying.COLOR);
        values.put(SECONDARY, v[Varying.SECONDARY], v[Varying.SECONDARY + 1], v[Varying.SECONDARY + 2], 1);
        values.copyFrom(COORDINATES, v, Varying.texture(active.unit % Texturing.UNITS));
    }
}
