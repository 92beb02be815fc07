package org.texgl.fragment.interpolate;

import java.util.Arrays;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Fog;
import org.texgl.fragment.state.Varying;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Interpolates the values of large primitives, from their {@link Gradients}. */
public final class PlaneInterpolator {
    private final Perspective perspective = new Perspective();

    /** Evaluates one primitive's planes for its part of the block. */
    @NotInlined
    public void interpolate(
            DrawState state, Gradients gradients, int[] pixels, int from, int count, FragmentInputs in) {
        Policy policy = state.policy;
        float[] planes = gradients.planes;
        perspective.select(pixels, from, count);
        in.primaryIsWhite = (from == 0 || in.primaryIsWhite) && gradients.hasOneColor && gradients.color == -1;
        if (state.showsPrimary && gradients.hasOneColor) {
            PlaneGate.FILL.kernels(policy).fill(gradients.color, in.primary, from, from + count);
        } else if (state.showsPrimary) {
            PlaneGate.COLORS
                    .kernels(policy)
                    .colors(divideBy(Varying.INVERSE_W, policy, planes), planes, 3 * Varying.COLOR, -1, in.primary);
        }
        if (state.colorSum) {
            PlaneGate.COLORS
                    .kernels(policy)
                    .colors(
                            divideBy(Varying.INVERSE_W, policy, planes),
                            planes,
                            3 * Varying.SECONDARY,
                            Rgba.RGB,
                            in.secondary);
        }
        if (state.fog.form != Fog.Form.OFF) {
            PlaneGate.VALUES
                    .kernels(policy)
                    .values(divideBy(Varying.INVERSE_W, policy, planes), planes, 3 * Varying.FOG, in.distances);
        }
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            int s = Varying.texture(unit);
            divideBy((gradients.projectiveUnits >> unit & 1) != 0 ? s + 3 : Varying.INVERSE_W, policy, planes);
            coordinates(policy, state.units[unit].sampling, planes, 3 * s, in.coordinates(unit));
            if ((gradients.projectiveUnits >> unit & 1) == 0) {
                Coordinates out = in.coordinates(unit);
                keepConstant(gradients, s, out.s, from, count);
                keepConstant(gradients, s + 1, out.t, from, count);
                if (state.units[unit].sampling.needsR()) {
                    keepConstant(gradients, s + 2, out.r, from, count);
                }
            }
        }
    }

    private static void keepConstant(Gradients gradients, int varying, float[] out, int from, int count) {
        if (gradients.isConstant(varying)) {
            Arrays.fill(out, from, from + count, gradients.constant(varying));
        }
    }

    private Perspective divideBy(int varying, Policy policy, float[] planes) {
        if (perspective.divisor != 3 * varying) {
            perspective.divisor = 3 * varying;
            PlaneGate.INVERSES.kernels(policy).inverses(perspective, planes);
        }
        return perspective;
    }

    private void coordinates(Policy policy, Sampling sampling, float[] planes, int s, Coordinates out) {

        if (sampling.needsLod()) {
            PlaneKernels kernels = PlaneGate.SLOPES.kernels(policy);
            kernels.valuesAndSlopes(perspective, planes, s, out.s, out.dsdx, out.dsdy);
            kernels.valuesAndSlopes(perspective, planes, s + 3, out.t, out.dtdx, out.dtdy);
            if (sampling.needsR()) {
                kernels.valuesAndSlopes(perspective, planes, s + 6, out.r, out.drdx, out.drdy);
            }
        } else {
            PlaneKernels kernels = PlaneGate.VALUES.kernels(policy);
            kernels.values(perspective, planes, s, out.s);
            kernels.values(perspective, planes, s + 3, out.t);
            if (sampling.needsR()) {
                kernels.values(perspective, planes, s + 6, out.r);
            }
        }
    }
}
