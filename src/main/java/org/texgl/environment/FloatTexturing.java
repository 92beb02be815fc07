package org.texgl.environment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.color.Channels;
import org.texgl.color.ColorOp;
import org.texgl.color.FloatColors;
import org.texgl.sample.TextureSampler;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.run.RoutineSampler;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.ComponentType;

/** {@link Texturing} in floats: for wide texels, for sums of products, and for callers who want floats back. */
@NotInlined
public final class FloatTexturing {

    /** The fragments' own colours, for the caller to set. */
    public final FloatColors primary = new FloatColors();

    private final TextureSampler sampler;
    private final RoutineSampler floatSampler = new RoutineSampler();
    private final @Nullable FloatColors[] texels = new FloatColors[Texturing.UNITS];

    /** Each unit's result has rows of its own, as a later unit's may pass them on. */
    private final @Nullable FloatColors[] results = new FloatColors[Texturing.UNITS];

    private final float[][] operands = new float[Combiner.MOST_ARGUMENTS][Block.ROOM];
    private final float[][] factors = new float[4][];
    private final int[] narrow = new int[Block.ROOM];
    private CombinerKernels kernels = CombinerGate.ALL.kernels(Policy.SCALAR);
    private FloatColors previous = primary;
    private boolean clamps;

    /** Whether 8-bit textures are filtered in 8 bits. */
    private boolean keepsBytes;

    private int count;

    /** Whether any texel may lie outside [0, 1]. As in Mesa, only what the combiners make of it is clamped. */
    private boolean mayExceed;

    FloatTexturing(TextureSampler sampler) {
        this.sampler = sampler;
    }

    private static FloatColors colorsOf(@Nullable FloatColors[] byUnit, int unit) {
        FloatColors colors = byUnit[unit];
        if (colors == null) {
            colors = new FloatColors();
            byUnit[unit] = colors;
        }
        return colors;
    }

    /** Takes and gives 8-bit colours, in two different arrays. */
    void apply(
            Policy policy, TextureUnit[] units, int enabled, UnitCoordinates in, int[] given, int[] out, int length) {
        kernels = CombinerGate.ALL.kernels(policy);
        keepsBytes = true;
        int first = Integer.numberOfTrailingZeros(enabled);
        if (enabled == 1 << first && units[first].onlyModulates) {
            clamps = true;
            count = length;
            FloatColors texel = colorsOf(texels, first);
            sample(policy, units[first].sampling, in.of(first), texel);
            for (int c = 0; c < 4; c++) {
                factors[c] = (c < 3 ? units[first].color : units[first].alpha).argumentCount() == 1
                        ? FloatColors.ONES
                        : texel.channels[c];
            }
            kernels.modulate(factors, given, out, length);
            return;
        }
        widen(given, primary, length);
        FloatColors result = run(policy, units, enabled, in, true, length);
        kernels.narrow(result.channels, out, length);
    }

    /** Starts from {@link #primary}, and filters every texture in floats. */
    public FloatColors apply(
            Policy policy, TextureUnit[] units, int enabled, UnitCoordinates in, boolean clampsEach, int length) {
        kernels = CombinerGate.ALL.kernels(policy);
        keepsBytes = false;
        return run(policy, units, enabled, in, clampsEach, length);
    }

    private void widen(int[] colors, FloatColors out, int length) {
        out.useOwnRows();
        for (int c = 0; c < 4; c++) {
            kernels.widen(colors, Byte.SIZE * c, out.own[c], length);
        }
    }

    private FloatColors run(
            Policy policy, TextureUnit[] units, int enabled, UnitCoordinates in, boolean clampsEach, int length) {
        clamps = clampsEach;
        mayExceed = false;
        count = length;
        for (int rest = enabled; rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            sample(policy, units[unit].sampling, in.of(unit), colorsOf(texels, unit));
        }
        previous = primary;
        for (int rest = enabled; rest != 0; rest &= rest - 1) {
            TextureUnit unit = units[Integer.numberOfTrailingZeros(rest)];
            FloatColors result = colorsOf(results, Integer.numberOfTrailingZeros(rest));
            for (int c = 0; c < 4; c++) {
                result.channels[c] = combine(unit, c < 3 ? unit.color : unit.alpha, c, result.own[c]);
            }
            previous = result;
        }
        return previous;
    }

