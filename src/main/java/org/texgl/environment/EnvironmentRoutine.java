package org.texgl.environment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.sample.TextureSampler;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.F32;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.library.SamplerValue;
import org.texgl.shader.run.Packing;
import org.texgl.shader.run.StateRoutine;
import org.texgl.simd.Block;
import org.texgl.simd.Fixed;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.ComponentType;

/**
 * {@link Texturing} as one routine, with the look-ups that filter in floats and then the combiners. It serves wide texels, sums of
 * products, and callers who want floats back. One thread uses it.
 */
public final class EnvironmentRoutine implements StateRoutine.Recipe {
    /** Each unit's inputs are its look-up's operands, or the channels that the 8-bit kernels gave. The primary colour follows. */
    private static final int PRIMARY = Texturing.UNITS * LookUp.MOST_OPERANDS;

    /** Among the uniforms: each unit's constant colour, and the primary colour of a block that has only one. */
    private static final int CONSTANTS = Texturing.UNITS * SamplerValue.COUNT;

    private static final int ONE_PRIMARY = CONSTANTS + 4 * Texturing.UNITS;

    private final StateRoutine routine = new StateRoutine(this, PRIMARY + 4, Texturing.UNITS, 4 * Texturing.UNITS + 4);
    private final TextureSampler sampler;
    private final int[] bytes = new int[Block.ROOM];
    private final float[][][] widened = new float[Texturing.UNITS + 1][0][];

    /** The present block's. A mask has a bit for each unit. */
    private TextureUnit[] units = new TextureUnit[0];

    private int enabled;
    private int inBytes;
    private int withSlopes;
    private boolean clamps;
    private boolean hasOnePrimary;

    EnvironmentRoutine(TextureSampler sampler) {
        this.sampler = sampler;
    }

    /** Takes and gives 8-bit colours, and filters 8-bit textures in 8 bits.  */
    int[] apply(
            Policy policy,
            TextureUnit[] all,
            int enabledUnits,
            UnitCoordinates in,
            int[] primary,
            int[] out,
            int count) {
        clamps = true;
        if (count > 0 && Arrays.equals(primary, 0, count - 1, primary, 1, count)) {
            setPrimary(primary[0]);
        } else {
            setPrimary(widen(policy, primary, Texturing.UNITS, count));
        }
        return Packing.narrow(policy, run(policy, all, enabledUnits, in, true, count), out, count);
    }

    /** Filters every texture in floats. A null primary colour is white. Returns rows that are not to be changed. */
    public float[][] apply(
            Policy policy,
            TextureUnit[] all,
            int enabledUnits,
            UnitCoordinates in,
            float @Nullable [][] primary,
            boolean clampsEach,
            int count) {
        clamps = clampsEach;
        if (primary == null) {
            setPrimary(Rgba.WHITE);
        } else {
            setPrimary(primary);
        }
        return run(policy, all, enabledUnits, in, false, count);
    }

    private void setPrimary(int color) {
        hasOnePrimary = true;
        for (int c = 0; c < 4; c++) {
            routine.uniforms[ONE_PRIMARY + c] = Rgba.channel(color, c) * Fixed.BYTE_STEP;
        }
    }

    private void setPrimary(float[][] channels) {
        hasOnePrimary = false;
        System.arraycopy(channels, 0, routine.inputs, PRIMARY, 4);
    }

    private float[][] widen(Policy policy, int[] colors, int slot, int count) {
        widened[slot] = widened[slot].length == 0 ? new float[4][Block.ROOM] : widened[slot];
        return Packing.widen(policy, colors, widened[slot], count);
    }

    @NotInlined
    private float[][] run(
            Policy policy, TextureUnit[] all, int enabledUnits, UnitCoordinates in, boolean keepsBytes, int count) {
        units = all;
        enabled = enabledUnits;
        inBytes = 0;
        withSlopes = 0;
        for (int rest = enabled; rest != 0; rest &= rest - 1) {
            int number = Integer.numberOfTrailingZeros(rest);
            TextureUnit unit = units[number];
            if (!unit.sampling.filtersInFloats && (keepsBytes || unit.sampling.shadow != null)) {
                sampler.sample(policy, unit.sampling, in.of(number), count, bytes);
                System.arraycopy(
                        widen(policy, bytes, number, count), 0, routine.inputs, number * LookUp.MOST_OPERANDS, 4);
                inBytes |= 1 << number;
            } else {
                routine.addSampler(number, unit.sampling);
                routine.setOperands(number * LookUp.MOST_OPERANDS, in.of(number));
                withSlopes |= in.of(number).hasSlopes ? 1 << number : 0;
            }
            routine.addToKey(unit.color.key());
            routine.addToKey(unit.alpha.key());
            System.arraycopy(unit.constantChannels, 0, routine.uniforms, CONSTANTS + 4 * number, 4);
        }
        routine.addToKey(Rgba.pack(enabled, inBytes, withSlopes, (clamps ? 1 : 0) | (hasOnePrimary ? 2 : 0)));
        return routine.run(policy, count);
    }

    @Override
    public int[] lower(Builder b) {
        int[][] sources = new int[Combiner.ZERO + 1][4];
        Arrays.fill(sources[Combiner.ZERO], b.bits(0));
        Arrays.setAll(
                sources[Combiner.PRIMARY], c -> hasOnePrimary ? b.uniform(ONE_PRIMARY + c) : b.input(PRIMARY + c));
        int[] numbers = IntStream.range(0, Texturing.UNITS)
                .filter(unit -> (enabled >> unit & 1) != 0)
                .toArray();
        // As in Mesa, only what the combiners make of a texel is clamped.
        boolean mayExceed = false;
        for (int unit : numbers) {
            int first = unit * LookUp.MOST_OPERANDS;
            if ((inBytes >> unit & 1) != 0) {
                Arrays.setAll(sources[unit], c -> b.input(first + c));
            } else {
                sources[unit] =
                        routine.lookUp(b, new LookUp(LookUp.Kind.SAMPLE, unit), first, (withSlopes >> unit & 1) != 0);
                ComponentType type = units[unit].sampling.chain().layout.type;
                mayExceed |= type.isFloat() || type.isSigned();
            }
        }
        sources[Combiner.PREVIOUS] = sources[Combiner.PRIMARY];
        for (int unit : numbers) {
            Arrays.setAll(sources[Combiner.CONSTANT], c -> b.uniform(CONSTANTS + 4 * unit + c));
            int[] result = new int[4];
            for (int c = 0; c < 4; c++) {
                Combiner combiner = c < 3 ? units[unit].color : units[unit].alpha;
                F32 value = combiner.lower(b, sources, c);
                result[c] = (clamps && (mayExceed || combiner.argumentCount() > 1)
                                ? value.max(0).min(1)
                                : value)
                        .id();
            }
            sources[Combiner.PREVIOUS] = result;
        }
        return sources[Combiner.PREVIOUS];
    }
}
