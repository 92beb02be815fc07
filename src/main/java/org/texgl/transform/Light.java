package org.texgl.transform;

import org.texgl.algebra.Vectors;

/** One light, in eye coordinates. */
public final class Light {
    public final float[] ambient = new float[4];
    public final float[] diffuse = new float[4];
    public final float[] specular = new float[4];
    public final float[] position = new float[4];
    public final float[] spotDirection = new float[3];
    /** Constant, linear and quadratic. */
    public final float[] attenuation = new float[3];

    public float spotExponent;
    /** Rows of coefficients: the vector from a vertex to the light, and the spot's axis reversed. */
    final float[] fromEye = new float[12];

    final float[] intoSpot = new float[4];

    /** For a distant light and viewer, two rows that give a normal's cosines to the light and to the halfway vector. */
    final float[] cosines = new float[8];

    boolean isSpot;
    float cutoffCosine;

    /** Call after setting the fields. */
    public void prepare(float cutoffDegrees) {
        isSpot = cutoffDegrees != 180;
        cutoffCosine = isSpot ? (float) Math.cos(Math.toRadians(cutoffDegrees)) : -1;
        scale(spotDirection, Vectors.normalizer(spotDirection[0], spotDirection[1], spotDirection[2]));
        scale(position, position[3] == 0 ? Vectors.normalizer(position[0], position[1], position[2]) : 1 / position[3]);
        float scale = Vectors.normalizer(position[0], position[1], position[2] + 1);
        for (int i = 0; i < 3; i++) {
            fromEye[5 * i] = -1;
            fromEye[4 * i + 3] = position[i];
            cosines[i] = position[i];
            cosines[4 + i] = (position[i] + (i == 2 ? 1 : 0)) * scale;
            intoSpot[i] = -spotDirection[i];
        }
    }

    boolean isLocal() {
        return position[3] != 0;
    }

    boolean attenuates() {
        return isLocal() && (attenuation[0] != 1 || attenuation[1] != 0 || attenuation[2] != 0);
    }

    private static void scale(float[] vector, float factor) {
        for (int i = 0; i < 3; i++) {
            vector[i] *= factor;
        }
    }
}
