package org.texgl.fragment.interpolate;

import static org.texgl.fragment.interpolate.BarycentricKernels.P;
import static org.texgl.fragment.interpolate.BarycentricKernels.SPREAD;
import static org.texgl.fragment.interpolate.BarycentricKernels.VALUE;

import java.util.Arrays;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.Varying;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Shape;

/** The last fragments of a block, if they came one at a time. They wait here, to be interpolated together. */
public final class BarycentricInterpolator {
    /** In the table: 1/w, the four slopes of the shares, and then the other values that the state shows. */
    private static final int SLOPES = VALUE;

    private static final int OTHERS = SLOPES + 4 * P;
    private static final int MOST_VALUES = 8 + 4 * Texturing.UNITS;

    /** A column for each primitive. */
    private final float[] table = new float[OTHERS + MOST_VALUES * VALUE];

    private final float[] w = new float[BarycentricKernels.SIZE];
    private final int[] owners = new int[P];
    private int primitives;
    private int count;

    public BarycentricInterpolator() {
        Arrays.fill(w, BarycentricKernels.ONE, BarycentricKernels.ONE + P, 1);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Call before a primitive's first fragment, and again if the earlier ones have been resolved. */
    public void addPrimitive(DrawState state, Corners v) {
        int at = primitives++;
        copy(v.vertices, v.a, v.b, v.c, Varying.INVERSE_W, at);
        at += OTHERS;
        if (state.showsPrimary) {
            copyFour(v.vertices, v.colorA, v.colorB, v.colorC, v.colorRow(), at);
            at += 4 * VALUE;
        }
        if (state.colorSum || state.fog.isOn() || state.enabledUnits() != 0) {
            addOthers(state, v, at);
        }
    }

    private void addOthers(DrawState state, Corners v, int first) {
        int slopes = SLOPES + primitives - 1;
        table[slopes] = v.slopeBx;
        table[slopes + P] = v.slopeCx;
        table[slopes + 2 * P] = v.slopeBy;
        table[slopes + 3 * P] = v.slopeCy;
        int at = first;
        for (int i = 0; state.colorSum && i < 3; i++, at += VALUE) {
            copy(v.vertices, v.colorA, v.colorB, v.colorC, v.secondaryRow() + i, at);
        }
        if (state.fog.isOn()) {
            copy(v.vertices, v.a, v.b, v.c, Varying.FOG, at);
            at += VALUE;
        }
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1, at += 4 * VALUE) {
            copyFour(v.vertices, v.a, v.b, v.c, Varying.texture(Integer.numberOfTrailingZeros(rest)), at);
        }
    }

    private void copyFour(float[] vertices, int a, int b, int c, int row, int at) {
        copy(vertices, a, b, c, row, at);
        copy(vertices, a, b, c, row + 3, at + 3 * VALUE);
        copy(vertices, a, b, c, row + 1, at + VALUE);
        copy(vertices, a, b, c, row + 2, at + 2 * VALUE);
    }

    private void copy(float[] vertices, int a, int b, int c, int row, int at) {
        table[at] = Varying.get(vertices, a, row);
        table[at + 2 * P] = Varying.get(vertices, c, row);
        table[at + P] = Varying.get(vertices, b, row);
    }

    /** Adds a fragment of the last primitive. */
    public void add(float shareB, float shareC) {
        int at = count++;
        owners[at] = primitives - 1;
        w[BarycentricKernels.B + at] = shareB;
        w[BarycentricKernels.C + at] = shareC;
    }

    /** Gives the waiting fragments, which end at {@code end} in the block, their values. */
    @NotInlined
    public void resolve(DrawState state, FragmentInputs out, int end) {
        int at = end - count;
        BarycentricKernels kernels = BarycentricGate.COLORS.kernels(state.policy);
        kernels.spread(table, 0, state.enabledUnits() == 0 ? 3 : OTHERS / P, owners, w, count);
        kernels.correctShares(w, count);
        if (state.enabledUnits() != 0) {
            BarycentricKernels more = BarycentricGate.COORDINATES.kernels(state.policy);
            more.correctSlopes(w, SPREAD + SLOPES, BarycentricKernels.BX, count);
            more.correctSlopes(w, SPREAD + SLOPES + 2 * P, BarycentricKernels.BY, count);
        }
        int from = OTHERS;
        if (state.showsPrimary) {
            from = colors(kernels, from, 4, out.primary, at);
        }
        if (state.colorSum) {
            from = colors(kernels, from, 3, out.secondary, at);
        }
        if (state.fog.isOn()) {
            from = spread(kernels, from, 1);
            BarycentricGate.COORDINATES
                    .kernels(state.policy)
                    .values(w, SPREAD, 0, BarycentricKernels.ONE, out.distances, at, count);
        }
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            from = spread(kernels, from, 4);
            coordinates(
                    BarycentricGate.COORDINATES.kernels(state.policy),
                    state.units[unit].sampling,
                    out.coordinates(unit),
                    at);
        }
        out.primaryIsWhite = false;
        clear();
    }

    public void clear() {
        primitives = 0;
        count = 0;
    }

    /** Returns where the next values are in the table, as does the next. */
    private int spread(BarycentricKernels kernels, int from, int values) {
        kernels.spread(table, from, 3 * values, owners, w, count);
        return from + values * VALUE;
    }

    private int colors(BarycentricKernels kernels, int from, int channels, int[] out, int at) {
        int next = spread(kernels, from, channels);
        for (int channel = channels - 1; channel >= 0; channel--) {
            kernels.shiftIn(w, SPREAD + channel * VALUE, channel == channels - 1 ? 0 : -1, out, at, count);
        }
        return next;
    }

    /** As in {@link Gradients}, the nudge sends a pixel that lies on a texel's edge to the texel that begins there. */
    private void coordinates(BarycentricKernels kernels, Sampling sampling, Coordinates out, int at) {
        int q = SPREAD + 3 * VALUE;
        if (sampling.chain().shape == Shape.CUBE) {
            Arrays.fill(w, q, q + VALUE, 1);
        }
        kernels.divisor(w, q, count);
        kernels.values(w, SPREAD, Gradients.ROUNDING_ERROR, BarycentricKernels.INVERSE_Q, out.s, at, count);
        kernels.values(w, SPREAD + VALUE, Gradients.ROUNDING_ERROR, BarycentricKernels.INVERSE_Q, out.t, at, count);
        if (sampling.needsR()) {
            kernels.values(w, SPREAD + 2 * VALUE, 0, BarycentricKernels.INVERSE_Q, out.r, at, count);
        }
        if (sampling.needsLod()) {
            kernels.slopes(w, SPREAD, out.s, out.dsdx, out.dsdy, at, count);
            kernels.slopes(w, SPREAD + VALUE, out.t, out.dtdx, out.dtdy, at, count);
            if (sampling.needsR()) {
                kernels.slopes(w, SPREAD + 2 * VALUE, out.r, out.drdx, out.drdy, at, count);
            }
        }
    }
}
