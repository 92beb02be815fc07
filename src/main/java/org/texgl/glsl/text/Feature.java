package org.texgl.glsl.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What only some dialects of GLSL have, and which those are. In the notation, 130+ is GLSL 1.30 and all later versions for
 * the desktop, 110 is that version alone, es1 and es3 are GLSL ES 1.00 and 3.00, and es is both. Any other word is an
 * extension that also brings the feature.
 */
public enum Feature {
    // Names and scopes
    SHARED_NAMES("110"),
    LOCAL_PROTOTYPES("110"),
    HIDDEN_BUILT_INS("110"),
    NESTED_STRUCTURES("110"),
    REDEFINED_BUILT_INS("110+"),
    REPEATED_PROTOTYPES("110+ es3"),
    /** A function's body is a scope inside that of its parameters. */
    BODY_SCOPES("es1"),
    /** A loop's body is a scope inside that of its header. */
    LOOP_BODY_SCOPES("110+"),
    OVERLOADED_BUILT_INS("110+ es1"),
    // Keywords and reserved words, which Cursor lists
    WORDS_BEFORE_ES_3("110+ es1"),
    WORDS_OF_120("120+"),
    WORDS_OF_130("130+"),
    WORDS_OF_ES("es"),
    WORDS_OF_ES_3("es3"),
    WORDS_OF_SHADER_4("EXT_gpu_shader4"),

    // The preprocessor
    /** An undefined name in a condition is 0, and an extension's macro can be undefined. */
    LAX_MACROS("110+"),
    /** A line directive numbers the next line, and not its own. */
    NEXT_LINE_NUMBERS("330+ es"),
    PROFILES("150+"),
    LATE_EXTENSIONS("110+ es1"),
    TOKEN_PASTING("110+ es1"),
    LONG_NAMES("110+ es1"),

    // Types and expressions
    ARRAY_TYPES("120+ es"),
    ARRAY_VALUES("120+ es3"),
    ARRAYS_IN_STRUCTURE_VALUES("110+ es3"),
    UNSIZED_ARRAYS("110+"),
    CONSTANT_SEQUENCES("110+ es1"),
    SEQUENCES_IN_SIZES("es1"),
    INITIALIZER_LISTS("420+ ARB_shading_language_420pack"),
    /** A local constant can have any initializer, and a returned value is converted. */
    LAX_VALUES("420+ ARB_shading_language_420pack"),
    /** A scalar has swizzles, and vectors and matrices have length(). */
    LAX_SELECTIONS("420+ ARB_shading_language_420pack"),
    CONSTANT_CALLS("120+ es"),
    CONVERSIONS("120+"),
    MATRIX_FROM_MATRIX("120+ es"),
    NON_SQUARE_MATRICES("120+ es3"),
    INTEGERS("130+ es3 EXT_gpu_shader4"),
    /** It spells uint as two words. */
    UNSIGNED_INT("EXT_gpu_shader4"),
    SWITCH("130+ es3"),
    VARIABLE_GLOBAL_INITIALIZERS("110+"),
    UNIFORM_INITIALIZERS("120+"),
    PRECISIONS("130+ es"),
    /** Precisions must be given, and must agree. */
    BINDING_PRECISIONS("es"),
    DEFAULT_SAMPLER_PRECISIONS("110+ es1"),

    // Inputs and outputs
    INVARIANCE("120+ es"),
    INVARIANT_COLORS("130+ es"),
    INTERPOLATION("130+ es3 EXT_gpu_shader4"),
    /** A varying can be flat, before or after its centroid, and a fragment shader's `varying out' is an output. */
    QUALIFIED_VARYINGS("EXT_gpu_shader4"),
    OLD_OUTPUTS("110+ es1"),
    /** Inputs and outputs are held to the rules of GLSL ES 3.00, sections 4.3.4 to 4.3.8 and 4.6.1. */
    STRICT_INTERFACES("es3"),
    MATCHING_INVARIANCE("110 120 130 140 150 330 400 410 es1"),
    ANY_QUALIFIER_ORDER("420+ ARB_shading_language_420pack"),
    BINDINGS("420+ ARB_shading_language_420pack"),
    IN_AND_OUT("130+ es3 ARB_explicit_attrib_location ARB_fragment_coord_conventions EXT_gpu_shader4"),
    LOCATIONS("330+ es3 ARB_explicit_attrib_location"),
    ATTRIBUTE_LOCATIONS("130+"),
    CONVENTIONS("150+ ARB_fragment_coord_conventions"),
    UNIFORM_BLOCKS("140+ es3 ARB_uniform_buffer_object"),
    INSTANCE_NAMES("150+ es3"),
    VARYING_BLOCKS("150+"),
    VARYING_STRUCTURES("150+ es3"),
    ATTRIBUTE_ARRAYS("150+"),
    GEOMETRY_SHADERS("150+"),
    OPTIONAL_POSITION("140+ es"),
    UNWRITTEN_VARYINGS("130+ es"),

