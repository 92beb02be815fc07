package org.texgl.state.raster;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.texgl.assembly.PrimitiveState;
import org.texgl.client.Pointer;
import org.texgl.fragment.output.SampleWriter;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Samples;
import org.texgl.pixel.ClientImage;
import org.texgl.state.format.PixelFormats;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelModes;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;

/** How points, lines and polygons become fragments (OpenGL 1.5, sections 3.2 to 3.5). */
public final class Rasterization extends Family {
    /** The largest point and the widest line. */
    public static final int MAX_SIZE = 255;

    private static final int SIDE = DrawSettings.STIPPLE_SIDE;
    private static final PrimitiveState.Fill[] FILLS = PrimitiveState.Fill.values();
    /** Two steps of the depth buffer, as interpolation may be off by one. */
    private static final float RESOLVABLE_STEPS = 2;

    private static final Schema SCHEMA = new Schema(GL_POINT_BIT);
    private static final Property POINT_SIZE = SCHEMA.number(GL_POINT_SIZE, 1);
    private static final Property POINT_SMOOTH = SCHEMA.capability(GL_POINT_SMOOTH);
    private static final Property LINE_WIDTH = SCHEMA.in(GL_LINE_BIT).number(GL_LINE_WIDTH, 1);
    private static final Property LINE_SMOOTH = SCHEMA.capability(GL_LINE_SMOOTH);
    private static final Property LINE_STIPPLE = SCHEMA.capability(GL_LINE_STIPPLE);
    private static final Property LINE_PATTERN = SCHEMA.integer(GL_LINE_STIPPLE_PATTERN, DrawSettings.SOLID_LINE);
    private static final Property LINE_REPEAT = SCHEMA.integer(GL_LINE_STIPPLE_REPEAT, 1);
    private static final Property CULLING = SCHEMA.in(GL_POLYGON_BIT).capability(GL_CULL_FACE);
    private static final Property CULLED = SCHEMA.constant(GL_CULL_FACE_MODE, Choices.FACES, GL_BACK);
    private static final Property FRONT_FACE = SCHEMA.constant(GL_FRONT_FACE, Choices.of(GL_CW, GL_CCW), GL_CCW);
    private static final Property POLYGON_MODE =
            SCHEMA.constant(GL_POLYGON_MODE, Choices.of(GL_POINT, GL_LINE, GL_FILL), GL_FILL, GL_FILL);
    private static final Property POLYGON_SMOOTH = SCHEMA.capability(GL_POLYGON_SMOOTH);
    private static final Property POLYGON_STIPPLE = SCHEMA.capability(GL_POLYGON_STIPPLE);
    private static final Property OFFSET_FACTOR = SCHEMA.number(GL_POLYGON_OFFSET_FACTOR, 0);
    private static final Property OFFSET_UNITS = SCHEMA.number(GL_POLYGON_OFFSET_UNITS, 0);
    private static final Property[] OFFSET_ON = {
        SCHEMA.capability(GL_POLYGON_OFFSET_POINT),
        SCHEMA.capability(GL_POLYGON_OFFSET_LINE),
        SCHEMA.capability(GL_POLYGON_OFFSET_FILL)
    };
    private static final Property STIPPLE_ROWS =
            SCHEMA.in(GL_POLYGON_STIPPLE_BIT).integer(Property.HIDDEN, new double[SIDE]);
    private static final Property LEAST_SIZE =
            SCHEMA.later().in(GL_POINT_BIT).number(GL_POINT_SIZE_MIN, 0).atLeast(0);
    private static final Property GREATEST_SIZE =
            SCHEMA.number(GL_POINT_SIZE_MAX, MAX_SIZE).atLeast(0);
    private static final Property SPRITE = SCHEMA.capability(GL_POINT_SPRITE_ARB);
    private static final Property ATTENUATION = SCHEMA.number(GL_POINT_DISTANCE_ATTENUATION, 1, 0, 0);
    private static final Property FADE_THRESHOLD =
            SCHEMA.number(GL_POINT_FADE_THRESHOLD_SIZE, 1).atLeast(0);
    private static final Property SPRITE_ORIGIN =
            SCHEMA.constant(GL_POINT_SPRITE_COORD_ORIGIN, Choices.of(GL_LOWER_LEFT, GL_UPPER_LEFT), GL_UPPER_LEFT);
    private static final Parameters POINT_PARAMETERS =
            new Parameters(LEAST_SIZE, GREATEST_SIZE, ATTENUATION, FADE_THRESHOLD, SPRITE_ORIGIN);
    private static final Property COVERAGE =
            SCHEMA.in(GL_MULTISAMPLE_BIT).number(GL_SAMPLE_COVERAGE_VALUE, 1).clamped();
    private static final Property COVERAGE_INVERT = SCHEMA.flag(GL_SAMPLE_COVERAGE_INVERT, 0);

