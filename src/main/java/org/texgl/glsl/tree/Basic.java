package org.texgl.glsl.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The types that have keywords. */
public enum Basic implements Type {
    VOID("void", Kind.NONE, 0, 0),
    FLOAT("float", Kind.FLOAT, 1, 1),
    VEC2("vec2", Kind.FLOAT, 1, 2),
    VEC3("vec3", Kind.FLOAT, 1, 3),
    VEC4("vec4", Kind.FLOAT, 1, 4),
    INT("int", Kind.INT, 1, 1),
    IVEC2("ivec2", Kind.INT, 1, 2),
    IVEC3("ivec3", Kind.INT, 1, 3),
    IVEC4("ivec4", Kind.INT, 1, 4),
    BOOL("bool", Kind.BOOL, 1, 1),
    BVEC2("bvec2", Kind.BOOL, 1, 2),
    BVEC3("bvec3", Kind.BOOL, 1, 3),
    BVEC4("bvec4", Kind.BOOL, 1, 4),
    MAT2("mat2", Kind.FLOAT, 2, 2),
    MAT3("mat3", Kind.FLOAT, 3, 3),
    MAT4("mat4", Kind.FLOAT, 4, 4),
    MAT2X3("mat2x3", Kind.FLOAT, 2, 3),
    MAT2X4("mat2x4", Kind.FLOAT, 2, 4),
    MAT3X2("mat3x2", Kind.FLOAT, 3, 2),
    MAT3X4("mat3x4", Kind.FLOAT, 3, 4),
    MAT4X2("mat4x2", Kind.FLOAT, 4, 2),
    MAT4X3("mat4x3", Kind.FLOAT, 4, 3),
    SAMPLER_1D("sampler1D", Kind.SAMPLER, 1, 1),
    SAMPLER_2D("sampler2D", Kind.SAMPLER, 1, 1),
    SAMPLER_3D("sampler3D", Kind.SAMPLER, 1, 1),
    SAMPLER_CUBE("samplerCube", Kind.SAMPLER, 1, 1),
    SAMPLER_1D_SHADOW("sampler1DShadow", Kind.SAMPLER, 1, 1),
    SAMPLER_2D_SHADOW("sampler2DShadow", Kind.SAMPLER, 1, 1),
    SAMPLER_2D_RECT("sampler2DRect", Kind.SAMPLER, 1, 1),
    SAMPLER_2D_RECT_SHADOW("sampler2DRectShadow", Kind.SAMPLER, 1, 1),
    UINT("uint", Kind.UINT, 1, 1),
    UVEC2("uvec2", Kind.UINT, 1, 2),
    UVEC3("uvec3", Kind.UINT, 1, 3),
    UVEC4("uvec4", Kind.UINT, 1, 4),
    SAMPLER_1D_ARRAY("sampler1DArray"),
    SAMPLER_2D_ARRAY("sampler2DArray"),
    SAMPLER_BUFFER("samplerBuffer"),
    SAMPLER_1D_ARRAY_SHADOW("sampler1DArrayShadow"),
    SAMPLER_2D_ARRAY_SHADOW("sampler2DArrayShadow"),
    SAMPLER_CUBE_SHADOW("samplerCubeShadow"),
    INT_SAMPLER_1D("isampler1D"),
    INT_SAMPLER_2D("isampler2D"),
    INT_SAMPLER_3D("isampler3D"),
    INT_SAMPLER_CUBE("isamplerCube"),
    INT_SAMPLER_2D_RECT("isampler2DRect"),
    INT_SAMPLER_1D_ARRAY("isampler1DArray"),
    INT_SAMPLER_2D_ARRAY("isampler2DArray"),
    INT_SAMPLER_BUFFER("isamplerBuffer"),
    UINT_SAMPLER_1D("usampler1D"),
    UINT_SAMPLER_2D("usampler2D"),
    UINT_SAMPLER_3D("usampler3D"),
    UINT_SAMPLER_CUBE("usamplerCube"),
    UINT_SAMPLER_2D_RECT("usampler2DRect"),
    UINT_SAMPLER_1D_ARRAY("usampler1DArray"),
    UINT_SAMPLER_2D_ARRAY("usampler2DArray"),
    UINT_SAMPLER_BUFFER("usamplerBuffer"),
    SAMPLER_2D_MS("sampler2DMS"),
    INT_SAMPLER_2D_MS("isampler2DMS"),
    UINT_SAMPLER_2D_MS("usampler2DMS"),
    SAMPLER_2D_MS_ARRAY("sampler2DMSArray"),
    INT_SAMPLER_2D_MS_ARRAY("isampler2DMSArray"),
    UINT_SAMPLER_2D_MS_ARRAY("usampler2DMSArray"),
    SAMPLER_CUBE_ARRAY("samplerCubeArray"),
    SAMPLER_CUBE_ARRAY_SHADOW("samplerCubeArrayShadow"),
    INT_SAMPLER_CUBE_ARRAY("isamplerCubeArray"),
    UINT_SAMPLER_CUBE_ARRAY("usamplerCubeArray");

