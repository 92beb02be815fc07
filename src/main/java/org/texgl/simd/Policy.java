package org.texgl.simd;

/** Which of the two bit-identical paths a context runs. */
public enum Policy {
    /** Scalar until each vector kernel has been compiled in the background. */
    AUTO,
    SCALAR,
    /** Waits for each vector kernel to be compiled, then uses it. */
    VECTOR;

    /** For GL_RENDERER. */
    public String describe() {
        String obstacle = this == SCALAR ? "chosen by the user" : Simd.obstacle();
        if (obstacle != null) {
            return "scalar sampler: " + obstacle;
        }
        int slow = Simd.slowKernels();
        return "vector sampler, " + Simd.bits() + " bits"
                + (slow > 0 ? ", but " + slow + " kernels are scalar on this JVM" : "");
    }
}
