package org.texgl.sample.lod;

/** Projects a direction, and its slopes, onto a face of a cube map (OpenGL 1.5, table 3.19). */
final class CubeFace {
    float ds;
    float dt;
    private int face;
    private float across;
    private float up;
    private float major;
    private float projectedAcross;
    private float projectedUp;
    private float inverse;

    int select(float x, float y, float z) {
        if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) {
            face = x < 0 ? 1 : 0;
        } else if (Math.abs(y) >= Math.abs(z)) {
            face = y < 0 ? 3 : 2;
        } else {
            face = z < 0 ? 5 : 4;
        }
        rotate(x, y, z);
        inverse = 1 / major;
        projectedAcross = across * inverse;
        projectedUp = up * inverse;
        return face;
    }

    float s() {
        return projectedAcross * 0.5f + 0.5f;
    }

    float t() {
        return projectedUp * 0.5f + 0.5f;
    }

    void differentiate(float dx, float dy, float dz) {
        rotate(dx, dy, dz);
        ds = (across - projectedAcross * major) * (inverse * 0.5f);
        dt = (up - projectedUp * major) * (inverse * 0.5f);
    }

    private void rotate(float x, float y, float z) {
        float sign = face % 2 == 0 ? 1 : -1;
        int axis = face / 2;
        across = axis == 0 ? -(z * sign) : axis == 1 ? x : x * sign;
        up = axis == 1 ? z * sign : -y;
        major = (axis == 0 ? x : axis == 1 ? y : z) * sign;
    }
}