    public enum Kind {
        NONE,
        FLOAT,
        INT,
        UINT,
        BOOL,
        SAMPLER
    }

    private static final List<Basic> ALL = List.of(values());
    private static final Map<String, Basic> BY_KEYWORD = new HashMap<>();

    static {
        for (Basic type : ALL) {
            BY_KEYWORD.put(type.keyword, type);
            if (type.isMatrix()) {
                BY_KEYWORD.put("mat" + type.columns + "x" + type.rows, type);
            }
        }
    }

    public final Kind kind;
    public final int columns;
    public final int rows;
    private final String keyword;

    Basic(String sampler) {
        this(sampler, Kind.SAMPLER, 1, 1);
    }

    Basic(String keyword, Kind kind, int columns, int rows) {
        this.keyword = keyword;
        this.kind = kind;
        this.columns = columns;
        this.rows = rows;
    }

    public static @Nullable Basic named(String keyword) {
        return BY_KEYWORD.get(keyword);
    }

    public static Set<String> keywords() {
        return BY_KEYWORD.keySet();
    }

    public static Basic of(Kind kind, int columns, int rows) {
        for (Basic type : ALL) {
            if (type.kind == kind && type.columns == columns && type.rows == rows) {
                return type;
            }
        }
        throw new IllegalArgumentException("no type has " + columns + " columns of " + rows + " " + kind);
    }

    public boolean isMatrix() {
        return columns > 1;
    }

    public boolean isVector() {
        return columns == 1 && rows > 1;
    }

    public boolean isNumeric() {
        return kind == Kind.FLOAT || isInteger();
    }

    public boolean isInteger() {
        return kind == Kind.INT || kind == Kind.UINT;
    }

    public boolean isShadow() {
        return keyword.endsWith("Shadow");
    }

    /** Whether a sampler's keyword has a part, such as Cube, Rect, Array, Buffer or MS. */
    public boolean is(String part) {
        return keyword.contains(part);
    }

    /** How many coordinates a sampler takes, without a layer or the one to compare. */
    public int dimensions() {
        return is("Cube") || is("3D") ? 3 : is("2D") ? 2 : 1;
    }

    /** The same with any layer. */
    public int coordinates() {
        return dimensions() + (is("Array") ? 1 : 0);
    }

    /** What a sampler's texels hold. */
    public Kind texelKind() {
        return keyword.startsWith("i") ? Kind.INT : keyword.startsWith("u") ? Kind.UINT : Kind.FLOAT;
    }

    public boolean hasLevels() {
        return !is("Rect") && !is("Buffer") && !is("MS");
    }

    @Override
    public int size() {
        return columns * rows;
    }

    @Override
    public boolean holds(Kind other) {
        return kind == other;
    }

    @Override
    public String toString() {
        return keyword;
    }
}
