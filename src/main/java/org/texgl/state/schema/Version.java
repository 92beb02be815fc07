package org.texgl.state.schema;

import java.util.List;
import org.texgl.runtime.Program;

/** What a context claims to be. */
public enum Version {
    STRICT_1_1(1, 1, 0, ExtensionTable.OF_1_1),
    GL_1_5(1, 5, 0, ExtensionTable.OF_1_5),
    GL_2_1(2, 1, 120, ExtensionTable.OF_2_1),
    ES_2_0(2, 0, 100, ExtensionTable.OF_ES2),
    ES_3_0(3, 0, 300, ExtensionTable.OF_ES3),
    GL_3_3(3, 3, 330, ExtensionTable.OF_3_3),
    CORE_3_3(3, 3, 330, ExtensionTable.OF_CORE);

    /** Ten times the major version, plus the minor. */
    public final int number;

    private final int glsl;
    private final String extensions;

    Version(int major, int minor, int glsl, String extensions) {
        number = 10 * major + minor;
        this.glsl = glsl;
        this.extensions = extensions;
    }

    public List<String> extensions() {
        return List.of(extensions.split(" ", -1));
    }

    /** As a shader's first line has it. */
    public int latestGlsl() {
        return claimed() > number ? 10 * claimed() : glsl;
    }

    /** The newest of desktop OpenGL that is no later than {@code most}. */
    public static Version of(boolean strict, int most) {
        return strict ? STRICT_1_1 : most < GL_2_1.number ? GL_1_5 : most < GL_3_3.number ? GL_2_1 : GL_3_3;
    }

    /** Its {@link #number}, unless TEXGL_GL_VERSION has it claim a later one. */
    public int claimed() {
        return number == GL_3_3.number ? Math.max(number, Program.current().settings.mostVersion) : number;
    }

    /** The core profile, if this version has one. */
    public Version core() {
        return isModern() ? CORE_3_3 : this;
    }

    /** The OpenGL ES that goes with a version for the desktop, which must have shaders. */
    public Version es() {
        return isModern() ? ES_3_0 : ES_2_0;
    }

    public boolean isCore() {
        return this == CORE_3_3;
    }

    /** Whether it is later than OpenGL 2.1 and OpenGL ES 2.0. */
    public boolean isModern() {
        return number > GL_2_1.number;
    }

    public boolean isEs() {
        return this == ES_2_0 || this == ES_3_0;
    }

    public boolean hasShaders() {
        return number >= ES_2_0.number;
    }

    @Override
    public String toString() {
        return (isEs() ? "OpenGL ES " : "") + claimed() / 10 + "." + claimed() % 10
                + (isCore() ? " (Core Profile)" : this == GL_3_3 ? " (Compatibility Profile)" : "");
    }
}
