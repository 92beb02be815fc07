package org.texgl.shader.run;

import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Rgba;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.LookUp;
import org.texgl.simd.Policy;

/** Samples with a routine that is one look-up and nothing else. It serves shaders that have no variant yet. One thread uses it. */
public final class RoutineSampler implements StateRoutine.Recipe {

    final StateRoutine routine = new StateRoutine(this, LookUp.MOST_OPERANDS, 1, 0);
    private LookUp how = new LookUp(LookUp.Kind.SAMPLE, 0);
    private boolean hasSlopes;

    /** Returns the channels. It filters in floats, whatever the texels are. */
    public float[][] lookUp(Policy policy, Sampling sampling, LookUp lookUp, Coordinates in, int count) {
        routine.setOperands(0, in);
        return run(policy, sampling, lookUp, in.hasSlopes, count);
    }

    /** The same once the routine has its inputs. */
    @SuppressWarnings("EnumOrdinal")
    float[][] run(Policy policy, @Nullable Sampling sampling, LookUp lookUp, boolean takesSlopes, int count) {
        how = lookUp;
        hasSlopes = takesSlopes;
        routine.addToKey((long) how.offsets() << Integer.SIZE
                | Rgba.pack(how.kind().ordinal(), how.channel(), hasSlopes ? 1 : 0, 0));
        routine.addSampler(0, sampling);
        return routine.run(policy, count);
    }

    @Override
    public int[] lower(Builder builder) {
        return routine.lookUp(builder, how.withSampler(0), 0, hasSlopes);
    }
}
