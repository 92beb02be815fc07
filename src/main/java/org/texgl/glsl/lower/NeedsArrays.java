package org.texgl.glsl.lower;

/**
 * Starts the lowering again, with large arrays in ARRAYs. The first attempt keeps a value for each element, which is quicker for an
 * array that only unrolled loops fill, but would make each write at a run-time index, and each turn of a loop, touch all of them.
 */
final class NeedsArrays extends RuntimeException {
    private static final long serialVersionUID = 1;

    NeedsArrays() {
        super(null, null, false, false);
    }
}
