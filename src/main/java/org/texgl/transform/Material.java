package org.texgl.transform;

/** How one face reflects light. */
public final class Material {
    /** Indices into {@link #colors}, and bit numbers in {@link #tracked}. */
    static final int EMISSION = 0;

    public static final int AMBIENT = 1;
    public static final int DIFFUSE = 2;
    static final int SPECULAR = 3;
    public static final int COLORS = 4;

    public final float[][] colors = new float[COLORS][4];
    public float shininess;
    /** The colours that the current colour stands in for. */
    public int tracked;

    boolean tracks(int which) {
        return (tracked >> which & 1) != 0;
    }
}
