package org.texgl.glsl.text;

/** How large a shader may be. Real ones stay far below these, and a larger one gets a quick error. */
public final class Limits {
    public static final int SOURCE_BYTES = 4 << 20;

    /** Those of the text, and again those that macros make. */
    public static final int TOKENS = 1 << 18;

    /** Of statements, expressions, structures and macro arguments. */
    public static final int NESTING = 256;

    /** The scalars in one variable. */
    public static final int VARIABLE_SIZE = 1 << 16;

    /** The characters of a name in GLSL ES 3.00. */
    public static final int ES_NAME = 1024;

    private Limits() {}
}
