package org.texgl.sample.floats;

/**
 * The sRGB curve as the sampler decodes it: a line up to {@link #KNEE}, and then a polynomial in the distance from 255.
 * Vectors work that out sooner than they could look it up. It is exact at both ends, and within 4e-7 between them.
 */
final class SrgbCurve {
    static final int KNEE = 11;
    static final float SLOPE = (float) (1 / (255 * 12.92));
    static final float C1 = 0.008921192f;
    static final float C2 = 2.3225632e-05f;
    static final float C3 = 1.2161538e-08f;
    static final float C4 = 9.650481e-12f;
    static final float C5 = 2.2568972e-13f;
    static final float C6 = 1.7211575e-15f;
    static final float C7 = 8.076613e-18f;
    static final float C8 = 2.0302206e-20f;
    static final float C9 = 2.1987237e-23f;

    private static final float[] LINEAR = new float[256];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            float x = i - 255;
            LINEAR[i] = i < KNEE
                    ? i * SLOPE
                    : ((((((((x * C9 + C8) * x + C7) * x + C6) * x + C5) * x + C4) * x + C3) * x + C2) * x + C1) * x
                            + 1;
        }
    }

    private SrgbCurve() {}

    /** Takes the low byte. */
    static float decode(int stored) {
        return LINEAR[stored & 0xFF];
    }
}
