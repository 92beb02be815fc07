package org.texgl.state.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.environment.EnvironmentRoutine;
import org.texgl.environment.Texturing;
import org.texgl.environment.UnitCoordinates;
import org.texgl.fragment.state.DrawSettings;
import org.texgl.pixel.Rgba;
import org.texgl.sample.bytes.ByteSampler;
import org.texgl.sample.input.CallerCoordinates;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.NotInlined;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.GlError;

/** Textures arrays of fragments without drawing them; include/texgl.h describes the calls. */
public final class BatchSampler {
    private static final long BLOCK_BYTES = 4L * Block.SIZE;

    private final UnitCoordinates coordinates = new UnitCoordinates();
    private final int[] floatBits = new int[4 * Block.SIZE];
    private final float[][] primaryChannels = new float[4][Block.ROOM];
    private final int[] primary = new int[Block.ROOM];
    /** s, t and r, then the level of detail or the six slopes. */
    private final Pointer[] inputs = new Pointer[9];

    private @Nullable Texturing texturing;

    private final Pipeline pipeline;

    public BatchSampler(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    public void sample(
            int count,
            Pointer s,
            Pointer t,
            Pointer r,
            Pointer lod,
            Pointer fragments,
            Pointer colors,
            boolean inFloats) {
        setInputs(0, s, t, r);
        inputs[3] = lod;
        run(count, false, fragments, colors, inFloats);
    }

    public void sampleWithSlopes(
            int count,
            Pointer s,
            Pointer t,
            Pointer r,
            Pointer dsdx,
            Pointer dtdx,
            Pointer drdx,
            Pointer dsdy,
            Pointer dtdy,
            Pointer drdy,
            Pointer fragments,
            Pointer colors,
            boolean inFloats) {
        setInputs(0, s, t, r);
        setInputs(3, dsdx, dtdx, drdx);
        setInputs(6, dsdy, dtdy, drdy);
        run(count, true, fragments, colors, inFloats);
    }

    private void setInputs(int at, Pointer s, Pointer t, Pointer r) {
        inputs[at] = s;
        inputs[at + 1] = t;
        inputs[at + 2] = r;
    }

    private void run(int count, boolean slopes, Pointer fragments, Pointer colors, boolean inFloats) {
        GlError.requireNotNegative("count", count);
        long bytes = 4L * count;
        for (int i = 0; i < (slopes ? 9 : 4); i++) {
            inputs[i].require(i > 0 && inputs[i].isNull() ? 0 : bytes);
        }
        fragments.require(fragments.isNull() ? 0 : inFloats ? 4 * bytes : bytes);
        colors.requireWritable(inFloats ? 4 * bytes : bytes);
        pipeline.settleTextures();
        pipeline.prepareState();
        if (texturing == null) {
            texturing = new Texturing();
        }
        if (fragments.isNull()) {
            Arrays.fill(primary, Rgba.WHITE);
        }
        // The kernels read past a block's end, so the last blocks are copied.
        long inPlace = inFloats ? 0 : Math.max(0, count - (Block.ROOM - Block.SIZE)) / Block.SIZE * BLOCK_BYTES;
        try {
            textureBlocks(texturing, 0, inPlace, inPlace == 0 ? 0 : openInputs(), slopes, fragments, colors, inFloats);
        } finally {
            closeInputs();
        }
        textureBlocks(texturing, inPlace, bytes, 0, slopes, fragments, colors, inFloats);
    }

    /** Returns a bit for each unit that can read s and t where they are. */
    private int openInputs() {
        DrawSettings state = pipeline.scene.state;
        int opened = 0;
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            if (coordinates.of(unit).inCaller.open(state.units[unit].sampling, inputs[0], inputs[1])) {
                opened |= 1 << unit;
            }
        }
        return opened;
    }

    private void closeInputs() {
        for (int rest = pipeline.scene.state.enabledUnits(); rest != 0; rest &= rest - 1) {
            coordinates.of(Integer.numberOfTrailingZeros(rest)).inCaller.close();
        }
    }

