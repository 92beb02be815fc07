package org.texgl.fragment;

import java.util.Arrays;
import org.texgl.pixel.Rgba;
import org.texgl.sample.ColorOp;
import org.texgl.sample.Coordinates;
import org.texgl.sample.Sampling;
import org.texgl.sample.Texturing;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Gives a block of fragments their colours: interpolation, texturing, colour sum and fog. */
final class FragmentColors {
    final int[] primary = new int[Coordinates.ROOM];
    final int[] secondary = new int[Coordinates.ROOM];
    final float[] distances = new float[Coordinates.ROOM];
    /** Whether all of the block's primary colours are known to be opaque white. */
    boolean primaryIsWhite;

    private final int[] clearness = new int[Coordinates.ROOM];
    private final int[] fogColors = new int[Coordinates.ROOM];
    private final Texturing texturing = new Texturing();
    private final Perspective perspective = new Perspective();

    /** Evaluates one primitive's planes for its part of the block. */
    @NotInlined
    void interpolate(DrawState state, Gradients gradients, int[] pixels, int from, int count) {
        Policy policy = state.policy;
        float[] planes = gradients.planes;
        perspective.select(pixels, from, count);
        primaryIsWhite = (from == 0 || primaryIsWhite) && gradients.hasOneColor && gradients.color == -1;
        if (state.showsPrimary && gradients.hasOneColor) {
            FragmentStage.FILL.kernels(policy).fill(gradients.color, primary, from, from + count);
        } else if (state.showsPrimary) {
            FragmentStage.COLORS
                    .kernels(policy)
                    .colors(divideBy(Varying.INVERSE_W, policy, planes), planes, 3 * Varying.COLOR, -1, primary);
        }
        if (state.colorSum) {
            FragmentStage.COLORS
                    .kernels(policy)
                    .colors(
                            divideBy(Varying.INVERSE_W, policy, planes),
                            planes,
                            3 * Varying.SECONDARY,
                            Rgba.RGB,
                            secondary);
        }
        if (state.fog.form != Fog.Form.OFF) {
            FragmentStage.VALUES
                    .kernels(policy)
                    .values(divideBy(Varying.INVERSE_W, policy, planes), planes, 3 * Varying.FOG, distances);
        }
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            int s = Varying.texture(unit);
            divideBy((gradients.projectiveUnits >> unit & 1) != 0 ? s + 3 : Varying.INVERSE_W, policy, planes);
            coordinates(policy, state.units[unit].sampling, planes, 3 * s, coordinates(unit));
            if ((gradients.projectiveUnits >> unit & 1) == 0) {
                Coordinates out = coordinates(unit);
                keepConstant(gradients, s, out.s, from, count);
                keepConstant(gradients, s + 1, out.t, from, count);
                if (state.units[unit].sampling.needsR()) {
                    keepConstant(gradients, s + 2, out.r, from, count);
                }
            }
        }
    }

    Coordinates coordinates(int unit) {
        Coordinates block = texturing.coordinates(unit);
        block.hasSlopes = true;
        return block;
    }

    private static void keepConstant(Gradients gradients, int varying, float[] out, int from, int count) {
        if (gradients.isConstant(varying)) {
            Arrays.fill(out, from, from + count, gradients.constant(varying));
        }
    }

    private Perspective divideBy(int varying, Policy policy, float[] planes) {
        if (perspective.divisor != 3 * varying) {
            perspective.divisor = 3 * varying;
            FragmentStage.INVERSES.kernels(policy).inverses(perspective, planes);
        }
        return perspective;
    }

    private void coordinates(Policy policy, Sampling sampling, float[] planes, int s, Coordinates out) {

        if (sampling.needsLod()) {
            FragmentKernels kernels = FragmentStage.SLOPES.kernels(policy);
            kernels.valuesAndSlopes(perspective, planes, s, out.s, out.dsdx, out.dsdy);
            kernels.valuesAndSlopes(perspective, planes, s + 3, out.t, out.dtdx, out.dtdy);
            if (sampling.needsR()) {
                kernels.valuesAndSlopes(perspective, planes, s + 6, out.r, out.drdx, out.drdy);
            }
        } else {
            FragmentKernels kernels = FragmentStage.VALUES.kernels(policy);
            kernels.values(perspective, planes, s, out.s);
            kernels.values(perspective, planes, s + 3, out.t);
            if (sampling.needsR()) {
                kernels.values(perspective, planes, s + 6, out.r);
            }
        }
    }

    /** Returns the final colours, in an array that the caller may change. */
    @NotInlined
    int[] shade(DrawState state, int count) {
        Policy policy = state.policy;
        int[] colors = texturing.apply(policy, state.units, state.enabledUnits(), primary, primaryIsWhite, count);
        if (state.colorSum) {
            ColorOp.ADD.apply(policy, colors, secondary, colors, count);
        }
        Fog fog = state.fog;
        if (fog.form == Fog.Form.LINEAR) {
            FragmentStage.LINEAR_FOG.kernels(policy).linearFog(fog, distances, clearness, count);
        } else if (fog.form == Fog.Form.EXPONENTIAL) {
            FragmentStage.EXPONENTIAL_FOG.kernels(policy).exponentialFog(fog, distances, clearness, count);
        } else {
            return colors;
        }
        if (fogColors[0] != fog.color) {
            Arrays.fill(fogColors, fog.color);
        }
        ColorOp.INTERPOLATE.apply(policy, colors, fogColors, clearness, colors, count);
        return colors;
    }
}
