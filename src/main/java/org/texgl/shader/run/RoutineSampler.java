package org.texgl.shader.run;

import org.jspecify.annotations.Nullable;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.Builder;
import org.texgl.shader.code.LookUp;
import org.texgl.simd.Policy;

/** Samples with a routine that is one look-up and nothing else. It serves shaders that have no variant yet. One thread uses it. */
public final class RoutineSampler implements StateRoutine.Recipe {
    private static final LookUp PLAIN = new LookUp(LookUp.Kind.SAMPLE, 0, 0);

    final StateRoutine routine = new StateRoutine(this, LookUp.MOST_OPERANDS, 1, 0);
    private LookUp how = PLAIN;
    private boolean hasSlopes;

    /** Filters in floats, whatever the texels are, and returns the channels. */
    public float[][] sample(Policy policy, Sampling sampling, Coordinates in, int count) {
        routine.setOperands(0, in);
        return run(policy, sampling, PLAIN, in.hasSlopes, count);
    }

    /** The same once the routine has its inputs. */
    @SuppressWarnings("EnumOrdinal")
    float[][] run(Policy policy, @Nullable Sampling sampling, LookUp lookUp, boolean takesSlopes, int count) {
        how = lookUp;
        hasSlopes = takesSlopes;
        routine.addToKey((long) how.offsets() << 3 | (long) how.kind().ordinal() << 1 | (hasSlopes ? 1 : 0));
        routine.addSampler(0, sampling);
        return routine.run(policy, count);
    }

    @Override
    public int[] lower(Builder builder) {
        return routine.lookUp(builder, new LookUp(how.kind(), 0, how.offsets()), 0, hasSlopes);
    }
}
