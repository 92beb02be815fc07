package org.texgl.state.query;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import org.texgl.algebra.Patch;
import org.texgl.environment.Texturing;
import org.texgl.fragment.interpolate.Subpixel;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.FramebufferFormat;
import org.texgl.framebuffer.Samples;
import org.texgl.shader.run.BoundShader;
import org.texgl.state.debug.DebugCalls;
import org.texgl.state.debug.DebugOutput;
import org.texgl.state.debug.Labels;
import org.texgl.state.feedback.Selection;
import org.texgl.state.format.InternalFormats;
import org.texgl.state.framebuffer.FramebufferObject;
import org.texgl.state.list.AttributeStack;
import org.texgl.state.list.DisplayLists;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelMaps;
import org.texgl.state.raster.Rasterization;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.EsApi;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.texture.BufferTextures;
import org.texgl.state.texture.TexParameters;
import org.texgl.state.vertex.Matrices;
import org.texgl.texture.Shape;
import org.texgl.transform.LightModel;
import org.texgl.transform.ViewVolume;

/** What this implementation is: its strings, its limits, and the buffers that it draws in. */
public final class Implementation extends Family {
    private static final Choices STRINGS =
            Choices.of(GL_VENDOR, GL_RENDERER, GL_VERSION, GL_EXTENSIONS).later(GL_SHADING_LANGUAGE_VERSION);

    private static final double SIZE_STEP = 1.0 / 16;

    private static final Schema SCHEMA = new Schema(0);
    private static final Property DOUBLE_BUFFER = SCHEMA.flag(GL_DOUBLEBUFFER, 0);
    /** Red, green, blue, alpha, depth, stencil, and the four of the accumulation buffer. */
    private static final Property[] BITS = new Property[10];

