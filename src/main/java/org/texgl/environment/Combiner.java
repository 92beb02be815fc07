package org.texgl.environment;

import java.util.stream.IntStream;
import org.texgl.color.Channels;
import org.texgl.color.ColorOp;
import org.texgl.pixel.Rgba;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;

/** The colour half or the alpha half of a texture environment, in the terms of GL_COMBINE. */
public final class Combiner {
    /** An argument is a texture unit's number or one of these sources, plus any of the flags of {@link Channels}. */
    static final int PRIMARY = Texturing.UNITS;

    static final int PREVIOUS = PRIMARY + 1;
    static final int CONSTANT = PRIMARY + 2;
    public static final int ZERO = PRIMARY + 3;
    static final int SOURCE = 0xF;

    public static final int MOST_ARGUMENTS = 4;

    ColorOp op = ColorOp.REPLACE;

    /** In place of the operation: a b + sign c d + bias, which only {@link #lower} works out. */
    boolean sumsProducts;

    float sign;
    float bias;
    /** A byte for each argument. */
    private int arguments = PREVIOUS;

    int scale = 1;

    public void set(ColorOp newOp, int a, int b, int c, int newScale) {
        if (newScale > 1 && newOp == ColorOp.REPLACE) {
            set(ColorOp.ADD, a, a, 0, newScale / 2);
            return;
        }
        sumsProducts = false;
        op = newScale == 1
                ? newOp
                : switch (newOp) {
                    case MODULATE -> ColorOp.SCALED_MODULATE;
                    case INTERPOLATE -> ColorOp.SCALED_INTERPOLATE;
                    default -> newOp;
                };
        arguments = Rgba.pack(a, b, c, 0) & ((1 << (8 * op.arguments)) - 1);
        scale = newScale;
    }

    void set(ColorOp newOp, int a, int b) {
        set(newOp, a, b, 0, 1);
    }

    /** {@code four} has a byte for each argument. */
    public void setProducts(int four, float newSign, float newBias, int newScale) {
        op = ColorOp.ADD;
        sumsProducts = true;
        arguments = four;
        sign = newSign;
        bias = newBias;
        scale = newScale;
    }

    int argumentCount() {
        return sumsProducts ? MOST_ARGUMENTS : op.arguments;
    }

    void set(Combiner other) {
        sumsProducts = other.sumsProducts;
        sign = other.sign;
        bias = other.bias;
        op = other.op;
        arguments = other.arguments;
        scale = other.scale;
    }

    int argument(int index) {
        return Rgba.channel(arguments, index);
    }

    /** A bit for each texture unit that it reads. */
    int unitsRead() {
        return sourcesRead() & ((1 << Texturing.UNITS) - 1);
    }

    int sourcesRead() {
        int sources = 0;
        for (int i = 0; i < argumentCount(); i++) {
            sources |= 1 << (argument(i) & SOURCE);
        }
        return sources;
    }

    /** Whether both leave the same value in the alpha channel, so that one pass serves for the two. */
    boolean givesSameAlpha(Combiner other) {
        return op == other.op
                && scale == other.scale
                && ((arguments ^ other.arguments) & ~(Channels.SPREAD_ALPHA * 0x010101)) == 0;
    }

    /** The same for any two that {@link #lower} makes the same operations of. */
    @SuppressWarnings("EnumOrdinal")
    long key() {
        int products = !sumsProducts ? 0 : 1 | (sign < 0 ? 2 : 0) | (bias != 0 ? 4 : 0);
        return (long) arguments << Integer.SIZE | Rgba.pack(op.ordinal(), scale, products, 0);
    }

    /** A channel before it is clamped (OpenGL 1.5, table 3.24). Takes each source's channels. */
    F32 lower(Builder builder, int[][] sources, int channel) {
        F32[] x = operands(builder, sources, channel);
        if (sumsProducts) {
            return x[0].multiply(x[1])
                    .add(x[2].multiply(x[3]).multiply(sign))
                    .add(bias)
                    .multiply(scale);
        }
        F32 value = switch (op) {
            case REPLACE -> x[0];
            case MODULATE, SCALED_MODULATE -> x[0].multiply(x[1]);
            case ADD -> x[0].add(x[1]);
            case ADD_SIGNED -> x[0].add(x[1]).subtract(0.5);
            case SUBTRACT -> x[0].subtract(x[1]);
            case INTERPOLATE, SCALED_INTERPOLATE -> x[1].mix(x[0], x[2]);
            case OVER -> x[1].mix(x[0], operands(builder, sources, 3)[0]);
            case DOT3 ->
                IntStream.range(0, 3)
                        .mapToObj(c -> operands(builder, sources, c))
                        .map(pair -> pair[0].subtract(0.5).multiply(pair[1].subtract(0.5)))
                        .reduce(F32::add)
                        .orElseThrow()
                        .multiply(4);
            case MIN, MAX -> throw new IllegalStateException(op + " is only for blending");
        };
        return value.multiply(scale);
    }

    private F32[] operands(Builder builder, int[][] sources, int channel) {
        F32[] operands = new F32[argumentCount()];
        for (int i = 0; i < operands.length; i++) {
            F32 value = new F32(
                    builder, sources[argument(i) & SOURCE][(argument(i) & Channels.SPREAD_ALPHA) != 0 ? 3 : channel]);
            operands[i] = (argument(i) & Channels.INVERT) != 0 ? value.subtractFrom(1) : value;
        }
        return operands;
    }
}
