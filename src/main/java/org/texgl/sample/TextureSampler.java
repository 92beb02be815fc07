package org.texgl.sample;

import org.texgl.color.Swizzle;
import org.texgl.sample.bytes.ByteSampler;
import org.texgl.sample.bytes.ByteStages;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.NotInlined;
import org.texgl.simd.Policy;
import org.texgl.texture.Shape;

/** Samples a texture in 8 bits for a block, with the kernels that the policy and the JIT allow. One thread uses it. */
public final class TextureSampler {
    public final ByteSampler bytes = new ByteSampler();

    @NotInlined
    public void sample(Policy policy, Sampling sampling, Coordinates in, int count, int[] out) {
        chooseLayers(sampling, in, count);
        ByteStages kernels = policy == Policy.SCALAR
                ? ByteSampler.SCALAR
                : SamplerGates.of(sampling, in).kernels(policy);
        bytes.sample(kernels, policy, sampling, in, count, out);
        if (sampling.swizzle != Swizzle.NONE) {
            Swizzle.apply(out, sampling.swizzle, count);
        }
    }

    /** Moves each layer's coordinate to the middle of the nearest (OpenGL 3.3, section 3.8.11), in place. */
    private static void chooseLayers(Sampling sampling, Coordinates in, int count) {
        Shape shape = sampling.chain().shape;
        float[] layers = shape.dimensions == 3 ? in.r : in.t;
        for (int i = 0; shape.isLayered() && i < count; i++) {
            layers[i] = (float) Math.floor(layers[i] + 0.5) + 0.5f;
        }
    }
}
