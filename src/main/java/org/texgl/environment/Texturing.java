package org.texgl.environment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.color.Channels;
import org.texgl.color.ColorOp;
import org.texgl.pixel.Rgba;
import org.texgl.sample.TextureSampler;
import org.texgl.sample.bytes.ByteSampler;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Textures a block of fragments: samples each unit, then runs the environments in turn. One thread at a time. */
@SuppressWarnings("ReferenceEquality") // It matters which array holds a result.
public final class Texturing {
    public static final int UNITS = 8;

    private final TextureSampler sampler = new TextureSampler();
    private @Nullable EnvironmentRoutine floats;

    private final int[][] texels = new int[UNITS][Block.ROOM];

    private final int[][] operands = new int[3][Block.ROOM];
    private final int[] colors = new int[Block.ROOM];
    private final int[] alphas = new int[Block.ROOM];

    /** The primary colours, if multiplying by them would change nothing. */
    private int @Nullable [] white;

    public EnvironmentRoutine floats() {
        if (floats == null) {
            floats = new EnvironmentRoutine(sampler);
        }
        return floats;
    }

    /**
     * Returns the textured colours, in {@code primary} or in an array of its own.
     *
     * @param enabled a bit for each unit in use
     */
    @NotInlined
    public int[] apply(
            Policy policy,
            TextureUnit[] units,
            int enabled,
            UnitCoordinates in,
            int[] primary,
            boolean primaryIsWhite,
            int count) {
        for (int rest = enabled; rest != 0; rest &= rest - 1) {
            if (units[Integer.numberOfTrailingZeros(rest)].needsFloats()) {
                return floats().apply(policy, units, enabled, in, primary, colors, count);
            }
        }
        white = primaryIsWhite ? primary : null;
        for (int rest = enabled; rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            sampler.sample(policy, units[unit].sampling, in.of(unit), count, texels[unit]);
        }
        int[] previous = primary;
        for (int rest = enabled; rest != 0; rest &= rest - 1) {
            TextureUnit unit = units[Integer.numberOfTrailingZeros(rest)];
            if (unit.color.givesSameAlpha(unit.alpha)) {
                previous = combine(policy, unit, unit.color, primary, previous, colors, count);
            } else {
                // Alpha first, and into its own array, as the colour pass may overwrite the previous result.
                int[] alpha = combine(policy, unit, unit.alpha, primary, previous, alphas, count);
                if (alpha == colors) {
                    System.arraycopy(colors, 0, alphas, 0, count);
                    alpha = alphas;
                }
                Channels.merge(
                        combine(policy, unit, unit.color, primary, previous, colors, count),
                        Rgba.RGB,
                        alpha,
                        colors,
                        count);
                previous = colors;
            }
        }
        return previous;
    }

    /** The sampler, if {@link #apply} has just returned one unit's texels as they are, and it can go on alone. */
    public @Nullable ByteSampler repeater(int enabled, int[] result) {
        return Integer.bitCount(enabled) == 1
                        && result == texels[Integer.numberOfTrailingZeros(enabled)]
                        && sampler.bytes.canRepeat()
                ? sampler.bytes
                : null;
    }

    /** Returns {@code out}, or a source that passes through unchanged. */
    private int[] combine(
            Policy policy, TextureUnit unit, Combiner combiner, int[] primary, int[] previous, int[] out, int count) {
        ColorOp op = combiner.op;
        int[] a = operand(unit, combiner, 0, primary, previous, count);
        if (op == ColorOp.REPLACE && a != operands[0]) {
            return a;
        }
        int[] b = op.arguments > 1 ? operand(unit, combiner, 1, primary, previous, count) : a;
        if (op == ColorOp.MODULATE && b == white && a != operands[0]) {
            return a;
        }
        int[] c = op.arguments > 2 ? operand(unit, combiner, 2, primary, previous, count) : a;
        op.apply(policy, a, b, c, combiner.scale, out, count);
        return out;
    }

    private int[] operand(TextureUnit unit, Combiner combiner, int index, int[] primary, int[] previous, int count) {
        int argument = combiner.argument(index);
        int source = argument & Combiner.SOURCE;
        int[] values = source == Combiner.PRIMARY
                ? primary
                : source == Combiner.PREVIOUS
                        ? previous
                        : source >= Combiner.CONSTANT ? operands[index] : texels[source];
        if (source >= Combiner.CONSTANT) {
            Arrays.fill(values, 0, count, source == Combiner.ZERO ? 0 : unit.constant);
        }
        if ((argument & Channels.SPREAD_ALPHA) != 0) {
            Channels.spreadAlpha(values, operands[index], count);
            values = operands[index];
        }
        if ((argument & Channels.INVERT) != 0) {
            Channels.invert(values, operands[index], count);
            values = operands[index];
        }
        return values;
    }
}
