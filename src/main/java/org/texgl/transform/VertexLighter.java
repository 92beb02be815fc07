package org.texgl.transform;

import static org.texgl.transform.VertexRows.*;

import java.util.Arrays;
import org.texgl.fragment.state.Varying;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * The lighting equation for a block (OpenGL 1.5, section 2.14.1). Light that a fixed colour reflects is summed in the
 * result, and light that each vertex's own colour reflects apart, until the end.
 */
final class VertexLighter {
    private static final float[] REVERSE = {-1, 0, 0, 0, 0, -1, 0, 0, 0, 0, -1, 0};
    private static final float[] WHITE = {1, 1, 1};
    private static final float[] BLACK = {0, 0, 0};

    private final float[] w;
    private final float[] factors = new float[3];
    private final float[] fixed = new float[3];
    private final float[] tracked = new float[3];
    private Policy policy = Policy.SCALAR;
    private int count;

    VertexLighter(float[] rows) {
        w = rows;
    }

    /** The vertices' own colours are in {@link VertexRows#GIVEN}. */
    void light(LightModel model, Policy newPolicy, int newCount) {
        policy = newPolicy;
        count = newCount;
        lightFace(model, model.front, NORMAL, Varying.COLOR * P, Varying.SECONDARY * P);
        if (model.twoSided) {
            VertexGate.POSITIONS.kernels(policy).combine(w, NORMAL, REVERSE, 0, 3, BACK_NORMAL, count);
            lightFace(model, model.back, BACK_NORMAL, Varying.BACK_COLOR * P, Varying.BACK_SECONDARY * P);
        }
    }

    @NotInlined
    private void lightFace(LightModel model, Material material, int normal, int color, int secondary) {
        int shine = model.separateSpecular ? secondary : color;
        startSums(model, material, color, secondary);
        for (int rest = model.enabledLights; rest != 0; rest &= rest - 1) {
            addLight(
                    model.lights[Integer.numberOfTrailingZeros(rest)],
                    model.localViewer,
                    material,
                    normal,
                    color,
                    shine);
        }
        if (material.tracked != 0) {
            int sum = material.tracks(Material.SPECULAR) ? shine : color;
            VertexGate.DIRECTIONS.kernels(policy).multiplyAdd(w, TRACKED_LIGHT, GIVEN, P, 1, sum, sum, count);
        }
        if (material.tracks(Material.DIFFUSE)) {
            System.arraycopy(w, GIVEN + 3 * P, w, color + 3 * P, count);
        } else {
            fill(w, color + 3 * P, material.colors[Material.DIFFUSE], 3, 1, count);
        }
        VertexKernels kernels = VertexGate.POSITIONS.kernels(policy);
        kernels.limit(w, color, 4, model.leastColor, model.mostColor, color, count);
        if (model.separateSpecular) {
            kernels.limit(w, secondary, 3, model.leastColor, model.mostColor, secondary, count);
        }
    }

    /** Begins with all that is the same for every vertex. */
    @NotInlined
    private void startSums(LightModel model, Material material, int color, int secondary) {
        Arrays.fill(fixed, 0);
        Arrays.fill(tracked, 0);
        addConstant(WHITE, material, Material.EMISSION);
        addConstant(model.sceneAmbient, material, Material.AMBIENT);
        for (int rest = model.enabledLights; rest != 0; rest &= rest - 1) {
            Light light = model.lights[Integer.numberOfTrailingZeros(rest)];
            if (!light.isSpot && !light.attenuates()) {
                addConstant(light.ambient, material, Material.AMBIENT);
            }
        }
        fill(w, color, fixed, 0, 3, count);
        fill(w, TRACKED_LIGHT, tracked, 0, material.tracked != 0 ? 3 : 0, count);
        fill(w, secondary, BLACK, 0, model.separateSpecular ? 3 : 0, count);
    }

