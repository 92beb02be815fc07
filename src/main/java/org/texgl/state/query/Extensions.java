package org.texgl.state.query;

import java.util.List;
import org.texgl.state.schema.Version;

/** The extensions that each version lists. */
final class Extensions {
    private static final String OF_1_5 = """
            GL_ARB_clip_control GL_ARB_depth_buffer_float GL_ARB_depth_clamp GL_ARB_depth_texture \
            GL_ARB_framebuffer_object GL_ARB_half_float_pixel GL_ARB_multisample GL_ARB_occlusion_query \
            GL_ARB_pixel_buffer_object GL_ARB_sampler_objects GL_ARB_seamless_cube_map GL_ARB_shadow GL_ARB_sync \
            GL_ARB_texture_border_clamp GL_ARB_texture_compression GL_ARB_texture_compression_rgtc \
            GL_ARB_texture_cube_map GL_ARB_texture_filter_anisotropic GL_ARB_texture_float \
            GL_ARB_texture_mirror_clamp_to_edge GL_ARB_texture_mirrored_repeat GL_ARB_texture_non_power_of_two \
            GL_ARB_texture_rectangle GL_ARB_texture_rg GL_ARB_texture_storage GL_ARB_texture_swizzle \
            GL_ARB_vertex_buffer_object GL_ATI_texture_mirror_once GL_EXT_abgr GL_EXT_bgra GL_EXT_blend_color \
            GL_EXT_blend_equation_separate GL_EXT_blend_func_separate GL_EXT_blend_minmax GL_EXT_blend_subtract \
            GL_EXT_copy_texture GL_EXT_draw_range_elements GL_EXT_framebuffer_blit GL_EXT_framebuffer_multisample \
            GL_EXT_framebuffer_object GL_EXT_multi_draw_arrays GL_EXT_packed_depth_stencil GL_EXT_packed_pixels \
            GL_EXT_pixel_buffer_object GL_EXT_shadow_funcs GL_EXT_stencil_wrap GL_EXT_subtexture GL_EXT_texture3D \
            GL_EXT_texture_compression_rgtc GL_EXT_texture_compression_s3tc GL_EXT_texture_cube_map \
            GL_EXT_texture_edge_clamp GL_EXT_texture_filter_anisotropic GL_EXT_texture_lod_bias \
            GL_EXT_texture_mirror_clamp GL_EXT_texture_rectangle GL_EXT_texture_sRGB GL_EXT_texture_sRGB_decode \
            GL_EXT_texture_snorm GL_EXT_texture_swizzle GL_KHR_debug GL_NV_blend_square GL_NV_depth_clamp \
            GL_NV_packed_depth_stencil GL_NV_texture_rectangle GL_SGIS_texture_border_clamp \
            GL_SGIS_texture_edge_clamp GL_SGIS_texture_lod""";
    private static final String OF_FIXED_FUNCTION = """
            GL_ARB_multitexture GL_ARB_point_parameters GL_ARB_point_sprite GL_ARB_texture_env_add \
            GL_ARB_texture_env_combine GL_ARB_texture_env_crossbar GL_ARB_texture_env_dot3 GL_ARB_transpose_matrix \
            GL_ARB_window_pos GL_ATI_texture_env_combine3 GL_EXT_compiled_vertex_array GL_EXT_fog_coord \
            GL_EXT_paletted_texture GL_EXT_point_parameters GL_EXT_rescale_normal GL_EXT_secondary_color \
            GL_EXT_separate_specular_color GL_EXT_stencil_two_side GL_EXT_texture GL_EXT_texture_env_add \
            GL_EXT_texture_env_combine GL_EXT_texture_env_dot3 GL_EXT_texture_object GL_EXT_vertex_array \
            GL_NV_texgen_reflection GL_NV_texture_env_combine4 GL_SGIS_generate_mipmap GL_WIN_swap_hint""";
    private static final String OF_2_1 = """
            GL_ARB_ES2_compatibility GL_ARB_draw_buffers GL_ARB_fragment_shader GL_ARB_framebuffer_sRGB \
            GL_ARB_half_float_vertex GL_ARB_map_buffer_range GL_ARB_shader_objects GL_ARB_shader_texture_lod \
            GL_ARB_shading_language_100 GL_ARB_vertex_array_object GL_ARB_vertex_shader""";
    private static final String OF_3_3 = """
            GL_ARB_blend_func_extended GL_ARB_copy_buffer GL_ARB_draw_elements_base_vertex GL_ARB_draw_instanced \
            GL_ARB_explicit_attrib_location GL_ARB_fragment_coord_conventions GL_ARB_instanced_arrays \
            GL_ARB_occlusion_query2 GL_ARB_provoking_vertex GL_ARB_shader_bit_encoding GL_ARB_texture_buffer_object \
            GL_ARB_texture_buffer_object_rgb32 GL_ARB_texture_multisample GL_ARB_texture_rgb10_a2ui \
            GL_ARB_timer_query GL_ARB_uniform_buffer_object GL_ARB_vertex_array_bgra \
            GL_ARB_vertex_type_2_10_10_10_rev GL_EXT_draw_buffers2 GL_EXT_draw_instanced GL_EXT_framebuffer_sRGB \
            GL_EXT_packed_float GL_EXT_provoking_vertex GL_EXT_texture_array GL_EXT_texture_integer \
            GL_EXT_texture_shared_exponent GL_EXT_timer_query GL_EXT_transform_feedback GL_EXT_vertex_array_bgra \
            GL_ARB_robustness GL_NV_conditional_render""";
    private static final String OF_ES = """
            GL_EXT_blend_minmax GL_EXT_color_buffer_half_float GL_EXT_draw_buffers GL_EXT_frag_depth \
            GL_EXT_map_buffer_range GL_EXT_multi_draw_arrays GL_EXT_read_format_bgra GL_EXT_texture_compression_s3tc \
            GL_EXT_texture_filter_anisotropic GL_EXT_texture_format_BGRA8888 GL_EXT_texture_rg \
            GL_EXT_unpack_subimage GL_OES_depth24 GL_OES_depth_texture GL_OES_element_index_uint \
            GL_OES_fbo_render_mipmap GL_OES_mapbuffer GL_OES_packed_depth_stencil GL_OES_rgb8_rgba8 \
            GL_OES_standard_derivatives GL_OES_surfaceless_context GL_OES_texture_float GL_OES_texture_float_linear \
            GL_OES_texture_half_float GL_OES_texture_half_float_linear GL_OES_texture_npot \
            GL_OES_vertex_array_object GL_OES_vertex_half_float GL_EXT_robustness""";

    private Extensions() {}

    static List<String> of(Version version) {
        String withShaders = OF_1_5 + " " + OF_FIXED_FUNCTION + " " + OF_2_1 + " GL_ARB_color_buffer_float";
        String names = switch (version) {
            // Those of Windows' own OpenGL 1.1.
            case STRICT_1_1 -> "GL_WIN_swap_hint GL_EXT_bgra GL_EXT_paletted_texture";
            case GL_1_5 -> OF_1_5 + " " + OF_FIXED_FUNCTION;
            case GL_2_1 -> withShaders;
            case GL_3_3 -> withShaders + " " + OF_3_3 + " GL_ARB_compatibility GL_NV_primitive_restart";
            case CORE_3_3 -> OF_1_5 + " " + OF_2_1 + " " + OF_3_3;
            case ES_2_0 -> OF_ES;
        };
        return List.of(names.split(" ", -1));
    }
}
