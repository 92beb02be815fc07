package org.texgl.geometry;

import java.util.Arrays;
import org.texgl.fragment.Fog;
import org.texgl.fragment.Varying;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Texturing;

/** Turns a position and the current values into a {@link Vertex}. Call {@link #prepare} after changing its fields. */
public final class Transformer {
    public final ViewVolume volume = new ViewVolume();
    public final LightModel illumination = new LightModel();
    public final CoordinateSource[] coordinates = new CoordinateSource[Texturing.UNITS];
    public boolean lit;
    public boolean normalize;
    public boolean rescale;
    public boolean fogFromDepth;

    private final Matrix modelView = new Matrix();
    private final Matrix toClip = new Matrix();
    private final Matrix inverse = new Matrix();
    private boolean inverseIsStale;
    private int units;
    private boolean needsNormal;
    private boolean needsEye;
    private boolean needsSecondary;
    private final float[] object = new float[4];
    private final float[] normal = new float[3];

    public Transformer() {
        for (int unit = 0; unit < coordinates.length; unit++) {
            coordinates[unit] = new CoordinateSource();
        }
    }

    public void setMatrices(Matrix newModelView, Matrix projection) {
        modelView.set(newModelView);
        toClip.set(projection);
        toClip.multiply(modelView);
        inverseIsStale = true;
    }

    /**
     * Works out which values vertices need.
     *
     * @param neededUnits a bit for each unit whose coordinates are wanted
     * @param wantsEye whether fog or a point's size depends on the eye coordinates
     */
    public void prepare(int neededUnits, boolean wantsEye, boolean wantsSecondary) {
        units = neededUnits;
        needsSecondary = wantsSecondary;
        needsNormal = lit;
        needsEye = wantsEye || lit || volume.enabledUserPlanes != 0;
        for (int rest = units; rest != 0; rest &= rest - 1) {
            CoordinateSource source = coordinates[Integer.numberOfTrailingZeros(rest)];
            needsNormal |= source.needsNormal;
            needsEye |= source.generates();
        }
        if (needsNormal && inverseIsStale) {
            inverse.setInverse(modelView);
            inverseIsStale = false;
        }
    }

    public boolean needsNormal() {
        return needsNormal;
    }

    public boolean readsColor() {
        return !lit || (illumination.front.tracked | illumination.back.tracked) != 0;
    }

    public boolean readsCoordinates(int unit) {
        return (units >> unit & 1) != 0
                && Arrays.asList(coordinates[unit].modes).contains(CoordinateSource.Mode.GIVEN);
    }

    public void transform(float x, float y, float z, float w, Attributes current, Vertex out) {
        out.forget();
        float[] v = out.values;
        float[] given = current.values;
        toClip.transform(x, y, z, w, v, Vertex.CLIP);
        if (needsEye) {
            toEye(x, y, z, w, given, v);
        }
        if (lit) {
            illumination.light(given, normal, v);
        } else {
            clampColors(given, v, needsSecondary ? Varying.FOG : Varying.SECONDARY);
        }
        for (int rest = units; rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            int at = Varying.texture(unit);
            v[at] = given[at];
            v[at + 1] = given[at + 1];
            v[at + 2] = given[at + 2];
            v[at + 3] = given[at + 3];
            coordinates[unit].apply(object, normal, v, at);
        }
        out.edge = current.edgeFlag;
        volume.place(out);
    }

    private static void clampColors(float[] given, float[] v, int end) {
        for (int i = Varying.COLOR; i < end; i++) {
            v[i] = Rgba.clamp(given[i]);
        }
    }

    private void toEye(float x, float y, float z, float w, float[] given, float[] v) {
        object[0] = x;
        object[1] = y;
        object[2] = z;
        object[3] = w;
        modelView.transform(x, y, z, w, v, Vertex.EYE);
        v[Varying.FOG] = Fog.finite(fogFromDepth ? v[Vertex.EYE + 2] : given[Varying.FOG]);
        if (needsNormal) {
            transformNormal(given[Attributes.NORMAL], given[Attributes.NORMAL + 1], given[Attributes.NORMAL + 2]);
        }
    }

    private void transformNormal(float givenX, float givenY, float givenZ) {
        float x = (float) inverse.rowTimes(0, givenX, givenY, givenZ, 0);
        float y = (float) inverse.rowTimes(1, givenX, givenY, givenZ, 0);
        float z = (float) inverse.rowTimes(2, givenX, givenY, givenZ, 0);
        double[] m = inverse.m;
        float scale = normalize
                ? Vectors.normalizer(x, y, z)
                : rescale ? Vectors.normalizer((float) m[2], (float) m[6], (float) m[10]) : 1;
        normal[0] = x * scale;
        normal[1] = y * scale;
        normal[2] = z * scale;
    }

    public static boolean isVisible(Vertex vertex) {
        return vertex.outside == 0 && vertex.values[Vertex.CLIP + 3] > 0;
    }

    public static float eyeDistance(Vertex vertex) {
        float[] v = vertex.values;
        return Vectors.length(v[Vertex.EYE], v[Vertex.EYE + 1], v[Vertex.EYE + 2]);
    }
}