    // Built-in variables
    FIXED_FUNCTION("110 120 130 ARB_compatibility"),
    COMPONENT_LIMITS("110+"),
    CLIP_DISTANCES("130+"),
    TEXEL_OFFSETS("130+ es3 ARB_shading_language_420pack"),
    VERTEX_ID("130+ es3 EXT_gpu_shader4"),
    INSTANCE_ID("140+ es3 ARB_draw_instanced EXT_gpu_shader4"),
    INSTANCE_ID_ARB("ARB_draw_instanced"),
    PRIMITIVE_ID("150+ EXT_gpu_shader4"),
    /** As in Mesa, all have them. The extensions are here so that shaders can ask for them. */
    DRAW_BUFFERS("110+ es ARB_draw_buffers EXT_draw_buffers"),
    FRAGMENT_DEPTH("110+ es3"),
    FRAGMENT_DEPTH_EXT("EXT_frag_depth"),

    // Built-in functions. Programs made on Mesa use some of 1.30's on ints before that, and determinant in 1.40.
    INT_FUNCTIONS("110+ es3"),
    FUNCTIONS_OF_130("130+ es3"),
    ROUND("130+ es3 EXT_gpu_shader4"),
    TRUNCATE("EXT_gpu_shader4"),
    INVERSES("140+ es3"),
    PACKING("420+ es3 ARB_shading_language_packing"),
    BYTE_PACKING("400+ ARB_shading_language_packing"),
    BIT_ENCODING("330+ es3 ARB_shader_bit_encoding"),
    DERIVATIVES("110+ es3 OES_standard_derivatives"),
    NOISE("110+"),

    // Samplers and look-ups
    SAMPLERS_1D("110+"),
    SAMPLERS_3D("110+ es3 OES_texture_3D"),
    SHADOW_SAMPLERS("110+ es3"),
    CUBE_SHADOW_SAMPLERS("130+ es3 EXT_gpu_shader4"),
    RECTANGLES("140+ ARB_texture_rectangle"),
    ARRAY_SAMPLERS("130+ es3 EXT_texture_array EXT_gpu_shader4"),
    BUFFER_SAMPLERS("140+ EXT_gpu_shader4"),
    INTEGER_RECTANGLES("140+ EXT_gpu_shader4"),
    MULTISAMPLE_SAMPLERS("150+ ARB_texture_multisample"),
    CUBE_ARRAY_SAMPLERS("400+ ARB_texture_cube_map_array"),
    VARIABLE_SAMPLER_INDICES("110 120 es1"),
    /** Such as texture2D, which name their sampler's type. */
    NAMED_LOOK_UPS("110+ es1"),
    NAMED_ARRAY_LOOK_UPS("EXT_texture_array EXT_gpu_shader4"),
    /** Those with offsets or gradients, those of integers, and such as texelFetch2D. */
    NAMED_LATER_LOOK_UPS("EXT_gpu_shader4"),
    /** Such as texture2DLodEXT. */
    NAMED_LOOK_UPS_EXT("EXT_shader_texture_lod"),
    /** The first has such as texture2DLod outside vertex shaders, and the second texture2DGradARB. */
    NAMED_LOD_EVERYWHERE("130+ ARB_shader_texture_lod EXT_gpu_shader4"),
    NAMED_GRADIENTS_ARB("ARB_shader_texture_lod"),
    /** Such as texture, which gives a comparison's result as one float. */
    OVERLOADED_LOOK_UPS("130+ es3"),
    ARRAY_SHADOW_OFFSETS("130+ EXT_gpu_shader4"),
    GATHER("400+ ARB_texture_gather"),
    QUERY_LOD("400+ ARB_texture_query_lod"),
    QUERY_LEVELS("430+ ARB_texture_query_levels");

    /** All that bring any. */
    static final Set<String> EXTENSIONS = new HashSet<>();

    static {
        for (Feature feature : values()) {
            EXTENSIONS.addAll(feature.extensions);
        }
    }

    @SuppressWarnings("ImmutableEnumChecker")
    final Set<Integer> versions = new TreeSet<>();

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> extensions = new ArrayList<>();

    Feature(String where) {
        for (String word : where.split(" ", -1)) {
            switch (word) {
                case "es" -> versions.addAll(List.of(Dialect.ES_1, Dialect.ES_3));
                case "es1" -> versions.add(Dialect.ES_1);
                case "es3" -> versions.add(Dialect.ES_3);
                case String name when !Character.isDigit(name.charAt(0)) -> extensions.add("GL_" + name);
                default -> {
                    int first = Integer.parseInt(word.replace("+", ""));
                    int at = Dialect.DESKTOP.indexOf(first);
                    versions.addAll(Dialect.DESKTOP.subList(at, word.endsWith("+") ? Dialect.DESKTOP.size() : at + 1));
                }
            }
        }
    }
}