    private static final Property MULTISAMPLE = SCHEMA.capability(GL_MULTISAMPLE, true);
    private static final Property ALPHA_TO_COVERAGE = SCHEMA.capability(GL_SAMPLE_ALPHA_TO_COVERAGE);
    private static final Property ALPHA_TO_ONE = SCHEMA.capability(GL_SAMPLE_ALPHA_TO_ONE);
    private static final Property COVERAGE_ON = SCHEMA.capability(GL_SAMPLE_COVERAGE);

    private static final Property MASK_ON = SCHEMA.capability(GL_SAMPLE_MASK);
    private static final Property MASK =
            SCHEMA.integer(GL_SAMPLE_MASK_VALUE, -1).onlyIndexed();
    private static final Property DISCARD = SCHEMA.in(0).capability(GL_RASTERIZER_DISCARD);
    private static final Property PROVOKING = SCHEMA.in(GL_LIGHTING_BIT)
            .constant(
                    GL_PROVOKING_VERTEX,
                    Choices.of(GL_FIRST_VERTEX_CONVENTION, GL_LAST_VERTEX_CONVENTION),
                    GL_LAST_VERTEX_CONVENTION);

    private final int[] bits = new int[SIDE];
    private int[] queuedStipple = new int[SIDE];

    private final Pipeline pipeline;
    private final PixelModes pixelModes;

