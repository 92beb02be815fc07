package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import org.texgl.framebuffer.Framebuffer;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.transform.VertexState;
import org.texgl.transform.ViewVolume;

/** The viewport, the clip planes, and what is done to normals (OpenGL 1.5, sections 2.11 and 2.12). */
public final class Viewing extends Family {
    private static final Choices PLANE_NAMES = Choices.range(GL_CLIP_PLANE0, ViewVolume.USER_PLANES);

    private static final Schema SCHEMA = new Schema(GL_VIEWPORT_BIT);
    private static final Property VIEWPORT = SCHEMA.integer(GL_VIEWPORT, 0, 0, 0, 0);
    private static final Property DEPTH_RANGE =
            SCHEMA.fraction(GL_DEPTH_RANGE, 0, 1).clamped();
    private static final Property[] PLANES_ON =
            SCHEMA.in(GL_TRANSFORM_BIT).capabilities(GL_CLIP_PLANE0, ViewVolume.USER_PLANES);
    private static final Property NORMALIZE = SCHEMA.capability(GL_NORMALIZE);
    private static final Property RESCALE = SCHEMA.later().capability(GL_RESCALE_NORMAL);

    private static final Property DEPTH_CLAMP = SCHEMA.capability(GL_DEPTH_CLAMP);
    private static final Property ORIGIN =
            SCHEMA.constant(GL_CLIP_ORIGIN, Choices.of(GL_LOWER_LEFT, GL_UPPER_LEFT), GL_LOWER_LEFT);
    private static final Property DEPTH_MODE = SCHEMA.constant(
            GL_CLIP_DEPTH_MODE, Choices.of(GL_NEGATIVE_ONE_TO_ONE, GL_ZERO_TO_ONE), GL_NEGATIVE_ONE_TO_ONE);

    private static final Schema PLANE = new Schema(GL_TRANSFORM_BIT);
    private static final Property EQUATION = PLANE.number(Property.HIDDEN, 0, 0, 0, 0);

    private final Values[] planes = store(PLANE, ViewVolume.USER_PLANES);

    private final Pipeline pipeline;
    private final Matrices matrices;

    public Viewing(Families families, Pipeline pipeline, Matrices matrices) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        this.matrices = matrices;
    }

    public void viewport(int x, int y, int width, int height) {
        GlError.requireSize(width, height);
        values.put(VIEWPORT, x, y, Math.min(width, Framebuffer.MAX_SIDE), Math.min(height, Framebuffer.MAX_SIDE));
        changed();
    }

    public void depthRange(double near, double far) {
        values.put(DEPTH_RANGE, near, far);
        changed();
    }

    public void clipControl(int origin, int depth) {
        ORIGIN.choices.require(strict, "origin", origin);
        setConstant(DEPTH_MODE, "depth", depth);
        put(ORIGIN, origin);
    }

    double windowDepth(double fraction) {
        return (float) values.get(DEPTH_RANGE, 0)
                + fraction * ((float) values.get(DEPTH_RANGE, 1) - (float) values.get(DEPTH_RANGE, 0));
    }

    public void clipPlane(int plane, Params equation) {
        Values stored = planes[PLANE_NAMES.require(strict, "plane", plane)];
        stored.set(strict, EQUATION, equation);
        matrices.transformPlane(stored, EQUATION);
        changed();
    }

    public void getClipPlane(int plane, Results results) {
        planes[PLANE_NAMES.require(strict, "plane", plane)].read(EQUATION, results);
    }

    @Override
    public void apply() {
        VertexState state = pipeline.vertexState;
        state.normalize = values.is(NORMALIZE);
        state.rescale = values.is(RESCALE);
        ViewVolume volume = state.volume;
        int x = values.getInt(VIEWPORT, 0);
        int y = values.getInt(VIEWPORT, 1);
        volume.setViewport(x, y, values.getInt(VIEWPORT, 2), values.getInt(VIEWPORT, 3));

        state.turnsOver = values.getInt(ORIGIN) == GL_UPPER_LEFT;
        volume.nearReach = values.getInt(DEPTH_MODE) == GL_ZERO_TO_ONE ? 0 : 1;
        volume.hiding = ViewVolume.HIDING & ~(values.is(DEPTH_CLAMP) ? ViewVolume.NEAR_AND_FAR : 0);
        volume.setDepthRange((float) values.get(DEPTH_RANGE, 0), (float) values.get(DEPTH_RANGE, 1));
        volume.enabledUserPlanes = values.bits(PLANES_ON);
        for (int i = 0; i < planes.length; i++) {
            planes[i].copyTo(EQUATION, volume.userPlanes, 4 * i);
        }
    }

    @Override
    public void fitTo(int width, int height) {
        viewport(0, 0, width, height);
    }
}
