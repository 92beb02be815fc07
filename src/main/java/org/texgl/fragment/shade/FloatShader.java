package org.texgl.fragment.shade;

import org.jspecify.annotations.Nullable;
import org.texgl.color.ColorOp;
import org.texgl.environment.EnvironmentRoutine;
import org.texgl.environment.Texturing;
import org.texgl.fragment.block.FloatFragments;
import org.texgl.fragment.block.PixelList;
import org.texgl.fragment.interpolate.FragmentInputs;
import org.texgl.fragment.interpolate.VaryingInterpolator;
import org.texgl.fragment.state.DrawState;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.TintedTexel;
import org.texgl.fragment.state.Varying;
import org.texgl.framebuffer.Tile;
import org.texgl.pixel.Rgba;
import org.texgl.shader.run.Neighbours;
import org.texgl.shader.run.RowInterpreter;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;

/** Shades a block in floats: with a program, or by fixed function for a target that keeps more than 8 bits. */
public final class FloatShader {
    public final VaryingInterpolator varyings;
    public final FloatFragments out = new FloatFragments();

    /** A pixel rectangle's colours, by fragment, which stand in for the primary ones. */
    public final float[][] given = new float[4][Block.ROOM];

    private final RowInterpreter interpreter = new RowInterpreter();
    private final EnvironmentRoutine texturing = new Texturing().floats();
    private final float[][] primary = new float[4][Block.ROOM];
    private final float[][] sums = new float[3][Block.ROOM];
    private final float[] row = new float[RowInterpreter.ROW_LENGTH];

    /** See {@link VaryingInterpolator#spreadColors}. */
    private final int[] tintInputs = new int[4];

    private final float[] tintConstants = new float[4];
    private final int[] tints = new int[Block.ROOM];
    private final PixelList fragments;
    private boolean isWhite;

    public FloatShader(Tile tile, PixelList fragments) {
        this.fragments = fragments;
        varyings = new VaryingInterpolator(tile, fragments);
    }

    /**
     * Fixed function takes its texture coordinates and fog distances from {@code in}. The masks have a bit for each sample of each fragment.
     * With {@code takesBytes}, it may return 8-bit colours and leave {@link #out} alone.
     */
    @NotInlined
    public int @Nullable [] shade(
            DrawState state,
            FragmentInputs in,
            boolean hasGiven,
            int @Nullable [] masks,
            boolean takesBytes,
            int count) {
        FragmentProgram program = state.program;
        int[] bytes = null;
        if (program != null) {
            bytes = run(state, program, hasGiven, masks, takesBytes, count);
        } else {
            shadeFixed(state, in, hasGiven, count);
        }
        varyings.clear();
        return bytes;
    }

    private void interpolate(DrawState state, int value, boolean hasGiven, int parts, int count, float[] to) {
        int source = state.interpolants.sources[value];
        if (!hasGiven || source < Varying.COLOR || source >= Varying.COLOR + 4) {
            varyings.interpolate(value, parts, to);
            return;
        }
        for (int part = 0; part < parts; part++) {
            System.arraycopy(given[source - Varying.COLOR], 0, to, part * count, count);
        }
    }

