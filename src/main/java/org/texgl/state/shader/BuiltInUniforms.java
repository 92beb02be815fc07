package org.texgl.state.shader;

import static org.texgl.state.schema.Enums.*;

import org.texgl.algebra.Matrix;
import org.texgl.environment.Texturing;
import org.texgl.glsl.parse.BuiltInVariables;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.query.StateQueries;
import org.texgl.state.schema.Results;
import org.texgl.state.texture.TexEnv;
import org.texgl.state.vertex.Lighting;
import org.texgl.state.vertex.Matrices;
import org.texgl.state.vertex.TexGen;
import org.texgl.state.vertex.Viewing;
import org.texgl.transform.LightModel;
import org.texgl.transform.ViewVolume;

/** The state that a shader can read (GLSL 1.20, section 7.5), in the order of each structure's fields. */
public final class BuiltInUniforms {
    private static final int[] OF_POINTS = {
        GL_POINT_SIZE, GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX, GL_POINT_FADE_THRESHOLD_SIZE, GL_POINT_DISTANCE_ATTENUATION
    };
    private static final int[] OF_FOG = {GL_FOG_COLOR, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END};
    private static final int[] REFLECTED = {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR};

    private final ActiveTexture active;
    private final Pipeline pipeline;
    private final StateQueries queries;
    private final Lighting lighting;
    private final Matrices matrices;
    private final TexEnv texEnv;
    private final TexGen texGen;
    private final Viewing viewing;
    private final Results results = new Results();
    private final Matrix product = new Matrix();
    private final Matrix inverse = new Matrix();

    public BuiltInUniforms(
            ActiveTexture active,
            Pipeline pipeline,
            StateQueries queries,
            Lighting lighting,
            Matrices matrices,
            TexEnv texEnv,
            TexGen texGen,
            Viewing viewing) {
        this.active = active;
        this.pipeline = pipeline;
        this.queries = queries;
        this.lighting = lighting;
        this.matrices = matrices;
        this.texEnv = texEnv;
        this.texGen = texGen;
        this.viewing = viewing;
    }

    void write(String name, float[] out, int at) {
        results.clear();
        int face = name.startsWith("gl_Back") ? GL_BACK : GL_FRONT;
        switch (name) {
            case "gl_DepthRange" -> {
                queries.get(GL_DEPTH_RANGE, results);
                results.add(last(1) - last(2));
            }
            case "gl_NormalMatrix", "gl_NormalScale" -> addForNormals(name.equals("gl_NormalScale"));
            case BuiltInVariables.TOP_LEFT -> {
                for (int c = 0; c < 4; c++) {
                    results.add(c == 1 ? pipeline.scene.target().height() : 0);
                }
            }
            case "gl_Point" -> addAll(OF_POINTS);
            case "gl_Fog" -> {
                addAll(OF_FOG);
                results.add(1 / (last(1) - last(2)));
            }
            case "gl_LightModel" -> queries.get(GL_LIGHT_MODEL_AMBIENT, results);
            case "gl_FrontMaterial", "gl_BackMaterial" -> addMaterial(face);
            case "gl_FrontLightModelProduct", "gl_BackLightModelProduct" -> addSceneColor(face);
            case "gl_LightSource", "gl_FrontLightProduct", "gl_BackLightProduct" -> {
                for (int light = GL_LIGHT0; light < GL_LIGHT0 + LightModel.LIGHTS; light++) {
                    addLight(light, name.equals("gl_LightSource") ? GL_NONE : face);
                }
            }
            case "gl_ClipPlane" -> {
                for (int plane = 0; plane < ViewVolume.USER_PLANES; plane++) {
                    viewing.getClipPlane(GL_CLIP_PLANE0 + plane, results);
                }
            }
            default -> addOthers(name);
        }
        results.copyTo(out, at);
    }

    /** Counts back from the end, from 1. */
    private double last(int back) {
        return results.get(results.size() - back);
    }

