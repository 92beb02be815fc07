package org.texgl.state.schema;

/** What a context claims to be. */
public enum Version {
    STRICT_1_1(1, 1),
    GL_1_5(1, 5),
    GL_2_1(2, 1),
    ES_2_0(2, 0);

    /** Ten times the major version, plus the minor. */
    public final int number;

    Version(int major, int minor) {
        number = 10 * major + minor;
    }

    /** The newest of desktop OpenGL that is no later than {@code most}. */
    public static Version of(boolean strict, int most) {
        return strict ? STRICT_1_1 : most < GL_2_1.number ? GL_1_5 : GL_2_1;
    }

    public boolean isEs() {
        return this == ES_2_0;
    }

    public boolean hasShaders() {
        return number >= ES_2_0.number;
    }

    @Override
    public String toString() {
        return (isEs() ? "OpenGL ES " : "") + number / 10 + "." + number % 10;
    }
}
