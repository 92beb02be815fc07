package org.texgl.algebra;

/** Arithmetic on short runs of floats. */
public final class Vectors {
    private Vectors() {}

    public static double dot4(float[] a, int atA, float[] b, int atB) {
        return (double) a[atA] * b[atB]
                + (double) a[atA + 1] * b[atB + 1]
                + (double) a[atA + 2] * b[atB + 2]
                + (double) a[atA + 3] * b[atB + 3];
    }

    public static float length(float x, float y, float z) {
        return (float) Math.sqrt(x * x + y * y + z * z);
    }

    /** What to multiply by for unit length; 0 for a vector of no length. */
    public static float normalizer(float x, float y, float z) {
        float length = length(x, y, z);
        return length > 0 ? 1 / length : 0;
    }
}
