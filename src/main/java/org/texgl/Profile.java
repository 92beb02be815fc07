package org.texgl;

import org.texgl.runtime.ClassPath;

/** Which OpenGL a context offers. */
public enum Profile {
    /** The compatibility profile of OpenGL 3.3, with the extensions that {@code GL_EXTENSIONS} lists. */
    DEFAULT,
    /** OpenGL 1.1 as Windows ships it: power-of-two sizes, and later calls and constants refused. */
    STRICT,
    /** The core profile of OpenGL 3.3, which refuses the calls of fixed function. */
    CORE,

    /** OpenGL ES 3.0, or OpenGL ES 2.0 if the version that is asked for is below 3.0. */
    ES;

    // The default of WithGL is the first code of ours that JUnit runs, and it loads the extension next.
    static {
        ClassPath.read();
    }
}