    private int @Nullable [] run(
            DrawState state,
            FragmentProgram program,
            boolean hasGiven,
            int @Nullable [] masks,
            boolean takesBytes,
            int count) {

        boolean hasCentroids = masks != null && program.hasCentroids();
        Neighbours neighbours = !state.needsNeighbours
                ? Neighbours.NONE
                : fragments.widthOfSquares > 0 && !hasGiven && !hasCentroids
                        ? Neighbours.within(fragments.widthOfSquares)
                        : Neighbours.appended(program.routine());
        int parts = neighbours.parts();
        varyings.weigh(state, parts);
        if (masks != null && hasCentroids) {
            varyings.findCentroids(masks, parts);
        }
        TintedTexel tinted = takesBytes && !hasGiven && state.readsOnlyBytes ? program.tinted() : null;
        tinted = tinted != null && findTints(state, program, tinted) ? tinted : null;
        if (tinted != null) {
            interpreter.beginAsLinked(state.policy, state.shader);
        } else {
            interpreter.begin(state.policy, state.shader);
        }
        for (int i = 0; i < program.sources().length; i++) {
            if (tinted == null || tinted.coordinates()[i]) {
                interpolate(state, i, hasGiven, interpreter.isWide(i) ? parts : 1, count, interpreter.input(i));
            }
        }
        if (tinted != null) {
            return tint(state, tinted, neighbours, count);
        }
        interpreter.run(count, neighbours);
        out.kept = program.discards() ? interpreter.output(FragmentProgram.KEPT, count) : out.kept;
        out.depths = program.writesDepth() ? interpreter.output(FragmentProgram.DEPTH, count) : out.depths;
        out.count = program.colors();
        for (int i = 0; i < 4 * out.count; i++) {
            out.colors[i / 4][i % 4] = interpreter.output(FragmentProgram.FIRST_COLOR + i, count);
        }
        return null;
    }

    /** Returns whether the 8-bit kernels would give this block the bytes that floats do. */
    @NotInlined
    private boolean findTints(DrawState state, FragmentProgram program, TintedTexel tinted) {

        isWhite = true;
        for (int c = 0; c < 4; c++) {
            int input = tinted.tint()[c];
            tintInputs[c] = Math.max(input, -1);
            tintConstants[c] = input == TintedTexel.WHITE || input >= 0 ? 1 : state.shader.valueAt(input);
            isWhite &= input < 0 && tintConstants[c] == 1;
            if (input >= 0 && program.sources()[input] < Varying.COLOR) {
                return false;
            }
        }
        return (isWhite && tinted.lookUp() >= 0)
                || varyings.spreadColors(tintInputs, tintConstants, tinted.lookUp() >= 0, tints);
    }

    private int[] tint(DrawState state, TintedTexel tinted, Neighbours neighbours, int count) {
        if (tinted.lookUp() < 0) {
            return tints;
        }
        int[] texels = interpreter.runToLookUp(count, neighbours, tinted.lookUp());
        if (!isWhite) {
            ColorOp.MODULATE.apply(state.policy, texels, tints, texels, count);
        }
        return texels;
    }

    private void shadeFixed(DrawState state, FragmentInputs in, boolean hasGiven, int count) {
        varyings.weigh(state, 1);

        for (int c = 0; state.showsPrimary && c < 4; c++) {
            interpolate(state, c, hasGiven, 1, count, primary[c]);
        }
        float[][] color = out.colors[0];
        System.arraycopy(
                texturing.apply(
                        state.policy,
                        state.units,
                        state.enabledUnits(),
                        in.units,
                        primary,
                        state.clampsFragments,
                        count),
                0,
                color,
                0,
                4);
        out.count = 1;
        for (int c = 0; c < 3 && (state.colorSum || state.fog.isOn()); c++) {
            System.arraycopy(color[c], 0, sums[c], 0, count);
            color[c] = sums[c];
            if (state.colorSum) {
                addSecondary(state, c, count);
            }
        }
        for (int i = 0; state.fog.isOn() && i < count; i++) {
            float clearness = state.fog.clearness(in.distances[i]);
            for (int c = 0; c < 3; c++) {
                sums[c][i] = sums[c][i] * clearness
                        + (state.clampsFragments ? Rgba.clamp(state.fog.channels[c]) : state.fog.channels[c])
                                * (1 - clearness);
            }
        }
    }

    private void addSecondary(DrawState state, int channel, int count) {
        varyings.interpolate((state.showsPrimary ? 4 : 0) + channel, 1, row);
        for (int i = 0; i < count; i++) {
            float sum = sums[channel][i] + row[i];
            sums[channel][i] = state.clampsFragments ? Rgba.clamp(sum) : sum;
        }
    }
}