    private void sample(Policy policy, Sampling sampling, Coordinates in, FloatColors out) {
        if (sampling.shadow != null || (keepsBytes && !sampling.isWide)) {
            sampler.sample(policy, sampling, in, count, narrow);
            widen(narrow, out, count);
            return;
        }
        floatSampler.sample(policy, sampling, in, count, out);
        ComponentType type = sampling.chain().layout.type;
        mayExceed |= type.isFloat() || type.isSigned();
    }

    /** Returns {@code out}, or a source that passes through unchanged. */
    private float[] combine(TextureUnit unit, Combiner combiner, int channel, float[] out) {
        if (combiner.op == ColorOp.DOT3) {
            return dot(unit, combiner, out);
        }
        float[] ones = FloatColors.ONES;
        float[] a = operand(unit, combiner, 0, channel, combiner.argumentCount() == 1 ? out : operands[0]);
        if (combiner.argumentCount() == 1 && clamps && mayExceed) {
            kernels.sum(a, ones, 0, ones, ones, 0, 1, true, out, count);
            return out;
        }
        if (combiner.argumentCount() == 1) {
            return a;
        }
        float[] b = operand(unit, combiner, 1, channel, operands[1]);
        float[] c = combiner.op == ColorOp.OVER
                ? operand(unit, combiner, 0, 3, operands[2])
                : combiner.argumentCount() > 2 ? operand(unit, combiner, 2, channel, operands[2]) : ones;
        if (combiner.sumsProducts) {
            kernels.sum(
                    a,
                    b,
                    combiner.sign,
                    c,
                    operand(unit, combiner, 3, channel, operands[3]),
                    combiner.bias,
                    combiner.scale,
                    clamps,
                    out,
                    count);
            return out;
        }
        switch (combiner.op) {
            case MODULATE, SCALED_MODULATE -> kernels.sum(a, b, 0, ones, ones, 0, combiner.scale, clamps, out, count);
            case ADD, ADD_SIGNED, SUBTRACT ->
                kernels.sum(
                        a,
                        ones,
                        combiner.op == ColorOp.SUBTRACT ? -1 : 1,
                        b,
                        ones,
                        combiner.op == ColorOp.ADD_SIGNED ? -0.5f : 0,
                        combiner.scale,
                        clamps,
                        out,
                        count);
            default -> kernels.sum(a, c, 1, b, invert(c, operands[3]), 0, combiner.scale, clamps, out, count);
        }
        return out;
    }

    private float[] dot(TextureUnit unit, Combiner combiner, float[] out) {
        float[] ones = FloatColors.ONES;
        for (int c = 0; c < 3; c++) {
            for (int i = 0; i < 2; i++) {
                kernels.sum(
                        operand(unit, combiner, i, c, operands[i]),
                        ones,
                        0,
                        ones,
                        ones,
                        -0.5f,
                        2,
                        false,
                        operands[i],
                        count);
            }
            kernels.sum(
                    operands[0],
                    operands[1],
                    1,
                    c == 0 ? FloatColors.ZEROS : out,
                    ones,
                    0,
                    c == 2 ? combiner.scale : 1,
                    clamps && c == 2,
                    out,
                    count);
        }
        return out;
    }

    private float[] invert(float[] values, float[] out) {
        kernels.sum(FloatColors.ONES, FloatColors.ONES, -1, values, FloatColors.ONES, 0, 1, false, out, count);
        return out;
    }

    private float[] operand(TextureUnit unit, Combiner combiner, int index, int channel, float[] scratch) {
        int argument = combiner.argument(index);
        int source = argument & Combiner.SOURCE;
        int c = (argument & Channels.SPREAD_ALPHA) != 0 ? 3 : channel;
        float[] values = switch (source) {
            case Combiner.PRIMARY -> primary.channels[c];
            case Combiner.PREVIOUS -> previous.channels[c];
            case Combiner.ZERO -> FloatColors.ZEROS;
            case Combiner.CONSTANT -> {
                Arrays.fill(scratch, 0, count, unit.constantChannels[c]);
                yield scratch;
            }
            default -> colorsOf(texels, source).channels[c];
        };
        return (argument & Channels.INVERT) != 0 ? invert(values, scratch) : values;
    }
}
