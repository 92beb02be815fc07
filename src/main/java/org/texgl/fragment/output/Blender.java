package org.texgl.fragment.output;

import java.util.Arrays;
import org.texgl.color.Channels;
import org.texgl.color.ColorOp;
import org.texgl.fragment.state.Blend;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.simd.Policy;

/** Carries out a {@link Blend} on a block. */
final class Blender {
    private static final int FLAGS = Channels.SPREAD_ALPHA | Channels.INVERT;
    private final int[] sourceTerm = new int[Block.ROOM];
    private final int[] destinationTerm = new int[Block.ROOM];
    private final int[] alphas = new int[Block.ROOM];
    private final int[] alphaFactor = new int[Block.ROOM];

    /** Returns the colours to store, in {@code source} or an array of its own. */
    int[] apply(Policy policy, Blend blend, int[] source, int[] destination, int count) {
        if (blend.alphaEquation != blend.equation) {
            System.arraycopy(
                    solve(policy, blend, blend.alphaEquation, source, destination, count), 0, alphas, 0, count);
        }
        int[] out = solve(policy, blend, blend.equation, source, destination, count);
        if (blend.alphaEquation != blend.equation) {
            Channels.merge(out, Rgba.RGB, alphas, out, count);
        }
        if (blend.writeMask == -1) {
            return out;
        }
        Channels.merge(out, blend.writeMask, destination, sourceTerm, count);
        return sourceTerm;
    }

    private int[] solve(
            Policy policy, Blend blend, Blend.Equation equation, int[] source, int[] destination, int count) {
        switch (equation) {
            case OFF -> {
                return source;
            }
            case MIN -> ColorOp.MIN.apply(policy, source, destination, sourceTerm, count);
            case MAX -> ColorOp.MAX.apply(policy, source, destination, sourceTerm, count);
            case LOGIC -> logic(blend.logicTable, source, destination, sourceTerm, count);
            case ADD, SUBTRACT, REVERSE_SUBTRACT -> weigh(policy, blend, equation, source, destination, count);
        }
        return sourceTerm;
    }

    private void weigh(
            Policy policy, Blend blend, Blend.Equation equation, int[] source, int[] destination, int count) {
        if (equation == Blend.Equation.ADD && blend.isOver()) {
            ColorOp.OVER.apply(policy, source, destination, sourceTerm, count);
            return;
        }
        if (equation == Blend.Equation.ADD && weighsByAlpha(blend)) {
            BlendGate.ALL
                    .kernels(policy)
                    .addByAlpha(
                            source,
                            bits(blend.sourceColor, blend.sourceAlpha, Blend.SOURCE),
                            bits(blend.sourceColor, blend.sourceAlpha, Channels.INVERT),
                            destination,
                            bits(blend.destinationColor, blend.destinationAlpha, Blend.SOURCE),
                            bits(blend.destinationColor, blend.destinationAlpha, Channels.INVERT),
                            sourceTerm,
                            count);
            return;
        }
        int[] a = source;
        int[] b = destination;
        if (blend.sourceColor != Blend.ONE || blend.sourceAlpha != Blend.ONE) {
            a = factors(blend, blend.sourceColor, blend.sourceAlpha, source, destination, sourceTerm, count);
            ColorOp.MODULATE.apply(policy, source, a, a, count);
        }
        if (blend.destinationColor != Blend.ONE || blend.destinationAlpha != Blend.ONE) {
            b = factors(
                    blend, blend.destinationColor, blend.destinationAlpha, source, destination, destinationTerm, count);
            ColorOp.MODULATE.apply(policy, destination, b, b, count);
        }
        boolean reverse = equation == Blend.Equation.REVERSE_SUBTRACT;
        (equation == Blend.Equation.ADD ? ColorOp.ADD : ColorOp.SUBTRACT)
                .apply(policy, reverse ? b : a, reverse ? a : b, sourceTerm, count);
    }

    /** Whether some factor is not 1, and each is made of 0 or the source's alpha. */
    private static boolean weighsByAlpha(Blend blend) {
        return isOfAlpha(blend.sourceColor)
                && isOfAlpha(blend.sourceAlpha)
                && isOfAlpha(blend.destinationColor)
                && isOfAlpha(blend.destinationAlpha)
                && (blend.sourceColor != Blend.ONE
                        || blend.destinationColor != Blend.ONE
                        || blend.sourceAlpha != Blend.ONE
                        || blend.destinationAlpha != Blend.ONE);
    }

    private static boolean isOfAlpha(int factor) {
        return (factor & ~FLAGS) == Blend.ZERO || (factor & ~Channels.INVERT) == (Blend.SOURCE | Channels.SPREAD_ALPHA);
    }

    /** The channels whose factors have a flag. */
    private static int bits(int color, int alpha, int flag) {
        return ((color & flag) != 0 ? Rgba.RGB : 0) | ((alpha & flag) != 0 ? Rgba.ALPHA : 0);
    }

    private int[] factors(Blend blend, int color, int alpha, int[] source, int[] destination, int[] out, int count) {
        factor(blend, color, source, destination, out, count);
        if (alpha != color) {
            factor(blend, alpha, source, destination, alphaFactor, count);
            Channels.merge(out, Rgba.RGB, alphaFactor, out, count);
        }
        return out;
    }

    private static void factor(Blend blend, int factor, int[] source, int[] destination, int[] out, int count) {
        switch (factor & ~FLAGS) {
            case Blend.SOURCE -> System.arraycopy(source, 0, out, 0, count);
            case Blend.DESTINATION -> System.arraycopy(destination, 0, out, 0, count);
            case Blend.CONSTANT -> Arrays.fill(out, 0, count, blend.constant);
            case Blend.SATURATE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = Math.min(source[i] >>> 24, ~destination[i] >>> 24) * 0x010101 | Rgba.ALPHA;
                }
            }
            default -> Arrays.fill(out, 0, count, 0);
        }
        if ((factor & Channels.SPREAD_ALPHA) != 0) {
            Channels.spreadAlpha(out, out, count);
        }
        if ((factor & Channels.INVERT) != 0) {
            Channels.invert(out, out, count);
        }
    }

    private static void logic(int table, int[] source, int[] destination, int[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Blend.logic(table, source[i], destination[i]);
        }
    }
}
