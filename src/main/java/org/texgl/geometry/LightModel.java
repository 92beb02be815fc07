package org.texgl.geometry;

import org.texgl.fragment.Varying;
import org.texgl.pixel.Rgba;

/** The lighting equation (OpenGL 1.5, section 2.14.1). */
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

    private final float[] current = new float[4];
    /** The light that reaches the vertex, before the material colours it. */
    private final float[] ambient = new float[3];

    private final float[] diffuse = new float[3];
    private final float[] specular = new float[3];

    LightModel() {
        for (int i = 0; i < LIGHTS; i++) {
            lights[i] = new Light();
        }
    }

    void light(float[] attributes, float[] normal, float[] vertex) {
        System.arraycopy(attributes, Varying.COLOR, current, 0, 4);
        lightFace(front, normal[0], normal[1], normal[2], vertex, Varying.COLOR);
        if (twoSided) {
            lightFace(back, -normal[0], -normal[1], -normal[2], vertex, Vertex.BACK);
        }
    }

    private void lightFace(Material material, float nx, float ny, float nz, float[] vertex, int at) {
        float[] shine = material.color(Material.SPECULAR, current);
        for (int c = 0; c < 3; c++) {
            ambient[c] = sceneAmbient[c];
            diffuse[c] = 0;
            specular[c] = 0;
        }
        boolean shines = shine[0] != 0 || shine[1] != 0 || shine[2] != 0;
        for (int rest = enabledLights; rest != 0; rest &= rest - 1) {
            addLight(lights[Integer.numberOfTrailingZeros(rest)], nx, ny, nz, vertex, shines ? material.shininess : -1);
        }
        float[] emission = material.color(Material.EMISSION, current);
        float[] ambientColor = material.color(Material.AMBIENT, current);
        float[] diffuseColor = material.color(Material.DIFFUSE, current);
        for (int c = 0; c < 3; c++) {
            float highlight = specular[c] * shine[c];
            vertex[at + c] = Rgba.clamp(emission[c]
                    + ambient[c] * ambientColor[c]
                    + diffuse[c] * diffuseColor[c]
                    + (separateSpecular ? 0 : highlight));
            vertex[at + 4 + c] = separateSpecular ? Rgba.clamp(highlight) : 0;
        }
        vertex[at + 3] = Rgba.clamp(diffuseColor[3]);
    }

    /** A negative shininess skips the highlight. */
    private void addLight(Light light, float nx, float ny, float nz, float[] vertex, float shininess) {
        float x = light.position[0];
        float y = light.position[1];
        float z = light.position[2];
        float strength = 1;
        if (light.position[3] != 0) {
            float w = vertex[Vertex.EYE + 3];
            x = x * w - vertex[Vertex.EYE];
            y = y * w - vertex[Vertex.EYE + 1];
            z = z * w - vertex[Vertex.EYE + 2];
            float length = Vectors.length(x, y, z);
            float scale = length > 0 ? Math.copySign(1 / length, w) : 0;
            float distance = w == 1 || w == 0 ? length : length / Math.abs(w);
            x *= scale;
            y *= scale;
            z *= scale;
            strength = 1 / (light.attenuation[0] + (light.attenuation[1] + light.attenuation[2] * distance) * distance);
        }
        if (light.isSpot) {
            float cosine = -(x * light.spotDirection[0] + y * light.spotDirection[1] + z * light.spotDirection[2]);
            strength *= cosine < light.cutoffCosine ? 0 : (float) Math.pow(Math.max(cosine, 0), light.spotExponent);
        }
        float facing = nx * x + ny * y + nz * z;
        float highlight = facing > 0 && shininess >= 0 ? highlight(nx, ny, nz, x, y, z, vertex, shininess) : 0;
        float lit = facing > 0 ? facing * strength : 0;
        for (int c = 0; c < 3; c++) {
            ambient[c] += strength * light.ambient[c];
            diffuse[c] += lit * light.diffuse[c];
            specular[c] += strength * highlight * light.specular[c];
        }
    }

    private float highlight(float nx, float ny, float nz, float x, float y, float z, float[] vertex, float shininess) {
        float halfX = x;
        float halfY = y;
        float halfZ = z + 1;
        if (localViewer) {
            float scale = Math.copySign(
                    Vectors.normalizer(vertex[Vertex.EYE], vertex[Vertex.EYE + 1], vertex[Vertex.EYE + 2]),
                    vertex[Vertex.EYE + 3]);
            halfX = x - vertex[Vertex.EYE] * scale;
            halfY = y - vertex[Vertex.EYE + 1] * scale;
            halfZ = z - vertex[Vertex.EYE + 2] * scale;
        }
        float cosine = (nx * halfX + ny * halfY + nz * halfZ) * Vectors.normalizer(halfX, halfY, halfZ);
        return (float) Math.pow(cosine > 0 ? cosine : 0, shininess);
    }
}
