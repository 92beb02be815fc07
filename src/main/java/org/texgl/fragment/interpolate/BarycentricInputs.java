package org.texgl.fragment.interpolate;

import static org.texgl.fragment.interpolate.BarycentricKernels.VALUE;

import java.util.Arrays;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.state.DrawState;
import org.texgl.framebuffer.Tile;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.texture.Shape;

/** Makes fixed function's inputs for the last fragments of a block, if they came one at a time: 8-bit colours, and coordinates over q. */
public final class BarycentricInputs {
    /** The fragments wait here, to be interpolated together. */
    public final VaryingInterpolator varyings;

    private final float[] rows = new float[BarycentricKernels.SIZE];
    private final float[] row = new float[Block.ROOM];

    public BarycentricInputs(Tile tile, PixelList fragments) {
        varyings = new VaryingInterpolator(tile, fragments);
    }

    public boolean isEmpty() {
        return varyings.count == 0;
    }

    /** Gives the waiting fragments, which end at {@code end} in the block, their values. */
    @NotInlined
    public void resolve(DrawState state, FragmentInputs out, int end) {
        int at = end - varyings.count;
        varyings.weigh(state, 1);
        int value = 0;
        if (state.showsPrimary) {
            value = colors(state, value, 4, out.primary, at);
        }
        if (state.colorSum) {
            value = colors(state, value, 3, out.secondary, at);
        }
        if (state.fog.isOn()) {
            varyings.interpolate(value++, 1, row);
            System.arraycopy(row, 0, out.distances, at, varyings.count);
        }
        boolean hasSlopes = false;
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1, value += 4) {
            int unit = Integer.numberOfTrailingZeros(rest);
            BarycentricKernels kernels = BarycentricGate.COORDINATES.kernels(state.policy);
            if (state.units[unit].sampling.needsLod() && !hasSlopes) {
                findSlopes(kernels);
                hasSlopes = true;
            }
            coordinates(kernels, value, state.units[unit].sampling, out.coordinates(unit), at);
        }
        out.primaryIsWhite = false;
        varyings.clear();
    }

    /** Returns the next value. */
    private int colors(DrawState state, int first, int channels, int[] out, int at) {
        BarycentricKernels kernels = BarycentricGate.COLORS.kernels(state.policy);
        for (int channel = channels - 1; channel >= 0; channel--) {
            varyings.interpolate(first + channel, 1, row);
            kernels.shiftIn(row, channel == channels - 1 ? 0 : -1, out, at, varyings.count);
        }
        return first + channels;
    }

    private void findSlopes(BarycentricKernels kernels) {
        varyings.spread(0, PrimitiveTable.SHARE_B / PrimitiveTable.PITCH, rows, 0);
        if (!varyings.table.isAffine) {
            kernels.correctSlopes(rows, PrimitiveTable.SLOPE_BX, varyings.shares, varyings.count);
            kernels.correctSlopes(rows, PrimitiveTable.SLOPE_BY, varyings.shares, varyings.count);
        }
    }

    /** As in {@link Gradients}, the nudge sends a pixel that lies on a texel's edge to the texel that begins there. */
    private void coordinates(BarycentricKernels kernels, int s, Sampling sampling, Coordinates out, int at) {
        if (sampling.chain().shape == Shape.CUBE) {
            Arrays.fill(rows, VALUE, VALUE + PrimitiveTable.PITCH, 1);
            Arrays.fill(rows, VALUE + PrimitiveTable.TO_B, rows.length, 0);
        } else {
            varyings.spread(PrimitiveTable.rowsOf(s + 3), 3, rows, VALUE);
        }
        kernels.divisor(rows, varyings.weights(), varyings.count);
        for (int axis = 0; axis < (sampling.needsR() ? 3 : 2); axis++) {
            float[] values = axis == 0 ? out.s : axis == 1 ? out.t : out.r;
            varyings.spread(PrimitiveTable.rowsOf(s + axis), 3, rows, VALUE);
            kernels.values(
                    rows, varyings.weights(), axis < 2 ? Gradients.ROUNDING_ERROR : 0, values, at, varyings.count);
            if (sampling.needsLod()) {
                float[] alongX = axis == 0 ? out.dsdx : axis == 1 ? out.dtdx : out.drdx;
                float[] alongY = axis == 0 ? out.dsdy : axis == 1 ? out.dtdy : out.drdy;
                kernels.slopes(rows, values, alongX, alongY, at, varyings.count);
            }
        }
    }
}
