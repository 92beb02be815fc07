package org.texgl.state.query;

import static org.texgl.state.schema.Enums.*;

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
import org.texgl.state.framebuffer.FramebufferObject;
import org.texgl.state.list.AttributeStack;
import org.texgl.state.list.DisplayLists;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.pixel.PixelMaps;
import org.texgl.state.raster.Rasterization;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.texture.TexParameters;
import org.texgl.state.vertex.Matrices;
import org.texgl.texture.Shape;
import org.texgl.transform.LightModel;
import org.texgl.transform.ViewVolume;

/** What this implementation is: its strings, its limits, and the buffers that it draws in. */
public final class Implementation extends Family {
    private static final Choices STRINGS =
            Choices.of(GL_VENDOR, GL_RENDERER, GL_VERSION, GL_EXTENSIONS).later(GL_SHADING_LANGUAGE_VERSION);
    private static final String EXTENSIONS = """
            GL_ARB_clip_control GL_ARB_depth_buffer_float GL_ARB_depth_clamp GL_ARB_depth_texture \
            GL_ARB_framebuffer_object GL_ARB_half_float_pixel GL_ARB_multisample GL_ARB_multitexture \
            GL_ARB_occlusion_query GL_ARB_pixel_buffer_object GL_ARB_point_parameters GL_ARB_point_sprite \
            GL_ARB_sampler_objects GL_ARB_seamless_cube_map GL_ARB_shadow GL_ARB_sync GL_ARB_texture_border_clamp \
            GL_ARB_texture_compression GL_ARB_texture_compression_rgtc GL_ARB_texture_cube_map \
            GL_ARB_texture_env_add GL_ARB_texture_env_combine GL_ARB_texture_env_crossbar GL_ARB_texture_env_dot3 \
            GL_ARB_texture_filter_anisotropic GL_ARB_texture_float GL_ARB_texture_mirror_clamp_to_edge \
            GL_ARB_texture_mirrored_repeat GL_ARB_texture_non_power_of_two GL_ARB_texture_rectangle \
            GL_ARB_texture_rg GL_ARB_texture_storage GL_ARB_texture_swizzle GL_ARB_transpose_matrix \
            GL_ARB_vertex_buffer_object GL_ARB_window_pos GL_ATI_texture_env_combine3 GL_ATI_texture_mirror_once \
            GL_EXT_abgr GL_EXT_bgra GL_EXT_blend_color GL_EXT_blend_equation_separate GL_EXT_blend_func_separate \
            GL_EXT_blend_minmax GL_EXT_blend_subtract GL_EXT_compiled_vertex_array GL_EXT_copy_texture \
            GL_EXT_draw_range_elements GL_EXT_fog_coord GL_EXT_framebuffer_blit GL_EXT_framebuffer_multisample \
            GL_EXT_framebuffer_object GL_EXT_multi_draw_arrays GL_EXT_packed_depth_stencil GL_EXT_packed_pixels \
            GL_EXT_paletted_texture GL_EXT_pixel_buffer_object GL_EXT_point_parameters GL_EXT_rescale_normal \
            GL_EXT_secondary_color GL_EXT_separate_specular_color GL_EXT_shadow_funcs GL_EXT_stencil_two_side \
            GL_EXT_stencil_wrap GL_EXT_subtexture GL_EXT_texture GL_EXT_texture3D GL_EXT_texture_compression_rgtc \
            GL_EXT_texture_compression_s3tc GL_EXT_texture_cube_map GL_EXT_texture_edge_clamp GL_EXT_texture_env_add \
            GL_EXT_texture_env_combine GL_EXT_texture_env_dot3 GL_EXT_texture_filter_anisotropic \
            GL_EXT_texture_lod_bias GL_EXT_texture_mirror_clamp GL_EXT_texture_object GL_EXT_texture_rectangle \
            GL_EXT_texture_sRGB GL_EXT_texture_sRGB_decode GL_EXT_texture_snorm GL_EXT_texture_swizzle GL_EXT_vertex_array GL_KHR_debug \
            GL_NV_blend_square GL_NV_depth_clamp GL_NV_packed_depth_stencil GL_NV_texgen_reflection \
            GL_NV_texture_env_combine4 GL_NV_texture_rectangle GL_SGIS_generate_mipmap GL_SGIS_texture_border_clamp \
            GL_SGIS_texture_edge_clamp GL_SGIS_texture_lod GL_WIN_swap_hint""";
    private static final String OF_2_1 = """
            GL_ARB_ES2_compatibility GL_ARB_color_buffer_float GL_ARB_draw_buffers GL_ARB_fragment_shader \
            GL_ARB_framebuffer_sRGB GL_ARB_half_float_vertex GL_ARB_map_buffer_range GL_ARB_shader_objects \
            GL_ARB_shader_texture_lod GL_ARB_shading_language_100 GL_ARB_vertex_array_object GL_ARB_vertex_shader""";

