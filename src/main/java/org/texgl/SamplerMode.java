package org.texgl;

/** Which code filters and shades. All modes give the same bytes. */
public enum SamplerMode {
    /** Scalar at first; each vector kernel takes over when the JIT has compiled it. */
    AUTO,
    /** Never the vector kernels. */
    SCALAR,
    /** Waits for the JIT to compile each vector kernel. Scalar if this JVM cannot run them. */
    VECTOR
}
