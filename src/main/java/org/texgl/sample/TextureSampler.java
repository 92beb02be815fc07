package org.texgl.sample;

import org.jspecify.annotations.Nullable;
import org.texgl.color.FloatColors;
import org.texgl.color.Swizzle;
import org.texgl.sample.bytes.ByteSampler;
import org.texgl.sample.bytes.ByteStages;
import org.texgl.sample.floats.FloatKernels;
import org.texgl.sample.floats.FloatSampler;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;

/** Samples a texture for a block, with the kernels that the policy and the JIT allow. One thread uses it. */
public final class TextureSampler {
    private final ByteSampler bytes = new ByteSampler();
    private @Nullable FloatSampler floats;

    @NotInlined
    public void sample(Policy policy, Sampling sampling, Coordinates in, int count, int[] out) {
        ByteStages kernels = policy == Policy.SCALAR
                ? ByteSampler.SCALAR
                : SamplerGates.BYTES.of(sampling, in).kernels(policy);
        bytes.sample(kernels, policy, sampling, in, count, out);
        if (sampling.swizzle != Swizzle.NONE) {
            Swizzle.apply(out, sampling.swizzle, count);
        }
    }

    @NotInlined
    public void sample(Policy policy, Sampling sampling, Coordinates in, int count, FloatColors out) {
        FloatKernels kernels = policy == Policy.SCALAR
                ? FloatSampler.SCALAR
                : SamplerGates.FLOATS.of(sampling, in).kernels(policy);
        floats = floats == null ? new FloatSampler() : floats;
        floats.sample(kernels, sampling, in, count, out);
    }
}
