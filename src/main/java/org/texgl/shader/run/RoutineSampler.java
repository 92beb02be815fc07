package org.texgl.shader.run;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import org.texgl.color.FloatColors;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.library.SamplerValue;
import org.texgl.shader.library.TextureUnitLowering;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/**
 * Samples with a routine that is one look-up and nothing else. It serves fixed function, and shaders that have no variant yet, wherever
 * the 8-bit kernels cannot. One thread uses it.
 */
public final class RoutineSampler {
    private static final int MOST_SHARED = 256;
    private static final int AT_HAND_BITS = 4;
    private static final LookUp PLAIN = new LookUp(LookUp.Kind.SAMPLE, 0, 0);

    /** For all threads, with the least recently used first. */
    private static final SequencedMap<String, Schedule> SHARED = new LinkedHashMap<>(MOST_SHARED, 1, true);

    /** The look-up's operands, as {@link LookUp} has them, for the caller to set. */
    final float[][] operands = new float[LookUp.LOD + 6][];

    private final RowInterpreter interpreter = new RowInterpreter();
    private final @Nullable Sampling[] samplings = new Sampling[1];
    private final float[] values = new float[SamplerValue.COUNT];

    /** Some that this thread has used, by a hash of their two keys. */
    private final @Nullable Binding[] atHand = new Binding[1 << AT_HAND_BITS];

    private final long[] keys = new long[2 << AT_HAND_BITS];

    /** Filters in floats, whatever the texels are. */
    @NotInlined
    public void sample(Policy policy, Sampling sampling, Coordinates in, int count, FloatColors out) {
        operands[0] = in.s;
        operands[1] = in.t;
        operands[2] = in.r;
        operands[LookUp.REFERENCE] = in.references;
        operands[LookUp.LOD] = in.hasSlopes ? in.dsdx : in.lod;
        operands[LookUp.LOD + 1] = in.dtdx;
        operands[LookUp.LOD + 2] = in.drdx;
        operands[LookUp.LOD + 3] = in.dsdy;
        operands[LookUp.LOD + 4] = in.dtdy;
        operands[LookUp.LOD + 5] = in.drdy;
        run(policy, sampling, PLAIN, in.hasSlopes, 0, count);
        out.useOwnRows();
        for (int c = 0; c < 4; c++) {
            System.arraycopy(channel(c, count), 0, out.own[c], 0, count);
        }
    }

    /** Takes so many lanes of the {@link #operands}, from {@code at} on. */
    @NotInlined
    void run(Policy policy, @Nullable Sampling sampling, LookUp how, boolean hasSlopes, int at, int count) {
        Binding binding = bind(sampling, how, hasSlopes);
        interpreter.begin(policy, binding);
        int[] inputs = binding.schedule().routine.inputs();
        for (int i = 0; i < inputs.length; i++) {
            System.arraycopy(operands[inputs[i]], at, interpreter.input(i), 0, count);
        }
        interpreter.run(count, Neighbours.NONE);
    }

    float[] channel(int channel, int count) {
        return interpreter.output(channel, count);
    }

    @SuppressWarnings("EnumOrdinal")
    private Binding bind(@Nullable Sampling sampling, LookUp how, boolean hasSlopes) {
        long state = TextureUnitLowering.keyOf(sampling);
        long call = (long) how.offsets() << 3 | (long) how.kind().ordinal() << 1 | (hasSlopes ? 1 : 0);
        int slot = (int) (((state + 31 * call) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - AT_HAND_BITS));
        samplings[0] = sampling;
        if (sampling != null) {
            SamplerValue.write(sampling, values, 0);
        }
        Binding binding = atHand[slot];
        if (binding != null && keys[2 * slot] == state && keys[2 * slot + 1] == call) {
            binding.load(binding.schedule(), values);
            return binding;
        }
        binding = binding != null ? binding : new Binding(samplings);
        binding.load(shared(state + " " + call, sampling, how, hasSlopes), values);
        atHand[slot] = binding;
        keys[2 * slot] = state;
        keys[2 * slot + 1] = call;
        return binding;
    }

    private static synchronized Schedule shared(
            String key, @Nullable Sampling sampling, LookUp how, boolean hasSlopes) {
        Schedule schedule = SHARED.get(key);
        if (schedule == null) {
            Builder builder = new Builder(true);
            int[] inputs = new int[LookUp.LOD + (hasSlopes ? 6 : 1)];
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = builder.input(i);
            }
            schedule = new Schedule(builder.finish(TextureUnitLowering.lower(
                    builder, new LookUp(how.kind(), 0, how.offsets()), inputs, sampling, 0, false)));
            SHARED.put(key, schedule);
            if (SHARED.size() > MOST_SHARED) {
                SHARED.pollFirstEntry();
            }
        }
        return schedule;
    }
}
