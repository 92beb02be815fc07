package org.texgl.sample;

/**
 * The sRGB curve as the sampler decodes it: a line up to {@link #KNEE}, and then a polynomial in the distance from 255.
 * Vectors work that out sooner than they could look it up. It is exact at both ends, and within 7e-7 between them.
 */
final class SrgbCurve {
    static final int KNEE = 11;
    static final float SLOPE = (float) (1 / (255 * 12.92));
    static final float C1 = 0.008920899f;
    static final float C2 = 2.3188304e-05f;
    static final float C3 = 1.0531207e-08f;
    static final float C4 = -2.4962112e-11f;
    static final float C5 = -1.8252712e-13f;
    static final float C6 = -1.0938953e-15f;
    static final float C7 = -3.2156408e-18f;
    static final float C8 = -4.108985e-21f;

    private static final float[] LINEAR = new float[256];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            float x = i - 255;
            LINEAR[i] = i < KNEE
                    ? i * SLOPE
                    : (((((((x * C8 + C7) * x + C6) * x + C5) * x + C4) * x + C3) * x + C2) * x + C1) * x + 1;
        }
    }

    private SrgbCurve() {}

    /** Takes the low byte. */
    static float decode(int stored) {
        return LINEAR[stored & 0xFF];
    }
}
