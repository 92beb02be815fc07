package org.texgl.environment;

import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.texgl.color.ColorOp;
import org.texgl.runtime.BudgetException;
import org.texgl.sample.TextureSampler;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.simd.Block;
import org.texgl.simd.Policy;
import org.texgl.texture.Extent;
import org.texgl.texture.Image;
import org.texgl.texture.ImageSet;
import org.texgl.texture.InternalFormat;
import org.texgl.texture.MipChain;
import org.texgl.texture.Shape;
import org.texgl.texture.TexelLayout;

/** Has the JIT compile the scalar sampler while a new process is still setting up, so that its first frame can use it. */
public final class ScalarSamplerWarmup implements Runnable {
    private static final int BLOCKS = 240;
    private static final int LENGTH = 32;

    /** Running on while the JIT works would only take its core, so there is a pause whenever the blocks have doubled. */
    private static final long PAUSE_NANOS = 1_500_000;

    @Override
    public void run() {
        InternalFormat format = new InternalFormat(TexelLayout.RGBA);
        ImageSet images = new ImageSet(Shape.PLANE);
        try {
            images.put(0, 0, new Image(format, new Extent(2, 2, 2, 1, 0)));
            images.put(0, 1, new Image(format, new Extent(2, 1, 1, 1, 0)));
            exercise(Objects.requireNonNull(images.chain(0, 1, true)));
        } catch (BudgetException expected) {
            // The program has taken the whole budget already, and its own drawing will do.
        } finally {
            images.release();
        }
    }

    /** Trilinear filtering, from magnified to minified, takes in the simpler filters. */
    private static void exercise(MipChain chain) {
        Sampling sampling = new Sampling();
        sampling.minifyLinear = true;
        sampling.magnifyLinear = true;
        sampling.mipmap = Sampling.Mipmap.LINEAR;
        sampling.prepare(chain);
        Coordinates in = new Coordinates();
        in.hasSlopes = true;
        for (int i = 0; i < LENGTH; i++) {
            in.dsdx[i] = 2f * i / LENGTH;
            in.dtdy[i] = 1 - (float) i / LENGTH;
        }
        TextureSampler sampler = new TextureSampler();
        int[] out = new int[Block.ROOM];
        for (int i = 0; i < BLOCKS; i++) {
            if (i > 4 && Integer.bitCount(i) == 1) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
            sampler.sample(Policy.SCALAR, sampling, in, LENGTH, out);
            ColorOp.MODULATE.apply(Policy.SCALAR, out, out, out, LENGTH);
        }
    }
}