    private static final String OF_ES = """
            GL_EXT_blend_minmax GL_EXT_color_buffer_half_float GL_EXT_draw_buffers GL_EXT_frag_depth \
            GL_EXT_map_buffer_range GL_EXT_multi_draw_arrays GL_EXT_read_format_bgra GL_EXT_texture_compression_s3tc \
            GL_EXT_texture_filter_anisotropic GL_EXT_texture_format_BGRA8888 GL_EXT_texture_rg GL_EXT_unpack_subimage \
            GL_OES_depth24 GL_OES_depth_texture GL_OES_element_index_uint GL_OES_fbo_render_mipmap GL_OES_mapbuffer \
            GL_OES_packed_depth_stencil GL_OES_rgb8_rgba8 GL_OES_standard_derivatives GL_OES_surfaceless_context \
            GL_OES_texture_float GL_OES_texture_float_linear GL_OES_texture_half_float GL_OES_texture_half_float_linear \
            GL_OES_texture_npot GL_OES_vertex_array_object GL_OES_vertex_half_float""";

    /** Those of Windows' own OpenGL 1.1. */
    private static final String STRICT_EXTENSIONS = "GL_WIN_swap_hint GL_EXT_bgra GL_EXT_paletted_texture";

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
        SCHEMA.integer(GL_IMPLEMENTATION_COLOR_READ_FORMAT, GL_RGBA);
        SCHEMA.integer(GL_IMPLEMENTATION_COLOR_READ_TYPE, GL_UNSIGNED_BYTE);
        SCHEMA.number(GL_MAX_TEXTURE_LOD_BIAS, TexParameters.MAX_LOD_BIAS);
        SCHEMA.number(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, TexParameters.MAX_ANISOTROPY);
        // Vertices stream through, so these are no real limits.
        SCHEMA.integer(GL_MAX_ELEMENTS_VERTICES, 1 << 20);
        SCHEMA.integer(GL_MAX_ELEMENTS_INDICES, 1 << 20);
        SCHEMA.integer(GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB, Shape.RECTANGLE.maxSide);
        SCHEMA.integer(GL_MAX_RENDERBUFFER_SIZE, Framebuffer.MAX_SIDE);
        SCHEMA.integer(GL_MAX_COLOR_ATTACHMENTS, FramebufferObject.COLORS);
        SCHEMA.integer(GL_MAX_SAMPLES, Samples.COUNT);
        SCHEMA.integer(GL_MAX_SERVER_WAIT_TIMEOUT, 0);
        // The list is of general-purpose formats, and DXT1 with alpha is only for cut-outs.
        SCHEMA.integer(GL_NUM_COMPRESSED_TEXTURE_FORMATS, 3);
        SCHEMA.integer(
                GL_COMPRESSED_TEXTURE_FORMATS,
                GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                GL_COMPRESSED_RGBA_S3TC_DXT5_EXT);
        SCHEMA.integer(GL_MAX_DEBUG_MESSAGE_LENGTH, DebugOutput.MAX_LENGTH);
        SCHEMA.integer(GL_MAX_DEBUG_LOGGED_MESSAGES, DebugOutput.MAX_LOGGED);
        SCHEMA.integer(GL_MAX_DEBUG_GROUP_STACK_DEPTH, DebugCalls.MAX_GROUPS);
        SCHEMA.integer(GL_MAX_LABEL_LENGTH, Labels.MAX_LENGTH);
    }

    private static final Property IMAGE_UNITS = SCHEMA.integer(GL_MAX_TEXTURE_IMAGE_UNITS, 0);

    static {
        SCHEMA.alias(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, IMAGE_UNITS, 0, 1);
    }

    private static final Property SAMPLE_BUFFERS = SCHEMA.integer(GL_SAMPLE_BUFFERS, 0);
    private static final Property SAMPLES = SCHEMA.integer(GL_SAMPLES, 0);

    private final Pipeline pipeline;
    private String extensions;

    public Implementation(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        extensions = version.isEs() ? OF_ES : version.hasShaders() ? OF_2_1 + " " + EXTENSIONS : EXTENSIONS;
        values.put(IMAGE_UNITS, version.hasShaders() ? BoundShader.IMAGE_UNITS : Texturing.UNITS);
    }

    /** WGL_EXT_swap_control is older than WGL's own list of extensions, so programs look for it in GL's. */
    public void listSwapControl() {
        extensions += " WGL_EXT_swap_control";
    }

    public String text(int name) {
        STRINGS.require(strict, "name", name);
        return switch (name) {
            case GL_VENDOR -> "texgl";
            case GL_RENDERER -> "texgl (" + pipeline.policy().describe() + ")";
            case GL_VERSION -> version + " texgl";
            // Programs log this before they look at the version, and crash on null.
            case GL_SHADING_LANGUAGE_VERSION ->
                version.isEs() ? "OpenGL ES GLSL ES 1.00" : version.hasShaders() ? "1.20" : "0.00 texgl has no shaders";
            default -> strict ? STRICT_EXTENSIONS : extensions;
        };
    }

    @Override
    public void refresh() {
        FramebufferFormat format = pipeline.format();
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