    private void addAll(int[] pnames) {
        for (int pname : pnames) {
            queries.get(pname, results);
        }
    }

    private void addOthers(String name) {
        if (name.startsWith("gl_ModelView") || name.startsWith("gl_Projection")) {
            product.set(name.contains("Projection") ? matrices.projection() : matrices.modelView());
            if (name.startsWith("gl_ModelViewProjection")) {
                product.multiply(matrices.modelView());
            }
            addMatrix(name, product);
            return;
        }
        int selected = active.unit;
        for (active.unit = 0; active.unit < Texturing.UNITS; active.unit++) {
            if (name.startsWith("gl_TextureMatrix")) {
                addMatrix(name, matrices.texture(active.unit));
            } else if (name.equals("gl_TextureEnvColor")) {
                texEnv.get(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, results);
            } else {
                texGen.get(
                        GL_S + "STRQ".indexOf(name.charAt(name.length() - 1)),
                        name.startsWith("gl_Eye") ? GL_EYE_PLANE : GL_OBJECT_PLANE,
                        results);
            }
        }
        active.unit = selected;
    }

    private void addMatrix(String name, Matrix matrix) {
        boolean inverts = name.contains("Inverse");
        boolean transposes = name.endsWith("Transpose");
        if (inverts) {
            inverse.setInverse(matrix);
        }
        for (int i = 0; i < Matrix.SIZE; i++) {
            results.add((inverts ? inverse : matrix).m[transposes ? i % 4 * 4 + i / 4 : i]);
        }
    }

    private void addForNormals(boolean isScale) {
        inverse.setInverse(matrices.modelView());
        double[] m = inverse.m;
        if (isScale) {
            results.add(1 / Math.sqrt(m[2] * m[2] + m[6] * m[6] + m[10] * m[10]));
        }
        for (int i = 0; !isScale && i < 9; i++) {
            results.add(m[i % 3 * 4 + i / 3]);
        }
    }

    private void addMaterial(int face) {
        lighting.getMaterial(face, GL_EMISSION, results);
        for (int color : REFLECTED) {
            lighting.getMaterial(face, color, results);
        }
        lighting.getMaterial(face, GL_SHININESS, results);
    }

    /** Its alpha is the diffuse one. */
    private void addSceneColor(int face) {
        addMaterial(face);
        queries.get(GL_LIGHT_MODEL_AMBIENT, results);
        for (int c = 0; c < 4; c++) {
            results.set(c, c == 3 ? results.get(8 + c) : results.get(c) + results.get(4 + c) * last(4 - c));
        }
        results.truncate(4);
    }

    /** With a face, only the products with its material. */
    private void addLight(int light, int face) {
        for (int color : REFLECTED) {
            lighting.getLight(light, color, results);
            if (face != GL_NONE) {
                lighting.getMaterial(face, color, results);
                for (int c = 0; c < 4; c++) {
                    results.set(results.size() - 8 + c, last(4 - c) * (c == 3 ? 1 : last(8 - c)));
                }
                results.truncate(results.size() - 4);
            }
        }
        if (face == GL_NONE) {
            addGeometry(light);
        }
    }

    private void addGeometry(int light) {
        lighting.getLight(light, GL_POSITION, results);
        double length =
                Math.max(Math.sqrt(last(4) * last(4) + last(3) * last(3) + last(2) * last(2)), Double.MIN_NORMAL);
        double x = last(4) / length;
        double y = last(3) / length;
        double z = last(2) / length + 1;
        double sum = Math.max(Math.sqrt(x * x + y * y + z * z), Double.MIN_NORMAL);
        results.add(x / sum);
        results.add(y / sum);
        results.add(z / sum);
        results.add(1);
        for (int pname = GL_SPOT_DIRECTION; pname <= GL_QUADRATIC_ATTENUATION; pname++) {
            lighting.getLight(light, pname, results);
            if (pname == GL_SPOT_CUTOFF) {
                results.add(StrictMath.cos(Math.toRadians(last(1))));
            }
        }
    }
}
