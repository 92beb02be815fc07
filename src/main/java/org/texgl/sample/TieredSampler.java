package org.texgl.sample;

import org.jspecify.annotations.Nullable;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.simd.Simd;

/** Samples on the path that the policy and the JIT allow, then swizzles. */
final class TieredSampler {
    private final Sampler scalar = new ScalarSampler();
    private @Nullable Sampler vector;

    @NotInlined
    static Sampler newVectorSampler() {
        return Simd.load(Sampler.class, "org.texgl.sample.VectorSampler");
    }

    @NotInlined
    void sample(Policy policy, Sampling sampling, Coordinates in, int count, int[] out) {
        if (policy != Policy.SCALAR && SamplerGate.of(sampling, in, false).allows(policy)) {
            if (vector == null) {
                vector = newVectorSampler();
            }
            vector.sample(policy, sampling, in, count, out);
        } else {
            if (in.inCaller.holdsBlock()) {
                in.inCaller.copyTo(in, count);
            }
            scalar.sample(policy, sampling, in, count, out);
        }
        if (sampling.swizzle != Sampling.NO_SWIZZLE) {
            Channels.swizzle(out, sampling.swizzle, count);
        }
    }
}
