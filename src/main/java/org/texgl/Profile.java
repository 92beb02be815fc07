package org.texgl;

/** Which OpenGL a context offers. */
public enum Profile {
    /** OpenGL 1.5, with the extensions that {@code GL_EXTENSIONS} lists. */
    DEFAULT,
    /** OpenGL 1.1 as Windows ships it: power-of-two sizes, and later calls and constants refused. */
    STRICT
}
