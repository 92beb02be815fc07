package org.texgl.state;

import static org.texgl.state.Enums.*;

import org.texgl.geometry.Transformer;
import org.texgl.geometry.Volume;
import org.texgl.raster.Framebuffer;

/** The viewport, the clip planes, and what is done to normals (OpenGL 1.5, sections 2.11 and 2.12). */
final class Viewing extends Family {
    private static final Choices PLANE_NAMES = Choices.range(GL_CLIP_PLANE0, Volume.USER_PLANES);

    private static final Schema SCHEMA = new Schema(GL_VIEWPORT_BIT);
    private static final Property VIEWPORT = SCHEMA.integer(GL_VIEWPORT, 0, 0, 0, 0);
    private static final Property DEPTH_RANGE =
            SCHEMA.fraction(GL_DEPTH_RANGE, 0, 1).clamped();
    private static final Property[] PLANES_ON =
            SCHEMA.in(GL_TRANSFORM_BIT).capabilities(GL_CLIP_PLANE0, Volume.USER_PLANES);
    private static final Property NORMALIZE = SCHEMA.capability(GL_NORMALIZE);
    private static final Property RESCALE = SCHEMA.later().capability(GL_RESCALE_NORMAL);

    private static final Schema PLANE = new Schema(GL_TRANSFORM_BIT);
    private static final Property EQUATION = PLANE.number(Property.HIDDEN, 0, 0, 0, 0);

    private final Values[] planes = store(PLANE, Volume.USER_PLANES);

    Viewing(Context context) {
        super(context, SCHEMA);
    }

    void viewport(int x, int y, int width, int height) {
        GlError.requireSize(width, height);
        values.put(VIEWPORT, x, y, Math.min(width, Framebuffer.MAX_SIDE), Math.min(height, Framebuffer.MAX_SIDE));
        changed();
    }

    void depthRange(double near, double far) {
        values.put(DEPTH_RANGE, near, far);
        changed();
    }

    double windowDepth(double fraction) {
        return (float) values.get(DEPTH_RANGE, 0)
                + fraction * ((float) values.get(DEPTH_RANGE, 1) - (float) values.get(DEPTH_RANGE, 0));
    }

    void clipPlane(int plane, Params equation) {
        Values stored = planes[PLANE_NAMES.require(strict, "plane", plane)];
        stored.set(strict, EQUATION, equation);
        stored.transformPlane(EQUATION, context.matrices.inverseModelView());
        changed();
    }

    void getClipPlane(int plane, Results results) {
        planes[PLANE_NAMES.require(strict, "plane", plane)].read(EQUATION, results);
    }

    @Override
    void apply() {
        Transformer transformer = context.drawing.transformer;
        transformer.normalize = values.is(NORMALIZE);
        transformer.rescale = values.is(RESCALE);
        Volume volume = transformer.volume;
        int x = values.getInt(VIEWPORT, 0);
        int y = values.getInt(VIEWPORT, 1);
        volume.setViewport(x, y, values.getInt(VIEWPORT, 2), values.getInt(VIEWPORT, 3));
        context.drawing.shapes.viewport.setSized(x, y, values.getInt(VIEWPORT, 2), values.getInt(VIEWPORT, 3));
        volume.setDepthRange((float) values.get(DEPTH_RANGE, 0), (float) values.get(DEPTH_RANGE, 1));
        volume.enabledUserPlanes = values.bits(PLANES_ON);
        for (int i = 0; i < planes.length; i++) {
            planes[i].copyTo(EQUATION, volume.userPlanes, 4 * i);
        }
    }
}
