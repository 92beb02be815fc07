package org.texgl.color;

import org.texgl.simd.Fixed;
import org.texgl.simd.Policy;

/** The operations on colours a, b and c that texture environments, fog and blending are made of. Results are clamped. */
public enum ColorOp {
    /** a. */
    REPLACE(1),
    /** a b. */
    MODULATE(2),
    ADD(2),
    /** a + b - 1/2. */
    ADD_SIGNED(2),
    /** a - b. */
    SUBTRACT(2),
    /** a c + b (1 - c). */
    INTERPOLATE(3),
    /** These two take a scale, which the commoner forms above need not pay for. */
    SCALED_MODULATE(2),
    SCALED_INTERPOLATE(3),
    /** INTERPOLATE, with the alpha of a as c. */
    OVER(2),
    /** The dot product of two colours read as signed vectors, in all four channels. */
    DOT3(2),
    MIN(2),
    MAX(2);

    public final int arguments;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ColorGate gate = new ColorGate(this);

    ColorOp(int arguments) {
        this.arguments = arguments;
    }

    /** A scale of 2 or 4 applies before the result is rounded. Sums, DOT3 and the SCALED operations take one. */
    public void apply(Policy policy, int[] a, int[] b, int[] c, int scale, int[] out, int count) {
        gate.kernels(policy).apply(this, a, b, c, scale, out, count);
    }

    public void apply(Policy policy, int[] a, int[] b, int[] c, int[] out, int count) {
        apply(policy, a, b, c, 1, out, count);
    }

    public void apply(Policy policy, int[] a, int[] b, int[] out, int count) {
        apply(policy, a, b, b, out, count);
    }

    /** The result for one channel. Scaled products lose their last bit, so that they fit a signed 16-bit lane. */
    int channel(int a, int b, int weight, int scale) {
        return switch (this) {
            case ADD -> Math.min((a + b) * scale, 255);
            case ADD_SIGNED -> Math.clamp((a + b) * scale - (255 * scale + 1) / 2, 0, 255);
            case SUBTRACT -> Math.clamp((long) (a - b) * scale, 0, 255);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case SCALED_MODULATE -> Fixed.over255(Math.min((a * b & ~1) * scale, 255 * 255));
            case SCALED_INTERPOLATE ->
                Fixed.over255(Math.min(((a * weight + b * (255 - weight)) & ~1) * scale, 255 * 255));
            default -> Fixed.over255(a * weight + b * (255 - weight));
        };
    }
}
