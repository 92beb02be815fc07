package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Surface;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;
import org.texgl.transform.LightModel;

/** Where colours are clamped to [0, 1], and whether they are encoded (ARB_color_buffer_float and ARB_framebuffer_sRGB). */
public final class ColorRange extends Family {
    private static final Choices MODES =
            Choices.of(GL_FALSE, GL_TRUE, GL_FIXED_ONLY_ARB).naming("GL_FALSE", "GL_TRUE");
    private static final Schema SCHEMA = new Schema(GL_LIGHTING_BIT | GL_ENABLE_BIT).later();
    private static final Property OF_VERTICES = SCHEMA.constant(GL_CLAMP_VERTEX_COLOR_ARB, MODES, GL_TRUE);
    private static final Property OF_FRAGMENTS = SCHEMA.in(GL_COLOR_BUFFER_BIT | GL_ENABLE_BIT)
            .constant(GL_CLAMP_FRAGMENT_COLOR_ARB, MODES, GL_FIXED_ONLY_ARB);
    private static final Property OF_READS = SCHEMA.constant(GL_CLAMP_READ_COLOR_ARB, MODES, GL_FIXED_ONLY_ARB);
    private static final Property SRGB = SCHEMA.capability(GL_FRAMEBUFFER_SRGB);
    private static final Property HOLDS_FLOATS = SCHEMA.in(0).flag(GL_RGBA_FLOAT_MODE_ARB, 0);
    private static final Property HOLDS_INTEGERS = SCHEMA.flag(GL_RGBA_INTEGER_MODE_EXT, 0);
    private static final Property HOLDS_SRGB = SCHEMA.flag(GL_FRAMEBUFFER_SRGB_CAPABLE_EXT, 0);
    private static final Property HOLDS_SIGNS = SCHEMA.integer(GL_RGBA_SIGNED_COMPONENTS_EXT, 0, 0, 0, 0);
    private static final Parameters TARGETS = new Parameters(OF_VERTICES, OF_FRAGMENTS, OF_READS);

    private final Pipeline pipeline;

    public ColorRange(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        if (version.isCore() || version.isEs()) {
            values.put(OF_FRAGMENTS, GL_FALSE);
        }
    }

    public void clamp(int target, int mode) {
        setConstant(TARGETS.require(strict, target), "clamp", mode);
    }

    private boolean clamps(Property which, Framebuffer framebuffer) {
        return values.getInt(which) == GL_FIXED_ONLY_ARB ? !framebuffer.holdsFloats() : values.is(which);
    }

    public boolean clampsFragments() {
        return clamps(OF_FRAGMENTS, pipeline.drawTarget());
    }

    public boolean clampsReads(Framebuffer source) {
        return clamps(OF_READS, source);
    }

    /** A colour of the state is kept as it was given, and read as fragments would see it. */
    public void read(Values stored, Property property, Results results) {
        stored.read(property, results);
        if (property.clampsWithFragments && clampsFragments()) {
            results.clamp(property.count);
        }
    }

    @Override
    public void refresh() {
        Framebuffer target = pipeline.drawTarget();
        Surface first = target.has(Framebuffer.FRONT) ? target.plane(Framebuffer.FRONT) : null;
        values.put(HOLDS_FLOATS, target.holdsFloats());
        values.put(HOLDS_INTEGERS, target.holdsIntegers());
        values.put(HOLDS_SRGB, first != null && first.isSrgb);
        for (int c = 0; c < 4; c++) {
            values.putAt(HOLDS_SIGNS, c, first != null && first.holdsSigns() && target.colorBits(c) > 0 ? 1 : 0);
        }
    }

    @Override
    public void apply() {
        Framebuffer target = pipeline.scene.target();
        DrawSettings state = pipeline.edit();
        if (state.clampsFragments != clamps(OF_FRAGMENTS, target)) {
            pipeline.textures().invalidate();
        }
        state.clampsFragments = clamps(OF_FRAGMENTS, target);
        state.encodesSrgb = values.is(SRGB) || version.isEs();
        boolean clampsVertices = clamps(OF_VERTICES, target);
        state.needsRange = !clampsVertices || target.needsFloats(state.encodesSrgb);
        LightModel model = pipeline.vertexState.lightModel;
        model.leastColor = clampsVertices ? 0 : -Float.MAX_VALUE;
        model.mostColor = clampsVertices ? 1 : Float.MAX_VALUE;
    }
}
