package org.texgl.transform;

/**
 * The arithmetic of the vertex stage, on rows of one array that are {@link Varying#PITCH} apart. Each argument that is
 * not a factor or a count is where a row starts. {@link ScalarVertexKernels} defines their results.
 */
interface VertexKernels {
    /** The odd series for log2((1 + t) / (1 - t)), and a quartic for 2 to the power of x within a half of 0. */
    float LOG_1 = 2.88539f;

    float LOG_3 = 0.9617967f;
    float LOG_5 = 0.5767144f;
    float LOG_7 = 0.4317359f;
    float EXP_1 = 0.6931272f;
    float EXP_2 = 0.2402212f;
    float EXP_3 = 0.0558755f;
    float EXP_4 = 0.0096707f;
    int HALF_ROOT_BITS = 0x3F3504F3;

    /** Powers stay within 2 to the power of this either way, clear of the slow numbers near 0. */
    float MOST_EXPONENT = 40;

    /** Each output row is the four input rows weighted by four of the coefficients. */
    void combine(float[] w, int in, float[] coefficients, int first, int rows, int out, int count);

    /** NaN becomes the least value. */
    void limit(float[] w, int in, int rows, float least, float most, int out, int count);

    /** From the clip coordinates to the window coordinates. */
    void project(float[] w, ViewVolume volume, int count);

    /** From the clip coordinates to the codes. */
    void classify(float[] w, float guardX, float guardY, float nearReach, int count);

    /** A vector of no length stays so. */
    void normalize(float[] w, int in, int out, int length, int count);

    void dot(float[] w, int a, int b, int out, int count);

    /** For three rows, a b factor + c. {@code stepB} is 0 to use one row of b for them all. */
    void multiplyAdd(float[] w, int a, int b, int stepB, float factor, int c, int out, int count);

    /** Adds one row, times a factor of their own, to each of three. */
    void addScaled(float[] w, int in, float[] factors, int sums, int count);

    /** Where the light is in front, its strength and that times the cosine; elsewhere 0. */
    void face(float[] w, int cosine, int strength, int diffuse, int specular, int count);

    void attenuate(float[] w, int distance, int eyeW, float[] factors, int out, int count);

    /** The weight times a power of the base, or times {@code otherwise} where the base is below the threshold. */
    void power(float[] w, int base, float exponent, float threshold, float otherwise, int weight, int out, int count);
}