    public Rasterization(Families families, Pipeline pipeline, PixelModes pixelModes) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        this.pixelModes = pixelModes;
        for (int y = 0; y < SIDE; y++) {
            values.putAt(STIPPLE_ROWS, y, -1);
        }
    }

    private void putPositive(Property property, String argument, float value) {
        if (!(value > 0)) {
            throw GlError.invalidValue("{} is {}; it must be positive", argument, value);
        }
        put(property, value);
    }

    public void pointSize(float size) {
        putPositive(POINT_SIZE, "size", size);
    }

    public void pointParameter(int pname, Params params) {
        set(POINT_PARAMETERS, pname, params);
    }

    public void lineWidth(float width) {
        putPositive(LINE_WIDTH, "width", width);
    }

    public void cullFace(int mode) {
        setConstant(CULLED, "mode", mode);
    }

    public void frontFace(int mode) {
        setConstant(FRONT_FACE, "mode", mode);
    }

    public void lineStipple(int factor, int pattern) {
        put(LINE_REPEAT, Math.clamp(factor, 1, 256));
        put(LINE_PATTERN, pattern);
    }

    public void polygonMode(int face, int mode) {
        Choices.FACES.require(strict, "face", face);
        POLYGON_MODE.choices.require(strict, "mode", mode);
        values.put(
                POLYGON_MODE,
                face == GL_BACK ? values.get(POLYGON_MODE, 0) : mode,
                face == GL_FRONT ? values.get(POLYGON_MODE, 1) : mode);
        changed();
    }

    public void polygonOffset(float factor, float units) {
        put(OFFSET_FACTOR, factor);
        put(OFFSET_UNITS, units);
    }

    public void sampleCoverage(float value, boolean invert) {
        values.put(COVERAGE, value);
        values.put(COVERAGE_INVERT, invert);
        changed();
    }

    public void provokingVertex(int mode) {
        setConstant(PROVOKING, "mode", mode);
    }

    public void sampleMask(int word, int mask) {
        GlError.requireWithin("maskNumber", Integer.toUnsignedLong(word), 0, 0);
        put(MASK, mask);
    }

    public void samplePosition(int pname, int sample, Results results) {
        if (pname != GL_SAMPLE_POSITION) {
            throw GlError.invalidEnum("pname is {e}; accepted: GL_SAMPLE_POSITION", pname);
        }
        GlError.requireWithin(
                "index", Integer.toUnsignedLong(sample), 0, pipeline.format().samples() - 1L);
        results.add(0.5 + (double) Samples.x(sample) / Samples.EIGHTHS);
        results.add(0.5 + (double) Samples.y(sample) / Samples.EIGHTHS);
    }

    public void polygonStipple(Pointer mask) {
        ClientImage image = pixelModes.unpackingBits(SIDE, SIDE, mask).requireReadable();
        for (int y = 0; y < SIDE; y++) {
            image.readBits(0, y, SIDE, bits, y);
            values.putAt(STIPPLE_ROWS, y, bits[y]);
        }
        changed();
    }

    public void getPolygonStipple(Pointer mask) {
        ClientImage image = pixelModes
                .packing(PixelFormats.ALL, 2, SIDE, SIDE, 1, GL_COLOR_INDEX, GL_BITMAP, mask)
                .requireWritable();
        for (int i = 0; i < SIDE * SIDE; i++) {
            image.putElement(i % SIDE, i / SIDE, 0, values.getInt(STIPPLE_ROWS, i / SIDE) >> (i % SIDE));
        }
    }

    @Override
    public void apply() {
        DrawSettings state = pipeline.edit();
        FramebufferFormat format = pipeline.scene.target().format;
        state.multisample = format.multisampled() && values.is(MULTISAMPLE);
        state.sampleMask = state.multisample && values.is(COVERAGE_ON)
                ? SampleWriter.maskOf(values.getFloat(COVERAGE)) ^ (values.is(COVERAGE_INVERT) ? Samples.ALL : 0)
                : Samples.ALL;
        state.sampleMask &= state.multisample && values.is(MASK_ON) ? values.getInt(MASK) : Samples.ALL;
        boolean heedsAlpha = state.multisample && !pipeline.scene.target().startsWithIntegers();
        state.tests.alphaToCoverage = heedsAlpha && values.is(ALPHA_TO_COVERAGE);
        state.tests.alphaToOne = heedsAlpha && values.is(ALPHA_TO_ONE);
        state.smoothPoints = values.is(POINT_SMOOTH) && !state.multisample;
        state.smoothLines = values.is(LINE_SMOOTH) && !state.multisample;
        state.smoothPolygons = values.is(POLYGON_SMOOTH) && !state.multisample;
        state.cutsToViewport = version.isEs();
        state.lineWidth = Math.min(values.getFloat(LINE_WIDTH), MAX_SIZE);
        state.linePattern = values.is(LINE_STIPPLE) ? values.getInt(LINE_PATTERN) : DrawSettings.SOLID_LINE;
        state.lineRepeat = values.getInt(LINE_REPEAT);
        state.stipple = values.is(POLYGON_STIPPLE) ? stipple() : null;

        PrimitiveState primitives = pipeline.primitiveState;
        primitives.sprites = values.is(SPRITE) || version.isEs() || version.isCore();
        primitives.discards = values.is(DISCARD);
        primitives.firstProvokes = values.getInt(PROVOKING) == GL_FIRST_VERTEX_CONVENTION;
        primitives.spritesRise = values.getInt(SPRITE_ORIGIN) == GL_LOWER_LEFT;

        primitives.pointSize = values.getFloat(POINT_SIZE);
        primitives.leastPointSize = values.getFloat(LEAST_SIZE);
        primitives.greatestPointSize = Math.min(values.getFloat(GREATEST_SIZE), MAX_SIZE);
        values.copyTo(ATTENUATION, primitives.pointAttenuation, 0);

        primitives.fadeThreshold = state.multisample ? Math.min(values.getFloat(FADE_THRESHOLD), MAX_SIZE) : 0;
        primitives.hasFloatDepth = format.hasFloatDepth();
        primitives.givenFrontIsClockwise = values.getInt(FRONT_FACE) == GL_CW;
        primitives.offsetFactor = values.getFloat(OFFSET_FACTOR);
        primitives.offsetBias =
                values.getFloat(OFFSET_UNITS) * RESOLVABLE_STEPS / (format.hasFloatDepth() ? 1 : format.depthMax());
        applyFace(primitives.front, 0, GL_BACK);
        applyFace(primitives.back, 1, GL_FRONT);
    }

    private void applyFace(PrimitiveState.Face face, int side, int opposite) {
        int fill = values.getInt(POLYGON_MODE, side) - GL_POINT;
        face.culled = values.is(CULLING) && values.getInt(CULLED) != opposite;
        face.fill = FILLS[fill];
        face.offset = values.is(OFFSET_ON[fill]);
    }

    /** Queued draws keep the array, so a different pattern gets a new one. */
    private int[] stipple() {
        for (int y = 0; y < SIDE; y++) {
            bits[y] = values.getInt(STIPPLE_ROWS, y);
        }
        if (!Arrays.equals(bits, queuedStipple)) {
            queuedStipple = bits.clone();
        }
        return queuedStipple;
    }
}