    private void addConstant(float[] light, Material material, int which) {
        float[] sum = material.tracks(which) ? tracked : fixed;
        reflect(light, material, which);
        for (int c = 0; c < 3; c++) {
            sum[c] += factors[c];
        }
    }

    /** Sets the factors, and returns whether any light is reflected. */
    private boolean reflect(float[] light, Material material, int which) {
        float[] color = material.tracks(which) ? WHITE : material.colors[which];
        for (int c = 0; c < 3; c++) {
            factors[c] = light[c] * color[c];
        }
        return factors[0] != 0 || factors[1] != 0 || factors[2] != 0;
    }

    private void add(int amounts, float[] light, Material material, int which, int sum) {
        if (reflect(light, material, which)) {
            VertexGate.LIGHTING
                    .kernels(policy)
                    .addScaled(w, amounts, factors, material.tracks(which) ? TRACKED_LIGHT : sum, count);
        }
    }

    @NotInlined
    private void addLight(Light light, boolean localViewer, Material material, int normal, int color, int shine) {
        boolean shines = reflect(light.specular, material, Material.SPECULAR);
        int strength = ONE;
        if (light.isLocal() || light.isSpot || (localViewer && shines)) {
            strength = aim(light);
            findCosines(normal, shines, localViewer);
        } else {
            VertexGate.POSITIONS.kernels(policy).combine(w, normal, light.cosines, 0, shines ? 2 : 1, COSINE, count);
        }
        if (strength != ONE) {
            add(strength, light.ambient, material, Material.AMBIENT, color);
        }
        VertexGate.LIGHTING.kernels(policy).face(w, COSINE, strength, DIFFUSE, SPECULAR, count);
        add(DIFFUSE, light.diffuse, material, Material.DIFFUSE, color);
        if (shines) {
            VertexGate.HIGHLIGHTS
                    .kernels(policy)
                    .power(
                            w,
                            HALFWAY_COSINE,
                            material.shininess,
                            Float.MIN_NORMAL,
                            material.shininess == 0 ? 1 : 0,
                            SPECULAR,
                            SPECULAR,
                            count);
            add(SPECULAR, light.specular, material, Material.SPECULAR, shine);
        }
    }

    /** Finds each vertex's direction to the light, and returns the row of the light's strength there. */
    private int aim(Light light) {
        int strength = ONE;
        if (light.isLocal()) {
            VertexGate.POSITIONS.kernels(policy).combine(w, EYE, light.fromEye, 0, 3, LIGHT, count);
            VertexGate.DIRECTIONS.kernels(policy).normalize(w, LIGHT, LIGHT, LENGTH, count);
        } else {
            fill(w, LIGHT, light.position, 0, 3, count);
        }
        if (light.attenuates()) {
            VertexGate.HIGHLIGHTS.kernels(policy).attenuate(w, LENGTH, EYE + 3 * P, light.attenuation, STRENGTH, count);
            strength = STRENGTH;
        }
        if (light.isSpot) {
            VertexGate.POSITIONS.kernels(policy).combine(w, LIGHT, light.intoSpot, 0, 1, COSINE, count);
            VertexGate.HIGHLIGHTS
                    .kernels(policy)
                    .power(w, COSINE, light.spotExponent, light.cutoffCosine, 0, strength, STRENGTH, count);
            strength = STRENGTH;
        }
        return strength;
    }

    private void findCosines(int normal, boolean shines, boolean localViewer) {
        VertexKernels kernels = VertexGate.DIRECTIONS.kernels(policy);
        kernels.dot(w, normal, LIGHT, COSINE, count);
        if (shines) {
            kernels.multiplyAdd(w, localViewer ? VIEW : DISTANT_VIEW, ONE, 0, -1, LIGHT, HALFWAY, count);
            kernels.normalize(w, HALFWAY, HALFWAY, LENGTH, count);
            kernels.dot(w, normal, HALFWAY, HALFWAY_COSINE, count);
        }
    }
}
