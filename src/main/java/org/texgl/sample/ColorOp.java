package org.texgl.sample;

/** The operations on colours a, b and c that texture environments, fog and blending are made of. Results are clamped. */
public enum ColorOp {
    /** a. */
    REPLACE(1),
    /** a b. */
    MODULATE(2),
    /** 2 a b, with no rounding to a byte before the doubling. */
    TWICE_MODULATE(2),
    ADD(2),
    /** a + b - 1/2. */
    ADD_SIGNED(2),
    /** 2 (a + b) - 1, with no rounding before the doubling. */
    TWICE_ADD_SIGNED(2),
    /** a - b. */
    SUBTRACT(2),
    /** a c + b (1 - c). */
    INTERPOLATE(3),
    /** INTERPOLATE, with the alpha of a as c. */
    OVER(2),
    /** The dot product of two colours read as signed vectors, in all four channels. */
    DOT3(2),
    MIN(2),
    MAX(2);

    private static final ColorKernels SCALAR = new ScalarColorKernels();

    final int arguments;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Gate gate = new OpGate();

    ColorOp(int arguments) {
        this.arguments = arguments;
    }

    public void apply(Policy policy, int[] a, int[] b, int[] c, int[] out, int count) {
        (gate.allows(policy) ? Vectors.KERNELS : SCALAR).apply(this, a, b, c, out, count);
    }

    public void apply(Policy policy, int[] a, int[] b, int[] out, int count) {
        apply(policy, a, b, b, out, count);
    }

    private static final class Vectors {
        static final ColorKernels KERNELS = Simd.load(ColorKernels.class, "org.texgl.sample.VectorColorKernels");

        private Vectors() {}
    }

    private final class OpGate extends Gate {
        @Override
        protected Trial newTrial() {
            int[] colors = new int[Coordinates.ROOM];
            return (vector, count) ->
                    (vector ? Vectors.KERNELS : SCALAR).apply(ColorOp.this, colors, colors, colors, colors, count);
        }
    }

/** The result for one channel. */
    int channel(int a, int b, int weight) {
        return switch (this) {
            case TWICE_MODULATE -> Fixed.over255(4 * Math.min(a * b / 2, ColorKernels.MOST_HALF_PRODUCT));
            case ADD -> Math.min(a + b, 255);
            case ADD_SIGNED -> Math.clamp(a + b - 128, 0, 255);
            case TWICE_ADD_SIGNED -> Math.clamp(2L * (a + b) - 255, 0, 255);
            case SUBTRACT -> Math.max(a - b, 0);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            default -> Fixed.over255(a * weight + b * (255 - weight));
        };
    }
}
