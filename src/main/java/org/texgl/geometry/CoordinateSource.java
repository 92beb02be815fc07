package org.texgl.geometry;

/** How one unit's texture coordinates are generated and transformed (OpenGL 1.5, section 2.11.4). */
public final class CoordinateSource {
    public enum Mode {
        GIVEN,
        OBJECT,
        EYE,
        SPHERE,
        REFLECTION,
        NORMAL
    }

    public final Mode[] modes = {Mode.GIVEN, Mode.GIVEN, Mode.GIVEN, Mode.GIVEN};
    /** Four coefficients for each coordinate that a plane generates. */
    public final float[] planes = new float[16];

    private final Matrix matrix = new Matrix();
    private boolean transforms;
    private final float[] reflection = new float[3];
    private boolean generates;
    boolean needsNormal;

    public void setMatrix(Matrix textureMatrix) {
        matrix.set(textureMatrix);
        transforms = !matrix.isIdentity();
    }

    /** Call after setting the fields. */
    public void prepare() {
        generates = false;
        needsNormal = false;
        for (Mode mode : modes) {
            generates |= mode != Mode.GIVEN;
            needsNormal |= mode == Mode.SPHERE || mode == Mode.REFLECTION || mode == Mode.NORMAL;
        }
    }

    boolean generates() {
        return generates;
    }

    /** Changes the given coordinates at {@code at} in the vertex. */
    void apply(float[] object, float[] normal, float[] vertex, int at) {
        if (generates) {
            generate(object, normal, vertex, at);
        }
        if (transforms) {
            matrix.transform(vertex[at], vertex[at + 1], vertex[at + 2], vertex[at + 3], vertex, at);
        }
    }

    private void generate(float[] object, float[] normal, float[] vertex, int at) {
        if (needsNormal) {
            reflect(normal, vertex);
        }
        for (int c = 0; c < 4; c++) {
            vertex[at + c] = switch (modes[c]) {
                case GIVEN -> vertex[at + c];
                case OBJECT -> (float) Vectors.dot4(planes, 4 * c, object, 0);
                case EYE -> (float) Vectors.dot4(planes, 4 * c, vertex, Vertex.EYE);
                case SPHERE ->
                    reflection[c] * Vectors.normalizer(reflection[0], reflection[1], reflection[2] + 1) / 2 + 0.5f;
                case REFLECTION -> reflection[c];
                case NORMAL -> normal[c];
            };
        }
    }

    private void reflect(float[] normal, float[] vertex) {
        int eye = Vertex.EYE;
        float scale = Vectors.normalizer(vertex[eye], vertex[eye + 1], vertex[eye + 2]);
        float twice = 2 * (normal[0] * vertex[eye] + normal[1] * vertex[eye + 1] + normal[2] * vertex[eye + 2]);
        for (int c = 0; c < 3; c++) {
            reflection[c] = (vertex[eye + c] - twice * normal[c]) * scale;
        }
    }
}