    static {
        for (int i = 0; i < BITS.length; i++) {
            BITS[i] = SCHEMA.integer(GL_RED_BITS + i, 0);
        }
        SCHEMA.flag(GL_RGBA_MODE, 1);
        SCHEMA.flag(GL_INDEX_MODE, 0);
        SCHEMA.flag(GL_STEREO, 0);
        SCHEMA.integer(GL_INDEX_BITS, 0);
        SCHEMA.integer(GL_AUX_BUFFERS, 0);
        SCHEMA.integer(GL_SUBPIXEL_BITS, Subpixel.BITS);
        SCHEMA.integer(GL_MAX_LIGHTS, LightModel.LIGHTS);
        SCHEMA.integer(GL_MAX_CLIP_PLANES, ViewVolume.USER_PLANES);
        SCHEMA.integer(GL_MAX_MODELVIEW_STACK_DEPTH, Matrices.MAX_DEPTH);
        SCHEMA.integer(GL_MAX_PROJECTION_STACK_DEPTH, Matrices.MAX_DEPTH);
        SCHEMA.integer(GL_MAX_TEXTURE_STACK_DEPTH, Matrices.MAX_DEPTH);
        SCHEMA.integer(GL_MAX_ATTRIB_STACK_DEPTH, AttributeStack.MAX_DEPTH);
        SCHEMA.integer(GL_MAX_CLIENT_ATTRIB_STACK_DEPTH, AttributeStack.MAX_DEPTH);
        SCHEMA.integer(GL_MAX_NAME_STACK_DEPTH, Selection.MAX_DEPTH);
        SCHEMA.integer(GL_MAX_LIST_NESTING, DisplayLists.MAX_NESTING);
        SCHEMA.integer(GL_MAX_EVAL_ORDER, Patch.MAX_ORDER);
        SCHEMA.integer(GL_MAX_PIXEL_MAP_TABLE, PixelMaps.MAX_SIZE);
        SCHEMA.integer(GL_MAX_TEXTURE_SIZE, Shape.PLANE.maxSide);
        SCHEMA.integer(GL_MAX_VIEWPORT_DIMS, Framebuffer.MAX_SIDE, Framebuffer.MAX_SIDE);
        SCHEMA.number(GL_POINT_SIZE_RANGE, SIZE_STEP, Rasterization.MAX_SIZE);
        SCHEMA.number(GL_POINT_SIZE_GRANULARITY, SIZE_STEP);
        SCHEMA.number(GL_LINE_WIDTH_RANGE, SIZE_STEP, Rasterization.MAX_SIZE);
        SCHEMA.number(GL_LINE_WIDTH_GRANULARITY, SIZE_STEP);
        SCHEMA.later().number(GL_ALIASED_POINT_SIZE_RANGE, 1, Rasterization.MAX_SIZE);
        SCHEMA.number(GL_ALIASED_LINE_WIDTH_RANGE, 1, Rasterization.MAX_SIZE);
        SCHEMA.integer(GL_MAX_3D_TEXTURE_SIZE, Shape.VOLUME.maxSide);
        SCHEMA.integer(GL_MAX_CUBE_MAP_TEXTURE_SIZE, Shape.CUBE.maxSide);
        SCHEMA.integer(GL_MAX_TEXTURE_UNITS, Texturing.UNITS);
        // These are OpenGL 2.0's, but programs that find multitexturing ask for them without a look at the version.
        SCHEMA.integer(GL_MAX_TEXTURE_COORDS, Texturing.UNITS);
        SCHEMA.integer(GL_MAX_DRAW_BUFFERS, Framebuffer.COLORS);
        SCHEMA.integer(GL_MAX_ELEMENT_INDEX, (double) 0xFFFFFFFFL);
        SCHEMA.number(GL_MAX_TEXTURE_LOD_BIAS, TexParameters.MAX_LOD_BIAS);
        SCHEMA.number(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, TexParameters.MAX_ANISOTROPY);
        // Vertices stream through, so these are no real limits.
        SCHEMA.integer(GL_MAX_ELEMENTS_VERTICES, 1 << 20);
        SCHEMA.integer(GL_MAX_ELEMENTS_INDICES, 1 << 20);
        SCHEMA.integer(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, Shape.RECTANGLE.maxSide);
        SCHEMA.integer(GL_MAX_RENDERBUFFER_SIZE, Framebuffer.MAX_SIDE);
        SCHEMA.integer(GL_MAX_COLOR_ATTACHMENTS, FramebufferObject.COLORS);
        SCHEMA.integer(GL_MAX_SAMPLES, Samples.COUNT);
        SCHEMA.integer(GL_MAX_COLOR_TEXTURE_SAMPLES, Samples.COUNT);
        SCHEMA.integer(GL_MAX_DEPTH_TEXTURE_SAMPLES, Samples.COUNT);
        SCHEMA.integer(GL_MAX_INTEGER_SAMPLES, Samples.COUNT);
        SCHEMA.integer(GL_MAX_SAMPLE_MASK_WORDS, 1);
        SCHEMA.integer(GL_MAX_DUAL_SOURCE_DRAW_BUFFERS, 1);
        SCHEMA.integer(GL_MAX_ARRAY_TEXTURE_LAYERS, Shape.MAX_LAYERS);
        SCHEMA.integer(GL_MAX_TEXTURE_BUFFER_SIZE, BufferTextures.MOST_TEXELS);
        SCHEMA.integer(GL_TEXTURE_BUFFER_OFFSET_ALIGNMENT, BufferTextures.ALIGNMENT);
        SCHEMA.flag(GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION, 0);
        // glWaitSync never has to wait, so any limit holds.
        SCHEMA.integer(GL_MAX_SERVER_WAIT_TIMEOUT, Integer.MAX_VALUE);

        SCHEMA.integer(GL_MAX_DEBUG_MESSAGE_LENGTH, DebugOutput.MAX_LENGTH);
        SCHEMA.integer(GL_MAX_DEBUG_LOGGED_MESSAGES, DebugOutput.MAX_LOGGED);
        SCHEMA.integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH, DebugCalls.MAX_GROUPS);
        SCHEMA.integer(GL_MAX_LABEL_LENGTH, Labels.MAX_LENGTH);
    }

    /** The desktop lists only formats for general use, and DXT1 with alpha is for cut-outs. */
    private static final Choices GENERAL_COMPRESSED = Choices.of(
            GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);

    private static final Property COMPRESSED_COUNT = SCHEMA.integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS, 0);
    private static final Property COMPRESSED = SCHEMA.integer(
                    GL_COMPRESSED_TEXTURE_FORMATS, new double[InternalFormats.COMPRESSED.count(false)])
            .countedBy(COMPRESSED_COUNT);
    private static final Property IMAGE_UNITS = SCHEMA.integer(GL_MAX_TEXTURE_IMAGE_UNITS, 0);
    private static final Property ALL_IMAGE_UNITS = SCHEMA.integer(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, 0);
    private static final Property MAJOR_VERSION = SCHEMA.integer(GL_MAJOR_VERSION, 0);
    private static final Property MINOR_VERSION = SCHEMA.integer(GL_MINOR_VERSION, 0);
    private static final Property PROFILE = SCHEMA.integer(GL_CONTEXT_PROFILE_MASK, 0);
    private static final Property EXTENSION_COUNT = SCHEMA.integer(GL_NUM_EXTENSIONS, 0);

    private static final Property SAMPLE_BUFFERS = SCHEMA.integer(GL_SAMPLE_BUFFERS, 0);
    private static final Property SAMPLES = SCHEMA.integer(GL_SAMPLES, 0);

    private final Pipeline pipeline;
    private final List<String> extensions;

    public Implementation(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        extensions = new ArrayList<>(version.extensions());
        values.put(IMAGE_UNITS, version.hasShaders() ? BoundShader.MOST_SAMPLERS : Texturing.UNITS);
        values.put(ALL_IMAGE_UNITS, version.hasShaders() ? BoundShader.IMAGE_UNITS : Texturing.UNITS);
        values.put(MAJOR_VERSION, Math.floorDiv(version.claimed(), 10));
        values.put(MINOR_VERSION, version.claimed() % 10);
        values.put(PROFILE, version.isCore() ? GL_CONTEXT_CORE_PROFILE_BIT : GL_CONTEXT_COMPATIBILITY_PROFILE_BIT);
        for (int format : InternalFormats.COMPRESSED.values()) {
            if (version.isEs() ? EsApi.of(version).hasConstant(format) : GENERAL_COMPRESSED.accepts(false, format)) {
                values.putAt(COMPRESSED, values.getInt(COMPRESSED_COUNT), format);
                values.put(COMPRESSED_COUNT, values.getInt(COMPRESSED_COUNT) + 1);
            }
        }
    }

    /** WGL_EXT_swap_control is older than WGL's own list of extensions, so programs look for it in GL's. */
    public void listSwapControl() {
        if (!strict) {
            // The list must still fit old games, and this one has a twin from the ARB.
            extensions.remove("GL_AMD_seamless_cubemap_per_texture");
            extensions.add("WGL_EXT_swap_control");
        }
    }

    public String text(int name, int index) {
        if (name != GL_EXTENSIONS) {
            throw GlError.invalidEnum("name is {e}; accepted: GL_EXTENSIONS", name);
        }
        GlError.requireWithin("index", Integer.toUnsignedLong(index), 0, extensions.size() - 1L);
        return extensions.get(index);
    }

    public String text(int name) {
        STRINGS.require(strict, "name", name);
        return switch (name) {
            case GL_VENDOR -> "texgl";
            case GL_RENDERER -> "texgl (" + pipeline.policy().describe() + ")";
            case GL_VERSION -> version + " texgl";
            // Programs log this before they look at the version, and crash on null.
            case GL_SHADING_LANGUAGE_VERSION ->
                version.hasShaders()
                        ? (version.isEs() ? "OpenGL ES GLSL ES " : "") + version.latestGlsl() / 100 + "."
                                + version.latestGlsl() / 10 % 10 + "0"
                        : "0.00 texgl has no shaders";
            default -> String.join(" ", extensions);
        };
    }

    @Override
    public void refresh() {
        FramebufferFormat format = pipeline.format();
        values.put(EXTENSION_COUNT, extensions.size());
        values.put(DOUBLE_BUFFER, format.doubleBuffered());
        for (int channel = 0; channel < 4; channel++) {
            values.put(BITS[channel], pipeline.drawTarget().colorBits(channel));
            values.put(BITS[6 + channel], format.accum() ? FramebufferFormat.ACCUM_BITS : 0);
        }
        values.put(SAMPLE_BUFFERS, format.multisampled());
        values.put(SAMPLES, format.samples());
        values.put(BITS[4], format.depthBits());
        values.put(BITS[5], format.stencil() ? FramebufferFormat.STENCIL_BITS : 0);
    }
}
