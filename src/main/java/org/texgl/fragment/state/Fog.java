package org.texgl.fragment.state;

import org.texgl.pixel.Rgba;

/** The fog equation, in the two forms that the kernels evaluate for a distance c (OpenGL 1.5, section 3.10). */
public final class Fog {
    /** LINEAR leaves a + b c of 255; EXPONENTIAL leaves 2 to the power of -(a + b c) c. */
    public enum Form {
        OFF,
        LINEAR,
        EXPONENTIAL
    }

    public static final float FARTHEST = 1e18f;

    private static final double LOG2_E = 1 / Math.log(2);

    public Form form = Form.OFF;
    public float a;
    public float b;
    /** Applied to a distance's bits: eye depths lose their sign, and fog coordinates keep it. */
    public int distanceMask;

    public int color;
    public final float[] channels = new float[4];

    public void turnOff() {
        form = Form.OFF;
    }

    public void setLinear(double start, double end) {
        double scale = end == start ? 255 : 255 / (end - start);
        setForm(Form.LINEAR, end * scale, -scale);
    }

    public void setExponential(double density, boolean squared) {
        setForm(Form.EXPONENTIAL, squared ? 0 : density * LOG2_E, squared ? density * density * LOG2_E : 0);
    }

    private void setForm(Form newForm, double newA, double newB) {
        form = newForm;
        a = finite((float) newA);
        b = finite((float) newB);
    }

    /** The sign of a NaN could differ between the scalar and vector kernels, so none may enter them. */
    public static float finite(float value) {
        return Math.abs(value) < FARTHEST ? value : value > 0 ? FARTHEST : value < 0 ? -FARTHEST : 0;
    }

    public void setSource(int newColor, boolean eyeDepth) {
        color = newColor;
        distanceMask = eyeDepth ? Integer.MAX_VALUE : -1;
    }

    void set(Fog other) {
        form = other.form;
        a = other.a;
        b = other.b;
        distanceMask = other.distanceMask;
        color = other.color;
        System.arraycopy(other.channels, 0, channels, 0, channels.length);
    }

    public float distance(float value) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(value) & distanceMask);
    }

    /** How much of a fragment's own colour is left, for targets that keep more than 8 bits. */
    public float clearness(float value) {
        float c = distance(value);
        return Rgba.clamp(form == Form.LINEAR ? (a + b * c) / 255 : (float) StrictMath.exp(-(a + b * c) * c / LOG2_E));
    }

    public boolean isOn() {
        return form != Form.OFF;
    }
}
