package org.texgl.state.texture;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.texgl.fragment.DrawState;
import org.texgl.pixel.Pointer;
import org.texgl.pixel.Rgba;
import org.texgl.sample.Coordinates;
import org.texgl.sample.Sampling;
import org.texgl.sample.Texturing;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.GlError;

/** Textures arrays of fragments without drawing them; include/texgl.h describes the two calls. */
public final class BatchSampler {
    private final int[] primary = new int[Coordinates.ROOM];
    /** s, t and r, then the level of detail or the six slopes. */
    private final Pointer[] inputs = new Pointer[9];

    private @Nullable Texturing texturing;

    private final Pipeline pipeline;

    public BatchSampler(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    public void sample(int count, Pointer s, Pointer t, Pointer r, Pointer lod, Pointer fragments, Pointer colors) {
        setInputs(0, s, t, r);
        inputs[3] = lod;
        run(count, false, fragments, colors);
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
            Pointer colors) {
        setInputs(0, s, t, r);
        setInputs(3, dsdx, dtdx, drdx);
        setInputs(6, dsdy, dtdy, drdy);
        run(count, true, fragments, colors);
    }

    private void setInputs(int at, Pointer s, Pointer t, Pointer r) {
        inputs[at] = s;
        inputs[at + 1] = t;
        inputs[at + 2] = r;
    }

    private void run(int count, boolean slopes, Pointer fragments, Pointer colors) {
        GlError.requireNotNegative("count", count);
        long bytes = 4L * count;
        for (int i = 0; i < (slopes ? 9 : 4); i++) {
            inputs[i].require(i > 0 && inputs[i].isNull() ? 0 : bytes);
        }
        fragments.require(fragments.isNull() ? 0 : bytes);
        colors.requireWritable(bytes);
        pipeline.prepareState();
        if (texturing == null) {
            texturing = new Texturing();
        }
        if (fragments.isNull()) {
            Arrays.fill(primary, Rgba.WHITE);
        }
        for (long at = 0; at < bytes; at += 4 * Coordinates.BLOCK) {
            int length = (int) Math.min(Coordinates.BLOCK, (bytes - at) / 4);
            colors.writeInts(at, block(texturing, at, length, slopes, fragments), length);
        }
    }

    private int[] block(Texturing units, long at, int length, boolean slopes, Pointer fragments) {
        DrawState state = pipeline.scene.state;
        for (int rest = state.enabledUnits(); rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            Sampling sampling = state.units[unit].sampling;
            Coordinates in = units.coordinates(unit);
            in.hasSlopes = slopes;
            read(0, sampling, at, length, in.s, in.t, in.r);
            if (sampling.needsLod() && slopes) {
                read(3, sampling, at, length, in.dsdx, in.dtdx, in.drdx);
                read(6, sampling, at, length, in.dsdy, in.dtdy, in.drdy);
            } else if (sampling.needsLod()) {
                read(inputs[3], at, length, in.lod);
            }
        }
        if (!fragments.isNull()) {
            fragments.readInts(at, primary, length);
        }
        return units.apply(pipeline.policy(), state.units, state.enabledUnits(), primary, false, length);
    }

    private void read(int first, Sampling sampling, long at, int length, float[] s, float[] t, float[] r) {
        read(inputs[first], at, length, s);
        read(inputs[first + 1], at, length, t);
        if (sampling.needsR()) {
            read(inputs[first + 2], at, length, r);
        }
    }

    private static void read(Pointer input, long at, int length, float[] out) {
        if (input.isNull()) {
            Arrays.fill(out, 0, length, 0);
        } else {
            input.readFloats(at, out, length);
        }
    }
}
