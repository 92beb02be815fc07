package org.texgl.geometry;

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
    boolean isSpot;
    float cutoffCosine;

    /** Call after setting the fields. */
    public void prepare(float cutoffDegrees) {
        isSpot = cutoffDegrees != 180;
        cutoffCosine = isSpot ? (float) Math.cos(Math.toRadians(cutoffDegrees)) : -1;
        scale(spotDirection, Vectors.normalizer(spotDirection[0], spotDirection[1], spotDirection[2]));
        scale(position, position[3] == 0 ? Vectors.normalizer(position[0], position[1], position[2]) : 1 / position[3]);
    }

    private static void scale(float[] vector, float factor) {
        for (int i = 0; i < 3; i++) {
            vector[i] *= factor;
        }
    }
}