    private void textureBlocks(
            Texturing units,
            long start,
            long end,
            int opened,
            boolean slopes,
            Pointer fragments,
            Pointer colors,
            boolean inFloats) {
        for (long at = start; at < end; at += BLOCK_BYTES) {
            int length = (int) Math.min(Block.SIZE, (end - at) / 4);
            readCoordinates(at, length, slopes, opened);
            if (inFloats) {
                textureFloats(units.floats(), 4 * at, length, fragments, colors);
                continue;
            }
            int[] result = textureColors(units, at, length, fragments, colors);
            ByteSampler repeater = opened == 0 ? null : units.repeater(pipeline.scene.state.enabledUnits(), result);
            if (repeater != null) {
                repeat(
                        repeater,
                        coordinates.of(Integer.numberOfTrailingZeros(opened)).inCaller,
                        at + BLOCK_BYTES,
                        end,
                        result,
                        colors);
                return;
            }
        }
    }

    /** Choosing the unit, kernels, level and environment anew would take a quarter of a nearest filter's time. */
    @NotInlined
    private static void repeat(
            ByteSampler sampler, CallerCoordinates in, long start, long end, int[] texels, Pointer colors) {
        for (long at = start; at < end; at += BLOCK_BYTES) {
            in.selectBlock(at);
            sampler.repeat(texels);
            colors.writeInts(at, texels, Block.SIZE);
        }
    }

    private void readCoordinates(long at, int length, boolean slopes, int opened) {
        DrawSettings state = pipeline.scene.state;
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            Sampling sampling = state.units[unit].sampling;
            Coordinates in = coordinates.of(unit);
            in.hasSlopes = slopes;
            if ((opened >> unit & 1) != 0) {
                in.inCaller.selectBlock(at);
            } else {
                read(0, sampling, at, length, in.s, in.t, in.r);
            }
            if (sampling.needsLod() && slopes) {
                read(3, sampling, at, length, in.dsdx, in.dtdx, in.drdx);
                read(6, sampling, at, length, in.dsdy, in.dtdy, in.drdy);
            } else if (sampling.needsLod()) {
                read(inputs[3], at, length, in.lod);
            }
        }
    }

    private int[] textureColors(Texturing units, long at, int length, Pointer fragments, Pointer colors) {
        if (!fragments.isNull()) {
            fragments.readInts(at, primary, length);
        }
        DrawSettings state = pipeline.scene.state;
        int[] result = units.apply(
                pipeline.policy(), state.units, state.enabledUnits(), coordinates, primary, fragments.isNull(), length);
        colors.writeInts(at, result, length);
        return result;
    }

    private void textureFloats(EnvironmentRoutine units, long at, int length, Pointer fragments, Pointer colors) {
        if (!fragments.isNull()) {
            fragments.readInts(at, floatBits, 4 * length);

            for (int i = 0; i < 4 * length; i++) {
                primaryChannels[i & 3][i >> 2] = Float.intBitsToFloat(floatBits[i]);
            }
        }
        DrawSettings state = pipeline.scene.state;
        float[][] channels = units.apply(
                pipeline.policy(),
                state.units,
                state.enabledUnits(),
                coordinates,
                fragments.isNull() ? null : primaryChannels,
                false,
                length);
        for (int c = 0; c < 4; c++) {
            float[] row = channels[c];
            for (int i = 0; i < length; i++) {
                floatBits[4 * i + c] = Float.floatToIntBits(row[i]);
            }
        }
        colors.writeInts(at, floatBits, 4 * length);
    }

    private void read(int first, Sampling sampling, long at, int length, float[] s, float[] t, float[] r) {
        read(inputs[first], at, length, s);
        read(inputs[first + 1], at, length, t);
        if (sampling.needsR()) {
            read(inputs[first + 2], at, length, r);
        }
    }

    static void read(Pointer input, long at, int length, float[] out) {
        if (input.isNull()) {
            Arrays.fill(out, 0, length, 0);
        } else {
            input.readFloats(at, out, length);
        }
    }
}
