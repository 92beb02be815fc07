package org.texgl.transform;

/** The lights and materials (OpenGL 1.5, section 2.14.1). */
public final class LightModel {
    public static final int LIGHTS = 8;

    public final Light[] lights = new Light[LIGHTS];
    public int enabledLights;
    public final Material front = new Material();
    public final Material back = new Material();
    public final float[] sceneAmbient = new float[4];
    public boolean localViewer;
    public boolean twoSided;
    public boolean separateSpecular;

    /** What any vertex's colours are clamped to. */
    public float leastColor;

    public float mostColor = 1;

    LightModel() {
        for (int i = 0; i < LIGHTS; i++) {
            lights[i] = new Light();
        }
    }

    boolean tracksColor() {
        return (front.tracked | back.tracked) != 0;
    }

    boolean hasLocalLight() {
        boolean found = false;
        for (int rest = enabledLights; rest != 0; rest &= rest - 1) {
            found |= lights[Integer.numberOfTrailingZeros(rest)].isLocal();
        }
        return found;
    }
}
