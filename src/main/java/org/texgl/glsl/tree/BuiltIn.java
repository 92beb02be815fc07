package org.texgl.glsl.tree;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a built-in function does. */
public sealed interface BuiltIn {
    /** Those that read no texture (GLSL 3.30, chapter 8). */
    enum Function implements BuiltIn {
        RADIANS,
        DEGREES,
        SIN,
        COS,
        TAN,
        ASIN,
        ACOS,
        EXP,
        LOG,
        EXP2,
        LOG2,
        SQRT,
        INVERSE_SQRT,
        ABS,
        SIGN,
        FLOOR,
        CEIL,
        FRACT,
        NORMALIZE,
        ATAN,
        POW,
        REFLECT,
        MOD,
        MIN,
        MAX,
        CLAMP,
        MIX,
        STEP,
        SMOOTHSTEP,
        LENGTH,
        DISTANCE,
        DOT,
        CROSS,
        FACE_FORWARD,
        REFRACT,
        FTRANSFORM,
        MATRIX_COMP_MULT,
        OUTER_PRODUCT,
        TRANSPOSE,
        LESS_THAN,
        LESS_THAN_EQUAL,
        GREATER_THAN,
        GREATER_THAN_EQUAL,
        EQUAL,
        NOT_EQUAL,
        ANY,
        ALL,
        NOT,
        SINH,
        COSH,
        TANH,
        ASINH,
        ACOSH,
        ATANH,
        TRUNC,
        ROUND,
        ROUND_EVEN,
        MODF,
        IS_NAN,
        IS_INF,
        INVERSE,
        DETERMINANT,
        FLOAT_BITS_TO_INT,
        FLOAT_BITS_TO_UINT,
        INT_BITS_TO_FLOAT,
        UINT_BITS_TO_FLOAT,
        TRUNCATE,
        PACK_SNORM_2X16,
        PACK_UNORM_2X16,
        PACK_HALF_2X16,
        PACK_SNORM_4X8,
        PACK_UNORM_4X8,
        UNPACK_SNORM_2X16,
        UNPACK_UNORM_2X16,
        UNPACK_HALF_2X16,
        UNPACK_SNORM_4X8,
        UNPACK_UNORM_4X8,
        EMIT_VERTEX,
        END_PRIMITIVE,
        DFDX,
        DFDY,
        FWIDTH,
        NOISE1,
        NOISE2,
        NOISE3,
        NOISE4;

        private static final Map<String, Function> BY_LETTERS = new HashMap<>();

        static {
            for (Function function : values()) {
                BY_LETTERS.put(function.name().replace("_", ""), function);
            }
        }

        public static Function named(String name) {
            return Objects.requireNonNull(BY_LETTERS.get(name.toUpperCase(Locale.ROOT)), name);
        }

        public boolean isNoise() {
            return this == NOISE1 || this == NOISE2 || this == NOISE3 || this == NOISE4;
        }
    }

    /** A texture function (GLSL 3.30, section 8.7). Its sampler and its coordinates come first, and any offset, bias or gather's channel last. */
    record Texture(Access access, boolean projects, boolean hasOffset) implements BuiltIn {
        /** Which argument is the offset. In a function that has none, that is where a bias would be. */
        public int offsetArgument(Basic sampler) {
            return switch (access) {
                case GRADIENTS -> 4;
                case LOD -> 3;
                case FETCH -> sampler.hasLevels() ? 3 : 2;
                case GATHER -> sampler.isShadow() ? 3 : 2;
                case SIZE, LEVELS, DETAIL, IMPLICIT -> 2;
            };
        }
    }

    /** The last three filter, and differ in where the level of detail comes from. */
    enum Access {
        SIZE,
        LEVELS,
        DETAIL,
        FETCH,
        GATHER,
        IMPLICIT,
        LOD,
        GRADIENTS
    }
}
