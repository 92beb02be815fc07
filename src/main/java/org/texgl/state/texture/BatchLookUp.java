package org.texgl.state.texture;

import static org.texgl.state.schema.Enums.*;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.framebuffer.Samples;
import org.texgl.sample.input.Coordinates;
import org.texgl.sample.input.Sampling;
import org.texgl.shader.code.LookUp;
import org.texgl.shader.run.RoutineSampler;
import org.texgl.simd.Block;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.texture.Shape;

/** Reads a texture of any target as a shader would, for arrays of coordinates; include/texgl.h describes the call. */
public final class BatchLookUp {
    private static final Pointer NONE = new Pointer();
    private static final Choices GATHERED = Choices.of(
            GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_CUBE_MAP, GL_TEXTURE_CUBE_MAP_ARRAY);

    private final ActiveTexture active;
    private final Pipeline pipeline;
    private final SamplingSetup setup;
    private final Textures textures;
    private @Nullable Blocks blocks;

    /** Made on first use. */
    private static final class Blocks {
        final Sampling sampling = new Sampling();
        final RoutineSampler sampler = new RoutineSampler();
        final Coordinates in = new Coordinates();

        final int[] bits = new int[4 * Block.SIZE];

        Blocks() {
            in.layers = new float[Block.ROOM];
        }
    }

    public BatchLookUp(ActiveTexture active, Pipeline pipeline, SamplingSetup setup, Textures textures) {
        this.active = active;
        this.pipeline = pipeline;
        this.setup = setup;
        this.textures = textures;
    }

    public void sample(int target, int count, Pointer s, Pointer t, Pointer r, Pointer lod, Pointer texels) {
        sample(target, count, s, t, r, NONE, lod, texels);
    }

    public void sample(
            int target, int count, Pointer s, Pointer t, Pointer r, Pointer cube, Pointer lod, Pointer texels) {
        run(textures.boundTo(target), new LookUp(LookUp.Kind.SAMPLE, 0), count, s, t, r, cube, lod, texels);
    }

    public void gather(
            int target, int count, Pointer s, Pointer t, Pointer r, Pointer cube, int channel, Pointer texels) {
        GATHERED.require(false, "target", target);
        GlError.requireWithin("channel", channel, 0, 3);
        run(
                textures.boundTo(target),
                new LookUp(LookUp.Kind.GATHER, 0, 0, channel),
                count,
                s,
                t,
                r,
                cube,
                NONE,
                texels);
    }

    private void run(
            Texture texture,
            LookUp how,
            int count,
            Pointer s,
            Pointer t,
            Pointer r,
            Pointer cube,
            Pointer lod,
            Pointer texels) {
        GlError.requireNotNegative("count", count);
        s.require(4L * count);
        for (Pointer optional : List.of(t, r, cube, lod)) {
            optional.require(optional.isNull() ? 0 : 4L * count);
        }
        texels.requireWritable(16L * count);
        pipeline.settleTextures();
        blocks = blocks == null ? new Blocks() : blocks;
        synchronized (texture) {
            if (setup.configure(active.unit, texture, false, false, blocks.sampling) == null) {
                throw GlError.invalidOperation(
                        "{} is incomplete: {}",
                        texture,
                        TextureAdvice.explainDefect(texture, setup.parametersFor(active.unit, texture)));
            }
            for (long first = 0; first < count; first += Block.SIZE) {
                int length = (int) Math.min(Block.SIZE, count - first);
                BatchSampler.read(s, 4 * first, length, blocks.in.s);
                BatchSampler.read(t, 4 * first, length, blocks.in.t);
                BatchSampler.read(r, 4 * first, length, blocks.in.r);
                BatchSampler.read(lod, 4 * first, length, blocks.in.lod);
                BatchSampler.read(cube, 4 * first, length, blocks.in.layers);
                lookUp(blocks, how, texture.images().shape, length);
                texels.writeInts(16 * first, blocks.bits, 4 * length);
            }
        }
    }

    private void lookUp(Blocks block, LookUp how, Shape shape, int length) {
        Coordinates in = block.in;
        for (int i = 0; shape == Shape.BUFFER && i < length; i++) {
            in.t[i] = (float) Math.floor(in.s[i] / Shape.BUFFER.maxSide);
            in.s[i] -= in.t[i] * Shape.BUFFER.maxSide;
        }
        for (int i = 0; shape.isMultisampled() && i < length; i++) {
            in.r[i] = (shape.isLayered() ? (float) Math.floor(in.r[i]) * Samples.COUNT : 0)
                    + ((int) in.lod[i] & (Samples.COUNT - 1));
        }
        float[][] channels = block.sampler.lookUp(pipeline.policy(), block.sampling, how, in, length);
        for (int i = 0; i < 4 * length; i++) {
            block.bits[i] = Float.floatToRawIntBits(channels[i & 3][i >> 2]);
        }
    }
}
