package org.texgl.fragment.output;

import java.util.Arrays;
import org.texgl.color.Channels;
import org.texgl.fragment.state.Blend;
import org.texgl.pixel.Rgba;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** Carries out a {@link Blend} in floats, for a buffer that has more than 8 bits or is in sRGB. */
final class FloatBlender {
    private static final int FLAGS = Channels.SPREAD_ALPHA | Channels.INVERT;
    private static final int SHORT_ONE = 0xFFFF;

    /** For the caller to fill, if the blend reads them. */
    final float[][] destination = new float[4][Block.ROOM];

    /** A shader's second colour. */
    float[][] second = destination;

    private final float[][] source = new float[4][Block.ROOM];
    private final float[][] result = new float[4][Block.ROOM];
    private final float[] sourceTerm = new float[Block.ROOM];
    private final float[] destinationTerm = new float[Block.ROOM];

    /** Returns rows of its own. A buffer of floats takes no logic operation. */
    @NotInlined
    float[][] apply(Blend blend, float[][] given, boolean clamps, boolean holdsFloats, int count) {
        for (int c = 0; c < 4; c++) {
            System.arraycopy(given[c], 0, source[c], 0, count);
            for (int i = 0; clamps && i < count; i++) {
                source[c][i] = Rgba.clamp(source[c][i]);
            }
        }
        if (blend.equation == Blend.Equation.OFF || (blend.equation == Blend.Equation.LOGIC && holdsFloats)) {
            return source;
        }
        for (int c = 0; c < 4; c++) {
            Blend.Equation equation = c < 3 ? blend.equation : blend.alphaEquation;
            if (equation.compareTo(Blend.Equation.MIN) < 0) {
                weigh(
                        blend,
                        c < 3 ? blend.sourceColor : blend.sourceAlpha,
                        c,
                        source[c],
                        !holdsFloats,
                        sourceTerm,
                        count);
                weigh(
                        blend,
                        c < 3 ? blend.destinationColor : blend.destinationAlpha,
                        c,
                        destination[c],
                        !holdsFloats,
                        destinationTerm,
                        count);
            }
            solve(equation, blend.logicTable, source[c], destination[c], result[c], count);
        }
        return result;
    }

    /** Integers are never blended, but take logic operations. */
    @NotInlined
    float[][] applyToIntegers(Blend blend, float[][] given, int count) {
        if (blend.equation != Blend.Equation.LOGIC) {
            return given;
        }
        for (int c = 0; c < 4; c++) {
            for (int i = 0; i < count; i++) {
                result[c][i] = Float.intBitsToFloat(Blend.logic(
                        blend.logicTable,
                        Float.floatToRawIntBits(given[c][i]),
                        Float.floatToRawIntBits(destination[c][i])));
            }
        }
        return result;
    }

    private void solve(Blend.Equation equation, int logicTable, float[] own, float[] stored, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = switch (equation) {
                case SUBTRACT -> sourceTerm[i] - destinationTerm[i];
                case REVERSE_SUBTRACT -> destinationTerm[i] - sourceTerm[i];
                case MIN -> Math.min(own[i], stored[i]);
                case MAX -> Math.max(own[i], stored[i]);
                case LOGIC ->
                    (Blend.logic(logicTable, Math.round(own[i] * SHORT_ONE), Math.round(stored[i] * SHORT_ONE))
                                    & SHORT_ONE)
                            / (float) SHORT_ONE;
                default -> sourceTerm[i] + destinationTerm[i];
            };
        }
    }

    private void weigh(
            Blend blend, int factor, int own, float[] values, boolean clampsConstant, float[] out, int count) {
        int channel = (factor & Channels.SPREAD_ALPHA) != 0 ? 3 : own;
        switch (factor & ~FLAGS) {
            case Blend.SOURCE -> System.arraycopy(source[channel], 0, out, 0, count);
            case Blend.SECOND_SOURCE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = clampsConstant ? Rgba.clamp(second[channel][i]) : second[channel][i];
                }
            }
            case Blend.DESTINATION -> System.arraycopy(destination[channel], 0, out, 0, count);
            case Blend.CONSTANT ->
                Arrays.fill(
                        out,
                        0,
                        count,
                        clampsConstant ? Rgba.clamp(blend.constantChannels[channel]) : blend.constantChannels[channel]);
            case Blend.SATURATE -> {
                for (int i = 0; i < count; i++) {
                    out[i] = own == 3 ? 1 : Math.min(source[3][i], 1 - destination[3][i]);
                }
            }
            default -> Arrays.fill(out, 0, count, 0);
        }
        float base = (factor & Channels.INVERT) != 0 ? 1 : 0;
        float sign = 1 - 2 * base;
        // GL_ZERO leaves nothing, even of an infinity.
        for (int i = 0; factor != Blend.ZERO && i < count; i++) {
            out[i] = (base + sign * out[i]) * values[i];
        }
    }
}
